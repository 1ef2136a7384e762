import { expect, test } from './keys.ts';

// This page imports nothing from `markeys/vim`, which would bring all of Vim with it.
test.use({ pageName: 'editor.ts' });

const rest = /\/(extras|index)-\w+\.js$/;

test('[VIM-8.7] everyday commands fetch nothing more, and keys after one that does keep their order', async ({
  editor,
  keys,
  page,
}) => {
  await editor.mount('vim', '‸b\na', { vimrc: 'set nohlsearch\nnnoremap Q dd' });
  const fetched = [];
  await page.route(rest, async (route) => {
    fetched.push(route.request().url());
    await new Promise((later) => setTimeout(later, 200));
    await route.continue();
  });
  await keys(':m0|m1<CR>:2m0<CR>:%s/a/c/<CR>:g/b/normal A!<CR>');
  await expect.poll(editor.shown).toBe('c\nb‸!');
  expect(fetched).toEqual([]);
  await keys(":s/!/\\=len('abc')<CR>Ax<Esc>");
  await expect.poll(editor.shown).toBe('c\nb3‸x');
  expect(fetched).toHaveLength(1);
});

test('[VIM-8.7] a vimrc with Vim script has run when the keymap is there', async ({ editor, page }) => {
  await editor.mount('default', '‸a', {
    vimrc: "if has('eval')\n  set number\nelse\n  set nonumber\nendif",
    setup: 'minimal',
  });
  const hasNumbers = await page.evaluate(async () => {
    await markeys.setKeymap(view, 'vim');
    return !!view.dom.querySelector('.cm-lineNumbers');
  });
  expect(hasNumbers).toBe(true);
});

test('[VIM-8.7] without a connection it says so, and the other keys work', async ({
  editor,
  keys,
  page,
  consoleErrors,
}) => {
  await editor.mount('vim', '‸ab');
  await page.route(rest, (route) => route.abort());
  await keys(':let a = 1<CR>');
  await expect(editor.echo).toContainText('could not be loaded');
  await keys('x');
  await expect.poll(editor.shown).toBe('‸b');
  consoleErrors.length = 0;
});
