// The browser's storage: saving, leaving, failures, the history, and other tabs.
import { expect, test } from '../../support/app.ts';

const failWith = (page, name) =>
  page.evaluate((fault) => {
    window.storageFault = () => fault;
  }, name);

async function openSettings({ page }, name) {
  await page.getByRole('button', { name: 'Settings' }).click();
  await page.getByRole('dialog').getByRole('button', { name, exact: true }).click();
}

test('full storage is shown and the text stays unsaved; with room it is stored again [APP-2.7]', async ({
  app,
  page,
}) => {
  await failWith(page, 'QuotaExceededError');
  await page.keyboard.type('mine');
  await app.press('Control+s');
  await expect(app.notices).toContainText(
    "was not saved, though its text is still here: the browser's storage is full",
  );
  await expect(app.status).toContainText('Not stored. Unsaved changes');
  await failWith(page, undefined);
  await expect.poll(app.drafts).toEqual([expect.stringMatching(/^mine# Welcome/)]);
  await expect(app.status).not.toContainText('Not stored');
});

test('storage that the browser clears is filled again, and persistence is asked for [APP-2.7]', async ({
  app,
  page,
}) => {
  await page.evaluate(() => {
    navigator.storage.persist = async () => Object.assign(window, { asked: true });
  });
  await page.keyboard.type('a');
  await expect.poll(app.drafts).toHaveLength(1);
  const session = await page.context().newCDPSession(page);
  await session.send('Storage.clearDataForOrigin', { origin: new URL(page.url()).origin, storageTypes: 'indexeddb' });
  await expect(app.notices).toContainText('are stored again');
  expect(await app.drafts()).toEqual([expect.stringMatching(/^a# Welcome/)]);
  await page.keyboard.type('b');
  await expect.poll(app.drafts).toEqual([expect.stringMatching(/^ab# Welcome/)]);
  expect(await page.evaluate(() => window.asked)).toBe(true);
});

for (const [room, isShort] of [
  ['room for it', false],
  ['room only for its changes', true],
]) {
  test(`leaving at once asks, and loses no text where localStorage has ${room} [APP-2.9]`, async ({ app, page }) => {
    await app.upload('a.txt', `${'word '.repeat(20)}\n`.repeat(200));
    await expect.poll(app.records).toHaveLength(1);
    if (isShort) await page.evaluate(() => localStorage.setItem('ballast', 'x'.repeat(5 * 2 ** 20 - 5000)));
    // No write gets through, as none may in a page's last moment.
    await failWith(page, 'AbortError');
    await page.addInitScript(() => {
      if (!sessionStorage.mended) window.storageFault = () => 'AbortError';
    });
    await page.keyboard.type('last ');
    const asked = [];
    page.on('dialog', (dialog) => asked.push(dialog.type()) && dialog.accept());
    await page.reload();
    await expect.poll(app.text).toMatch(/^last word/);
    expect(await page.evaluate(() => JSON.stringify(localStorage).includes('word word'))).toBe(!isShort);
    await page.keyboard.type('very ');
    await page.evaluate(() => sessionStorage.setItem('mended', 'yes'));
    await page.reload();
    await expect.poll(app.text).toMatch(/^very last word/);
    expect(asked).toEqual(['beforeunload', 'beforeunload']);
    await expect(page.locator('.tab')).toHaveCount(1);
    await expect.poll(() => page.evaluate(() => Object.keys(localStorage).join())).not.toContain('rescue');
  });
}

test('closed documents, discarded changes and earlier versions come back [APP-2.10] @core', async ({ app, page }) => {
  await page.getByRole('button', { name: 'New document' }).click();
  for (const word of ['one', ' two']) {
    await page.keyboard.type(word);
    await app.press('Control+s');
    await expect(app.status).toContainText('No changes');
  }
  await page.keyboard.type(' three');
  await expect.poll(app.drafts).toEqual(['one two three']);
  await app.press('Control+a x');
  await expect.poll(app.drafts).toEqual(['x']);
  await app.chooseKeymap('Vim');
  await page.keyboard.type(':e!\n');
  await expect.poll(app.text).toBe('one two');
  await page.getByRole('button', { name: 'Close Untitled.md' }).click();
  await page.getByRole('button', { name: 'Close and discard' }).click();
  await page.getByRole('button', { name: 'History' }).click();
  const versions = page.getByRole('dialog').getByRole('listitem');
  await expect(versions).toHaveText([/Closed.*one two/, /Discarded.*x/, /draft.*one two three/, /save.*one/]);
  await versions.last().getByRole('button', { name: 'Delete' }).click();
  await page.getByRole('button', { name: 'Delete for good' }).click();
  await expect(versions).toHaveCount(3);
  await versions.first().getByRole('button', { name: 'Restore' }).click();
  await expect(app.tab).toHaveText('Untitled.md');
  await expect.poll(app.text).toBe('one two');
});

test('a document that the history cannot take stays open [APP-2.10]', async ({ app, page }) => {
  await app.upload('a.md', 'only copy');
  await expect.poll(app.records).toHaveLength(1);
  await failWith(page, 'UnknownError');
  await page.getByRole('button', { name: 'Close a.md' }).click();
  await expect(page.getByRole('dialog')).toContainText('could not be put in the history');
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect.poll(app.text).toBe('only copy');
  expect(await app.records()).toHaveLength(1);
});

test("tabs follow each other's documents and settings [APP-2.11]", async ({ app, page, secondTab }) => {
  const second = await secondTab();
  await page.keyboard.type('first ');
  await expect.poll(second.text).toMatch(/^first # Welcome/);
  await second.press('Control+Home 2 Control+s');
  await expect.poll(app.text).toMatch(/^2first # Welcome/);
  await expect(app.status).toContainText('No changes');
  await app.upload('a.md', 'text');
  await expect(second.page.locator('.tab')).toHaveText(['Welcome.md', 'a.md']);
  await page.getByRole('button', { name: 'Close a.md' }).click();
  await expect(second.page.locator('.tab')).toHaveText(['Welcome.md']);
  for (const tab of [app, second]) await openSettings(tab, 'Vimrc');
  await page.getByLabel('Vimrc').fill('set ic');
  await expect(second.page.getByLabel('Vimrc')).toHaveValue('set ic');
});

test('what two tabs change in the same moment is all kept [APP-2.6] [APP-2.11]', async ({ app, page, secondTab }) => {
  const second = await secondTab({ deaf: true });
  await page.keyboard.type('first');
  await expect.poll(app.drafts).toEqual([expect.stringMatching(/^first#/)]);
  await second.page.keyboard.type('second');
  await expect(second.notices).toContainText('Both are kept');
  await expect(second.page.locator('.tab')).toHaveText(['Welcome (copy).md', 'Welcome.md']);
  const starts = async () => (await app.drafts()).map((draft) => draft.split('#')[0]).sort();
  await expect.poll(starts).toEqual(['first', 'second']);
  for (const tab of [app, second]) await openSettings(tab, 'Vimrc');
  await page.getByLabel('Vimrc').fill('set ic');
  await expect.poll(() => second.page.evaluate(() => localStorage['markeys.settings'])).toContain('set ic');
  await second.page.getByLabel('Vimrc').fill('set nu');
  for (const tab of [app, second]) await expect(tab.page.getByLabel('Vimrc')).toHaveValue('set ic\nset nu');
});
