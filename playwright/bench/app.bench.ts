// What the preview adds to typing in a million characters.
import { expect, test } from '../support/app.ts';
import { cpuClock } from './measuring.ts';

test('a typed character in the app, with and without the preview', async ({ app, page }) => {
  const clock = await cpuClock(page);
  await app.press('F1');
  await page.keyboard.type('million\n');
  await expect(app.status).toContainText('1,000,000 characters');
  const costs = { 'Editor only': [], 'Editor and preview': [] };
  const sentence = 'typing at the pace of a quick person. ';
  for (let round = 0; round < 5; round++) {
    for (const [layout, samples] of Object.entries(costs)) {
      await page.getByRole('button', { name: layout }).click();
      await app.content.focus();
      await page.waitForTimeout(2000);
      const before = await clock('TaskDuration');
      await page.keyboard.type(sentence, { delay: 80 });
      samples.push(((await clock('TaskDuration')) - before) / sentence.length);
    }
  }
  const [alone, beside] = Object.values(costs).map((samples) => samples.toSorted((a, b) => a - b)[2]);
  console.table({
    'main-thread ms a character': {
      alone: +alone.toFixed(1),
      'with the preview': +beside.toFixed(1),
      ratio: +(beside / alone).toFixed(2),
    },
  });
});
