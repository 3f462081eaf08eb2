// The versions, newest first, and what the selected one changed.

import { get } from '../api.js';
import { button, count, field, fill, h, notice, number, turns } from '../dom.js';
import { download } from '../download.js';
import { address, go, kb } from '../kb.js';
import { editList, pagedList } from '../lists.js';
import { effectList } from '../preview/effects.js';
import { outcome } from '../preview/outcome.js';
import { explain } from '../problems.js';
import { learnPatch } from '../terms.js';
import { edits } from '../triples.js';

const KINDS = {
  create: 'Created',
  replace: 'Replaced by a file',
  change: 'Changed',
  repair: 'Repaired',
  restore: 'Restored',
  constraints: 'New rules',
  shapes: 'New shapes',
  ordering: 'New ordering',
};
const SHOWN = 30;
const LARGE = 20_000;

export async function history(parameters) {
  const panel = h('div.card.panel', { tabindex: -1 });
  const turn = turns();
  const list = await pagedList(async (offset, limit) => {
    const to = kb.version - offset;
    const versions = await get(`${kb.path}/versions`, { from: Math.max(1, to - limit + 1), to });
    return { total: kb.version, rows: versions.reverse().map(row) };
  }, SHOWN, 'ul.versions');

  async function update({ version = kb.version, from, applied }) {
    const isLatest = turn();
    const content = await details(Number(version), from, applied).catch(explain);
    if (!isLatest()) return;
    fill(panel, content);
    panel.focus();
    for (const entry of list.querySelectorAll('a')) {
      entry.ariaCurrent = entry.dataset.version === String(version);
    }
  }

  await update(parameters);
  return Object.assign(h('div.split.history', h('aside.card', { 'aria-label': 'Versions' }, list), panel), { update });
}

const title = ({ message, kind }) => message || (KINDS[kind] ?? kind);

function byline({ author, time }) {
  const when = new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  return author ? `${when} · ${author}` : when;
}

function row(summary) {
  const { version, triplesAdded, triplesDeleted } = summary;
  return h('li', h('a', { href: address('history', { version }), 'data-version': version },
    h('span.badge', number(version)), ' ',
    h('span', h('strong', title(summary)), ' ', h('small', byline(summary))), ' ',
    h('small', `+${number(triplesAdded)} −${number(triplesDeleted)}`)));
}

async function details(version, from, applied) {
  const [summary] = await get(`${kb.path}/versions`, { from: version, to: version });
  if (!summary) throw { status: 404, detail: `there is no version ${version}` };
  return h('article.stack', { 'aria-label': 'The selected version' },
    applied && notice('good', `Applied as version ${version}`,
      h('p', h('a', { href: address('browse') }, 'Browse the result'))),
    h('div', h('h1', title(summary)), h('p.muted', `Version ${version} · ${byline(summary)}`)),
    h('div.row',
      version < kb.version && h('a.button', { href: address('restore', { version }) }, 'Restore this version…'),
      button('Download…', () => download(version)),
      kb.version > 1 && comparer(version, from)),
    await (from ? difference(from, version) : changes(summary)));
}

function comparer(version, from) {
  const other = h('input', { type: 'number', min: 1, max: kb.version, required: true, value: from });
  const onsubmit = (event) => {
    event.preventDefault();
    go('history', { version, from: other.value });
  };
  return h('form.row.compare', { onsubmit }, field('Compare with version', other), h('button', 'Compare'));
}

async function difference(from, to) {
  return patchSection(`From version ${from} to version ${to}`, await get(`${kb.path}/diff`, { from, to }));
}

async function changes({ version, triplesAdded, triplesDeleted }) {
  const size = triplesAdded + triplesDeleted;
  const load = async () => {
    const report = await get(`${kb.path}/versions/${version}`);
    const result = outcome(report);
    return [
      await patchSection('What changed', report.patch),
      result.effects.length > 0 && h('section', h('h2', 'Side-effects'), await effectList(result, {})),
    ];
  };
  if (size <= LARGE) return load();
  const holder = h('div.stack', h('div', button(`Show its ${count(size, 'statement')}`,
    async () => fill(holder, await load().catch(explain)))));
  return holder;
}

async function patchSection(heading, patch) {
  learnPatch(patch);
  const all = edits(patch);
  return h('section', { 'aria-label': heading }, h('h2', heading),
    all.length > 0 ? await editList(all, SHOWN) : h('p.muted', 'No statement differs.'));
}
