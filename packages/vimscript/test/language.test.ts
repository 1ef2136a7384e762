import { expect, test } from 'vitest';
import { askVim } from '../../patterns/test/real-vim.ts';
import { builtInFunctions, inertOptions, library } from '../src/built-ins/index.ts';
import { createInterpreter, toSource } from '../src/index.ts';

function run(script, files = {}) {
  const asked = [];
  const vim = createInterpreter({
    read: (path) => asked.push(path) && files[path],
    options: inertOptions(),
    library: () => library,
    builtIn: (name) => builtInFunctions[name],
  });
  vim.run(script, 'main.vim');
  const result = vim.variables.find('g:r');
  return { result: result === undefined ? null : toSource(result), warnings: [...vim.warnings], asked };
}

const expressions =
  String.raw`1 + 2 * 3 - 7 / 2 % 2  -7 / 2  '3x' + '0x1f' + '010'  'a' . 1 .. "b"  !0 + !'a' - -1  1 ? 2 : 3  0 ?? 'd'
  1 && 0 || 2  'a' ==# 'A'  'a' ==? 'A'  'a' == 0  'b' > 'a'  2 <= 2  [1, [2]] == [1, [2]]  [1] is [1]  'ab' =~ '^a\w$'  'ab' !~? 'B'
  'it''s'  "\x41\101\u00e9\"\\\q"  $'a{1 + 1}b{{c}}'  'abcdef'[1:-2]  'abc'[1]  'abc'[5]  [1, 2, 3][-1]  [1, 2, 3][:1]  {'a': {'b': 4}}.a.b  #{k: 1}['k']
  {x, y -> x * y}(3, 4)  [3, 1]->sort()->join('-')  [1] + [2]  1.5 * 3  v:version >= 800  has('syntax') + has('nonsense')  exists('g:nope') + exists('*map')
  substitute('a.b.c', '\.', '-', 'g')  substitute('abc', '\(a\)\(b\)', '\2\u\1', '')  substitute('abc', 'x*', '-', 'g')  substitute('a1', '\d', '\=submatch(0) + 1', '')
  split(' a b ')  split('a,,b,', ',')  split(',a,', ',', 1)  split('abc', '\zs')  matchstr('foobar', 'o\+\zsb.')  match('abab', 'a', 1)  matchend('abc', 'b')  matchlist('ab', '\(a\)\(x\)\=')
  printf('%s-%03d-%x-%-3s|%%', 'a', 7, 255, 'b')  escape('a.b*', '.*')  tr('abc', 'ab', 'xy')  strpart('abcdef', 1, 3)  strpart('abc', -1, 2)  stridx('abc', 'c')  toupper('a') . tolower('B')
  map([1, 2], 'v:val * 2 + v:key')  filter([1, 0, 2], {_, v -> v})  map({'a': 1}, 'v:key')  range(2, 8, 3)  range(0)  repeat('ab', 2)  repeat([1], 2)  reverse([1, 2])  uniq([1, 1, 2])
  get([1], 5, 'd')  get(g:, 'nope', 9)  has_key({'a': 0}, 'a')  extend([1], [2])  extend({'a': 1}, {'a': 2}, 'keep')  remove([1, 2, 3], 1)  insert([1], 0)  index(['1', 1], 1)
  len('abc') + len([1])  empty([]) + empty('a')  type([]) . type('')  string([1, 'a'])  max([1, 5]) - min([3, 2])  and(6, 3)  nr2char(65) . char2nr('a')  call('len', ['ab'])  eval('1 + 1')
  strlen('é😀') . len('表')  'aé表b'[1:2]  strpart('aé表b', 3, 3)  stridx('é-é-', '-', 3)  matchend('é表x', '表')  match('éaéa', 'a', 3)  'é表'[-3:]  'a' is? 'A'
  fnamemodify('a/b.c.d', ':t:r')  deepcopy([[1]])  items({'a': 1})  &iskeyword  nope  nope(1)  [1][3]  {}.a  [] + 1  1 +  (1`.split(
    /\s{2,}/,
  );

const scripts = [
  'let g:r = 0 | for [a, b] in [[1, 2], [3, 4]] | let g:r += a * b | endfor',
  'let g:r = [] | let i = 0 | while 1 | let i += 1 | if i == 2 | continue | elseif i > 3 | break | endif | call add(g:r, i) | endwhile',
  'if 0 | let g:r = 1 | elseif 0 | let g:r = 2 | else | let g:r = 3 | endif',
  'let g:r = "" \n try \n throw "x1" \n catch /y/ \n let g:r .= "y" \n catch /x/ \n let g:r .= v:exception \n finally \n let g:r .= "f" \n endtry',
  'try \n call Nope() \n catch /E117/ \n let g:r = 1 \n endtry',
  'function! s:F(a, b = 2, ...) abort \n return a:a . a:b . a:0 . join(a:000) \n endfunction \n let g:r = s:F(1) . s:F(1, 3, 4, 5)',
  'fun! Fib(n) \n return a:n < 2 ? a:n : Fib(a:n - 1) + Fib(a:n - 2) \n endfun \n let g:r = Fib(10)',
  'let d = {"n": 2} \n function d.twice() dict \n return self.n * 2 \n endfunction \n let g:r = d.twice()',
  'command! -nargs=* Put let g:r = [<q-args>, <f-args>] \nPut a b',
  'let x = "r" | let g:{x} = 1 | execute "let" "g:r" "+= 2"',
  'let a = "x" | let b = "y" | let g:r = a.b.toupper(a).b[0]',
  'let g:r = [1,\n  \\ 2,\n  "\\ a comment\n  \\ 3] " another',
  'let g:r =<< trim END\n  a\n   b\nEND',
  'let l = [1] | let m = l | let l += [2] | let l[0] = 5 | let g:r = m',
  'let [a; g:r] = [1, 2, 3]',
  'let g:r = {"a": 1, "b": 2} | unlet g:r.a | unlet! g:nope',
  'let g:r = 1 \n finish \n let g:r = 2',
  'setlocal isk+=- isk-=_ | let g:r = &l:iskeyword | set isk&vim',
  'silent! call Nope() \n let g:r = execute("echo 1 [2]")',
  'vim9script\n# comment\nconst n: number = 2 # another\ng:r = n + 1',
];

test('[SYN-1.1] expressions and commands give what they give in Vim', () => {
  const cases = [...expressions.map((text) => `let g:r = ${text}`), ...scripts];
  const body = `unlet! g:r
    call writefile(split(a:case, "\\n"), 'case' .. sha256(a:case))
    execute 'source case' .. sha256(a:case)
    return string(g:r)`;
  const answers = askVim(body, cases);
  const outcomes = cases.map((script, index) => ({ script, ours: run(script).result, vim: answers[index] }));
  expect(outcomes.filter(({ ours, vim }) => ours !== vim)).toEqual([]);
  expect(answers.filter((answer) => answer === null)).toHaveLength(7);
});

test('[SYN-1.2] a command that cannot be run is a warning with its file and line, and the rest goes on', () => {
  const files = { 'inner.vim': '" comment\nlet x = [1,\n\\ nope]\nexe "frobnicate"' };
  const { result, warnings } = run('normal! gg\nruntime inner.vim\nendif\nlet g:r = 1\nif 1', files);
  expect(result).toBe('1');
  expect(warnings).toEqual([
    'main.vim:1: E492: Not a command that a script can run here: normal! gg',
    'inner.vim:2: E121: Undefined variable: nope',
    'inner.vim:4: E492: Not a command that a script can run here: frobnicate',
    'main.vim:3: E580: :endif without :if',
    'main.vim:5: E171: Missing :endif',
  ]);
});

test('[SYN-1.3] files are read through the host, and never from outside the runtime', () => {
  const files = {
    'a/b.vim': 'source <sfile>:p:h/../c.vim',
    'c.vim': 'let g:r = x#y#f()',
    'autoload/x/y.vim': 'fu x#y#f()\nretu 5\nendf',
  };
  const outside = 'source /etc/x.vim\nruntime ../x.vim\ncall readfile("~/x")\nsource $VIMRUNTIME/a/../../x.vim';
  const { result, asked, warnings } = run(`source $VIMRUNTIME/a/b.vim\n${outside}`, files);
  expect([result, asked, warnings.length]).toEqual(['5', Object.keys(files), 3]);
});

test.each([
  ['a loop', 'while 1 | endwhile', /Stopped after/],
  ['a loop that catches', 'while 1 | try | while 1 | endwhile | catch | endtry | endwhile', /Stopped after/],
  ['a file that sources itself twice', 'runtime self.vim', /E169/],
  ['a function that calls itself', 'fu F()\ncall F()\ncall F()\nendf\ncall F()', /E132/],
  ['a command that runs itself', 'command A A\nA', /E169/],
  ['a string that executes itself', 'let s = "exe s" | exe s', /E169/],
  ['a string that doubles', 'let s = "a" | while 1 | let s .= s | endwhile', /E342/],
  ['a list that holds itself', 'let l = [] | call add(l, l) | call deepcopy(l, 1)', /E698/],
  ['a huge range', 'call range(999999999)', /E342/],
  ['deep brackets', `echo ${'('.repeat(9999)}`, /E1169/],
  ['deep blocks', `${'if 1\n'.repeat(9999)}${'endif\n'.repeat(9999)}`, /E579/],
  ['a slow pattern', String.raw`echo repeat('a', 50) =~ '\(a*\)*\1b'`, /too slow/],
])('[SYN-1.4] %s ends in a warning, and the rest runs', (_, script, warning) => {
  const { result, warnings } = run(`${script}\nlet g:r = 1`, { 'self.vim': 'runtime self.vim\nruntime self.vim' });
  expect([result, warnings]).toEqual(['1', [expect.stringMatching(warning)]]);
});
