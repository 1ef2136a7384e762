// What the writing aids add to typing. docs/writing-aids.md has the method.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../support/fixtures.ts';
import { root } from '../support/site.ts';
import { measuredPage, median, rounded } from './measuring.ts';

const unit = readFileSync(
  process.env.MARKEYS_DOCUMENT ?? join(root, 'node_modules/@codemirror/view/CHANGELOG.md'),
  'utf8',
);
const typed = 'A [few](a.md) more words. ';

/** Runs in the page. */
async function open([text, isOn]) {
  const whole = text.repeat(Math.ceil(1e6 / text.length)).slice(0, 1e6);
  const cut = whole.indexOf('\n\n#', 50_000);
  const aids = {
    richPaste: true,
    completion: true,
    rename: true,
    onFile: () => '',
    extensions: markeys.markdownLint(),
  };
  await mount({ doc: `${whole.slice(0, cut)}\n\n‸${whole.slice(cut)}`, ...(isOn && aids) });
  view.dispatch({ scrollIntoView: true });
  cm.forceParsing(view, 170_000, 60_000);
}

test('typing in 1M characters, with the writing aids and without', async ({ browser, site }) => {
  const sides = [];
  for (const isOn of [true, false]) {
    const side = await measuredPage(browser, site);
    await side.page.goto(await site.url('editor.ts'));
    await side.page.evaluate(open, [unit, isOn]);
    sides.push({ ...side, costs: [] });
  }
  for (let round = 0; round < 21; round++) {
    for (const { page, clock, costs } of sides) {
      const before = await clock('TaskDuration');
      for (const key of typed) {
        await page.keyboard.type(key);
        await page.evaluate(() => new Promise(requestAnimationFrame));
      }
      costs.push(((await clock('TaskDuration')) - before) / typed.length);
    }
  }
  for (const { page } of sides)
    expect(await page.evaluate(() => view.state.doc.toString())).toContain(typed.repeat(21));
  const [on, off] = sides.map(({ costs }) => median(costs));
  console.table({ 'a character': { 'ms, on': rounded(on), 'ms, off': rounded(off), ratio: rounded(on / off) } });
});
