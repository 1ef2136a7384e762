import { fail } from '../base/errors.ts';
import { expandPath, findPaths, modifyPath } from '../base/file-names.ts';
import { runtimePath, runtimeRoot } from '../base/paths.ts';
import type { Value } from '../base/values.ts';
import type { Interpreter } from '../run/interpreter.ts';
import { answering, type BuiltIns, takes } from './signature.ts';

function readFile(vim: Interpreter, written: string): string | undefined {
  const path = runtimePath(written);
  return path && vim.host.read(path);
}

function findInRuntime(vim: Interpreter, pattern: string, asList = false): Value {
  const found = findPaths(pattern, vim.host.paths?.())
    .filter((path) => readFile(vim, path) !== undefined)
    .map((path) => `${runtimeRoot}/${runtimePath(path)}`);
  return asList ? found : found.join('\n');
}

/** What `expand()` gives for `<sfile>` and its kin, for a variable of the environment, and for the text's file. */
export function expandName(vim: Interpreter, text: string): string {
  const calls = vim.stack.filter(({ name }) => name);
  const lineIn = ({ start = 0, statement }: (typeof calls)[number]): number =>
    (statement?.line.numbers[0] ?? start) - start;
  const innermost = vim.stack.findLast(({ name, file }) => name ?? file);
  if (/^<sf?lnum>/.test(text))
    return innermost ? `${lineIn({ ...innermost, start: text[2] === 'f' ? 0 : innermost.start })}` : '';
  if (text === '<SID>') return `<SNR>${vim.variables.frame.script.id}_`;
  if (/^<(sfile|stack)>$/.test(text) && innermost?.name)
    return `function ${calls.map((each) => (each === innermost && text[2] === 'f' ? each.name : `${each.name}[${lineIn(each)}]`)).join('..')}`;
  return expandPath(text, vim.file).replace(/\$(\w+)/g, (whole, name) => `${vim.variables.find(`$${name}`) ?? whole}`);
}

function simplified(path: string): string {
  const parts: string[] = [];
  for (const part of path.split('/').filter((each) => each && each !== '.')) {
    if (part !== '..') parts.push(part);
    else if (parts.length && parts.at(-1) !== '..') parts.pop();
    else if (path[0] !== '/') parts.push(part);
  }
  const lead = path[0] === '/' ? '/' : path.startsWith('./') && parts[0] !== '..' ? './' : '';
  return lead + parts.join('/') + (parts.length && path.endsWith('/') ? '/' : '') || (path && '.');
}

/** The functions on paths, and on the files of the runtime, which are all that a script can read. */
export const fileFunctions: BuiltIns = {
  expand: takes('s?bb', (vim, text) => expandName(vim, text)),
  fnamemodify: takes('ss', (_, path, modifiers) => modifyPath(path, modifiers)),
  filereadable: takes('s', (vim, path) => readFile(vim, path) !== undefined),
  file_readable: takes('s', (vim, path) => readFile(vim, path) !== undefined),
  isdirectory: takes('s', (vim, path) => !!vim.host.paths?.().some((each) => each.startsWith(`${runtimePath(path)}/`))),
  readfile: takes('s?sn', (vim, path, _type, most) => {
    const lines = (readFile(vim, path) ?? fail(`E484: Can't open file ${path}`)).replace(/\r?\n$/, '').split(/\r?\n/);
    return most !== undefined && most < 0 ? lines.slice(most) : lines.slice(0, most);
  }),
  glob: takes('s?bbb', (vim, path, _suffixes, asList) => findInRuntime(vim, path, asList)),
  globpath: takes('ss?bbb', (vim, folders, path, _suffixes, asList) =>
    findInRuntime(vim, `${folders.includes(runtimeRoot) ? runtimeRoot : folders}/${path}`, asList),
  ),
  isabsolutepath: takes('s', (_, path) => /^[/~]/.test(path)),
  pathshorten: takes('s?n', (_, path, length = 1) =>
    path.replace(
      /([~.]*)([^/]*)\//g,
      (_all, lead, name) => `${lead}${[...name].slice(0, Math.max(1, length)).join('')}/`,
    ),
  ),
  glob2regpat: takes('s', (_, glob) => {
    const meanings: Record<string, string> = { '*': '.*', '?': '.', '.': '\\.', '~': '\\~' };
    const body = glob
      .replace(/^\*+|\*+$/g, '')
      .replace(/\\.|\{[^}]*\}|[*?.~]/g, (piece) =>
        piece[0] === '{'
          ? `\\(${piece.slice(1, -1).replaceAll(',', '\\|')}\\)`
          : (meanings[piece] ?? piece.replace(/^\\([?,%# {}])/, '$1')),
      );
    return /^\*+$/.test(glob) ? '.*' : `${glob[0] === '*' ? '' : '^'}${body}${glob.endsWith('*') ? '' : '$'}`;
  }),
  resolve: takes('s', (_, path) => path),
  simplify: takes('s', (_, path) => simplified(path)),
  ...answering('executable filewritable', () => 0),
  ...answering('exepath findfile finddir getcwd getftype hostname bufname', () => ''),
  ...answering('getfsize getftime', () => -1),
  ...answering('system systemlist', () => fail('There is no shell')),
  ...answering('writefile delete mkdir rename tempname chdir', () => fail('Scripts cannot write files')),
};
