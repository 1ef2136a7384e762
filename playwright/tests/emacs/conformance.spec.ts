import { recordings, surprisesIn } from '../../../conformance/emacs-cases.mjs';
import { sampleOfEachGroup } from '../../../conformance/sample.mjs';
import { expect, test } from '../../support/editor.ts';
import { pressEmacs } from '../../support/emacs-keys.ts';

test.use({ pageName: 'emacs.ts' });

for (const { file, cases } of recordings) {
  // The later cases type brackets and quotes, which `basicSetup` would close and Emacs did not.
  const setup = /core|markdown/.test(file) ? 'basic' : 'minimal';
  // These have many small groups, so one case of each will do, and all of them share a page.
  const isBroad = /gaps|pinned/.test(file);
  const sample = sampleOfEachGroup(cases, isBroad ? 1 : 5).map((each) => (isBroad ? { ...each, group: 'all' } : each));
  for (const group of new Set(sample.map((recorded) => recorded.group))) {
    test(`${file}, ${group}: real keys give what Emacs does [EMACS-1.1]`, async ({ editor, page }) => {
      test.slow();
      // A case is read straight after its last key, so the code that is loaded on demand has to be there.
      await editor.mount('emacs', '‸a');
      await pressEmacs(page, 'C-M-f');
      await expect.poll(editor.shown).toBe('a‸');
      const replay = async (before, keys) => {
        await editor.mount('emacs', before, { setup });
        await pressEmacs(page, keys);
        return editor.shown();
      };
      const ofGroup = sample.filter((recorded) => recorded.group === group);
      expect(await surprisesIn(ofGroup, replay)).toEqual([]);
    });
  }
}
