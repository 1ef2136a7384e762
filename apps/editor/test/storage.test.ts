import { expect, test } from 'vitest';
import { historyLimits, pastLimits } from '../src/storage/history.ts';
import { mergeBindings, mergeTexts } from '../src/storage/merge-settings.ts';

const entries = (count, kind, length = 1) => Array.from({ length: count }, () => ({ kind, length }));

test('the oldest versions leave the history, and push out no closed document [APP-2.10]', () => {
  const [versions, closed] = [
    entries(historyLimits.versions + 2, 'saved'),
    entries(historyLimits.closed + 1, 'closed'),
  ];
  const all = [...versions, ...closed];
  expect(pastLimits(all).map((entry) => all.indexOf(entry))).toEqual([1000, 1001, 1202]);
});

test('long texts leave the history by their size, but never the newest [APP-2.10]', () => {
  expect(pastLimits([...entries(3, 'draft', 40e6), ...entries(1, 'closed', 200e6)])).toEqual(entries(1, 'draft', 40e6));
});

test.each([
  ['other lines', 'a\nb\nc', 'A\nb\nc', 'a\nb\nC', 'A\nb\nC'],
  ['the same line', 'a\nb', 'a\nx', 'a\ny', 'a\nx\ny'],
  ['the same way', 'a', 'a\nb', 'a\nb', 'a\nb'],
  ['a line that the other deletes', 'a\nb\nc', 'a\nB\nc', 'a\nc', 'a\nB\nc'],
])('two tabs that change a vimrc in %s lose nothing [APP-2.11]', (_, base, theirs, ours, merged) =>
  expect(mergeTexts(base, theirs, ours)).toBe(merged),
);

test("a tab's change of bindings leaves the other's [APP-2.11]", () => {
  const base = { vim: { F2: 'a', F3: 'b' } };
  const theirs = { vim: { F3: 'b', F4: 'c' }, emacs: { F5: 'd' } };
  const ours = { vim: { F2: 'a', F6: null } };
  expect(mergeBindings(base, theirs, ours)).toEqual({ vim: { F4: 'c', F6: null }, emacs: { F5: 'd' } });
});
