import { recordings, surprisesIn } from '../../../conformance/emacs-cases.mjs';
import { sampleOfEachGroup } from '../../../conformance/sample.mjs';
import { expect, test } from '../../support/editor.ts';
import { pressEmacs } from '../../support/emacs-keys.ts';

test.use({ pageName: 'emacs.ts' });

for (const { file, cases } of recordings) {
  // The extra cases type brackets and quotes, which `basicSetup` would close and Emacs did not.
  const setup = file === 'emacs-extra' ? 'minimal' : 'basic';
  const sample = sampleOfEachGroup(cases);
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
