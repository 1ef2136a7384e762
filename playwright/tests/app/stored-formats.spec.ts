// What released versions stored. These records never change; a new format adds its own beside them.
import { expect, test } from '../../support/app.ts';

const version1 = {
  settings: {
    version: 1,
    keymap: 'vim',
    vimrc: 'nnoremap Q A!<Esc>',
    bindings: { vim: { 'Ctrl-Alt-q': 'toggleQuote', F2: 'newDocument', 'Ctrl-Shift-9': null } },
    theme: 'dark',
    layout: 'editor',
    fontFamily: 'monospace',
    fontSize: 18,
    lineWrapping: false,
    gpuText: false,
    overview: false,
    lastDocument: 'b',
  },
  documents: [
    {
      version: 1,
      id: 'a',
      name: 'a.md',
      created: 1,
      revision: 3,
      isFile: false,
      saved: { text: 'kept', encoding: 'utf-8', bom: false },
    },
    {
      version: 1,
      id: 'b',
      name: 'b.md',
      created: 2,
      revision: 1,
      isFile: true,
      saved: { text: 'x\r\n', encoding: 'utf-8', bom: true },
      draft: 'y\r\n',
    },
  ],
};

async function startWith(page, stored) {
  await page.evaluate(async ({ settings, documents }) => {
    localStorage.setItem('markeys.settings', JSON.stringify(settings));
    const request = indexedDB.open('markeys');
    await new Promise((done) => request.addEventListener('success', done));
    const transaction = request.result.transaction('documents', 'readwrite');
    for (const record of documents) transaction.objectStore('documents').put(record);
    await new Promise((done) => transaction.addEventListener('complete', done));
  }, stored);
  await page.reload();
}

test('format 1 opens whole [APP-2.8]', async ({ app, page }) => {
  await startWith(page, version1);
  await expect(app.status).toContainText(/Vim.*Unsaved changes.*CRLF/);
  await expect(app.content).toHaveCSS('font-size', '18px');
  await expect(app.preview).toHaveCount(0);
  await app.press('Q Control+Alt+q');
  expect((await app.downloadOf(() => app.press(': w Enter'))).bytes.toString()).toBe('\ufeff> y!\r\n');
  await page.getByRole('button', { name: 'a.md', exact: true }).click();
  await expect.poll(app.text).toBe('kept');
});

test('format 1 of the history, of images and of text that a page left opens whole [APP-2.8]', async ({ app, page }) => {
  const [image, file] = ['pasted/0000000000000a.svg', { encoding: 'utf-8', bom: false }];
  const entry = { version: 1, id: 'e', documentId: 'c', name: 'c.md', kind: 'closed', time: 1, length: 31, start: '!' };
  const data = `data:image/svg+xml;base64,${btoa('<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>')}`;
  const records = [
    ['markeys.history', 'entries', entry],
    ['markeys.history', 'files', { ...file, text: `![](${image})` }, 'e'],
    // Both are old, and only the first is still named.
    ...[image, 'pasted/0000000000000b.svg'].flatMap((address) => [
      ['markeys.images', 'images', { version: 1, data }, address],
      ['markeys.images', 'lastUses', { address, time: 1 }, address],
    ]),
  ];
  const rescues = {
    'markeys.rescue.1': {
      ...file,
      version: 1,
      id: 'a',
      name: 'a.md',
      text: 'kept on',
      bases: { '1pollto1xgzr6s': [] },
    },
    'markeys.rescue.2': { ...file, version: 1, id: 'b', name: 'b.md', text: 'another', bases: {} },
  };
  await app.run('history');
  await expect(page.getByRole('dialog')).toContainText('Nothing is here');
  await page.evaluate(
    async (stored) => {
      for (const [key, rescue] of Object.entries(stored.rescues)) localStorage.setItem(key, JSON.stringify(rescue));
      for (const [name, store, ...record] of stored.records) {
        const request = indexedDB.open(name);
        await new Promise((done) => request.addEventListener('success', done));
        const transaction = request.result.transaction(store, 'readwrite');
        transaction.objectStore(store).put(...record);
        await new Promise((done) => transaction.addEventListener('complete', done));
      }
    },
    { records, rescues },
  );
  await startWith(page, { ...version1, settings: { version: 1 } });
  await expect.poll(async () => (await app.drafts()).sort()).toEqual(['another', 'kept on', 'y\r\n']);
  await expect(page.locator('.tab')).toHaveText(['a.md', 'b.md', 'b (copy).md']);
  await expect.poll(app.images).toHaveLength(1);
  await page.getByRole('button', { name: 'History' }).click();
  await page.getByRole('button', { name: 'Restore c.md' }).click();
  await expect(app.preview.locator('img')).toHaveJSProperty('naturalWidth', 7);
});

test('a newer format is reported and left as it is [APP-2.8]', async ({ app, page }) => {
  const settings = { version: 99, keymap: 'vim' };
  await startWith(page, { settings, documents: [{ version: 99, id: 'welcome', draft: 'from the future' }] });
  await expect(app.notices).toContainText('they are in format 99');
  await expect(app.notices).toContainText('from a newer Markeys');
  await page.keyboard.type('now');
  await expect.poll(app.drafts).toEqual(expect.arrayContaining(['from the future', expect.stringMatching(/^now/)]));
  expect(await page.evaluate(() => JSON.parse(localStorage.getItem('markeys.settings')))).toEqual(settings);
});
