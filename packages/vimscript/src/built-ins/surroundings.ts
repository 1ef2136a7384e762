import { fail, LimitError } from '../base/errors.ts';
import { expandPath, modifyPath, runtimePath, runtimeRoot } from '../base/paths.ts';
import { complete } from '../base/running.ts';
import { toList, toNumber, toText, type Value } from '../base/values.ts';
import type { BuiltIn, Interpreter } from '../run/interpreter.ts';

/** What `has()` admits to: a terminal Vim 9.0 on Unix, with no other language built in. */
const features = /^(?:syntax|eval|folding|conceal|spell|multi_byte|unix|float|lambda|autocmd|user_commands|vartabs)$/;

function has({ host }: Interpreter, feature: string): boolean {
  if (host.editor) return host.editor.features.test(feature);
  const [, major, minor] = /^patch-(\d+)\.(\d+)/.exec(feature) ?? [];
  return major ? Number(major) * 100 + Number(minor) <= 900 : /^patch\d/.test(feature) || features.test(feature);
}

function exists(vim: Interpreter, name: string): number {
  const rest = name.slice(1);
  if (name[0] === '*') return Number(Boolean(vim.findFunction(rest)));
  if (name[0] === ':') return vim.userCommands.has(rest) || vim.language.hasCommand(rest) ? 2 : 0;
  if (name[0] === '+' || !/[.[{]/.test(name)) return Number(vim.variables.find(name.replace(/^\+/, '&')) !== undefined);
  try {
    vim.parseExpression(name)(vim);
    return 1;
  } catch (failure) {
    if (!vim.isFault(failure) || failure instanceof LimitError) throw failure;
    return 0;
  }
}

function readFile(vim: Interpreter, written: Value | undefined): string | undefined {
  const path = runtimePath(toText(written));
  return path && vim.host.read(path);
}

/** The buffer's lines from `first` to `last`, as far as there are any. */
export function bufferLines(vim: Interpreter, first: number, last: number): string[] {
  const lines: string[] = [];
  for (let number = Math.max(1, first); number <= last; number++) {
    const line = vim.host.line?.(number);
    if (line === undefined) break;
    vim.spendOn(line);
    lines.push(line);
  }
  return lines;
}

/** A line's number, or that of a place such as `.`, which the host's `line()` knows. */
function lineNumber(vim: Interpreter, place: Value | undefined): number {
  return typeof place === 'string' && !/^\d/.test(place) ? toNumber(vim.call('line', [place])) : toNumber(place);
}

const findInRuntime = (vim: Interpreter, path: string, asList: Value = 0): Value => {
  const found = readFile(vim, path) === undefined ? [] : [`${runtimeRoot}/${runtimePath(path)}`];
  return toNumber(asList) ? found : found.join('');
};

/** The functions that ask about Vim, the runtime's files and the buffer. */
export const surroundingFunctions: Readonly<Record<string, BuiltIn>> = {
  has: (vim, feature) => Number(has(vim, toText(feature))),
  exists: (vim, name) => exists(vim, toText(name)),
  eval: (vim, text) => vim.parseExpression(toText(text))(vim),
  execute: (vim, text) => {
    const { length } = vim.output;
    vim.listeners++;
    try {
      complete(vim.execute(Array.isArray(text) ? text.map(toText).join('\n') : toText(text)));
    } finally {
      vim.listeners--;
    }
    return vim.takeOutput(length);
  },
  function: (vim, name) =>
    typeof name === 'function' ? name : (vim.findFunction(toText(name)) ?? fail(`E700: Unknown function: ${name}`)),
  call: (vim, callee = '', values = []) => vim.call(callee, [...toList(values)]),
  expand: (vim, text) => expandPath(toText(text), vim.file),
  fnamemodify: (_vim, path, modifiers) => modifyPath(toText(path), toText(modifiers)),
  fnameescape: (_vim, path) => toText(path).replace(/[ |"\\]/g, '\\$&'),
  filereadable: (vim, path) => Number(readFile(vim, path) !== undefined),
  file_readable: (vim, path) => Number(readFile(vim, path) !== undefined),
  readfile: (vim, path) =>
    (readFile(vim, path) ?? fail(`E484: Can't open file ${toText(path)}`)).replace(/\n$/, '').split('\n'),
  glob: (vim, path, _suffixes, asList) => findInRuntime(vim, toText(path), asList),
  globpath: (vim, folder, path, _suffixes, asList) => findInRuntime(vim, `${toText(folder)}/${toText(path)}`, asList),
  executable: () => 0,
  resolve: (_vim, path) => toText(path),
  bufname: () => '',
  bufnr: () => 1,
  getline: (vim, first, last) => {
    const from = lineNumber(vim, first);
    return last === undefined ? (bufferLines(vim, from, from)[0] ?? '') : bufferLines(vim, from, lineNumber(vim, last));
  },
  nextnonblank: (vim, first) => {
    let number = lineNumber(vim, first);
    while (bufferLines(vim, number, number)[0]?.trim() === '') number++;
    return vim.host.line?.(number) === undefined ? 0 : number;
  },
};
