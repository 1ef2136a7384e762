// @vitest-environment happy-dom
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exportVimrc, skippedVimrcLines } from '../../src/vim/public.ts';
import { after, editor } from './headless.ts';

test.each([
  ['nmap a b\nnmap b x', '‸12', 'a', '‸2'],
  ['nnoremap a x\nnnoremap x dd', '‸12', 'a', '‸2'],
  ['nmap l lx', '‸123', 'l', '1‸3'],
  ['nnoremap <silent> <Leader>d dd', '‸a\nb', '\\d', '‸b'],
  ['let mapleader = "\\<Space>"', '‸ab', ' b', '**‸ab**'],
  ['let g:mapleader=","\nnnoremap <leader>x dd', '‸a.b.', 'f.;,h', '‸a.b.'],
  ['nnoremap x <Nop>', '‸ab', 'x', '‸ab'],
  ['nnoremap Y y$', 'a‸bc', 'YP', 'ab‸cbc'],
  ['nnoremap Q dw', '‸a b c', '2Q', '‸c'],
  ['noremap H ^', ' ab‸c', 'dH', ' ‸c'],
  ['vnoremap > >gv', '‸a', 'V>><Esc>', '‸    a'],
  ['onoremap ie :<C-u>normal! ggVG<CR>', 'a\n‸b', 'die', '‸'],
  ['inoremap <C-l> <Cmd>normal! 0<CR>', '‸ab', 'A<C-l>x<Esc>', '‸xab'],
  ['cnoremap ww s/a/b/', '‸a', ':ww<CR>', '‸b'],
  ['nnoremap <A-j> :m .+1<CR>', '‸a\nb', '<M-j>', 'b\n‸a'],
  ['nnoremap Q A\\|<Bar><lt><Esc>', '‸a', 'Q', 'a||‸<'],
  ['', '‸', 'iajjx', '‸'],
  ['', '‸', 'ijajk', 'j‸a'],
  ['', '‸a', 'Axjkijku', '‸a'],
  ['', '‸a', 'qqAjbjkq@q.', 'ajbjbj‸b'],
  ['iunmap jj\niunmap jk', '‸', 'ijjk<Esc>', 'jj‸k'],
  ['inoremap abc X', '‸', 'iababc<Esc>', 'ab‸X'],
  ['nmap Q x\nnunmap Q\nnmap x dd\nmapclear', '‸ab', 'x', '‸b'],
  ['iabbrev teh the', '‸', 'iteh steh teh<Esc>', 'the steh th‸e'],
  ['iabbrev @@ a<CR>b', '‸', 'i@@<Esc>', 'a\n‸b'],
  ['command! -nargs=1 -range=% Sub <line1>,<line2>s/a/<args>/', '‸a\na', ':Su x<CR>', 'x\n‸x'],
  [
    "if has('nvim')\nnmap a x\nelseif v:version >= 800 && !exists('g:no')\nnmap a dd\nelse\nnmap a D\nendif",
    '‸a\nb',
    'a',
    '‸b',
  ],
  ['if 0 | nmap a dd | endif\nif 1\nif 0\nelse\nnmap b x\nendif\nendif', '‸12', 'b', '‸2'],
  ['nnoremap Q\n  " why\n  \\ x', '‸12', 'Q', '‸2'],
  ['let n = 2 * 2\nexecute "nnoremap Q" n .. "x"', '‸12345', 'Q', '‸5'],
  ['if &compatible | set nocp | endif\nnmap Q x', '‸12', 'Q', '‸2'],
  ['finish\nnmap x dd', '‸12', 'x', '‸2'],
  ["for [key, n] in items({'Q': 2, 'K': 3})\nexe 'nnoremap' key n . 'x'\nendfor", '‸123456', 'QK', '‸6'],
  ['function! Drop(n)\nexe "normal!" a:n . "x"\nendfunction\nnnoremap Q :call Drop(2)<CR>', '‸123', 'Q', '‸3'],
  ['try\ncall None()\ncatch\nnmap Q x\nendtry', '‸12', 'Q', '‸2'],
  ['while 1 | endwhile\nnmap Q x', '‸12', 'Q', '‸2'],
  ['let mapleader = ","\nnmap <Leader>st <Plug>(none)', 'red ‸fox', ',st<Esc>', 'red ‸fox'],
  ['let mapleader = ","\nnnoremap <Leader>st :call none#st()<CR>', 'red ‸fox', ',st<Esc>', 'red ‸fox'],
  ['nnoremap <expr> ,sw Unknown()', 'red ‸fox', ',sw<Esc>', 'red ‸fox'],
])('[VIM-4.1] with %j, %j and %s give %j', (vimrc, before, keys, expected) =>
  expect(after(before, keys, { vimrc })).toBe(expected),
);

test.each([
  ['set sw=4', '‸a', '>>', '    ‸a'],
  ['set noet ts=4 sw=4 " tabs', '‸a', '>>A<Tab><Esc>', '\ta‸\t'],
  ['set noic', '‸x A a', '/a<CR>', 'x A ‸a'],
  ['set nosmartcase', '‸x a A', '/A<CR>', 'x ‸a A'],
  ['set tw=10 | set tw-=7', '‸a b c', 'gqq', 'a b\n‸c'],
  ['set gdefault', '‸aa', ':s/a/b<CR>', '‸bb'],
  ['set iskeyword+=-', '‸a-b c', 'dw', '‸c'],
  ['set whichwrap+=l', '‸a\nb', 'l', 'a\n‸b'],
  ['let &sw = 3', '‸a', '>>', '   ‸a'],
  ['autocmd FileType markdown setlocal sw=1', '‸a', '>>', ' ‸a'],
])('[VIM-4.2] with %j, %j and %s give %j', (vimrc, before, keys, expected) =>
  expect(after(before, keys, { vimrc })).toBe(expected),
);

const personal = [
  '\ufeff" mine',
  'set nocompatible ignorecase sw=3',
  "call plug#begin('~/.vim/plugged')",
  "Plug 'tpope/vim-surround'",
  'function! Trim()',
  '  nnoremap x dd',
  'endfunction',
  'autocmd BufWritePre * call Trim()',
  'nmap s <Plug>(easymotion-s)',
  'inoremap <expr> <Tab> pumvisible() ? "a" : "b"',
  'if Unknown()',
  '  set sw=7',
  'endif',
  'lua << EOF',
  'x = 1',
  'EOF',
  '%d',
  'set ts=0',
  'nnoremap Q >>',
].join('\r\n');

test("[VIM-4.3] a person's vimrc applies where it can, and each other line is reported", () => {
  const { view, type, messages } = editor('‸abc', { vimrc: personal });
  expect(skippedVimrcLines(view).map(({ line, reason }) => `${line} ${reason}`)).toEqual([
    '3 E117: Unknown function: plug#begin',
    '4 Plugins are not downloaded: add their files',
    '9 It needs a plugin',
    '11 E117: Unknown function: Unknown',
    '12 The condition of its :if could not be read',
    '14 Other languages are not supported',
    '15 Other languages are not supported',
    '16 Other languages are not supported',
    '17 The text cannot be changed while Vim starts',
    '18 E487: Argument must be positive: tabstop=0',
  ]);
  expect([type('xQ'), messages]).toEqual(['   ‸bc', ['vimrc: 10 lines skipped, see :messages']]);
});

test.each([
  ['if 1\nset sw=3', 'E171: Missing :endif'],
  ['function! F()\nset sw=3', 'E126: Missing :endfunction'],
  ['endif', 'E580: :endif without :if'],
  ['s\0e\0t\0', 'The file has NUL characters, so it is not UTF-8 text'],
  ['nmap <Foo> x', 'Unknown key: <Foo>'],
  ['execute "normal dd"', 'The text cannot be changed while Vim starts'],
  ['wq', ':wq is no setting'],
  ['source other.vim', 'This editor has no file system'],
])('[VIM-4.3] %j is reported as %j', (vimrc, reason) =>
  expect(skippedVimrcLines(editor('a', { vimrc }).view).at(-1)?.reason).toBe(reason),
);

test('[VIM-4.6] the export, as a vimrc, gives the same settings again', () => {
  const vimrc = `let mapleader = " "\nset sw=3 nohls langmap=ab,\\\\;c\niunmap jk\nnunmap <leader>b\nnmap <leader>w :w<CR>\nxnoremap < <gv
    inoremap ;; <Space>a b\\|<Space>\nnnoremap Q <Nop>\niabbrev teh the\ncommand! -nargs=1 Hi echo <q-args>`;
  const first = editor('‸', { vimrc });
  first.type(':onoremap p ip<CR>');
  const exported = exportVimrc(first.view);
  expect(exported).toContain('nmap <Space>w :w<CR>\n');
  expect(exported).toContain('onoremap p ip\n');
  const second = editor('‸', { vimrc: exported });
  expect([skippedVimrcLines(second.view), exportVimrc(second.view)]).toEqual([[], exported]);
  expect(second.type('i;;jk<Esc>')).toBe(' a b| j‸k');
});

test('[VIM-4.8] no vimrc throws or changes the text, and what it skips are its own lines', () => {
  const words =
    `set sw= no wrap map nnoremap iunmap <Leader> <CR> <Cmd> < > let mapleader = " ' \\ | if else endif ( ) ! && . 0 1 99999999999 x
    function endfunction execute command! A -bar iabbrev normal %d g/./d source has( repeat( @a &ts ? : \r \n \n \n \ufeff 😀`.split(
      / +/,
    );
  const anyVimrc = fc.array(fc.tuple(fc.constantFrom(...words), fc.constantFrom('', ' ', ' ')), {
    maxLength: 30,
    size: 'max',
  });
  fc.assert(
    fc.property(anyVimrc, (pieces) => {
      const vimrc = pieces.flat().join('');
      const { view, shown } = editor('a‸b\nc', { vimrc, language: false });
      const lines = vimrc.replace(/^\ufeff/, '').split(/\r\n?|\n/);
      for (const { line, text, reason } of skippedVimrcLines(view)) {
        expect(text).toBe(lines[line - 1]);
        expect(reason).not.toMatch(/^$|undefined|Cannot read|is not a function|call stack/);
      }
      expect(shown()).toBe('a‸b\nc');
    }),
    { seed: 3, numRuns: Number(process.env.MARKEYS_FUZZ_RUNS ?? 1500) },
  );
});

test.each([
  ['dd', 'blue‸ jay'],
  ['>>', '  re‸d fox\nblue jay'],
  ['Vd', 'blue‸ jay'],
])('[VIM-4.2] without startofline, %s keeps the column', (keys, expected) =>
  expect(after('red ‸fox\nblue jay', keys, { vimrc: 'set nostartofline' })).toBe(expected),
);
