// @vitest-environment happy-dom
import { expect, test } from 'vitest';
import { vimExtension } from '../../src/vim/public.ts';
import { editor } from './headless.ts';

test.each([
  ['', ':g/./s/$/!/ | t.<CR>', 'a!\na!\nb!\nb!\nc!\nc!'],
  [':let @q = "A;\\<lt>Esc>j"<CR>', '3@q', 'a;\nb;\nc;'],
  ['', ':%normal \\b<CR>', '**a**\n**b**\n**c**'],
  ['', ':%normal gcc<CR>', '<!-- a -->\n<!-- b -->\n<!-- c -->'],
  ['', ':g/./toggleQuote<CR>', '> a\n> b\n> c'],
  ['', ':g/./normal I- <C-v><Esc>ox<CR>', '- a\n- x\n- b\n- x\n- c\n- x'],
  ['', ':for n in range(1, 3) | exe n "normal ~==" | endfor<CR>', 'A\nB\nC'],
])('[VIM-6.14] after %j, %s is one transaction and one undo step', (setUp, keys, expected) => {
  const { type, view, transactions } = editor('‸a\nb\nc');
  type(setUp + keys);
  expect([view.state.doc.toString(), transactions.filter((tr) => tr.docChanged).length]).toEqual([expected, 1]);
  expect(type('u').replace('‸', '')).toBe('a\nb\nc');
});

test.each([
  ['on the draft', ''],
  ['that the view has seen', 'K'],
])('[VIM-6.15] a limit takes back the edits %s, and the registers', (_, key) => {
  const extensions = [vimExtension({ actions: { K: (vim) => void vim.view } })];
  const { type, messages } = editor('‸one\ntwo\nthree', { extensions });
  type(`x:let @q = "dd${key}yy99999999p"<CR>`);
  expect([type('@q'), messages]).toEqual(['‸ne\ntwo\nthree', [expect.stringMatching(/^E1240/)]]);
  expect([type('p'), type('uu')]).toEqual(['n‸oe\ntwo\nthree', '‸one\ntwo\nthree']);
});

test("[VIM-6.15] a failure in Vim's own terms keeps what came before it", () =>
  expect(editor('‸ab').type(':s/a/x/ | s/z/y/<CR>')).toBe('‸xb'));

test.each([
  [':g/line/s/words/X/<CR>', 'line of X'],
  [':let @q = "0lhlhlhlhlhlh$xj"<CR>99999@q', 'line of word'],
  [':let @q = "0lhlhlhlhlhlh$xj@q"<CR>@q', 'line of word'],
  [':%normal 0lhlhlhlhlhlh$x<CR>', 'line of word'],
])('[VIM-6.16] %s visits each of many lines', (keys, line) => {
  const lines = (text) => Array(16_000).fill(text).join('\n');
  const { type, view, messages } = editor(lines('line of words'), { language: false });
  type(keys);
  expect([messages, view.state.doc.toString() === lines(line)]).toEqual([[], true]);
});
