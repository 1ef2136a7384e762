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

test('a newer format is reported and left as it is [APP-2.8]', async ({ app, page }) => {
  const settings = { version: 99, keymap: 'vim' };
  await startWith(page, { settings, documents: [{ version: 99, id: 'welcome', draft: 'from the future' }] });
  await expect(app.notices).toContainText('they are in format 99');
  await expect(app.notices).toContainText('from a newer Markeys');
  await page.keyboard.type('now');
  await expect.poll(app.drafts).toEqual(expect.arrayContaining(['from the future', expect.stringMatching(/^now/)]));
  expect(await page.evaluate(() => JSON.parse(localStorage.getItem('markeys.settings')))).toEqual(settings);
});
