// Lexing with Vim's syntax files, beside Vim itself. It needs no browser.

import { TreeFragment } from '@lezer/common';
import { expect, test } from '@playwright/test';
import { readRuntime, vimTimes } from '../../conformance/syntax.mjs';
import { samples } from '../../packages/vim-syntax/test/samples.ts';

const entry = process.env.MARKEYS_SOURCE ? '../../packages/vim-syntax/src/index.ts' : '../../dist/vim-syntax.js';
const size = 50_000;

/** The CPU milliseconds of the whole process, which has the compiler's and the collector's threads in it. */
async function cpu(work) {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

const bestOfThree = async (work) => Math.min(await cpu(work), await cpu(work), await cpu(work));
const round = (number) => Number(number.toPrecision(2));

test('lexing is faster than Vim, and linear in the size of the text', async () => {
  const { loadVimSyntax } = await import(entry);
  const rows = {};
  for (const { name, text: sample } of samples(size)) {
    const text = sample.repeat(Math.ceil(size / sample.length));
    const large = text.repeat(10);
    const loaded = [];
    const load = await cpu(async () => loaded.push(await loadVimSyntax(name, readRuntime)));
    const [syntax] = loaded;
    const first = await cpu(() => syntax.tokenize(text));
    const tenfold = await bestOfThree(() => syntax.tokenize(large));
    // Ten runs with their results kept, since one alone is often over before the collector has had to work.
    const ours = (await bestOfThree(() => Array.from({ length: 10 }, () => syntax.tokenize(text)))) / 10;
    const [vim] = vimTimes([{ name, text }]);

    const { parser } = syntax.support.language;
    const at = large.indexOf('\n', large.length / 2);
    const change = { fromA: at, toA: at, fromB: at, toB: at + 1 };
    const fragments = TreeFragment.applyChanges(TreeFragment.addTree(parser.parse(large)), [change]);
    const edited = `${large.slice(0, at)} ${large.slice(at)}`;
    const edit = await bestOfThree(() => parser.parse(edited, fragments));
    const figures = { load, first, ours, vim, 'vim / ours': vim / ours, 'at 10×': tenfold / ours, edit };
    rows[name] = Object.fromEntries(Object.entries(figures).map(([label, value]) => [label, round(value)]));
  }
  console.table(rows);
  for (const [name, row] of Object.entries(rows)) {
    expect.soft(row['vim / ours'], name).toBeGreaterThan(1);
    expect.soft(row['at 10×'], name).toBeLessThan(15);
  }
});
