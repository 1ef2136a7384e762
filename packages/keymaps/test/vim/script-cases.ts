// Scripts that leave their result in `r`. Two blanks, or a line break and two, part one from the next.
const each = (text) => text.trim().split(/ {2,}|\n/);

export const expressions = each(String.raw`
9223372036854775807 + 1  9223372036854775807 - 1  4611686018427387904 * 2  1 / 0  -7 % 3  0 / 0  1 << 62  256 >> 4  0x10 + 0b11 + 0o17 + 017 + 08
1.0 / 3  1.0e10  1.5e-5 * 2  1 == 1.0  -0.0  1.0 / 0  3 % 2.0  'a' . 1.5  1.2.3  float2nr(-2.7)  round(-2.5)  pow(2, 0.5)  abs(-1.5)  str2float(' 1e3x')  max([1.5])
v:true + 1  v:null is v:null  v:null == 0  v:true == 'v:true'  string(v:none) . v:false  type(v:true) . type(v:null) . type(1.0)  empty(v:false)  [] == v:null  !1.0
[1] == [1.0]  {'a': 1, 'b': 2} == {'b': 2, 'a': 1}  [1] == 1  [1] < [2]  {} == []  function('len') == function('len')  function('len', [[]]) is function('len', [[]])  'a' < 'B'  'a' <# 'B'
{'one': 1, 'two': 2, 'three': 3, 'four': 4}  keys({'zebra': 1, 'ant': 2, 'a': 3, '10': 4})  {'a': 1, 'a': 2}  {1: 2}[1]  {'a' 1}  [1 2]  'abc  (1  1 ? 2  [1, 2][2]  [1, 2][-3:]  [1, 2][1:0]  {}[0:1]  1[0]  'abc'[-1]  123[1:]
-1->abs()  'a b'->split()->map({i, v -> i . v})  [1]->{l -> l + l}()  'x'->printf('%s!')  function('printf', ['%d-%d', 1])(2)  get(function('add', [[1]]), 'args')  function('nope')  call({... -> a:000}, [1, 2])
printf('%5s|%-5s|%.2s|%5S|%c', 'é', 'b', 'xyz', '表', 65)  printf('%+d % d %05d %#x %#o %b %X', 1, 2, -3, 255, 8, 5, -1)  printf('%f %.2f %e %g %g %8.3f', 1, 2.345, 1234.5, 0.5, 1.0e8, -1.5)  printf('%*d|%.*s', 4, 1, 1, 'ab')  printf('%d')  printf('', 1)  printf('%s', [1])
match('testing', '..', 0, 2)  match(['a', 'b'], 'b')  matchstr('abcabc', '^b', 1)  matchstrpos('aéb', 'b')  matchstrpos([1, 'xy'], 'y')  matchend('ab', '$')  match('a', 'a', 5)  'aé:b' =~ '\%4c:'  'a' =~ '\%('
split('a:b::', ':', 1)  split('a1b22c', '\d\+\zs')  split('', ',')  split('abc', 'b\|')  substitute('a b', '\w', '\u&', 'g')  substitute('ab', '\zs', '-', 'g')  substitute('a', 'a', '\r\n\t\\', '')  substitute('ab', '\(a\)', {m -> m[1] . len(m)}, '')  substitute('a', 'a', '\=[1, 2]', '')  substitute('a~', '\~', '~', '')
strcharpart('aé表b', 1, 2)  strchars("e\u0301") . strchars("e\u0301", 1)  byteidx('aé表', 2)  charidx('aé表', 3)  strgetchar('é', 0)  strwidth('表a') . strdisplaywidth("a\tb")  stridx('abab', 'b', 2)  strridx('abab', 'b', 2)  trim(' xax ', ' x', 1)  tr('b', 'ab', 'c')  toupper('ßé')  strtrans("a\tb\e")  str2list('aé')  list2str([97, 233])  "\xc3\xa9"  "\<C-a>\<Esc>\<lt>\<Bar>"
str2nr('0x1f', 16) . str2nr(' -12a') . str2nr('101', 2)  str2nr('1', 3)  escape('a\b', '\')  shellescape("a'b")  fnameescape('a b%')  fnamemodify('a/b.c', ':h') . fnamemodify('a/b.c', ':e')  simplify('a/./b/../c')  pathshorten('~/.vim/auto/x.vim')  glob2regpat('*.{a,b}')
sort([10, 9, 'a', 'B'])  sort([10, 9, 2], 'n')  sort(['b', 'A'], 'i')  sort([1, 3, 2], {a, b -> b - a})  uniq([1, '1', 1, 1])  reduce([1, 2, 3], {a, b -> a * b})  reduce([], {a, b -> a})  flatten([1, [2, [3]]], 1)  indexof([1, 2], 'v:val == 2')  mapnew({'a': 1}, 'v:val + 1')  filter('abc', 'v:val != "b"')  slice([1, 2, 3], 1, -1)
count('aAa', 'a', 1)  count([1, 2, 1], 1, 0, 1)  index([1, 2, 1], 1, -1)  insert([1], 2, 5)  remove([1, 2, 3], 0, 1)  remove({}, 'a')  extend([1, 2], [9], 1)  extend({'a': 1}, {'a': 2}, 'error')  range(3, 1)  range(3, 1, -1)  repeat('a', -1)  len(12)  len(1.0)  join([[1], 'a', 1.5])  min({'a': 2})  add(1, 2)  len()  len(1, 2)
json_encode({'a': [1, v:true, v:null, 'é"']})  json_decode('{"a": [1.5, false, null]}')  json_decode('[1')  strftime('%Y-%m-%d %j %a %B', 1234567890)  invert(5) . xor(6, 3)
exists('+tabstop') . exists('&nope') . exists('*strlen') . exists(':let') . exists(':le') . exists('v:count') . exists('##InsertEnter') . exists('#Nope')  has('patch-8.2.1') . has('nvim')  fullcommand('subs')  &backspace . &matchtime  &nope  eval('1 2')
getline(1, '$')  getline(9) . line('$') . col('$') . col([2, '$']) . line("'x")  virtcol([3, 2])  indent(3) . nextnonblank(4) . prevnonblank(4)  line2byte(3) . byte2line(12)  wordcount().words  expand('<cword>') . expand('<cWORD>')  getcurpos()  charcol([2, '$'])
searchpos('o', 'n')  searchpos('t\w*', 'ne')  searchpos('five', 'nb')  search('five', 'nbW')  search('\(x\)\|\(t\)', 'np')  search('one', 'nc', 1)  searchpos('e', 'n', 0, 0, 'line(".") == 1')  searchpairpos('(', '', ')', 'n')  search('a', 'q')  searchcount({'pattern': 'e'}).total
`);

export const scripts = String.raw`
let l = [1, 2, 3, 4] | let l[1:2] = [8, 9] | let l[-1:] += [1] | unlet l[0] | let r = l

let l = [1] | let l[0:0] = [1, 2]

let [a, b; c] = [1, 2] | let [a, b] += [1, 1] | let r = [a, b, c]

let d = {'a': {'b': 1}} | let k = 'z' | let s = 'x' | let r = [d.a.b + 1, s.k, s.k.s, 1 + d.a.b * 2, -d.a.b, 2 * 3 . k]

const c = [1] | call add(c, 2)

let x = 1 | lockvar x | let x = 2

let f = function('len')

let r = 1 | let r .= [1]

let v:count = 1

let $NAME = 'v' | let @a = 'x' | let @A = 'y' | let &ts += 1 | let r = [$NAME, @a, &ts]

let r = [] | let l = [1, 2, 3] | for i in l | call remove(l, 0) | call add(r, i) | endfor

let r = '' | for c in 'aé' | let r = c . r | endfor

function! Counter()
  let n = 0
  function! Next() closure
    let n += 1
    return n
  endfunction
  return [funcref('Next'), {-> n}]
endfunction
let [A, B] = Counter() | call A() | call A() | let r = B()

function! Name() dict
  return self.name
endfunction
let a = {'name': 'a', 'f': function('Name')} | let b = {'name': 'b', 'f': a.f, 'g': function('Name', a)}
let r = [a.f(), b.f(), b.g(), call('Name', [], b)]

function! Soft()
  call Nope()
  return 1
endfunction
function! Hard() abort
  call Nope()
  return 1
endfunction
silent! let r = [Soft()]

function! Tidy()
  try
    return 'body'
  finally
    let g:log = 'finally'
  endtry
endfunction
let r = [Tidy(), g:log]

let r = []
for i in [1, 2]
  try
    try | throw 'a' . i | catch /a1/ | call add(r, v:exception) | continue | finally | call add(r, 'f') | endtry
  catch
    call add(r, 'outer ' . v:exception)
  endtry
endfor

try | unlet nope | catch | let r = v:exception | endtry

try | echoerr 'bad' 1 | catch | let r = v:exception | endtry

try | throw 'Vim:x' | catch | let r = v:exception[:14] | endtry

function! Deep()
  call Deep()
endfunction
call Deep()

function! s:Own()
  return expand('<sfile>') =~ '<SNR>\d\+_Own$'
endfunction
let r = [s:Own(), call(function('s:Own'), [])]

function lower()
endfunction

function! Lines() range
  let g:r = [a:firstline, a:lastline]
endfunction
2,3call Lines()

let r = [] | 1,2call add(r, line('.'))

command! -nargs=* -bang -range=% -register Show let g:r = [<line1>, <line2>, <range>, '<bang>', '<reg>', <f-args>]
2Show! x a\ b c

command! -count=3 -bar Count let g:r = <count>
Count | let r += 10

command! -nargs=1 One echo
One

command! Plain echo
1,2Plain

let r = execute('echo 1 | echon 2 | echo "a" "b"')

redir => r | silent echo 'x' | silent 1,2print | redir END

let r =<< trim END
    a
      b
END

augroup mine
  autocmd!
  autocmd User Go let g:r += [expand('<amatch>')]
  autocmd User G* ++once let g:r += ['once']
augroup END
let r = [] | doautocmd User Go
doautocmd User Go
noautocmd doautocmd User Other
let r += [exists('#mine#User'), exists('#mine#User#No')]

autocmd TextYankPost * let g:r = [v:event.operator, v:event.regcontents, v:event.regtype]
normal! yj

autocmd InsertCharPre * let v:char = toupper(v:char)
call feedkeys("iab\<Esc>", 'xt') | let r = getline(1)

autocmd InsertEnter * let g:r += ['in']
autocmd InsertLeave * let g:r += ['out']
let r = [] | normal ix

nnoremap <buffer> <expr> <silent> Q v:count . 'x'
let m = maparg('Q', 'n', 0, 1) | normal 2Q
let r = [getline(1), m.buffer, m.expr, m.silent, m.noremap, m.rhs, mapcheck('Qx', 'n'), hasmapto('count')]

nmap Q x
let m = maparg('Q', 'n', 0, 1) | nunmap Q
call mapset('n', 0, m) | normal Q
let r = getline(1)

function! Op(kind)
  let g:r += [[a:kind, getpos("'[")[1:2], getpos("']")[1:2], v:count, v:operator]]
endfunction
set operatorfunc=Op | let r = []
normal! g@2e
normal! wg@j
normal! ggvjg@
execute "normal! gg\<C-v>jlg@"
normal! 2Gg@_

let &operatorfunc = {kind -> setline('.', kind)}
normal! g@lj.
let r = getline(1, 2)

call setreg('a', ['x', 'yy'], 'b') | call setreg('b', 'p') | call setreg('b', 'q', 'a') | call setreg('c', "l\n")
let r = [getreg('a'), getregtype('a'), @b, getregtype('c'), getreg('c', 1, 1)]

call append(0, ['a', 'b']) | call setline(7, ['c', 'd']) | call deletebufline('%', 2) | let r = [getline(1, '$'), line('.'), append(99, 'x')]

call cursor(2, 99) | let r = [getpos('.')] | call setpos("'a", [0, 3, 2, 0]) | let r += [getpos("'a"), search("\\%'a.", 'n'), search('\%.l.', 'nb')]

execute "normal! Vj\<Esc>" | let r = [getpos("'<"), getpos("'>"), visualmode(), mode()]

let v = winsaveview() | normal! G$
call winrestview(v) | let r = getpos('.')

function! Look()
  /five
  normal! x
endfunction
let @/ = 'two' | normal! dw
call Look() | normal! gg.
let r = [@/, getline(1)]

call histadd('/', 'a') | call histadd('/', 'b') | call histdel('/', -1) | let r = histget('/', -1)

call feedkeys("ab\<CR>xy", 't') | let r = [input('? ', 'z'), getchar(), getcharstr()]

2,3move 0 | 1copy $ | let r = [getline(1, '$'), line('.')]

3,2delete

%s/e/E/g | let r = [line("'["), line("']"), line('.'), execute('%s/E//gn')]

1append
new
.
let r = [getline(1, 3), line('.')]

set shiftwidth& whichwrap+=h whichwrap^=l cpoptions-=a | let r = [&sw, &ww, &cpo, execute('set ts?')]
`
  .trim()
  .split('\n\n');

/** The text that they run on, with the cursor at its start. */
export const text = 'one two\n(thrée) four\n\tfive (a (b))\n\nsix';
