import { visibleRows } from '@markeys/keymap-core';
import { dictionaryOf, type Interpreter, type Value } from '@markeys/vimscript';
import {
  answering,
  type BuiltIns,
  builtInFunctions,
  call,
  expandName,
  hasFeature,
  takes,
} from '@markeys/vimscript/built-ins';
import { wordAtCursor } from '../../commands/words.ts';
import type { Context } from '../../context/context.ts';
import { autocommandsOf } from '../state/autocommands.ts';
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

/** `getbufvar()` and its kin, for the one buffer, window and tab page that there is. */
function scoped(kind: string, scope: string): BuiltIns {
  const nameOf = (name: string): string => (name[0] === '&' ? name : `${scope}:${name}`);
  return {
    [`get${kind}var`]: takes(
      'vs?v',
      (script, _where, name, otherwise = '') => script.variables.find(nameOf(name)) ?? otherwise,
    ),
    [`set${kind}var`]: takes('vsv', (script, _where, name, value) => script.variables.set(nameOf(name), value)),
  };
}

/** The functions that ask about Vim, its one window and buffer, and what has been typed. */
export function surroundingFunctions(vim: Context): BuiltIns {
  let matches = 1000;
  return {
    ...scoped('buf', 'b'),
    ...scoped('win', 'w'),
    ...scoped('tab', 't'),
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
    ...answering('getqflist getloclist getmatches tagfiles taglist argv', () => []),
    ...answering('win_gettype winrestcmd state', () => ''),
    // Nothing is highlighted, but a plugin that asks for it can carry on.
    ...answering('matchadd matchaddpos', () => ++matches),
    ...answering('matchdelete clearmatches setmatches argc argidx haslocaldir eventhandler hlexists', () => 0),
  };
}
