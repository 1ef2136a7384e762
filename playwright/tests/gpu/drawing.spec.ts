import { expect, numbered, sample, test } from './editor.ts';

test('the canvas alone shows the text, over a DOM without spans [GPU-1.1]', async ({ editor, page }) => {
  await editor.open({ doc: sample, use: ['basicSetup'], style: 'default' });
  expect(await page.locator('.cm-line').allTextContents()).toEqual(sample.split('\n'));
  await expect(page.locator('.cm-line span')).toHaveCount(0);
  const withoutCanvas = await editor.shoot('', '.cm-gpuCanvas { visibility: hidden }');
  const withoutText = await editor.shoot('', '.cm-gpuCanvas { visibility: hidden } .cm-line { opacity: 0 }');
  expect(await editor.differences(withoutCanvas, await editor.shoot())).toBeGreaterThan(2000);
  expect(await editor.differences(withoutCanvas, withoutText)).toBe(0);
  await editor.expectDrawn();
});

test('the comparison sees one wrong letter and a shift of two pixels [GPU-1.2]', async ({ editor }) => {
  await editor.open({ doc: 'some text here' });
  const before = await editor.shoot();
  expect(await editor.differences(before, await editor.shoot('', 'canvas { translate: 2px }'))).toBeGreaterThan(6);
  await editor.run(() => gpu.view.dispatch({ changes: { from: 5, to: 6, insert: 'M' } }));
  expect(await editor.differences(before, await editor.shoot())).toBeGreaterThan(6);
});

for (const deviceScaleFactor of [1, 1.25, 2]) {
  test.describe(`at a pixel ratio of ${deviceScaleFactor}`, () => {
    test.use({ deviceScaleFactor });

    test('wrapped text looks as in the DOM, before and after edits [GPU-1.2] [GPU-1.3]', async ({ editor, page }) => {
      await editor.open({ doc: sample, use: ['wrap', 'gutters'] });
      await editor.expectDrawn();
      await editor.run(() => {
        gpu.view.focus();
        gpu.view.dispatch({ selection: { anchor: gpu.view.state.doc.line(2).from } });
      });
      await page.keyboard.type('**Typed** 語 ');
      await page.keyboard.press('Enter');
      await editor.settle();
      await editor.expectDrawn();
    });
  });
}

test('glyphs are in place at the end of a long line [GPU-1.2]', async ({ editor }) => {
  // Few spans in the first line: the DOM rounds each one up, so many would make the reference itself drift.
  await editor.open({
    doc: `${'some plain one'.repeat(249)} **the end** .\n${'mixed 漢字 *text*\t'.repeat(170)}`,
    use: ['gutters'],
  });
  await editor.run(() => gpu.view.scrollDOM.scrollTo(26_000, 0));
  await editor.expectDrawn();
  await editor.run(() => gpu.view.dispatch({ effects: gpu.EditorView.scrollIntoView(3500) }));
  await editor.expectDrawn();
});

test('overlapping rows, spaced letters and squeezed punctuation look as in the DOM [GPU-1.2]', async ({
  editor,
  page,
}) => {
  await page.addStyleTag({ content: '.cm-content { line-height: 1; letter-spacing: 0.7px }' });
  await editor.open({ doc: `${sample}\n「引用」。、これは（テスト）です。\n1️⃣ ─┼─ █`, use: ['wrap'] });
  expect((await editor.status()).gpuLines).toBeGreaterThanOrEqual(9);
  await editor.expectSameAsDom();
});

test('text is right after scrolling far and near [GPU-1.3]', async ({ editor }) => {
  await editor.open({ doc: numbered(20_000), use: ['gutters'] });
  for (const step of [300_000, 130, 130, -47]) await editor.run((by) => gpu.view.scrollDOM.scrollBy(0, by), step);
  await editor.expectDrawn();
});

test('an editor that the page scrolls is drawn where it is seen [GPU-1.3]', async ({ editor }) => {
  await editor.run(async (doc) => {
    document.body.style.cssText = '--height: auto; padding: 30.4px 10.6px';
    await gpu.open({ doc });
  }, numbered(2000));
  await editor.run(() => scrollTo(0, 9000));
  await editor.expectDrawn();
});

test('the canvas moves with the text, and covers a jump in the same frame [GPU-1.4]', async ({ editor }) => {
  await editor.open({ doc: numbered(5000) });
  const { moved, covered } = await editor.run(async () => {
    const box = () => document.querySelector('canvas').getBoundingClientRect();
    const before = box().top;
    gpu.view.scrollDOM.scrollTop = 50;
    const moved = before - box().top;
    gpu.view.dispatch({ effects: gpu.EditorView.scrollIntoView(100_000) });
    await new Promise(requestAnimationFrame);
    return { moved, covered: gpu.view.scrollDOM.scrollTop > 10_000 && box().top <= 0 && box().bottom >= innerHeight };
  });
  expect({ moved, covered }).toEqual({ moved: 50, covered: true });
});

test('the canvas adds nothing to the scroll range when the text shrinks [GPU-1.4]', async ({ editor }) => {
  await editor.open({ doc: `${numbered(500)}${' wide'.repeat(200)}` });
  await editor.run(() => gpu.view.dispatch({ effects: gpu.EditorView.scrollIntoView(gpu.view.state.doc.length) }));
  await editor.run(() => gpu.view.dispatch({ changes: { from: 20, to: gpu.view.state.doc.length } }));
  const { scrollWidth, scrollHeight } = await editor.run(() => {
    const { scrollWidth, scrollHeight } = gpu.view.scrollDOM;
    return { scrollWidth, scrollHeight };
  });
  expect([scrollWidth, scrollHeight]).toEqual([640, 360]);
  await editor.expectDrawn();
});

test('search matches, the selection and the active line lie under GPU text [GPU-1.5]', async ({ editor, page }) => {
  await editor.open({ doc: sample, use: ['basicSetup', 'wrap'] });
  await editor.run(() => {
    gpu.openSearchPanel(gpu.view);
    gpu.view.dispatch({ effects: gpu.setSearchQuery.of(new gpu.SearchQuery({ search: 'an' })) });
    gpu.view.dispatch({ selection: { anchor: 4, head: 60 } });
  });
  expect(await page.locator('.cm-searchMatch').count()).toBeGreaterThan(3);
  await editor.expectDrawn();
});

for (const keymap of ['vim', 'emacs']) {
  test(`the ${keymap} block cursor shows its letter [GPU-1.5]`, async ({ editor, page }) => {
    await editor.open({ doc: sample, use: [keymap] });
    await editor.run(() => {
      gpu.view.focus();
      gpu.view.dispatch({ selection: { anchor: gpu.view.state.doc.line(2).from } });
    });
    await expect(page.locator('.cm-fat-cursor')).toHaveText('P');
    await expect(page.locator('.cm-fat-cursor')).toHaveCSS('color', 'rgb(0, 0, 0)');
    await editor.expectDrawn();
  });
}

test('a nested language and its own colours are drawn by the GPU [GPU-1.6]', async ({ editor }) => {
  await editor.open({
    doc: 'OUTSIDE\n\n```toy\nlet LOUD = quiet\n```\n\n> ```toy\n> let IT\n> ```',
    use: ['toyStyle'],
  });
  await editor.expectDrawn();
});

test('themes, CSS variables, fonts and the width may change [GPU-1.7]', async ({ editor, page }) => {
  await editor.open({ doc: sample, use: ['wrap'] });
  await editor.configure({ use: ['wrap', 'dark'] });
  await editor.run(() => document.body.style.setProperty('--strong', '#ffd000'));
  await editor.expectDrawn();
  await editor.run(() => document.body.style.setProperty('--size', '17px'));
  await page.setViewportSize({ width: 500, height: 360 });
  await editor.settle();
  await editor.expectDrawn();
});

test('a web font is drawn once it has loaded [GPU-1.7]', async ({ editor }) => {
  await editor.open({ doc: 'Plain words in a late font' });
  await editor.run(() => document.body.style.setProperty('--font', 'Late, "DejaVu Sans Mono"'));
  const before = await editor.shoot();
  await editor.run(async () => {
    const face = new FontFace('Late', 'local("DejaVu Sans Mono Bold")');
    document.fonts.add(face);
    await face.load();
    await document.fonts.ready;
  });
  expect(await editor.differences(before, await editor.shoot())).toBeGreaterThan(6);
  await editor.expectDrawn();
});

test('zooming draws the glyphs again at the new ratio [GPU-1.7]', async ({ editor, page, context }) => {
  await editor.open({ doc: sample });
  const session = await context.newCDPSession(page);
  const metrics = { width: 600, height: 300, deviceScaleFactor: 1.5, mobile: false };
  await session.send('Emulation.setDeviceMetricsOverride', metrics);
  await expect.poll(() => page.locator('canvas').evaluate((canvas) => canvas.height / canvas.offsetHeight)).toBe(1.5);
  expect(await editor.status()).toMatchObject({ active: true, domLines: 0 });
});

test('rules that script inserts or replaces are seen, with no edit [GPU-1.7]', async ({ editor, page }) => {
  await editor.open({ doc: sample });
  await editor.run(() => {
    window.sheet = document.head.appendChild(document.createElement('style')).sheet;
    document.adoptedStyleSheets = [new CSSStyleSheet()];
  });
  for (const change of [
    () => sheet.insertRule('.cm-editor { color: white; background: black }'),
    () => sheet.cssRules[0].style.setProperty('color', 'yellow'),
    () => document.adoptedStyleSheets[0].replaceSync('.cm-line { --strong: cyan }'),
    () => document.adoptedStyleSheets[0].replaceSync('.cm-line { --strong: lime }'),
  ]) {
    const { frames } = (await editor.stats()).text;
    await page.evaluate(`(${change})(), 0`);
    await expect.poll(async () => (await editor.stats()).text.frames).toBeGreaterThan(frames);
    await editor.expectDrawn();
  }
});
