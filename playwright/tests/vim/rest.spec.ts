import { recordedCases } from '../../../conformance/vim-cases.mjs';
import { expect, test } from './keys.ts';

// This page imports nothing from `markeys/vim`, so each test also loads the rest of Vim on first use.
test.use({ pageName: 'editor.ts' });

test('[VIM-1.9] the menu follows the keys, and takes a click', async ({ editor, page, keys }) => {
  await editor.mount('vim', 'stone step stem\n‸');
  await keys('ist<C-p>');
  await expect(page.getByRole('option')).toHaveText(['stone', 'step', 'stem']);
  await keys('<C-p>');
  await expect(page.getByRole('option', { selected: true })).toHaveText('step');
  await page.getByRole('option', { name: 'stone' }).click();
  await keys('!');
  await expect.poll(editor.shown).toBe('stone step stem\nstone!‸');
  await expect(page.getByRole('listbox')).toBeHidden();
});

test('[VIM-1.12] Ctrl-x completes and never cuts, and Ctrl-k takes a digraph', async ({ editor, keys }) => {
  await editor.mount('vim', 'one two\n‸o');
  await keys('A<C-x><C-l> <C-k>-><Esc>');
  await expect.poll(editor.shown).toBe('one two\none two ‸→');
});

test('[VIM-1.10] the window opens from the prompt, and keeps the keys to itself', async ({ editor, page, keys }) => {
  await editor.mount('vim', '‸a a\nb');
  await keys(':2<CR>:1s/a/x<C-f>');
  await expect(page.getByRole('group', { name: 'Command line' })).toHaveText(': 2: 1s/a/x');
  await keys('A/g');
  await expect(page.locator('.cm-keymapStatus')).toHaveText('INSERT');
  await keys('<CR>');
  await expect.poll(editor.shown).toBe('‸x x\nb');
});

test('[VIM-1.13] folds, Select mode and wrapping', async ({ editor, page, keys }) => {
  await editor.mount('vim', '‸a\nb\nc\nold');
  await keys('3zFjgh<End>');
  await expect(page.locator('.cm-foldPlaceholder')).toHaveCount(1);
  await expect(page.locator('.cm-keymapStatus')).toHaveText('SELECT');
  await keys('<Esc>:set tw=9 fo+=t<CR>');
  await keys('0ve<C-g>one two three four<Esc>');
  await expect.poll(editor.shown).toBe('a\nb\nc\none two\nthree\nfou‸r');
});

test('[VIM-1.6] the recorded cases that count rows', async ({ editor, keys }) => {
  const cases = recordedCases('vim-gaps').filter(({ needsLayout }) => needsLayout);
  expect(cases).not.toEqual([]);
  for (const { before, keys: pressed, after } of cases) {
    await editor.mount('vim', before);
    await keys(pressed);
    await expect.poll(editor.shown).toBe(after);
  }
});

test('[VIM-1.13] :match marks text, and a closed fold keeps the place inside it', async ({ editor, page, keys }) => {
  await editor.mount('vim', '‸a \nb\nc\nd ');
  await keys(':match Error /\\s$/<CR>');
  await expect(page.locator('.cm-vimMatch')).toHaveCount(2);
  await keys('jzfj3G');
  await expect(page.locator('.cm-foldPlaceholder')).toHaveCount(1);
  await keys('zo');
  await expect.poll(editor.shown).toBe('a \nb\n‸c\nd ');
});
