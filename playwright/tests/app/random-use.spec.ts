// MARKEYS_SEEDS=1,2,3 runs other seeds.
import fc from 'fast-check';
import { expect, test } from '../../support/app.ts';

const actions = 'type type rewrite rewrite save save save new switch close reload kill fail fail mend'.split(' ');
const step = fc.record({ tab: fc.nat(1), action: fc.constantFrom(...actions), choice: fc.nat(5) });

/** Reports each text that the page calls saved, and can end without any of the events of leaving. */
function instrument() {
  for (const type of ['beforeunload', 'pagehide', 'visibilitychange'])
    addEventListener(type, (event) => window.isKilled && event.stopImmediatePropagation(), true);
  const textOf = (selector) => [...document.querySelectorAll(selector)].map((each) => each.textContent).join('\n');
  const look = () => /No changes/.test(textOf('.status-line')) && shownAsSaved(textOf('.cm-line'));
  new MutationObserver(() => {
    // Within a task the status line may lag the text, but no frame shows that.
    setTimeout(look);
    // "Close anyway" is a person's own choice to lose text, so it is answered with Cancel.
    if (/Close anyway/.test(textOf('dialog'))) document.querySelector('dialog .actions button').click();
  }).observe(document, { subtree: true, childList: true, characterData: true });
}

const moves = {
  type: ({ page }, word) => page.keyboard.type(word),
  async rewrite(tab, word) {
    await tab.press('Control+a');
    await tab.page.keyboard.type(word);
  },
  save: (tab) => tab.press('Control+s'),
  new: (tab) => tab.run('new document'),
  switch: (tab) => tab.run('next document'),
  async close(tab) {
    await tab.run('close the document');
    await tab.page.evaluate(() => document.querySelector('dialog .primary')?.click());
  },
  async reload({ page, content }) {
    await page.reload();
    await expect(content).toBeFocused();
  },
  fail: ({ page }, _, choice) =>
    page.evaluate((count) => {
      const fault = ['QuotaExceededError', 'AbortError', 'UnknownError'][count % 3];
      // Every write fails, or one in a few.
      let writes = 0;
      window.storageFault = () => (count < 2 || ++writes % count === 0 ? fault : undefined);
    }, choice),
  mend: ({ page }) => page.evaluate(() => delete window.storageFault),
};

for (const seed of (process.env.MARKEYS_SEEDS ?? '16').split(',').map(Number)) {
  test(`text that was shown as saved can be got back, seed ${seed} [APP-2.12]`, async ({ app, context, secondTab }) => {
    test.slow();
    const saved = new Set();
    await context.exposeFunction('shownAsSaved', (text) => /^(w\d+;)+$/.test(text) && saved.add(text));
    await context.addInitScript(instrument);
    context.on('dialog', (dialog) => dialog.accept());
    await moves.reload(app);
    await moves.rewrite(app, 'w0;');
    await moves.save(app);
    await expect(app.notices).toContainText('Saved');
    const tabs = [app, await secondTab()];
    const kill = async ({ page }) => {
      await page.evaluate(() => Object.assign(window, { isKilled: true }).name);
      await page.close();
    };

    for (const [index, { tab, action, choice }] of fc.sample(fc.noBias(step), { seed, numRuns: 90 }).entries()) {
      if (action !== 'kill') await moves[action](tabs[tab], `w${index + 1};`, choice);
      else tabs[tab] = await kill(tabs[tab]).then(() => secondTab());
      if (/type|rewrite/.test(action) && choice > 1) await moves.save(tabs[tab]);
    }

    for (const tab of tabs) await kill(tab);
    const last = await secondTab();
    const kept = [
      ...(await last.records()).flatMap(({ saved, draft }) => [saved.text, draft]),
      ...(await last.history()),
    ];
    expect(saved.size).toBeGreaterThan(4);
    expect([...saved].filter((text) => !kept.includes(text))).toEqual([]);
  });
}
