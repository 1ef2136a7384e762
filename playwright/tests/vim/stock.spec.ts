import { expect, test } from './keys.ts';

test.use({ pageName: 'stock-vim.ts' });

test('[VIM-7.1] it is active at once, and has a panel only while there is something to show', async ({
  editor,
  page,
  keys,
}) => {
  const panel = page.locator('.cm-vim-panel');
  const shown = await page.evaluate(() => {
    mount({ doc: '‸one two' });
    Vim.handleKey(getCM(view), 'x');
    CodeMirror.commands.save = (cm) => Object.assign(window, { saved: cm.getValue() });
    return shown();
  });
  expect(shown).toBe('‸ne two');
  await keys('Ajk<Esc>');
  await expect(panel).toHaveCount(0);
  await keys(':');
  expect(await page.evaluate(() => getCM(view).state.dialog.contains(document.activeElement))).toBe(true);
  await keys('w<CR>');
  await expect.poll(() => page.evaluate(() => window.saved)).toBe('ne twojk');
  await expect(panel).toHaveCount(0);
  await keys('qa');
  await expect(panel).toHaveText('recording @a');
  await keys('quu');
  await expect(panel).toHaveCount(0);
  expect(await editor.text()).toBe('one two');
});

test("[VIM-7.1] with status it shows the mode, and a host's dialog opens in the panel", async ({
  editor,
  page,
  keys,
}) => {
  await editor.mount('vim', '‸a', { status: true });
  await expect(page.locator('.cm-vim-panel')).toHaveText('NORMAL');
  await page.evaluate(() => {
    Vim.defineAction('ask', (cm) => {
      const form = document.createElement('span');
      form.append('Name: ', document.createElement('input'));
      cm.openDialog(form, (text) => cm.replaceSelection(text), { bottom: true });
    });
    Vim.mapCommand('Q', 'action', 'ask');
  });
  await keys('Q');
  await expect(page.locator('.cm-vim-panel input')).toBeFocused();
  await keys('Al<CR>');
  await expect(page.locator('.cm-vim-panel input')).toHaveCount(0);
  expect(await editor.text()).toBe('Ala');
});

test("[VIM-7.2] a host's motion may ask the view, as Overleaf's does", async ({ editor, page, keys }) => {
  await editor.mount('vim', '‸a👍🏽b');
  await page.evaluate(() =>
    Vim.defineMotion('moveByCharacters', (cm, head, { forward }) => {
      const start = cm.cm6.state.selection.main.constructor.fromJSON({ anchor: 0, head: cm.indexFromPos(head) });
      return cm.posFromIndex(cm.cm6.moveByChar(start, forward).head);
    }),
  );
  await keys('lx');
  expect(await editor.shown()).toBe('a‸b');
});
