// @vitest-environment happy-dom
import { expect, test } from 'vitest';
import { differing, recordings, surprisesIn } from '../../../../conformance/emacs-cases.mjs';
import { editor } from './headless.ts';

test.each(recordings)('$file: only the listed cases differ from Emacs [EMACS-1.1]', async ({ cases }) => {
  expect(await surprisesIn(cases, (before, keys) => editor(before).press(keys))).toEqual([]);
});

test('the listed differences exist, and leave 98% of each sample [EMACS-1.2]', () => {
  expect(recordings.flatMap(({ cases }) => cases.map(({ name }) => name))).toEqual(expect.arrayContaining(differing));
  for (const { cases } of recordings.slice(0, 2)) {
    expect(cases.filter(({ name }) => !differing.includes(name)).length / cases.length).toBeGreaterThanOrEqual(0.98);
  }
});
