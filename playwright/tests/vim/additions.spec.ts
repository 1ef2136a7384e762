import { expect, test } from './keys.ts';

const labels = (page) => page.locator('.cm-vimJumpLabel');

test('[VIM-9.1] a label leads to a place in sight, also after an operator', async ({ editor, keys, page }) => {
  await editor.mount('vim', '‸one two\nthree two two');
  await keys('glw');
  await expect(labels(page)).toHaveText(['a', 's', 'd']);
  await keys('s');
  await expect.poll(editor.shown).toBe('one two\nthree t‸wo two');
  await keys('dglt<Esc>dglta');
  await expect.poll(editor.shown).toBe('one two\nthree ‸wo two');
  await expect(labels(page)).toHaveCount(0);
});

test('[VIM-9.1] with more places than letters, a second letter chooses', async ({ editor, keys, page }) => {
  await editor.mount('vim', '‸- x x x x', { vimrc: 'set jumplabels=jk' });
  await keys('glx');
  await expect(labels(page)).toHaveText(['j', 'j', 'k', 'k']);
  await keys('kj');
  await expect.poll(editor.shown).toBe('- x x ‸x x');
});

test('[VIM-9.2] yanked text flashes, unless that is turned off', async ({ editor, keys, page }) => {
  await editor.mount('vim', '‸one two', { vimrc: 'set yankflash=9000' });
  const flash = page.locator('.cm-vimYankFlash');
  await keys('ye');
  await expect(flash).toHaveText('one');
  await keys(':set yankflash=1<CR>y$');
  await expect(flash).toHaveCount(0);
});

test('[VIM-9.3] :s shows what it would do, as text, and changes nothing until Enter', async ({
  editor,
  keys,
  page,
}) => {
  await editor.mount('vim', '‸a1 a2\na3');
  await keys(':%s/a\\(.\\)/<lt>b>\\1');
  await expect(page.locator('.cm-vimPreview')).toHaveText(['<b>1', '<b>3']);
  await keys('<Esc>:set inccommand=<CR>:s/a/b');
  await expect(page.locator('.cm-vimPreview')).toHaveCount(0);
  expect(await editor.shown()).toBe('‸a1 a2\na3');
});
