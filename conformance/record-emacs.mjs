#!/usr/bin/env node
// Records Emacs on our own documents, at seeded positions, and prints the cases as JSON lines.
//   record-emacs.mjs [seed] [cases for each key sequence and document] > emacs-extra.jsonl
// Cases in which Emacs signals an error are left out; nothing else is.
import { readFileSync } from 'node:fs';
import { documents } from './emacs-documents.mjs';
import { ask } from './oracle.mjs';

const documentsByGroup = {
  move: ['prose', 'notes'],
  argument: ['prose'],
  kill: ['prose', 'notes'],
  region: ['prose'],
  edit: ['prose', 'notes'],
  search: ['prose'],
  rectangle: ['table', 'prose'],
  inline: ['words', 'inline'],
  heading: ['headings', 'body'],
  outline: ['headings', 'body'],
  list: ['items'],
  table: ['table'],
  footnote: ['words', 'notes'],
};

const read = (name) => readFileSync(new URL(name, import.meta.url), 'utf8');
const sampled = ['emacs-core.jsonl', 'emacs-markdown.jsonl'].flatMap((name) =>
  read(name).trim().split('\n').map(JSON.parse),
);
const further = Object.entries(JSON.parse(read('emacs-keys.json'))).flatMap(([group, all]) =>
  all.map((keys) => ({ group, keys })),
);
const sequences = new Map([...sampled, ...further].map(({ group, keys }) => [`${group} ${keys}`, { group, keys }]));

let seed = Number(process.argv[2] ?? 1);
function pick(choices) {
  seed = (seed * 48271) % 2147483647;
  return choices[seed % choices.length];
}

function startingPoints({ text, lines }) {
  return [...text.matchAll(/^.*$/gm)]
    .filter(([line]) => lines.test(line))
    .flatMap(({ index, 0: line }) => Array.from({ length: line.length + 1 }, (_, column) => index + column));
}

const cases = [...sequences.values()].flatMap(({ group, keys }) =>
  documentsByGroup[group].flatMap((name) =>
    Array.from({ length: Number(process.argv[3] ?? 1) }, () => {
      const { text } = documents[name];
      const pos = pick(startingPoints(documents[name]));
      return { group, keys, before: `${text.slice(0, pos)}‸${text.slice(pos)}` };
    }),
  ),
);
for (const [index, { after, error }] of ask('emacs', cases).entries()) {
  if (!error) console.log(JSON.stringify({ ...cases[index], after }));
}
