// @vitest-environment happy-dom
import { expect, test } from 'vitest';
import { listed, recordedCases, vimFiles } from '../../../../conformance/vim-cases.mjs';
import { after } from './headless.ts';

test.each(vimFiles)('[VIM-1.1] of %s, only the listed cases differ from Vim', (file) => {
  const surprises = recordedCases(file)
    .filter(({ needsLayout }) => !needsLayout)
    .flatMap(({ name, before, keys, options, after: recorded, isListed }) => {
      // The recorder, too, ends whatever mode the keys leave open.
      const shown = after(before, `${keys}<Esc>`, options);
      const ours = recorded.includes('‸') ? shown : shown.replace('‸', '');
      return (ours === recorded) === isListed ? { name, vim: recorded, ours } : [];
    });
  expect(surprises).toEqual([]);
});

test('[VIM-1.1] each listed difference is a recorded case, and they are under 2% of each file', () => {
  const files = vimFiles.map(recordedCases);
  const names = new Set(files.flat().map(({ name }) => name));
  expect([...listed].filter((name) => !names.has(name))).toEqual([]);
  for (const cases of files) expect(cases.filter(({ isListed }) => isListed).length / cases.length).toBeLessThan(0.02);
});
