// @vitest-environment happy-dom
import { history } from '@codemirror/commands';
import { Compartment } from '@codemirror/state';
import { editorOptions } from '@markeys/keymap-core';
import { expect, test, vi } from 'vitest';
import { exportVimrc, skippedVimrcLines, vimPlugin } from '../../src/vim/public.ts';
import { after, editor } from './headless.ts';

const logging = (paths) => Object.fromEntries(paths.map((path) => [path, `let g:log += ['${path}']`]));

test('[VIM-8.2] autoload serves the vimrc, plugins run after it, and then the files of the filetype', () => {
  const order = [
    'plugin/a.vim',
    'plugin/b/c.vim',
    'after/plugin/a.vim',
    'ftplugin/markdown.vim',
    'ftplugin/markdown_x.vim',
    'indent/markdown.vim',
  ];
  const files = {
    ...logging([...order, 'ftplugin/lua.vim'].reverse()),
    'autoload/x/y.vim': "function x#y#f()\nreturn ['vimrc']\nendfunction",
  };
  const vimrc =
    "let g:log = x#y#f()\nautocmd FileType markdown let g:log += ['FileType']\nautocmd BufRead *.{md,txt} let g:log += ['read']";
  expect(after('‸', ':call setline(1, g:log)<CR>', { files, vimrc })).toBe(
    ['‸vimrc', ...order, 'FileType', 'read'].join('\n'),
  );
});

test('[VIM-8.2] two plugins with a file of the same path both run, with variables of their own', () => {
  const file = (key) => ({
    'ftplugin/markdown.vim': `\ufefflet s:n = '${key}'\r\nnnoremap <expr> ${key} 'A' . s:n . "\\e"\r\n`,
  });
  expect(after('‸', 'QK', { extensions: [vimPlugin(file('Q')), vimPlugin(file('K'))] })).toBe('Q‸K');
});

test('[VIM-8.2] a plugin that is taken away leaves nothing, and the same files again start nothing anew', () => {
  const slot = new Compartment();
  const files = { 'plugin/a.vim': 'nnoremap x dd' };
  const { view, type } = editor('‸a\nbc\nde', { extensions: [slot.of(vimPlugin(files))], vimrc: 'nmap K x' });
  expect(exportVimrc(view)).not.toContain('dd');
  type(':nmap Q x<CR>');
  view.dispatch({ effects: slot.reconfigure(vimPlugin({ ...files })) });
  expect(type('Q')).toBe('‸bc\nde');
  view.dispatch({ effects: slot.reconfigure([]) });
  expect(type('x')).toBe('‸c\nde');
});

test.each([
  [{ '../x.vim': '' }, 'is no path in a plugin'],
  [{ 'plugin/x.vim': 1 }, 'has to be a string'],
])('[VIM-8.2] %j is refused', (files, message) => expect(() => vimPlugin(files)).toThrow(message));

test('[VIM-8.3] another filetype undoes the one before, and turns the Markdown keys off', () => {
  const files = { 'ftplugin/markdown.vim': "setlocal sw=6\nlet b:undo_ftplugin = 'setlocal sw=3'" };
  expect(after('‸- a', ':set ft=text<CR>ob<Esc>>>', { files })).toBe('- a\n   ‸b');
});

test.each([
  ['call Nope()', 'plugin/p.vim:3: E117: Unknown function: Nope', '‸b'],
  ['while 1 | endwhile', expect.stringMatching(/^plugin\/p.vim:3: Stopped after/), '‸ab'],
  ['call Go()', expect.stringMatching(/^plugin\/p.vim:\d: E132/), '‸ab'],
  ["throw 'up'", 'plugin/p.vim:3: E605: Exception not caught: up', '‸b'],
  ["call system('ls')", 'plugin/p.vim:3: There is no shell', '‸b'],
])('[VIM-8.4] %s gives a message with its place, and the editor carries on', (line, message, text) => {
  const { type, messages } = editor('‸ab', {
    files: { 'plugin/p.vim': `function Go() abort\nnormal! x\n${line}\nendfunction` },
  });
  expect([type(':call Go()<CR>'), messages.at(-1)]).toEqual([text, message]);
  expect(type('A!<Esc>')).toMatch(/b‸!$/);
});

test('[VIM-8.4] a plugin that fails as it loads is reported, and the next one runs', () => {
  const files = {
    'plugin/a.vim': '\nnormal! x\nwhile 1\nendwhile',
    'plugin/b.vim': 'vim9script\nvar x = 1',
    'plugin/c.vim': 'nmap Q x',
  };
  const { type, messages, view } = editor('‸ab', { files });
  expect([type('Q:messages<CR>'), skippedVimrcLines(view)]).toEqual(['‸b', []]);
  expect(messages.at(-1).split('\n')).toEqual([
    'plugin/a.vim:2: The text cannot be changed while Vim starts',
    expect.stringMatching(/^plugin\/a.vim:\d: Stopped/),
    'plugin/b.vim:1: Vim9 script is not supported',
  ]);
});

test('[VIM-8.4] a modeline is never run', () => expect(after('‸a\nvim: sw=7', '>>')).toBe('  ‸a\nvim: sw=7'));

const asking = {
  'plugin/ask.vim': `let g:calls = []
    function Wrap(kind)
      call add(g:calls, 1)
      normal! \`]a>
      let left = getcharstr() . input('More: ', 'x')
      execute "normal! 0i" . left . len(g:calls)
    endfunction
    nnoremap <expr> Q execute('set opfunc=Wrap') . 'g@'
    inoremap <C-l> <C-r>=toupper(getcharstr())<CR>`,
};

test('[VIM-8.5] a script that waits for keys does everything once, as one undo step', () => {
  const { type, vim } = editor('‸ab cd', { files: asking, extensions: [history()] });
  expect(type('qqQiw')).toBe('‸ab cd');
  type('[yz<BS>');
  expect(vim.commandLine).toMatchObject({ label: 'More: ', text: 'xy' });
  expect([type('<CR>q'), vim.register('q').text]).toEqual(['[xy‸1ab> cd', 'Qiw[yz\b\r']);
  expect(type('u0@q')).toBe('[xy‸2ab> cd');
  expect(type('A-<C-l>e!<Esc>')).toBe('[xy2ab> cd-E‸!');
});

test('[VIM-8.5] what someone else types meanwhile stays', () => {
  const { type, view } = editor('‸ab', { files: asking });
  type('Qiw');
  view.dispatch({ changes: { from: 2, insert: ' other' } });
  expect(type('[<Esc>')).toBe('[‸1ab> other');
});

test('[VIM-8.6] autocommands run round a save, and after the cursor has moved', async () => {
  const saved = [];
  const vimrc = String.raw`autocmd BufWritePre * %s/\s\+$//e
    autocmd BufWritePost *.md call append('$', 'saved')
    autocmd CursorMoved * let g:at = col('.')`;
  const { type, shown } = editor('‸a b ', {
    vimrc,
    extensions: [editorOptions.of({ onSave: ({ state }) => saved.push(`${state.doc}`) })],
  });
  type(':w<CR>');
  await vi.waitFor(() => expect([saved, shown()]).toEqual([['a b'], '‸a b\nsaved']));
  expect(type('w"=g:at<CR>p')).toBe('a b‸3\nsaved');
});
