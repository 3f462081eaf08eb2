// The first view: examples, an upload, and the knowledge bases that exist.

import { call, get } from '../api.js';
import { setDraft } from '../compose/draft.js';
import { button, field, fill, h, select } from '../dom.js';
import { address, go } from '../kb.js';
import { pagedList } from '../lists.js';
import { explain } from '../problems.js';

const SHOWN = 9;
const PROFILES = [
  ['rdfs', 'Standard: no cycles'],
  ['owl', 'OWL: also its own axioms'],
  ['strict', 'Strict: one domain and range'],
  ['el', 'EL: what a reasoner finds'],
  ['obo', 'OBO: also the OBO checks'],
  ['skos', 'SKOS: a sound thesaurus'],
  ['shacl', 'SHACL: only the shapes'],
  ['auto', 'Pick by the content'],
];
const WITHOUT_SHAPES = ['rdfs', 'owl', 'strict'];

export async function start() {
  const [examples, existing] = await Promise.all([get('examples'), get('kbs')]);
  const taken = new Set(existing.map(({ name }) => name.toLowerCase()));
  return h('div.start.stack',
    h('div.hero', h('h1', 'See a change before you make it'),
      h('p', 'Ask for a change to your ontology. OntoEvolve finds the fewest side-effects that keep every rule true, and shows why each is needed.')),
    existing.length > 0 && h('section', h('h2', 'Your knowledge bases'),
      await pagedList((offset, limit) => ({
        total: existing.length,
        rows: existing.slice(offset, offset + limit).map(kbCard),
      }), SHOWN, 'ul.cards')),
    exampleCards(examples, taken),
    h('section', h('h2', 'Upload your own'), uploadForm(taken)));
}

function kbCard({ name, version, damaged }) {
  return h('li', h('a.card', { href: address('browse', {}, name) },
    h('strong', name), ' ', h('span.muted', damaged ? `damaged: ${damaged}` : `version ${version}`)));
}

function freeName(wanted, taken) {
  let name = wanted;
  for (let suffix = 2; taken.has(name.toLowerCase()); suffix++) name = `${wanted}-${suffix}`;
  return name;
}

/** Never replaces a knowledge base that has the name already. */
async function create(name, body, query, onUpload) {
  const headers = { 'Content-Type': 'application/octet-stream', 'If-None-Match': '*' };
  try {
    const report = await call('PUT', `kbs/${name}`, { body, query, headers, onUpload });
    setDraft({}, name);
    return report;
  } catch (problem) {
    throw problem.status === 412 ? new Error(`the name “${name}” is taken; choose another`) : problem;
  }
}

/**
 * Gives a new knowledge base its shapes. If they are refused it goes, so that its name is free.
 * @param {string} name
 * @param {File} body
 * @returns {Promise<{status: string}>} the validation under the shapes
 */
async function addShapes(name, body) {
  try {
    return await call('PUT', `kbs/${name}/shapes`, { body, headers: { 'Content-Type': 'application/octet-stream' } });
  } catch (problem) {
    await call('DELETE', `kbs/${name}`, { headers: { 'If-Match': '1' } });
    throw { ...problem, detail: `in the shapes: ${problem.detail}` };
  }
}

function exampleCards(examples, taken) {
  const trouble = h('div');
  let loading = false;
  const load = async (example) => {
    if (loading) return;
    loading = true;
    const name = freeName(example.name, taken);
    taken.add(name);
    try {
      await create(name, example.graph);
      if (example.constraints) {
        await call('PUT', `kbs/${name}/constraints`, { body: example.constraints });
      }
      go('browse', { example: example.name }, name);
    } catch (problem) {
      fill(trouble, explain(problem));
    }
    loading = false;
  };
  return h('section', h('h2', 'Try an example'),
    h('ul.cards', examples.map((example) => h('li',
      button([h('strong', example.title), ' ', h('span.muted', example.description)], () => load(example), '.card')))),
    trouble);
}

function uploadForm(taken) {
  const name = h('input', {
    required: true, pattern: '[A-Za-z0-9][\\w.\\-]{0,63}',
    title: 'Letters, digits, dots, dashes and underscores',
  });
  const file = h('input', {
    type: 'file',
    required: true,
    onchange() {
      const stem = (file.files[0]?.name ?? '').replace(/(\.[a-z]+)+$/i, '').replace(/[^\w.-]+/g, '-');
      name.value = freeName(stem.replace(/^[_.-]+/, '').slice(0, 60) || 'ontology', taken);
    },
  });
  const fitShapes = () => {
    shapes.required = profile.value === 'shacl';
    profile.setCustomValidity(shapes.files.length > 0 && WITHOUT_SHAPES.includes(profile.value)
      ? 'These rules cannot enforce shapes. Choose SHACL, SKOS, EL or OBO.' : '');
  };
  const profile = select(PROFILES, { onchange: fitShapes });
  const shapes = h('input', {
    type: 'file',
    onchange() {
      if (shapes.files.length > 0 && profile.value === 'rdfs') profile.value = 'shacl';
      fitShapes();
    },
  });
  const send = h('button.primary', 'Upload');
  const state = h('div.whole');
  const onsubmit = async (event) => {
    event.preventDefault();
    const bar = h('progress', { value: 0, 'aria-label': 'Upload' });
    const words = h('p.muted', { role: 'status' }, 'Sending…');
    fill(state, bar, words);
    send.disabled = true;
    try {
      let report = await create(name.value, file.files[0], { profile: profile.value }, (share) => {
        bar.value = share || 0;
        words.textContent = share < 1 ? `Sending… ${Math.floor(share * 100)}%` : 'Reading and checking…';
        if (share === 1) bar.removeAttribute('value');
      });
      if (shapes.files.length > 0) report = await addShapes(name.value, shapes.files[0]);
      go(report.status === 'invalid' ? 'check' : 'browse', {}, name.value);
    } catch (problem) {
      fill(state, explain(problem));
      send.disabled = false;
      send.focus();
    }
  };
  return h('form.card.upload', { onsubmit },
    field('File', file), field('Name', name), field('Rules', profile), field('Shapes (optional)', shapes), send,
    h('small.whole', 'Turtle, RDF/XML (.owl, .rdf), OBO, JSON-LD, N-Triples, TriG or N-Quads, plain or gzipped.'),
    state);
}
