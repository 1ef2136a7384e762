// @vitest-environment happy-dom
import { expect, test, vi } from 'vitest';
import { vimExtension } from '../../src/vim/public.ts';
import { after, editor } from './headless.ts';

test.each([
  ['‸a1 a2', ':s/\\d/\\=submatch(0) * 1.5/g<CR>', '‸a1.5 a3.0'],
  ['‸b,a', ":s/.*/\\=join(sort(split(submatch(0), ',')), '+')<CR>", '‸a+b'],
  ['‸ab', ":s/a/\\=substitute('x', 'x', 'y', '') . submatch(0)<CR>", '‸yab'],
  ['‸', 'i<C-r>=map([1, 2], {_, n -> n * n})[1]<CR><Esc>', '‸4'],
  ['‸a', ':put =range(2)<CR>', 'a\n0\n‸1'],
  ['é‸a', "i<C-r>=col('.') . strlen(getline('.')) . line('$')<CR><Esc>", 'é33‸1a'],
  ['‸a\nb\nc', ':let n = 0<CR>:g/^/let n += 2 | s/$/\\=n/<CR>', 'a2\nb4\n‸c6'],
  ['‸a\nb', ":for n in [2, 1] | exe n . 's/$/!/' | endfor<CR>", '‸a!\nb!'],
  ['‸a a', ':if 1 | s/a/b/gc | endif<CR>ny', '‸a b'],
  ['‸a a', ':exe "s/a/b/gc"<CR>yn0', '‸b a'],
  ['‸ab', ':try | s/z// | catch /E486/ | s/a// | endtry<CR>', '‸b'],
  ['‸ab', ":if 'A' == 'a' | s/a// | endif | set noic | if 'B' == 'b' | s/b// | endif<CR>", '‸b'],
  ['‸a', ':let @q = "A!\\<lt>Esc>"<CR>@q', 'a‸!'],
  ['‸a', ':exe "normal Ab\\nc"<CR>', 'ab\n‸c'],
  ['‸a', ":let @a = execute('echo 1 + 1')<CR>\"ap", '‸a\n2'],
  ['‸ab', ':s/z// | s/a//<CR>', '‸ab'],
  ['‸ab', ':silent! s/z// | s/a//<CR>', '‸b'],
])('[VIM-2.5] on %j, %s gives %j', (before, keys, expected) => expect(after(before, keys)).toBe(expected));

test.each([
  [':echo [1, "a"] exists(":Toc") exists(":nope")<CR>', "[1, 'a'] 2 0"],
  [':1,2let a = 1<CR>', 'E481: No range allowed'],
  [':call Nope()<CR>', 'E117: Unknown function: Nope'],
  [':let &nope = 1<CR>', 'E355: Unknown option: nope'],
  ['"ayy:reg a<CR>', 'Type Name Content\n  l  "a   a^J'],
])('[VIM-2.5] %s shows %j', (keys, message) => {
  const { type, messages } = editor('‸a\nb');
  type(keys);
  expect(messages).toEqual([message]);
});

test('[VIM-5.3] the rest of a line waits for a command inside a block', async () => {
  const files = { read: async () => 'x', write() {} };
  const { type, shown } = editor('‸a', { extensions: [vimExtension({ files })] });
  type(':if 1 | r f | s/x/y/ | endif | s/y/z/<CR>');
  await vi.waitFor(() => expect(shown()).toBe('a\n‸z'));
});
