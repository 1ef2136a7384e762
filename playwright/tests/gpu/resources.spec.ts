import fc from 'fast-check';
import { expect, numbered, sample, test } from './editor.ts';

/** Runs in the page. Counts draws and uploaded bytes at the WebGL API, so that the layer's own figures are checked. */
function spyOnWebGl() {
  const calls = { draws: 0, bytes: 0 };
  const prototype = WebGL2RenderingContext.prototype;
  for (const name of ['drawElements', 'texImage2D', 'texSubImage2D']) {
    const original = prototype[name];
    prototype[name] = function (...args) {
      if (name === 'drawElements') calls.draws++;
      else calls.bytes += args.at(-1)?.byteLength ?? 0;
      original.apply(this, args);
    };
  }
  window.takeCalls = () => {
    const taken = { ...calls };
    Object.assign(calls, { draws: 0, bytes: 0 });
    return taken;
  };
}

test('a million characters cost only what changes [GPU-3.1] [GPU-3.2] [GPU-3.3] [GPU-3.4]', async ({
  editor,
  page,
}) => {
  const callsFor = async (action) => {
    await page.evaluate(() => takeCalls());
    await editor.run(action);
    return page.evaluate(() => takeCalls());
  };
  await page.evaluate(spyOnWebGl);
  await editor.open({ doc: numbered(36_000), use: ['basicSetup'] });
  await editor.run(() => gpu.view.scrollDOM.scrollBy(0, 3000));
  await editor.run(() => gpu.view.scrollDOM.scrollBy(0, 100));
  expect(await callsFor(() => gpu.view.scrollDOM.scrollBy(0, -100))).toEqual({ draws: 1, bytes: 0 });
  expect(await callsFor(() => gpu.view.scrollDOM.scrollBy(0, 20))).toEqual({ draws: 0, bytes: 0 });

  const type = () => gpu.view.dispatch({ changes: { from: gpu.view.state.doc.line(160).to, insert: 's' } });
  await editor.run(type);
  const keystroke = await callsFor(type);
  const { text } = await editor.stats();
  expect(keystroke).toEqual({ draws: 1, bytes: text.frameBytes });
  expect(text.frameBytes).toBeGreaterThan(0);
  expect(text.frameBytes).toBeLessThan(1024);
  expect(text.textureBytes).toBeLessThan(100_000);

  expect(await callsFor(() => gpu.view.focus())).toEqual({ draws: 0, bytes: 0 });
  expect(await callsFor(() => gpu.view.dispatch({ selection: { anchor: gpu.view.state.doc.line(162).from } }))).toEqual(
    { draws: 0, bytes: 0 },
  );
  expect(await callsFor(() => gpu.settle())).toEqual({ draws: 0, bytes: 0 });
});

test('after random edits the canvas equals that of a new layer [GPU-3.5]', async ({ editor }) => {
  const pieces = ['\n', '\n\n', '**', '*', '`', '```\n', '# ', '\t', '字', '😀', 'word ', 'x'.repeat(70), 'שלום', ''];
  const edit = fc.record({ at: fc.nat(400), length: fc.nat(6), insert: fc.constantFrom(...pieces) });
  for (const edits of fc.sample(fc.array(edit, { minLength: 15, maxLength: 15 }), { seed: 7, numRuns: 3 })) {
    await editor.open({ doc: sample, use: ['wrap'] });
    await editor.run(async (all) => {
      for (const { at, length, insert } of all) {
        const characters = [...gpu.view.state.doc.toString()];
        const [from, to] = [at, at + length].map((count) => characters.slice(0, count).join('').length);
        gpu.view.dispatch({ changes: { from, to, insert } });
        await gpu.frame();
      }
    }, edits);
    const [status, edited] = [await editor.status(), await editor.shoot('edited')];
    await editor.configure({ renderer: 'plain' });
    await editor.configure({ renderer: 'gpu' });
    expect(status.gpuLines).toBeGreaterThan(0);
    expect(await editor.status()).toEqual(status);
    expect(await editor.differences(edited, await editor.shoot('fresh'))).toBe(0);
  }
});

test('a full atlas evicts, and the text stays right [GPU-3.6]', async ({ editor }) => {
  const line = (index) => String.fromCodePoint(...Array.from({ length: 20 }, (_, at) => 0x4e00 + index * 20 + at));
  await editor.open({ doc: Array.from({ length: 240 }, (_, index) => line(index)).join('\n') });
  for (let step = 0; step < 6; step++) {
    await editor.run(() => gpu.view.scrollDOM.scrollBy(0, 700));
    expect(await editor.status()).toMatchObject({ active: true, domLines: 0 });
  }
  const { text } = await editor.stats();
  expect(text.atlasBytes).toBe(4 * 2 ** 20);
  expect(text.uploadedBytes).toBeGreaterThan(text.atlasBytes * 1.5);
  await editor.expectDrawn();
});

test('destroyed editors leave no context, listener or element [GPU-3.7]', async ({ editor, page }) => {
  const session = await page.context().newCDPSession(page);
  const census = async () => {
    await session.send('HeapProfiler.collectGarbage');
    const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
    return { nodes, jsEventListeners };
  };
  // More contexts than the 16 that a page may have, so a leak would cost the lasting editor its own.
  const churn = (count) =>
    editor.run(async (editors) => {
      const { getContext } = HTMLCanvasElement.prototype;
      const contexts = [];
      HTMLCanvasElement.prototype.getContext = function (kind, options) {
        const context = getContext.call(this, kind, options);
        if (kind === 'webgl2') contexts.push(context);
        return context;
      };
      for (let index = 0; index < editors; index++) {
        const view = gpu.create({ doc: '# a', use: ['overview'] });
        await gpu.frame();
        view.destroy();
      }
      HTMLCanvasElement.prototype.getContext = getContext;
      return { opened: contexts.length, alive: contexts.filter((context) => !context.isContextLost()).length };
    }, count);
  await editor.open({ doc: 'lasting' });
  await editor.run(() => document.body.style.setProperty('--height', '60px'));
  await churn(1);
  const before = await census();
  expect(await churn(9)).toEqual({ opened: 18, alive: 0 });
  await expect.poll(async () => (await census()).jsEventListeners).toBeLessThanOrEqual(before.jsEventListeners);
  await expect.poll(async () => (await census()).nodes).toBeLessThanOrEqual(before.nodes);
  expect(await editor.status()).toMatchObject({ active: true });
});

test('an editor whose context was taken gets one back when another is destroyed [GPU-3.8]', async ({ editor }) => {
  await editor.open({ doc: '**first**' });
  await editor.run(() => document.body.style.setProperty('--height', '19px'));
  await editor.run(async () => {
    // They are kept, so that the collector frees nothing.
    window.others = [];
    for (let index = 0; index < 16; index++) {
      others.push(gpu.create({ doc: 'other' }));
      await gpu.frame();
    }
  });
  await expect.poll(editor.status).toMatchObject({ reason: 'context-lost' });
  await editor.run(() => others.pop().destroy());
  await expect.poll(editor.status).toMatchObject({ active: true });
  expect(await editor.run(() => others.filter((view) => gpu.gpuStatus(view).active).length)).toBe(15);
  await editor.expectDrawn();
});
