// The side-effects under their rules. Selecting one shows why it is there.

import { button, count, fill, h } from '../dom.js';
import { editList, grouped } from '../lists.js';
import { explain } from '../problems.js';
import { learnEdits } from '../terms.js';
import { parse } from '../triples.js';
import { name, sentence, signed } from '../words.js';

const ALL_UP_TO = 12;
const PER_GROUP = 4;

/** The element has `select(effect)`. Without `onProtect` the list is only for reading. */
export async function effectList(outcome, { onSelect, onProtect }) {
  const rows = new Map();
  const spare = h('div');
  let open = null;

  function row(effect) {
    const why = h('div.why', { hidden: true });
    const head = h('button.effect', {
      type: 'button', 'aria-expanded': false, onclick: () => toggle(open === entry ? null : entry),
    }, effect.replacement ? h('span', signed(effect), ' ', correction(effect)) : signed(effect));
    const entry = { effect, head, why };
    rows.set(effect, entry);
    return [head, why];
  }

  async function toggle(entry) {
    if (open) {
      open.head.ariaExpanded = false;
      open.why.hidden = true;
    }
    open = entry;
    onSelect?.(entry?.effect);
    if (!entry) return;
    fill(entry.why, await reason(entry.effect, outcome, select, onProtect).catch(explain));
    entry.head.ariaExpanded = open === entry;
    entry.why.hidden = open !== entry;
  }

  // One that is not on show, such as the cause of another, gets a row above the groups.
  async function select(effect) {
    await learnEdits([effect]);
    if (!rows.get(effect)?.head.isConnected) fill(spare, row(effect));
    rows.get(effect).head.focus();
    await toggle(rows.get(effect));
  }

  const first = outcome.effects.length <= ALL_UP_TO ? ALL_UP_TO : PER_GROUP;
  const groups = grouped(outcome.effects, (effect) => `${done(effect, 1)} ${effect.constraint} ${ruleOf(effect, outcome)}`);
  const sections = await Promise.all(groups.map(async (group) => h('div.group',
    h('p.muted', h('strong', done(group[0], group.length)),
      ` · ${ruleOf(group[0], outcome)}`),
    await editList(group, first, row))));
  return Object.assign(h('div', spare, sections), { select });
}

/**
 * @param {{edit: string, replacement?: string}} effect
 * @param {number} times
 */
function done({ edit, replacement }, times) {
  return replacement ? `${count(times, 'value')} corrected` : `${count(times, 'fact')} ${edit === 'add' ? 'added' : 'deleted'}`;
}

/**
 * Shapes share the names of their constraints, so each gives its own words.
 * @param {{constraint: string, justification?: {shape?: string, description: string}}} effect
 * @param {{rule: (name: string) => string}} outcome
 */
function ruleOf({ constraint, justification }, outcome) {
  return justification?.shape ? justification.description : outcome.rule(constraint);
}

/**
 * The new value, with its datatype, since that may be all that changes.
 * @param {{replacement: string}} effect
 */
function correction({ replacement }) {
  const { object } = parse(replacement);
  const datatype = /"\^\^<[^>]*?(\w+)>$/.exec(object)?.[1];
  return h('span.edit', h('span.sign.add', { role: 'img', 'aria-label': 'Becomes' }, '→'),
    h('span.sentence', name(object), datatype && ` as ${datatype}`));
}

async function reason(effect, outcome, select, onProtect) {
  await learnEdits(effect.facts.map((triple) => ({ triple })));
  const ground = (triple) => {
    const edit = outcome.byTriple.get(triple);
    const absent = effect.absent?.includes(triple);
    return h('li', sentence(triple), ' ', h('span.chip', state(edit, absent)), edit?.role === 'effect' && edit !== effect
      && button('Why?', () => select(edit), '.quiet'));
  };
  const adds = effect.edit === 'add';
  return [
    h('p', h('strong', 'Why: '), ruleOf(effect, outcome),
      ` ${adds ? 'Without this fact' : 'If this fact stayed'}, that rule would break${effect.facts.length > 0 ? ', given:' : '.'}`),
    h('ul.facts', effect.facts.map(ground)),
    onProtect && h('div.row',
      button(adds ? 'Do not add this' : 'Keep this', () => onProtect(effect.triple)),
      h('small', 'Looks for another way.')),
  ];
}

function state(edit, absent) {
  if (edit?.role === 'dropped') return 'no longer implied';
  if (!edit) return absent ? 'does not hold' : 'holds';
  const done = edit.edit === 'add' ? 'added' : 'deleted';
  return edit.role === 'asked' ? `${done}, as you asked` : `${done} as a side-effect`;
}
