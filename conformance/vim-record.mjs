#!/usr/bin/env node
// Records seeded random cases from the installed Vim, one a line.
//   node conformance/vim-record.mjs 1 1400 > conformance/vim-extra.jsonl
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { ask } from './oracle.mjs';
import { keyMakers, markdownDocuments, plainDocuments } from './vim-samples.mjs';

/** Keys that Markdown gives another meaning, once the names of keys are taken out. */
const markdownKeys = /[oOJ<>]|CR|Tab/;

/** Draws `count` cases and asks Vim. Those in which Vim shows an error are left out, since the recorder stops there. */
export function record(seed, count, groups) {
  const dice = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: count * 60 });
  const pick = (choices) => choices[dice.pop() % choices.length];
  const makers = Object.entries(keyMakers(pick)).filter(([group]) => groups?.includes(group) ?? true);
  const cases = Array.from({ length: count }, (_, index) => {
    const [group, makeKeys] = makers[index % makers.length];
    const keys = makeKeys();
    const isPlainOnly = markdownKeys.test(keys.replace(/[:/?].*?<CR>|<(?!CR|Tab)[\w-]+>/g, ''));
    const text = pick(isPlainOnly ? plainDocuments : [...plainDocuments, ...markdownDocuments]);
    // The cursor rests on a character or an empty line, and one time in three at an edge of its line.
    const places = [...text.matchAll(pick([/\P{M}(?<!\n)|^$/gmu, /\P{M}(?<!\n)|^$/gmu, /^|.$/gmu]))];
    const at = pick(places).index;
    return { group, keys, before: `${text.slice(0, at)}‸${text.slice(at)}` };
  });
  return ask('vim', cases).flatMap(({ after, error }, index) => (error ? [] : { ...cases[index], after }));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [seed, count, ...groups] = process.argv.slice(2);
  for (const each of record(Number(seed), Number(count), groups.length ? groups : undefined))
    console.log(JSON.stringify(each));
}
