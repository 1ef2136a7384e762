import { visibleRows } from '@markeys/keymap-core';
import { dictionaryOf, fail, type Interpreter, toText, type Value } from '@markeys/vimscript';
import {
  answering,
  type BuiltIns,
  builtInFunctions,
  call,
  expandName,
  hasFeature,
  isTheBuffer,
  takes,
} from '@markeys/vimscript/built-ins';
import { wordAtCursor } from '../../commands/words.ts';
import type { Context } from '../../context/context.ts';
import { autocommandsOf } from '../state/autocommands.ts';
import { isTheWindow } from './positions.ts';
import { typedRegister } from './registers.ts';

/** The variables that tell of the editor. */
export function variable(vim: Context, name: string): Value | undefined {
  const { typed, lastSearch, highlightsSearch, isInVimrc } = vim.memory;
  if (name[0] === 'b') return name === 'b:changedtick' ? vim.changeCount : undefined;
  const values: Record<string, Value> = {
    'v:count': typed.count,
    'v:count1': typed.count || 1,
    'v:prevcount': typed.prevcount,
    'v:operator': typed.operator,
    'v:register': typedRegister(vim),
    'v:searchforward': Number(lastSearch?.direction !== -1),
    'v:hlsearch': Number(highlightsSearch && vim.options.hlsearch),
    'v:vim_did_enter': Number(!isInVimrc),
  };
  return values[name];
}

function expand(vim: Context, script: Interpreter, text: string): string {
  if (/^<a(match|file)>/.test(text)) return autocommandsOf(vim).running.at(-1)?.name ?? '';
  if (text === '<abuf>') return '1';
  if (!/^<c(word|WORD|expr|file)>/.test(text)) return expandName(script, text);
  if (!vim.slice(vim.cursor, vim.line().to).trim()) return '';
  const word = wordAtCursor(vim, text !== '<cword>').text;
  return text.startsWith('<cfile>') ? (/[\w/.+,#$%~=:-]+/.exec(word)?.[0] ?? '') : word;
}

/** `getbufvar()` and its kin, for the one buffer, window and tab page that there is. `places` are their first arguments. */
function scoped(kind: string, scope: string, ...places: ((where: Value) => boolean)[]): BuiltIns {
  const read = (values: Value[]): [name: string | undefined, value: Value | undefined] => {
    const name = toText(values[places.length] ?? fail('E119: Not enough arguments'));
    const isThere = places.every((isIt, index) => isIt(values[index] as Value));
    return [
      isThere ? (name[0] === '&' ? name.replace(/^&/, '&l:') : `${scope}:${name}`) : undefined,
      values[places.length + 1],
    ];
  };
  return {
    [`get${kind}var`]: takes('*', ({ variables }, ...values) => {
      const [name, otherwise = ''] = read(values);
      return (name === undefined ? name : variables.find(name)) ?? otherwise;
    }),
    [`set${kind}var`]: takes('*', ({ variables }, ...values) => {
      const [name, value = fail('E119: Not enough arguments')] = read(values);
      if (name) variables.set(name, value);
    }),
  };
}

/** The functions that ask about Vim, its one window and buffer, and what has been typed. */
export function surroundingFunctions(vim: Context): BuiltIns {
  return {
    ...scoped('buf', 'b', isTheBuffer),
    ...scoped('win', 'w', isTheWindow),
    ...scoped('tabwin', 'w', isTheWindow, isTheWindow),
    ...scoped('tab', 't', isTheWindow),
    has: takes(
      's?b',
      (_, name) =>
        /^(clipboard|unnamedplus|markeys)$/.test(name) ||
        (name === 'vim_starting' ? vim.memory.isInVimrc : hasFeature(name)),
    ),
    exists: takes('s', (script, name) =>
      name[0] === '#' ? autocommandsOf(vim).exists(name.slice(1)) : builtInFunctions.exists?.(script, [name], 'exists'),
    ),
    expand: takes('s?bb', (script, text) => expand(vim, script, text)),
    win_execute: takes('nv?s', (script, _window, ...rest) => call(script, 'execute', rest as Value[])),
    getbufinfo: takes('?v', (script) => [
      dictionaryOf({
        bufnr: 1,
        name: '',
        lnum: vim.line().number,
        linecount: vim.doc.lines,
        listed: 1,
        loaded: 1,
        hidden: 0,
        changed: script.variables.get('&modified'),
        changedtick: vim.changeCount,
        variables: script.variables.get('b:'),
        windows: [1000],
      }),
    ]),
    getwininfo: takes('?n', (script) => [
      dictionaryOf({
        bufnr: 1,
        winnr: 1,
        winid: 1000,
        tabnr: 1,
        quickfix: 0,
        loclist: 0,
        terminal: 0,
        variables: script.variables.get('w:'),
      }),
    ]),
    ...Object.fromEntries(
      ['buflisted', 'bufloaded', 'bufexists'].map((name) => [name, takes('v', (_, buffer) => buffer === 1)]),
    ),
    winline: takes('', () => visibleRows(vim.view).findLastIndex(({ from }) => from <= vim.cursor) + 1),
    wincol: takes('', () => vim.cell().left + 1),
    did_filetype: takes('', () => !!vim.options.filetype),
    ...answering('getpid winnr tabpagewinnr tabpagenr bufwinnr winbufnr win_gotoid win_id2win', () => 1),
    ...answering('win_getid bufwinid', () => 1000),
    ...answering('tabpagebuflist', () => [1]),
    ...answering('win_findbuf', () => [1000]),
    ...answering('winwidth', () => 80),
    ...answering('winheight', () => 24),
    ...answering('getqflist getloclist tagfiles taglist argv', () => []),
    ...answering('win_gettype winrestcmd state', () => ''),
    ...answering('argc argidx haslocaldir eventhandler hlexists', () => 0),
  };
}
