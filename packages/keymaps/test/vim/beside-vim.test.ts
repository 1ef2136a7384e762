// @vitest-environment happy-dom
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ask } from '../../../../conformance/oracle.mjs';
import { editor } from './headless.ts';
import { expressions, scripts, text } from './script-cases.ts';

/** The cases in which the text or the cursor is not what the installed Vim leaves. */
function differences(cases) {
  const answers = ask('vim', cases);
  return cases.flatMap(({ before, keys, options, files, name = keys }, index) => {
    const ours = editor(before, { ...options, files }).type(`${keys}<Esc>`);
    return ours === answers[index].after ? [] : { name, vim: answers[index].after, ours };
  });
}

/** A plugin whose command runs a file and makes the text its `r`, or the number of its error. */
const runner = String.raw`function! Outcome(command)
  try
    execute a:command
    return strtrans(string(g:r))
  catch
    return matchstr(v:exception, 'E\d\+')
  endtry
endfunction
command! -nargs=1 Run let s:all = map(<args>, 'Outcome(v:val)') | silent %delete | call setline(1, s:all)`;

test('[VIM-8.1] expressions give the values and the error numbers that they give in Vim', () => {
  const list = expressions.map((each) => `'let g:r = ${each.replaceAll("'", "''")}'`);
  const files = { 'plugin/run.vim': `${runner}\nlet g:all = [${list}]` };
  const one = { before: `‸${text}`, keys: ':Run g:all<CR>', files };
  const byExpression = (shown) =>
    shown
      .replace('‸', '')
      .split('\n')
      .map((line, index) => `${expressions[index]} → ${line}`);
  const real = byExpression(ask('vim', [one])[0].after);
  expect(real).toHaveLength(expressions.length);
  expect(byExpression(editor(one.before, { files }).type(one.keys))).toEqual(real);
});

test('[VIM-8.1] scripts do what they do in Vim', () => {
  const cases = scripts.map((name) => ({
    name,
    before: `‸${text}`,
    keys: ":Run ['runtime case.vim']<CR>",
    files: { 'plugin/run.vim': runner, 'case.vim': name },
  }));
  expect(differences(cases)).toEqual([]);
});

const read = (folder, paths) =>
  Object.fromEntries(paths.map((path) => [path, readFileSync(`${folder}/${path}`, 'utf8')]));
const plugin = (folder) =>
  read(
    folder,
    readdirSync(folder, { recursive: true }).filter((path) => path.endsWith('.vim')),
  );

test.runIf(process.platform === 'linux')("[VIM-8.2] Debian's Tabular and textobj-user run unchanged", () => {
  const files = { ...plugin('/usr/share/vim-tabular'), ...plugin('/usr/share/vim-textobj-user') };
  const vimrc = String.raw`call textobj#user#plugin('own', {'date': {'pattern': '\d\d\d\d-\d\d', 'select': 'ad', 'move-n': ']d'},
    \ 'pair': {'pattern': ['<<', '>>'], 'select-i': 'iA'}})`;
  const cases = [
    ['‸a = 1\nlong_é = 22 = x\n\nb = 3', ':Tabularize /=/r1c1l0<CR>'],
    ['‸a,b,c\n表表,bb,c', 'Vj:Tab first_comma<CR>'],
    ['‸x  y\nlong  z', ':Tab multiple_spaces<CR>u<C-r>'],
    ['‸on 2020-01 and 2021-02', 'cadthen<Esc>]d.'],
    ['a <<b ‸c>> d', 'viAy$p'],
  ];
  expect(differences(cases.map(([before, keys]) => ({ before, keys, files, options: { vimrc } })))).toEqual([]);
});

const sources = {
  lua: [
    'function f(a)\nif a then\n-- if x then\nreturn {\n1,\n}\nelse\nprint("do")\nend\nend',
    'if a then<CR>x()<CR>else<CR>y()<CR>end',
  ],
  sh: [
    'f() {\nif x; then\necho a \\\nb\nelse\ncase $x in\na)\necho\n;;\nesac\ncat <<EOF\n keep\nEOF\nfi\n}',
    'for a in b; do<CR>c<CR>done',
  ],
  html: [
    '<body>\n<ul>\n<li><a href="x"\nid="y">b</a>\n</li>\n</ul>\n<!-- c\nd -->\n<pre>\n x\n</pre>\n</body>',
    '<lt>div><CR>a<CR><lt>/div>',
  ],
  python: [
    'def f(a,\nb):\nif a:  # c:\nx = [1,\n2]\ns = """a\n  b"""',
    'if a:<CR>x = (1,<CR>2)<CR>else:<CR>return<CR>y',
  ],
};

test.each(Object.entries(sources))("[VIM-8.3] Vim's own files indent %s as they do there", (name, [source, typed]) => {
  const [{ after: runtime }] = ask('vim', [{ before: '‸', keys: ':call setline(1, $VIMRUNTIME)<CR>' }]);
  const folder = runtime.replace('‸', '');
  const wanted = new RegExp(`^(indent|ftplugin|syntax|autoload)/${name}(complete)?\\.vim$`);
  const files = read(
    folder,
    readdirSync(folder, { recursive: true }).filter((path) => wanted.test(path)),
  );
  const options = { vimrc: 'filetype plugin indent on\nsyntax on' };
  const cases = [
    [source, 'gg=G'],
    [source, 'gg=Gjox<Esc>'],
    ['', `i${typed}`],
  ];
  expect(
    differences(
      cases.map(([before, keys]) => ({ before: `‸${before}`, keys: `:set ft=${name}<CR>${keys}`, files, options })),
    ),
  ).toEqual([]);
});
