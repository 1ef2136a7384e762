import { expect, sample, test } from './editor.ts';

const byDom = (reason) => ({ active: false, reason, gpuLines: 0, domLines: 8 });

test('lines that need the browser are its own, highlighted [GPU-2.1]', async ({ editor, page }) => {
  const theirs = ['**שלום** עולם', '**مرحبا** بالعالم', '**नमस्ते** दुनिया', 'a **widget** here', 'a **painted** word'];
  const doc = ['**first**', ...theirs, 'under a **block**', '**last**'].join('\n');
  await editor.open({ doc, use: ['widget', 'hostColor'] });
  expect(await editor.status()).toEqual({ active: true, gpuLines: 3, domLines: 5 });
  await editor.expectDrawn(5);
  await editor.run(() => gpu.view.dispatch({ changes: { from: 10, to: 23, insert: '**plain** now' } }));
  await expect(page.locator('.cm-line').nth(1).locator('span')).toHaveCount(0);
  await editor.expectDrawn(4);
});

test('a block widget moves the lines under it and takes none of them [GPU-2.1]', async ({ editor }) => {
  await editor.open({ doc: '**one**\nblock *two*\nthree\nblock four', use: ['blockWidget'] });
  await editor.expectDrawn();
});

test('a fold takes only its own line [GPU-2.1]', async ({ editor }) => {
  await editor.open({ doc: '# One\nhidden\nhidden\n# Two\n**shown**', use: ['basicSetup'] });
  await editor.run(() => gpu.foldCode(gpu.view));
  await editor.expectDrawn(1);
  await editor.run(() => gpu.unfoldAll(gpu.view));
  await editor.expectDrawn(0);
});

test('a line so long that CodeMirror renders only a part is left to the DOM [GPU-2.1]', async ({ editor }) => {
  await editor.open({ doc: `**short**\n${'a *long* line '.repeat(1000)}\n**short**` });
  await editor.expectDrawn(1);
});

test('a highlight that changes the font size is left to the DOM [GPU-2.1]', async ({ editor }) => {
  await editor.open({ doc: 'before\n# Large\nafter', style: 'largeHeadings' });
  await editor.expectDrawn(1);
});

test("lines under the browser's own selection are left to it [GPU-2.1]", async ({ editor }) => {
  await editor.open({ doc: sample });
  await editor.run(() => {
    gpu.view.focus();
    gpu.view.dispatch({ selection: { anchor: 5, head: 50 } });
  });
  expect(await editor.status()).toMatchObject({ gpuLines: 6, domLines: 2 });
  await editor.run(() => gpu.view.dispatch({ selection: { anchor: 5 } }));
  await editor.expectDrawn();
});

test('a line is drawn by the DOM while an input method composes in it [GPU-2.2]', async ({ editor, page }) => {
  await editor.open({ doc: '**one** \ntwo' });
  await editor.run(() => {
    gpu.view.focus();
    gpu.view.dispatch({ selection: { anchor: 8 } });
  });
  const session = await page.context().newCDPSession(page);
  for (const text of ['に', 'にほ']) {
    await session.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
    await editor.settle();
    expect(await editor.status()).toEqual({ active: true, gpuLines: 1, domLines: 1 });
  }
  await expect(page.locator('.cm-line span').first()).toHaveCSS('-webkit-text-fill-color', 'rgb(0, 64, 224)');
  await session.send('Input.insertText', { text: '日本' });
  await editor.settle();
  expect(await editor.run(() => gpu.view.state.doc.toString())).toBe('**one** 日本\ntwo');
  await editor.expectDrawn();
});

test('without WebGL2 the DOM highlights everything, also after an edit [GPU-2.3]', async ({ editor }) => {
  await editor.run(async (doc) => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      return kind === 'webgl2' ? null : getContext.call(this, kind, options);
    };
    await gpu.open({ doc });
    gpu.view.dispatch({ changes: { from: 0, to: 2, insert: '*new* ' } });
  }, sample);
  expect(await editor.status()).toEqual(byDom('no-webgl2'));
  await editor.expectSameAsDom();
});

const styleBody = (css) => (page) => page.evaluate((text) => document.body.setAttribute('style', text), css);
const emulate = (media) => (page) => page.emulateMedia(media);
const send = (type) => (page) => page.evaluate((name) => dispatchEvent(new Event(name)), type);
const callContext = (method) => (page) =>
  page.evaluate((name) => {
    window.loser ??= document.querySelector('canvas').getContext('webgl2').getExtension('WEBGL_lose_context');
    loser[name]();
  }, method);

test('the DOM takes over, says why, and hands back [GPU-2.3] [GPU-2.4]', async ({ editor, page }) => {
  await editor.open({ doc: sample });
  const drawn = await editor.shoot();
  for (const [reason, begin, end] of [
    ['proportional-font', styleBody('--font: "DejaVu Sans"'), styleBody('')],
    ['font-features', styleBody('font-feature-settings: "zero"'), styleBody('')],
    ['scaled', styleBody('transform: scale(0.8)'), styleBody('')],
    ['right-to-left', styleBody('direction: rtl'), styleBody('')],
    ['forced-colors', emulate({ forcedColors: 'active' }), emulate({ forcedColors: 'none' })],
    ['printing', emulate({ media: 'print' }), emulate({ media: 'screen' })],
    ['context-lost', callContext('loseContext'), callContext('restoreContext')],
  ]) {
    await begin(page);
    await expect.poll(editor.status).toEqual(byDom(reason));
    await expect(page.locator('canvas')).toBeHidden();
    await expect(page.locator('.cm-line span').first()).not.toHaveCSS('-webkit-text-fill-color', 'rgba(0, 0, 0, 0)');
    await end(page);
    await expect.poll(editor.status).toEqual({ active: true, gpuLines: 8, domLines: 0 });
    await editor.settle();
    expect(await editor.differences(drawn, await editor.shoot()), `after ${reason}`).toBe(0);
  }
});

test('printing gets highlighted DOM text at once, with no frame between [GPU-2.3]', async ({ editor, page }) => {
  await editor.open({ doc: sample });
  const fill = await page.evaluate(() => {
    dispatchEvent(new Event('beforeprint'));
    return getComputedStyle(document.querySelector('.cm-line span')).webkitTextFillColor;
  });
  expect(fill).toBe('rgb(208, 0, 0)');
  await send('afterprint')(page);
  await editor.settle();
  await editor.expectDrawn();
});

test('a shader that the driver refuses is reported, and the DOM draws [GPU-2.3]', async ({ editor, consoleErrors }) => {
  await editor.run(() => {
    WebGL2RenderingContext.prototype.linkProgram = () => {};
    return gpu.open({ doc: '' });
  });
  expect(await editor.status()).toMatchObject({ active: false, reason: 'error' });
  expect(consoleErrors.splice(0)).toEqual([expect.stringContaining('refused the shader')]);
});

test('a hidden editor takes no context until it is shown [GPU-2.4]', async ({ editor, page }) => {
  await editor.open({ doc: sample, renderer: 'plain' });
  await styleBody('display: none')(page);
  await editor.configure({ renderer: 'gpu' });
  expect(await editor.status()).toMatchObject({ active: false, reason: 'not-shown' });
  await styleBody('')(page);
  await expect.poll(editor.status).toMatchObject({ active: true });
  await editor.expectDrawn();
});
