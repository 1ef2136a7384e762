import { fail } from '@markeys/vimscript';
import { indentOf } from '../base/columns.ts';
import type { VimInput, VimSurrounding } from '../base/types.ts';
import type { Context } from '../context/context.ts';
import type { Action, Definitions, Operator, Region } from '../context/definitions.ts';
import { type Reading, readChar } from '../context/reading.ts';
import { readLine } from './command-line.ts';
import { bracketKeys, bracketsAround, type Pair, quotesAround, tagsAround } from './pairs.ts';

type Delimiters = readonly [open: string, close: string, ownLines?: boolean];

const brackets: Readonly<Record<string, string>> = { ...bracketKeys, r: '[]', a: '<>' };

const surroundingFor = (vim: Context, char: string): VimSurrounding =>
  vim.settings.extensions.find(({ surroundings }) => surroundings?.[char])?.surroundings?.[char] ?? {};

/** Reads what to put round some text. An opening bracket, or a space first, adds spaces inside. */
function* readDelimiters(vim: Context): Reading<Delimiters> {
  let char = yield* readChar();
  const isSpaced = char === ' ';
  if (isSpaced) char = yield* readChar();
  if (char === 't' || char === '<') {
    const tag = yield* readLine(vim, '<', { endKey: '>' });
    return [`<${tag}>`, `</${tag.split(/\s/)[0]}>`];
  }
  if (char === 'f') return [`${yield* readLine(vim, 'function: ')}(`, ')'];
  const { delimiters, ownLines } = surroundingFor(vim, char);
  const [open = char, close = char] =
    delimiters ?? brackets[char] ?? (/[\w\n]/.test(char) && char !== '_' ? fail() : []);
  return (isSpaced && char !== ' ') || /[([{]/.test(char)
    ? [`${open} `, ` ${close}`, ownLines]
    : [open, close, ownLines];
}

function wrap(vim: Context, region: Region, [open, close]: Delimiters, ownLines: boolean): void {
  const indent = indentOf(vim.line(region.from).text);
  const changes = region.parts.flatMap(({ from, to }) => {
    const text = vim.slice(from, to);
    // Blanks at the end stay outside; so does the indent of whole lines.
    const start = region.kind === 'line' ? from + indent.length : from;
    const end =
      region.isVisual && region.kind === 'char'
        ? to - Number(text.endsWith('\n'))
        : Math.max(start, from + text.trimEnd().length);
    if (region.kind === 'block' && from === to) return [];
    const [before, after] = ownLines
      ? [`${open.trimEnd()}\n${indent}`, `\n${indent}${close.trimStart()}`]
      : [open, close];
    return [
      { from: start, insert: before },
      { from: end, insert: after },
    ];
  });
  vim.edit(changes);
  vim.cursor = changes[0]?.from ?? region.from;
}

function surround(ownLines?: boolean): Operator {
  return function* (vim: Context, region: Region): Reading {
    // Whole lines get lines of their own for the delimiters, except with `yss`.
    const isDoubled = !region.isVisual && vim.input.keys.at(-1) === 's';
    const delimiters = yield* readDelimiters(vim);
    wrap(vim, region, delimiters, delimiters[2] || (ownLines ?? (region.kind === 'line' && !isDoubled)));
  };
}

function findPair(vim: Context, char: string, count: number): Pair {
  const bracket = brackets[char];
  let pair = surroundingFor(vim, char).find?.(vim, count);
  if (bracket) pair ??= bracketsAround(vim, vim.cursor, bracket, count);
  else if (char === 't') pair ??= tagsAround(vim, vim.cursor)[count - 1];
  else if (!/[a-z\d]/i.test(char)) pair ??= quotesAround(vim, char);
  if (!pair) fail();
  if (!/[([{]/.test(char)) return pair;
  const text = vim.slice(pair.innerFrom, pair.innerTo);
  const innerFrom = pair.innerFrom + indentOf(text).length;
  return { ...pair, innerFrom, innerTo: Math.max(innerFrom, pair.innerFrom + text.replace(/[ \t]+$/, '').length) };
}

function replacePair(asks: boolean): Action {
  return function* (vim: Context, { char, count }: VimInput): Reading {
    let [open, close] = asks ? yield* readDelimiters(vim) : ['', ''];
    const { from, innerFrom, innerTo, to } = findPair(vim, char, count);
    // From one of these markers to the other, a doubled one stays doubled.
    if (/[*_]/.test(char) && /^[*_]$/.test(open)) open = close = open.repeat(innerFrom - from);
    vim.edit([
      { from, to: innerFrom, insert: open },
      { from: innerTo, to, insert: close },
    ]);
    vim.cursor = from;
  };
}

/** Adding, changing and deleting delimiters, with the keys of vim-surround. */
export const surroundCommands: Definitions = {
  operators: { ys: surround(), yS: surround(true) },
  visualOperators: {
    // Scripts are written for Vim's own `S`.
    S: (vim, region, input) =>
      vim.settings.script.variables.frame.l
        ? vim.input.prepend(['g', 'v', 'R'], false)
        : surround()(vim, region, input),
    gS: surround(true),
  },
  actions: { 'ds{char}': replacePair(false), 'cs{char}': replacePair(true) },
};
