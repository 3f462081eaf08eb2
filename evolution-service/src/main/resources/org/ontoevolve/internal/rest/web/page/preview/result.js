// A successful dry run: the verdict, the diagram, and every edit in words.

import { button, count, h, notice, number } from '../dom.js';
import { editList } from '../lists.js';
import { shapeGroups } from '../shapes.js';
import { plainly } from '../words.js';
import { alternatives, alternativesButton } from './alternatives.js';
import { impliedSwitch } from './decisions.js';
import { diagram } from './diagram.js';
import { effectList } from './effects.js';

const SHOWN = 6;

/** The element has `dispose()`, which frees the diagram. */
export async function result(outcome, session) {
  const { report, asked, dropped, effects, patch } = outcome;
  const picture = await diagram(outcome, (edit) => list.select(edit));
  const list = await effectList(outcome, {
    onSelect: picture.select,
    onProtect: (triple) => session.decide({ protect: [...session.choices.protect, triple] }),
  });
  const part = (title, size, content) => size > 0
    && h('section', { 'aria-label': title }, h('h3', title, h('span.badge', number(size))), content);
  const element = h('div.card.stack',
    h('div.row.apart', verdict(outcome, session),
      h('div.row.controls', impliedSwitch(outcome, session), effects.length > 0 && alternativesButton(session))),
    await warnings(report, session),
    effects.length > 0 && await alternatives(report, session),
    patch.length + asked.length > 0 && h('div.columns', picture, h('div.stack',
      part('You asked', asked.length, await editList(asked, SHOWN)),
      part('No longer implied', dropped.length, await editList(dropped, SHOWN)),
      part(session.noun === 'repair' ? 'Edits' : 'Side-effects', effects.length, list),
      report.asked && patch.length > 0 && h('details',
        h('summary', `What is written to the file: ${count(patch.length, 'statement')}`),
        await editList(patch)))));
  return Object.assign(element, { dispose: picture.dispose });
}

function verdict({ report, effects, patch }, { noun, choices }) {
  const size = count(effects.length, noun === 'repair' ? 'edit' : 'side-effect');
  let title = effects.length > 0 ? `This ${noun} needs ${size}` : `This ${noun} has no side-effects`;
  let standing = report.status === 'optimal' ? 'Proven to be the smallest that keeps every rule.' : '';
  if (choices.choose > 1) standing = `This is option ${choices.choose}, which you chose.`;
  if (!report.asked) title = `This ${noun} changes ${count(patch.length, 'statement')}`;
  if (patch.length === 0) title = 'There is nothing to change';
  return h('div', h('h2', title), effects.length > 0 && h('p.muted', standing),
    (report.unchecked ?? []).map(({ message }) => h('p.muted', `Not checked: ${message}.`)));
}

async function warnings(report, session) {
  return [
    report.status === 'partial' && notice('warning', `${count(report.left.length, 'violation')} will remain`,
      h('p', 'This mends all that it may. The rest needs an edit by a person.'),
      await shapeGroups(report.left.filter(({ shape }) => shape), 'div')),
    report.status === 'feasible' && notice('warning', 'Time ran out before the search ended',
      h('p', 'This result keeps every rule, but a smaller one may exist.'),
      h('div.row', button('Search longer', session.searchLonger))),
    report.warnings.length > 0 && notice('warning', 'Worth a look',
      report.warnings.slice(0, SHOWN).map((warning) => h('p', plainly(warning))),
      report.warnings.length > SHOWN && h('details', h('summary', `${number(report.warnings.length - SHOWN)} more`),
        report.warnings.slice(SHOWN).map((warning) => h('p', plainly(warning))))),
  ];
}
