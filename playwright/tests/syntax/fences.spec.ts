import { expect, test } from '../../support/editor.ts';
import { colorOf, colors } from './colors.ts';

test.use({ pageName: 'syntax.ts' });

const open = (page, onGpu) =>
  page.evaluate((withGpu) => {
    const codeLanguages = vimSyntaxLanguages(['toy'], read);
    const font = cm.EditorView.theme({ '.cm-scroller': { font: '24px "DejaVu Sans Mono", monospace' } });
    window.theme = new cm.Compartment();
    const extensions = [cm.basicSetup, cm.markdown({ codeLanguages }), vimSyntaxColors(), font, theme.of([])];
    const doc = '```toy\nlet LOUD\n```';
    window.view = new cm.EditorView({ doc, extensions: [extensions, withGpu ? gpuText() : []], parent: document.body });
  }, onGpu);

/** How many pixels of the editor have each of some colours. */
async function countPixels(page, wanted) {
  const png = await page.locator('.cm-editor').screenshot();
  return page.evaluate(
    async ([bytes, list]) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.width, image.height);
      const has = (at, color) => color.every((level, channel) => Math.abs(data[at + channel] - level) < 8);
      return list.map((color) => data.filter((_, at) => at % 4 === 0 && has(at, color)).length);
    },
    [[...png], wanted],
  );
}

test("[SYN-3.4] a fence has the theme's colours and its own, also after a change of theme", async ({
  editor,
  page,
}) => {
  await open(page, false);
  await expect.poll(() => colorOf(page, 'LOUD')).toBe(colors.white);
  expect(await colorOf(page, 'let')).toBe(colors.keyword);
  await page.evaluate(() => {
    const style = cm.HighlightStyle.define([{ tag: cm.tags.keyword, color: 'red' }]);
    view.dispatch({ effects: theme.reconfigure(cm.syntaxHighlighting(style)) });
  });
  await expect.poll(() => colorOf(page, 'let')).toBe(colors.red);
  expect([await colorOf(page, 'LOUD'), await colorOf(page, 'toy')]).toEqual([colors.white, colors.plain]);
  expect(await editor.text()).toContain('let LOUD');
});

test('[SYN-3.6] the GPU layer draws a fence, with its explicit colours', async ({ editor, page }) => {
  await open(page, true);
  const fewest = async () =>
    Math.min(
      ...(await countPixels(page, [
        [119, 0, 136],
        [0, 128, 128],
      ])),
    );
  await expect.poll(fewest).toBeGreaterThan(20);
  expect(await page.evaluate(() => gpuStatus(view))).toMatchObject({ active: true, gpuLines: 3, domLines: 0 });
  expect(await editor.text()).toContain('let LOUD');
});
