// Drives the editor in pages/gpu.ts, and compares what the GPU and the DOM put on the screen.
import { test as base, expect } from '../../support/fixtures.ts';

/** Runs in the page. Counts the pixels of each picture that nothing within a pixel's reach in the other explains. */
async function countDifferences([first, second]) {
  const decode = async (base64) => {
    const bitmap = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]));
    const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d', { willReadFrequently: true });
    context.drawImage(bitmap, 0, 0);
    return context.getImageData(0, 0, bitmap.width, bitmap.height);
  };
  const [one, other] = [await decode(first), await decode(second)];
  const { width, height } = one;
  const strays = ({ data }, { data: around }) => {
    let count = 0;
    for (let at = (width + 1) * 4; at < ((height - 1) * width - 1) * 4; at++) {
      if (Math.abs(data[at] - around[at]) <= 72) continue;
      const near = [-width, 0, width].flatMap((row) => [-1, 0, 1].map((column) => around[at + (row + column) * 4]));
      if (data[at] >= Math.min(...near) - 72 && data[at] <= Math.max(...near) + 72) continue;
      count++;
      at |= 3;
    }
    return count;
  };
  return strays(one, other) + strays(other, one);
}

// Fewer than one letter has: a missing, misplaced or miscoloured glyph is over it.
const ALLOWED_STRAYS = 6;

function driverFor(page) {
  let options = {};
  const settle = () => page.evaluate(() => gpu.settle());
  const editor = {
    settle,
    open: (given) => {
      options = given;
      return page.evaluate((all) => gpu.open(all), given);
    },
    configure: (changes) => {
      options = { ...options, ...changes, doc: undefined };
      return page.evaluate((all) => gpu.configure(all), options);
    },
    async run(action, argument) {
      const result = await page.evaluate(action, argument);
      await settle();
      return result;
    },
    status: () => page.evaluate(() => gpu.gpuStatus(gpu.view)),
    stats: () => page.evaluate(() => gpu.gpuStats(gpu.view)),
    async shoot(name, style) {
      const path = name && test.info().outputPath(`${name}.png`);
      return (await page.screenshot({ path, style })).toString('base64');
    },
    differences: (first, second) => page.evaluate(countDifferences, [first, second]),
    /** Holds the screen as it is against the same editor under `syntaxHighlighting`. Ends with a new GPU layer. */
    async expectSameAsDom() {
      const ours = await editor.shoot('gpu');
      await editor.configure({ renderer: 'dom' });
      expect(await editor.differences(ours, await editor.shoot('dom'))).toBeLessThanOrEqual(ALLOWED_STRAYS);
      await editor.configure({ renderer: 'gpu' });
    },
    /** The same, after making sure that the GPU is at work and that the DOM has just `domLines` lines. */
    async expectDrawn(domLines = 0) {
      expect(await editor.status()).toMatchObject({ active: true, domLines });
      await editor.expectSameAsDom();
    },
  };
  return editor;
}

/** Playwright's `test` with an `editor` on a small screen, since software WebGL pays for every pixel. */
export const test = base.extend({
  viewport: { width: 640, height: 360 },
  editor: async ({ page, openPage }, use) => {
    await openPage('gpu.ts');
    await use(driverFor(page));
  },
});

/** Markdown with every look that the GPU draws. */
export const sample = [
  '# A heading, **strong** and *slanted*',
  'Plain gypsy jive, ~~struck out~~, `code` and a [linking page](http://example.com).',
  '\tA tab,\tanother\t\tand two; ***both at once***',
  '日本語のテキスト and 한국어 with **太字** between',
  'Emoji 😀 👩‍👩‍👧 🇯🇵 ❤️ and marks: e\u0301 n\u0303 a\u0308, Ελληνικά, кириллица → ≠',
  '',
  `> ${'A long line with **bold** words that wraps, 漢字 too. '.repeat(4)}`,
  '- last',
].join('\n');

/** A document of `count` lines, no two alike. */
export const numbered = (count) =>
  Array.from({ length: count }, (_, index) => `${index} is **line ${index}**, *so* it says${index % 4 ? '' : '\n'}`)
    .join('\n')
    .split('\n', count)
    .join('\n');

export { expect };
