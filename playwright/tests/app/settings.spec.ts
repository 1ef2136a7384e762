import { expect, test } from '../../support/app.ts';

async function openSettings(page, name) {
  await page.getByRole('button', { name: 'Settings' }).click();
  await page.getByRole('dialog').getByRole('button', { name, exact: true }).click();
}

test('the rebinding table records keys, warns of conflicts, and is remembered [APP-5.1]', async ({ app, page }) => {
  await openSettings(page, 'Keys');
  await page.getByLabel('Filter commands').fill('toggle quote');
  await page.getByRole('button', { name: 'Add a key to Toggle quote' }).click();
  await app.press('Control+b q');
  await expect(page.getByRole('dialog')).toContainText('This takes the place of Toggle bold (Ctrl+B)');
  await app.press('Enter');
  await page.getByRole('button', { name: 'Remove Ctrl+Shift+9 from Toggle quote' }).click();
  await page.reload();
  await expect(app.content).toBeFocused();
  await app.press('Control+b q Control+Shift+9');
  await expect.poll(app.text).toMatch(/^> # Welcome/);
});

test('a vimrc is imported, shows its skipped lines, applies, and is exported [APP-5.2]', async ({ app, page }) => {
  const vimrc = "Plug 'some/thing'\r\nnnoremap Q dd\r\n";
  await openSettings(page, 'Vimrc');
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Import' }).click(),
  ]);
  await chooser.setFiles({ name: '_vimrc', mimeType: 'text/plain', buffer: Buffer.from(`\ufeff${vimrc}`, 'utf16le') });
  await expect(page.getByRole('list', { name: 'Skipped lines' })).toContainText("Line 1: Plug 'some/thing'");
  const exported = await app.downloadOf(() => page.getByRole('button', { name: 'Export', exact: true }).click());
  expect(exported.bytes.toString()).toBe(vimrc);
  await app.press('Escape');
  await app.chooseKeymap('Vim');
  await page.keyboard.type('QQ');
  await expect.poll(app.text).toMatch(/^Write Markdown/);
});

test('GPU text, the overview and the font are settings, with a frame-cost readout [APP-5.3]', async ({ app, page }) => {
  await openSettings(page, 'General');
  await page.getByLabel('Draw text on the GPU').check();
  await expect(app.status).toContainText('GPU off: not faster');
  await app.press('Escape');
  await app.upload('dense.md', `${'**a** *b* `c` [d](e) ~~f~~ '.repeat(9)}.\n\n`.repeat(100));
  await openSettings(page, 'General');
  await page.getByLabel('Show an overview').check();
  await page.getByLabel('Font size').selectOption('16');
  await expect(app.status).toContainText(/GPU: [\d.]+ ms a frame/, { timeout: 20_000 });
  await expect(page.locator('.cm-editor canvas')).toHaveCount(2);
  await expect(app.content).toHaveCSS('font-size', '16px');
  await page.getByLabel('Font', { exact: true }).fill('serif');
  await expect(app.status).toContainText('GPU off: proportional font', { timeout: 20_000 });
});

test('the lint is a setting, and links are completed without one [APP-5.6]', async ({ app, page }) => {
  await app.upload('a.md', '[a](#nowhere)\n\n# Somewhere\n\n');
  await openSettings(page, 'General');
  await page.getByLabel('(lint)').check();
  await expect(page.locator('.cm-lintRange')).toContainText(['nowhere']);
  await page.getByLabel('(lint)').uncheck();
  await expect(page.locator('.cm-lintRange')).toHaveCount(0);
  await app.press('Escape Control+End');
  await page.keyboard.type('[b](#s');
  await expect(page.getByRole('option', { name: /somewhere/ })).toBeVisible();
});

test('a keybindings.json is imported, lists what it skips, and applies [APP-5.7]', async ({ app, page }) => {
  const file = `// Mine
[{ "key": "alt+u", "command": "editor.action.transformToUppercase" },
 { "key": "f5", "command": "workbench.action.debug.start" },]`;
  await app.chooseKeymap('VS Code');
  await openSettings(page, 'Keys');
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Import keybindings.json' }).click();
  await (await chooser).setFiles({ name: 'keybindings.json', mimeType: 'application/json', buffer: Buffer.from(file) });
  await expect(page.getByRole('list', { name: 'Skipped bindings' })).toContainText('Line 3: f5 workbench.action.debug');
  await app.press('Escape');
  await expect(app.content).toBeFocused();
  await app.press('Control+l Alt+u');
  await expect.poll(app.text).toMatch(/^# WELCOME/);
});
