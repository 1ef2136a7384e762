import { expect, numbered, test } from './editor.ts';

/** The rows of the overview, from and to, that have a strong share of one colour channel. */
async function rowsTinted(page, channel) {
  const picture = (await page.locator('.cm-gpuOverview').screenshot()).toString('base64');
  return page.evaluate(
    async ([base64, own]) => {
      const bitmap = await createImageBitmap(await (await fetch(`data:image/png;base64,${base64}`)).blob());
      const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d');
      context.drawImage(bitmap, 0, 0);
      const { data, width } = context.getImageData(0, 0, bitmap.width, bitmap.height);
      const rows = [];
      for (let at = 0; at < data.length; at += 4) {
        if (data[at + own] - data[at + 2 - own] > 80) rows.push(Math.floor(at / 4 / width));
      }
      return rows.length > 0 ? [rows[0], rows.at(-1)] : [];
    },
    [picture, channel === 'red' ? 0 : 2],
  );
}

const middleLine = () => {
  const { view } = gpu;
  return view.state.doc.lineAt(view.lineBlockAtHeight(innerHeight / 2 - view.documentTop).from).number;
};

for (const renderer of ['gpu', 'dom']) {
  test(`the overview follows edits, with ${renderer} text [GPU-4.1] [GPU-4.3]`, async ({ editor, page }) => {
    await editor.open({ doc: `${'plain words\n'.repeat(50)}# heading\n\nend`, renderer, use: ['overview'] });
    expect(await rowsTinted(page, 'red')).toEqual([100, 100]);
    expect(await rowsTinted(page, 'blue')).toEqual([]);
    await editor.run(() => gpu.view.dispatch({ changes: { from: 0, insert: '\n**strong**\n' } }));
    expect(await rowsTinted(page, 'red')).toEqual([104, 104]);
    expect(await rowsTinted(page, 'blue')).toEqual([2, 2]);
    expect(await page.locator('.cm-scroller').boundingBox()).toMatchObject({ width: 540 });
  });
}

test('the far end of a long document is there, highlighted before it is parsed [GPU-4.1]', async ({ editor, page }) => {
  await editor.open({ doc: `${'plain words\n\n'.repeat(45_000)}${'# heading\n'.repeat(30_000)}`, use: ['overview'] });
  expect(await editor.run(() => gpu.syntaxTree(gpu.view.state).length)).toBeLessThan(500_000);
  expect(await rowsTinted(page, 'red')).toEqual([270, 358]);
});

test('a click or a drag scrolls there, and the marker follows [GPU-4.2]', async ({ editor, page }) => {
  await editor.open({ doc: numbered(3600), use: ['overview'] });
  await editor.run(() => gpu.view.focus());
  const expectAt = async (y) => {
    await editor.settle();
    expect(Math.abs((await page.evaluate(middleLine)) - y * 10)).toBeLessThan(4);
    const marker = await page.locator('.cm-gpuOverviewViewport').boundingBox();
    expect(Math.abs(marker.y + marker.height / 2 - y)).toBeLessThanOrEqual(1);
  };
  await page.mouse.click(600, 270);
  await expectAt(270);
  await page.mouse.move(600, 272);
  await page.mouse.down();
  await page.mouse.move(300, 92, { steps: 3 });
  await page.mouse.up();
  await page.mouse.move(600, 200);
  await expectAt(90);
  await editor.shoot('overview');
  expect(await page.evaluate(() => [gpu.view.hasFocus, gpu.view.state.selection.main.head])).toEqual([true, 0]);
});

test('the overview comes back after a lost context [GPU-4.1]', async ({ editor, page }) => {
  await editor.open({ doc: '\n# heading', renderer: 'dom', use: ['overview'] });
  await editor.run(async () => {
    const canvas = document.querySelector('canvas');
    const loser = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    const next = (type) => new Promise((done) => canvas.addEventListener(type, () => setTimeout(done)));
    await Promise.all([next('webglcontextlost'), loser.loseContext()]);
    await Promise.all([next('webglcontextrestored'), loser.restoreContext()]);
  });
  expect(await rowsTinted(page, 'red')).toEqual([2, 2]);
});
