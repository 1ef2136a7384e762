import { mkdirSync, truncateSync, writeFileSync } from 'node:fs';
import { appOn, expect, test } from '../../support/app.ts';

const text = '---\ntitle: é\n---\n# 表 👍\nend';
const utf16 = (source) => Buffer.from(source, 'utf16le');

test('opening and saving gives the same bytes, and an edit changes only its own [APP-2.1]', async ({ app, page }) => {
  const forms = {
    bom: (source) => Buffer.from(`\ufeff${source}`),
    crlf: (source) => Buffer.from(source.replaceAll('\n', '\r\n')),
    mixed: (source) => Buffer.from(source.replace('\n', '\r\n').replace('\nend', '\rend')),
    little: (source) => utf16(`\ufeff${source}`),
    big: (source) => utf16(`\ufeff${source}`).swap16(),
    unmarked: (source) => utf16(source),
  };
  for (const [name, write] of Object.entries(forms)) {
    await app.upload(`${name}.md`, write(text));
    await expect(app.tab).toHaveText(`${name}.md`);
    await expect.poll(app.text).toBe(text);
    expect(await app.downloadOf(() => app.press('Control+s'))).toEqual({ name: `${name}.md`, bytes: write(text) });
    await page.keyboard.type('x');
    expect((await app.downloadOf(() => app.press('Control+s'))).bytes).toEqual(write(`x${text}`));
  }
});

test('a legacy code page is named and chosen, and never loses a character [APP-2.2]', async ({ app, page }) => {
  const bytes = Buffer.from('cff0e8e2e5f22c20ece8f0', 'hex');
  await app.upload('old.md', bytes);
  await expect(page.getByRole('dialog')).toContainText('It looks like Cyrillic (Windows-1251)');
  await page.getByLabel('Code page').selectOption('windows-1252');
  await expect(page.getByRole('dialog')).toContainText('Ïðèâåò');
  await page.getByLabel('Code page').selectOption('windows-1251');
  await page.getByRole('button', { name: 'Open', exact: true }).click();
  await expect.poll(app.text).toBe('Привет, мир');
  expect((await app.downloadOf(() => app.press('Control+s'))).bytes).toEqual(bytes);
  await page.keyboard.type('表');
  await app.press('Control+s');
  await expect(app.notices).toContainText('has no "表" (line 1)');
  await page.getByLabel('Encoding to save in').selectOption('utf-8');
  expect((await app.downloadOf(() => app.press('Control+s'))).bytes.toString()).toBe('表Привет, мир');
});

test('a wrong code page is put right later, and a stray byte is told of and kept [APP-2.2]', async ({ app, page }) => {
  await app.upload('old.md', Buffer.from('cff0e8e2e5f2', 'hex'));
  await page.getByLabel('Code page').selectOption('windows-1252');
  await page.getByRole('button', { name: 'Open', exact: true }).click();
  await expect.poll(app.text).toBe('Ïðèâåò');
  await app.run('another encoding');
  await page.getByLabel('Code page').selectOption('windows-1251');
  await page.getByRole('button', { name: 'Open', exact: true }).click();
  await expect.poll(app.text).toBe('Привет');
  const stray = Buffer.concat([Buffer.from('# Café – menü\nna'), Buffer.of(0xef), Buffer.from('ve')]);
  await app.upload('Makefile', stray);
  await expect(app.notices).toContainText('Makefile has a byte on line 2 that is not valid UTF-8');
  await page.keyboard.type('x');
  const bytes = Buffer.concat([Buffer.from('x'), stray]);
  expect(await app.downloadOf(() => app.press('Control+s'))).toEqual({ name: 'Makefile', bytes });
});

test('a binary file and one past the limit are refused with the reason [APP-2.3]', async ({ app }, { outputDir }) => {
  await app.upload('picture.md', Buffer.from('89504e470d0a1a0a0000000d49484452000000010000000108', 'hex'));
  await expect(app.notices).toContainText('picture.md is a binary file');
  mkdirSync(outputDir, { recursive: true });
  writeFileSync(`${outputDir}/huge.md`, '');
  truncateSync(`${outputDir}/huge.md`, 65 * 1024 * 1024);
  await app.upload(`${outputDir}/huge.md`);
  await expect(app.notices).toContainText('huge.md is 65 MB, and the limit is 64 MB');
  await expect(app.tab).toHaveText('Welcome.md');
});

test('dropped files open as documents, each with its own history [APP-2.4]', async ({ app, page }) => {
  const dataTransfer = await page.evaluateHandle(() => {
    // As on plain http, where the call ends Chromium's tab.
    Object.defineProperty(window, 'isSecureContext', { value: false });
    DataTransferItem.prototype.getAsFileSystemHandle = () => location.assign('about:blank');
    const transfer = new DataTransfer();
    for (const name of ['a', 'b']) transfer.items.add(new File([`${name} text`], `${name}.md`));
    return transfer;
  });
  await app.content.dispatchEvent('drop', { dataTransfer });
  await expect(app.tab).toHaveText('b.md');
  await app.chooseKeymap('Emacs');
  await app.press('Alt+d Control+x b a . Enter');
  await expect.poll(app.text).toBe('a text');
  await app.chooseKeymap('Vim');
  await page.keyboard.type(':e b.md\n');
  await expect.poll(app.text).toBe(' text');
  await page.keyboard.type(':q\n');
  await expect(page.locator('.cm-echoArea')).toContainText('No write since last change');
  await page.keyboard.type('u');
  await expect.poll(app.text).toBe('b text');
  await page.keyboard.type(':q\n');
  await expect(app.tab).toHaveText('a.md');
  await page.getByRole('button', { name: 'Welcome.md', exact: true }).click();
  await expect.poll(app.text).toMatch(/^# Welcome/);
});

test('a draft survives a page that ends without warning, and closing asks first [APP-2.5]', async ({
  app,
  page,
  context,
  appUrl,
}) => {
  await page.keyboard.type('draft ');
  await expect.poll(app.drafts).toEqual([expect.stringMatching(/^draft # Welcome/)]);
  await page.close();
  const reopened = await context.newPage();
  await reopened.goto(appUrl);
  await expect.poll(appOn(reopened).text).toMatch(/^draft # Welcome/);
  await reopened.getByRole('button', { name: 'Close Welcome.md' }).click();
  await reopened.getByRole('button', { name: 'Cancel' }).click();
  await expect(appOn(reopened).status).toContainText('Unsaved changes');
  const [dialog] = await Promise.all([reopened.waitForEvent('dialog'), reopened.close({ runBeforeUnload: true })]);
  expect(dialog.type()).toBe('beforeunload');
  await dialog.accept();
});

test.describe('with File System Access', () => {
  test.use({ fileAccess: true });
  const onDisk = (page, name = 'notes.md') => page.evaluate((file) => readDisk(file), name);

  test.beforeEach(async ({ app, page }) => {
    await page.evaluate(() => writeDisk('notes.md', 'old'));
    await app.chooseKeymap('Emacs');
    await app.press('Control+x Control+f');
    await expect(app.tab).toHaveText('notes.md');
  });

  test('saving writes the file, and `:w name` another [APP-2.4]', async ({ app, page }) => {
    await app.press('a Control+x Control+s b Control+x Control+s');
    await expect(app.status).toContainText('No changes');
    expect(await onDisk(page)).toBe('abold');
    await app.chooseKeymap('Vim');
    await page.keyboard.type('x:w other.md\n');
    await expect(app.tab).toHaveText('other.md');
    expect([await onDisk(page, 'other.md'), await onDisk(page)]).toEqual(['abld', 'abold']);
  });

  test('`:w name` of some lines and `:mkvimrc` write that text alone [APP-2.4]', async ({ app, page }) => {
    await app.chooseKeymap('Vim');
    await page.keyboard.type('onewjk:nnoremap Q dd\n:1,1w part.md\n:mkvimrc my.vim\n');
    await expect.poll(() => onDisk(page, 'my.vim')).toMatch(/^(?!.*old).*noremap Q dd/s);
    expect([await onDisk(page, 'part.md'), await onDisk(page)]).toEqual(['old\n', 'old']);
    await expect(app.tab).toHaveText('notes.md');
  });

  test('a copy has no file until it is given one [APP-2.6]', async ({ app, page, secondTab }) => {
    await expect.poll(app.records).toHaveLength(1);
    const second = await secondTab({ deaf: true });
    await page.keyboard.type('1');
    await expect.poll(app.drafts).toEqual(['1old']);
    await second.press('2 Control+x Control+s');
    await expect(second.notices).toContainText('Saved notes (copy).md in this browser');
    expect(await onDisk(page)).toBe('old');
  });

  test('a file changed elsewhere is overwritten only on request [APP-2.6]', async ({ app, page }) => {
    await page.evaluate(() => writeDisk('notes.md', 'theirs'));
    await app.press('a Control+x Control+s');
    await page.getByRole('button', { name: 'Open it beside mine' }).click();
    await expect.poll(app.text).toBe('theirs');
    expect(await onDisk(page)).toBe('theirs');
    await page.getByRole('button', { name: /^notes.md/ }).click();
    await app.press('Control+x Control+s');
    await page.getByRole('button', { name: 'Overwrite it' }).click();
    await expect(app.status).toContainText('No changes');
    expect(await onDisk(page)).toBe('aold');
    expect(await app.history()).toEqual(['old', 'theirs']);
  });

  test('a failed write is shown, and the text stays [APP-2.7]', async ({ app, page }) => {
    await page.evaluate(() => {
      FileSystemWritableFileStream.prototype.close = () =>
        Promise.reject(new DOMException('The disk is gone.', 'AbortError'));
      window.showSaveFilePicker = () => Promise.reject(new DOMException('Closed.', 'AbortError'));
    });
    await page.getByRole('button', { name: 'Save as a file' }).click();
    await app.press('a');
    await expect(app.notices).toBeEmpty();
    await page.getByRole('button', { name: 'Save', exact: true }).click();
    await expect(app.notices).toContainText('The disk is gone.');
    await expect(app.status).toContainText('Unsaved changes');
    expect([await app.text(), await onDisk(page)]).toEqual(['aold', 'old']);
  });
});
