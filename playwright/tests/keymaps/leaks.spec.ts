import { expect, test } from '../../support/editor.ts';

/** Runs a round of work a few times, then `times` more, and gives what the second run left behind. */
async function leftBy(page, round, times) {
  const session = await page.context().newCDPSession(page);
  const measure = async (count) => {
    await page.evaluate(`(async () => { for (let turn = 0; turn < ${count}; turn++) await (${round})(turn); })()`);
    // Pending frames and the timers of focus and blinking hold on to views for a moment.
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done, 700))));
    for (const _ of [1, 2]) await session.send('HeapProfiler.collectGarbage');
    return { ...(await session.send('Memory.getDOMCounters')), ...(await session.send('Runtime.getHeapUsage')) };
  };
  const [before, after] = [await measure(100), await measure(times)];
  return {
    listeners: after.jsEventListeners - before.jsEventListeners,
    nodes: after.nodes - before.nodes,
    bytes: after.usedSize - before.usedSize,
  };
}

/** One leak a round would be a thousand listeners or nodes; a kept view, tens of kilobytes each. */
function expectNoLeak({ listeners, nodes, bytes }) {
  expect(listeners).toBeLessThan(50);
  expect(nodes).toBeLessThan(200);
  expect(bytes).toBeLessThan(1_500_000);
}

test('a thousand switches leave nothing behind [KEY-10.2]', async ({ editor, page }) => {
  test.slow();
  await editor.mount('default', '# a');
  expectNoLeak(await leftBy(page, (turn) => markeys.setKeymap(view, markeys.keymapNames[turn % 4]), 1000));
});

test('a thousand editors leave nothing behind [KEY-10.2]', async ({ editor, page }) => {
  test.slow();
  await editor.mount('default');
  const round = async (turn) => {
    const made = new cm.EditorView({ doc: '# a', extensions: markeys.markeys(), parent: document.body });
    await markeys.setKeymap(made, markeys.keymapNames[turn % 4]);
    made.destroy();
  };
  expectNoLeak(await leftBy(page, round, 1000));
});
