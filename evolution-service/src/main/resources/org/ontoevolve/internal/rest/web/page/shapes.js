// @ts-check
// The results of SHACL shapes, each group under its sh:message.

import { count, h } from './dom.js';
import { grouped, pagedList } from './lists.js';

const SHOWN = 3;

/**
 * @typedef {object} ShapeResult An entry of `violations` or `left` that a shape gave.
 * @property {string} shape
 * @property {string} shapeName
 * @property {string} component
 * @property {string} severity
 * @property {string[]} messages
 * @property {string} description its message, or else its requirement
 * @property {string} requirement
 * @property {string} [remedy]
 * @property {string} [value]
 * @property {string[]} statements
 */

/**
 * A card for each thing that a shape asks, with the nodes that fail it.
 * @param {ShapeResult[]} results
 * @param {string} [selector] the element of a group
 * @returns {Promise<HTMLElement[]>}
 */
export function shapeGroups(results, selector = 'section.card') {
  /** @param {ShapeResult} result */
  const key = ({ shape, component, messages }) => JSON.stringify([shape, component, messages]);
  return Promise.all(
    grouped(results, key).map(async (group) => {
      const [{ shapeName, severity, messages, description }] = group;
      return h(
        selector,
        h(
          'p',
          h('strong', messages.length > 0 ? description : shapeName),
          ' ',
          h('span.chip', count(group.length, severity === 'info' ? 'note' : severity)),
        ),
        await pagedList(
          (/** @type {number} */ offset, /** @type {number} */ limit) => ({
            total: group.length,
            rows: group.slice(offset, offset + limit).map(row),
          }),
          SHOWN,
        ),
      );
    }),
  );
}

/** @param {ShapeResult} result */
function row({ remedy, requirement, statements }) {
  return h(
    'li',
    remedy ?? requirement,
    statements.slice(0, SHOWN).map((words) => h('p.muted', words)),
    statements.length > SHOWN &&
      h('p.muted', `and ${count(statements.length - SHOWN, 'more statement')}`),
  );
}
