import { sampleOfEachGroup } from '../../../conformance/sample.mjs';
import { recordedCases } from '../../../conformance/vim-cases.mjs';
import { expect, test } from './keys.ts';

// The further cases type brackets where a command failed, which `basicSetup` would close and Vim does not.
const setups = { vim: 'basicSetup', 'vim-extra': 'minimalSetup' };

for (const [file, setup] of Object.entries(setups)) {
  const cases = sampleOfEachGroup(recordedCases(file));
  test(`[VIM-1.1] ${cases.length} cases of ${file} with real keys`, async ({ editor, page, keys }) => {
    test.setTimeout(60_000 + 1000 * cases.length);
    await editor.mount('vim');
    await page.evaluate(
      async ([befores, setup]) => {
        const { extension, precedence } = await markeys.getKeymap('vim');
        window.keymap = precedence(extension);
        startReplay(befores, setup);
      },
      [cases.map(({ before }) => before), setup],
    );
    // The recorder, too, ends whatever mode the keys leave open.
    for (const [index, each] of cases.entries()) {
      await keys(`${each.keys}<Esc><F9>`);
      // While a part of Vim loads, keys wait with their editor, so the next case's must not come yet.
      await page.waitForFunction((count) => results.length > count, index, { timeout: 10_000 });
    }
    const results = await page.evaluate(() => results);
    const surprises = cases.flatMap(({ name, after, isListed }, index) => {
      const ours = after.includes('‸') ? results[index] : results[index].replace('‸', '');
      return (ours === after) === isListed ? { name, vim: after, ours } : [];
    });
    expect(surprises).toEqual([]);
  });
}
