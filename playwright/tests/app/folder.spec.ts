import { expect, test } from '../../support/app.ts';

const picture = '<svg xmlns="http://www.w3.org/2000/svg" width="37" height="20"/>';
const onDisk = (page, path) => page.evaluate((file) => readDisk(`book/${file}`), path);

/** Pastes or drops the picture in the editor. */
const give = (app, how, name = 'my pic.svg', type = 'image/svg+xml') =>
  app.content.evaluate(
    (content, given) => {
      const data = new DataTransfer();
      data.items.add(new File([given.picture], given.name, { type: given.type }));
      const init = { bubbles: true, cancelable: true, clipboardData: data, dataTransfer: data };
      content.dispatchEvent(given.how === 'paste' ? new ClipboardEvent('paste', init) : new DragEvent('drop', init));
    },
    { picture, how, name, type },
  );

/** The editor's code for files comes a moment after it shows a document. Until then a paste of one does nothing. */
const awaitFileHandling = (app) =>
  expect(async () => {
    await give(app, 'paste', 'a.pdf', 'application/pdf');
    await expect(app.page.locator('.cm-echoArea')).toContainText('a.pdf is not an image', { timeout: 200 });
  }).toPass();

test('without a folder a pasted image is stored, and goes along into a file and an export [APP-6.3]', async ({
  app,
  page,
}) => {
  await page.getByRole('button', { name: 'New document' }).click();
  await awaitFileHandling(app);
  await give(app, 'paste');
  await expect.poll(app.drafts).toEqual([expect.stringMatching(/^!\[my pic\]\(pasted\/\w+\.svg\)$/)]);
  page.on('dialog', (dialog) => dialog.accept());
  await page.reload();
  await expect(app.preview.getByAltText('my pic')).toHaveJSProperty('naturalWidth', 37);
  const data = `data:image/svg+xml;base64,${btoa(picture)}`;
  const written = async (name) =>
    String((await app.downloadOf(() => page.getByRole('button', { name }).click())).bytes);
  expect(await written('Export as HTML')).toContain(`src="${data}"`);
  const file = await written('Save as a file');
  expect(file).toBe(`![my pic](${data})`);
  await app.upload('again.md', `# Again\n${file}`);
  await expect(app.preview).toContainText('Again');
  await expect(app.preview.getByAltText('my pic')).toHaveJSProperty('naturalWidth', 37);
});

test.describe('with a folder open', () => {
  test.use({ fileAccess: true });

  test.beforeEach(async ({ app, page }) => {
    const files = {
      'one/a.md':
        '<picture><source srcset="dark.svg">![shown](../art/a%20b.svg)</picture> ![lost](no.png) [next](../b.md#end) [out](../../c.md)',
      'b.md': '# Start\n# End',
      'art/a b.svg': picture,
      '.git/config': '',
    };
    for (const file of Object.entries(files))
      await page.evaluate(([path, text]) => writeDisk(`book/${path}`, text), file);
    await page.getByRole('button', { name: 'Open a folder' }).click();
    await page.getByRole('button', { name: 'one/a.md' }).click();
    await expect(app.tab).toHaveText('one/a.md');
  });

  test('its files are listed, its images show and its links open, also after a reload [APP-6.1]', async ({
    app,
    page,
  }) => {
    await expect.poll(app.records).toHaveLength(1);
    await page.reload();
    await expect(page.getByRole('navigation', { name: 'Folder' }).getByRole('listitem')).toHaveText([
      'art/a b.svg',
      'b.md',
      'one/a.md',
    ]);
    await expect(app.preview.getByAltText('shown')).toHaveJSProperty('naturalWidth', 37);
    await expect(app.preview).toContainText('no.png is not in the folder');
    await app.preview.getByText('out').click();
    await expect(app.notices).toContainText('../../c.md is outside the open folder');
    await app.preview.getByText('next').click();
    await expect(app.tab).toHaveText('b.md');
    await expect(app.status).toContainText('Ln 2');
  });

  test('a pasted or dropped image is written beside the document, over no other [APP-6.3]', async ({ app, page }) => {
    await awaitFileHandling(app);
    await Promise.all([give(app, 'paste'), give(app, 'drop')]);
    await expect(app.preview.getByAltText('my pic')).toHaveCount(2);
    expect(await app.text()).toMatch(/^(?=.*\(my-pic\.svg\))(?=.*\(my-pic-2\.svg\))/);
    expect([await onDisk(page, 'one/my-pic.svg'), await onDisk(page, 'one/my-pic-2.svg')]).toEqual([picture, picture]);
    await expect(app.preview.getByAltText('my pic').first()).toHaveJSProperty('naturalWidth', 37);
  });

  test('Vim and Emacs reach its files by name [APP-6.2]', async ({ app, page }) => {
    await app.chooseKeymap('Vim');
    await page.keyboard.type(':e two/new.md\n');
    await expect(app.tab).toHaveText('two/new.md');
    await page.keyboard.type(':r b.md\n');
    await expect.poll(app.text).toBe('\n# Start\n# End');
    await page.keyboard.type(':w\n');
    await expect(page.getByRole('button', { name: 'two/new.md', exact: true })).toHaveCount(2);
    expect(await onDisk(page, 'two/new.md')).toBe('\n# Start\n# End');
    await page.keyboard.type(':2w b.md\n');
    await expect(page.locator('.cm-echoArea')).toContainText('b.md exists');
    await page.keyboard.type(':2w! b.md\n');
    await expect.poll(() => onDisk(page, 'b.md')).toBe('# Start\n');
    expect(await app.history()).toEqual(['# Start\n# End']);
    await app.chooseKeymap('Emacs');
    for (const [typed, name] of [
      ['b.md', 'b.md'],
      ['on Tab', 'one/a.md'],
      ['three.md', 'three.md'],
    ]) {
      await app.press('Control+x Control+f');
      await page.keyboard.type(typed.replace(' Tab', ''));
      await app.press(typed.endsWith('Tab') ? 'Tab Enter' : 'Enter');
      await expect(app.tab).toHaveText(name);
    }
  });
});
