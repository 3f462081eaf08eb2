// Why the solver gave no result, and what can be done about it.

import { button, h, notice } from '../dom.js';
import { address } from '../kb.js';
import { editList } from '../lists.js';
import { sentence } from '../words.js';

/** A notice, or nothing if the problem is not the solver's. */
export async function refusal(problem, session) {
  if (problem.refusal?.locks?.length > 0) return locked(problem, session);
  if (problem.clash) return clash(problem, session);
  if (problem.refusal?.breaches) return breach(problem, session);
  if (problem.outcome === 'invalid') return invalid(session, problem.refusal?.reason === 'inconsistent');
  if (problem.outcome === 'timeout' || (problem.status === 503 && problem.detail.includes('time limit'))) {
    return notice('bad', 'Time ran out before a result was found',
      h('p', 'Nothing has changed. A longer search may find one, and so may making the change in smaller steps.'),
      h('div.row', button('Search longer', session.searchLonger, '.primary')));
  }
  return undefined;
}

async function clash({ clash: { requests, constraints, protected: kept }, descriptions }, { noun }) {
  const part = (title, items, list) => items.length > 0 && h('div', h('h3', title), list);
  return notice('bad', `This ${noun} is not possible`,
    h('p', 'Whatever else is added or deleted, these cannot all be true at once. Nothing has changed.'),
    part('You asked', requests, await editList(requests)),
    part('You protected', kept, await editList(kept.map((triple) => ({ triple })), 10, ({ triple }) => sentence(triple))),
    part('The rules say', constraints,
      h('ul.facts', constraints.map((name) => h('li', descriptions[name] || name)))),
    h('strong', kept.length > 0 ? 'To go on, release a protected fact.' : 'To go on, leave out or alter an edit.'));
}

function locked({ refusal: { locks, justifications } }, { noun, choices, decide }) {
  const allow = [...new Set([...choices.allow ?? [], ...locks])];
  return notice('bad', `This ${noun} needs a side-effect that is locked`,
    h('p', 'No milder side-effect will do, which often means a slip in the request. Nothing has changed.'),
    justifications.map(({ description, statements, shape, requirement }) => h('div',
      shape ? h('p', h('strong', description), ' ', requirement !== description && requirement) : h('h3', description),
      h('ul.facts', statements.map((words) => h('li', words))))),
    h('div.row', button(`Allow side-effects on ${locks.join(' and ')}`, () => decide({ allow }))));
}

async function breach({ refusal: { breaches } }, { noun }) {
  return notice('bad', `This ${noun} is not possible`,
    h('p', 'The rules limit how facts may change from one version to the next. Nothing has changed.'),
    h('div', h('h3', 'It would'), await editList(breaches)),
    h('div', h('h3', 'The rules say'),
      h('ul.facts', [...new Set(breaches.map(({ description }) => description))].map((words) => h('li', words)))));
}

function invalid({ noun, decide }, inconsistent) {
  const isChange = noun === 'change';
  return notice('bad', isChange ? 'The knowledge base already breaks a rule' : 'That version breaks today’s rules',
    h('p', `It can be repaired as part of this ${noun}. Nothing has changed.`),
    h('div.row',
      button('Repair it too', () => decide({ repair: true }), '.primary'),
      isChange && !inconsistent && button('Let the violations stay', () => decide({ keepViolations: true })),
      isChange && h('a', { href: address('check') }, 'See what is wrong')));
}
