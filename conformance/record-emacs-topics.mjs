#!/usr/bin/env node
// Records a terminal's Emacs on documents made from a seed, and prints the cases as JSON lines.
//   record-emacs-topics.mjs [seed] [cases for each key sequence] [pattern for the groups] > cases.jsonl
// A refusal is recorded like any other result. Only cases in which the Lisp itself fails are left out.
import { blockMakers, topics } from './emacs-topics.mjs';
import { ask } from './oracle.mjs';

let seed = Number(process.argv[2] ?? 1);
function pick(...choices) {
  seed = (seed * 48271) % 2147483647;
  return choices[seed % choices.length];
}

const makers = blockMakers(pick);

function documentFor({ kinds, tight }) {
  const blocks = Array.from({ length: pick(2, 3, 4) }, () => makers[pick(...kinds.split(' '))]());
  return `${blocks.reduce((text, block) => text + pick('\n\n', '\n\n', tight ? '\n' : '\n\n') + block)}\n`;
}

/** The places that a cursor or a selection's end may start at. */
const places = {
  any: /(?=.)/gs,
  lines: /^/gm,
  words: /(?<!\S)(?=\S)|(?<=\S)(?!\S)/g,
  indentation: /(?<=^[ \t]*)(?=\S)|^/gm,
  markup: /(?<=\S)(?=\S)/g,
};

function startFor(topic) {
  const text = documentFor(topic);
  const lineAt = (pos) => text.slice(text.lastIndexOf('\n', pos - 1) + 1).split('\n')[0];
  const all = [...text.matchAll(places[topic.region ?? topic.at ?? 'any'])].map(({ index }) => index);
  const head = pick(...all.filter((pos) => topic.start?.test(lineAt(pos)) ?? true));
  const anchors = all.filter(
    (pos) => pos < head && (topic.region !== 'words' || !text.slice(pos, head).includes('\n')),
  );
  const anchor = topic.region ? pick(...anchors) : head;
  if (head === undefined || anchor === undefined) return startFor(topic);
  return `${text.slice(0, anchor)}${topic.region ? '«' : ''}${text.slice(anchor, head)}‸${text.slice(head)}`;
}

for (const topic of topics.filter(({ group }) => new RegExp(process.argv[4] ?? '').test(group))) {
  const cases = topic.keys.flatMap((keys) =>
    Array.from({ length: Number(process.argv[3] ?? 1) }, () => ({ group: topic.group, keys, before: startFor(topic) })),
  );
  for (const [index, { after, error = '' }] of ask('emacs-live', cases).entries()) {
    if (!/^\((wrong-|args-out|void-)/.test(error)) console.log(JSON.stringify({ ...cases[index], after }));
  }
}
