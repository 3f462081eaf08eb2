// What breaks the rules, and a repair.

import { get } from '../api.js';
import { button, count, fill, h } from '../dom.js';
import { kb } from '../kb.js';
import { grouped, pagedList } from '../lists.js';
import { preview } from '../preview/preview.js';
import { shapeGroups } from '../shapes.js';
import { learnEdits } from '../terms.js';
import { link, plainly, sentence } from '../words.js';

const SHOWN = 3;
const FACTS_SHOWN = 20;

export async function check(parameters, signal) {
  const { violations, warnings, unchecked = [] } = await get(`${kb.path}/violations`);
  // A repair leaves the mild results of shapes alone, unless they are all there is to repair.
  const mild = violations.every(({ severity = 'violation' }) => severity !== 'violation');
  const repair = h('div');
  const start = ({ target }) => {
    fill(repair, preview({ route: 'repair', noun: 'repair', choices: mild ? { severity: 'info' } : {}, signal }));
    repair.firstChild.focus();
    target.remove();
  };
  const others = violations.filter(({ shape }) => !shape);
  const groups = [
    await Promise.all(grouped(others, ({ constraint }) => constraint).map(group)),
    await shapeGroups(violations.filter(({ shape }) => shape)),
  ];
  const valid = violations.length === 0;
  return h('div.stack',
    h('div.card.row.apart',
      h('div', h('h1', valid ? 'Every rule holds' : count(violations.length, mild ? 'warning' : 'violation')),
        h('p.muted', valid ? `Version ${kb.version} needs no repair.` : 'A repair makes the fewest edits after which every rule holds.'),
        unchecked.map(({ message }) => h('p.muted', `Not checked: ${message}.`))),
      !valid && button('Preview a repair', start, '.primary')),
    repair,
    groups,
    warnings.length > 0 && h('details.card', h('summary', count(warnings.length, 'remark')),
      await pagedList((offset, limit) => ({
        total: warnings.length,
        rows: warnings.slice(offset, offset + limit).map((warning) => h('li', plainly(warning))),
      }))));
}

async function group(violations) {
  const [{ description, constraint }] = violations;
  const list = await pagedList(async (offset, limit) => ({
    total: violations.length,
    rows: await Promise.all(violations.slice(offset, offset + limit).map(violation)),
  }), SHOWN, 'ul.violations');
  return h('section.card', h('h2', 'Broken rule: ', description || constraint), list);
}

async function violation({ triples, cycle, statements, derived, terms }) {
  if (derived) return h('li.muted', `${terms.map(plainly).join(', ')}: this follows from another violation.`);
  if (statements) {
    return h('li', statements.length > 0 && h('p.muted', 'It is broken by:'),
      h('ul.facts', statements.map((words) => h('li', words))));
  }
  const some = triples.slice(0, FACTS_SHOWN);
  await learnEdits(some.map((triple) => ({ triple })));
  return h('li',
    h('p.muted', cycle ? 'These facts form a cycle:' : 'It is broken by:'),
    h('ul.facts', some.map((triple) => h('li', sentence(triple, link)))),
    triples.length > some.length && h('p.muted', `and ${count(triples.length - some.length, 'more fact')}`));
}
