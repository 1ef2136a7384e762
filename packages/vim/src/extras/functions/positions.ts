import { visibleRows } from '@markeys/keymap-core';
import { byteLength, dictionaryOf, fail, indexOfByte, toNumber, toText, type Value } from '@markeys/vimscript';
import { type BuiltIns, lineNumber, takes } from '@markeys/vimscript/built-ins';
import { characters } from '../../base/columns.ts';
import { markPosition, setMark } from '../../commands/jumps.ts';
import { goalColumn } from '../../commands/motions.ts';
import type { Context } from '../../context/context.ts';
import { virtualOffset } from '../state/virtual-edit.ts';

/** The order in which marks are listed to a script. */
const markOrder = `abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'"[]^.<>`;

/** The column that stands for the end of any line. */
const lastColumn = 2 ** 31 - 1;

/** Whether a number or id stands for the one window that there is. */
export const isTheWindow = (window: Value): boolean => /^(0|1|1000)$/.test(`${window}`);

/** How a column is counted: in bytes, or in characters. */
interface Unit {
  count(text: string): number;
  offset(text: string, count: number): number;
}
const bytes: Unit = {
  count: byteLength,
  offset: (text, count) =>
    count > 0 && byteLength(text.slice(0, indexOfByte(text, count))) > count
      ? indexOfByte(text, count) - 1
      : indexOfByte(text, count),
};
const letters: Unit = {
  count: (text) => characters(text).length,
  offset: (text, count) => characters(text).slice(0, count).join('').length,
};

/** The position of a line and a column, both counted from 1 and clamped to the text. */
export function positionAt(vim: Context, number: number, column: number, unit = bytes): number {
  const { from, text } = vim.lineNumbered(number);
  return from + unit.offset(text, Math.max(0, column - 1));
}

/** A position's line and column; zeros if there is none. */
export function lineAndColumn(vim: Context, pos: number | undefined, unit = bytes): [number, number] {
  if (pos === undefined) return [0, 0];
  const { from, number, text } = vim.line(pos);
  return [number, unit.count(text.slice(0, pos - from)) + 1];
}

/** Where a place such as `.`, `$`, `'a` or `[line, column]` is, if it is anywhere. */
function positionOf(vim: Context, place: Value, wantsLine: boolean, unit = bytes): number | undefined {
  if (Array.isArray(place)) {
    const [number, column = 0] = [toNumber(place[0] ?? 0), place[1]];
    if (number < 1 || number > vim.doc.lines) return undefined;
    const { to, text } = vim.doc.line(number);
    if (column === '$') return to;
    return toNumber(column) < 1 || toNumber(column) > unit.count(text) + 1
      ? undefined
      : positionAt(vim, number, toNumber(column), unit);
  }
  const name = toText(place);
  const mark = name.charAt(1);
  if (name[0] === "'")
    return vim.marks.named[mark] === undefined && !/['`"(){}]/.test(mark) ? undefined : markPosition(vim, mark);
  if (name === '$') return wantsLine ? vim.lineNumbered(Infinity).from : vim.line().to;
  if (name === 'w0' || name === 'w$') return vim.line(visibleRows(vim.view).at(name === 'w0' ? 0 : -1)?.from).from;
  return name === '.' || (name === 'v' && !vim.visualKind) ? vim.cursor : name === 'v' ? vim.anchor : undefined;
}

/** Moves the cursor to where the mode allows, and sets the screen column that `j` aims for. */
export function moveCursor(vim: Context, pos: number, goal?: number): void {
  vim.cursor = vim.memory.foldedCursor = vim.insertion || vim.visualKind ? pos : vim.resting(pos);
  vim.goal = vim.keptGoal = goal === undefined || goal < lastColumn - 1 ? goal : Infinity;
}

/** The goal for a position list's offset and wanted column. With `virtualedit`, the offset is kept as the goal. */
const goalAt = (vim: Context, pos: number, offset: number, wanted?: number): number | undefined =>
  offset > 0 && vim.isVirtual ? vim.cell(pos).left + offset : wanted && wanted - 1;

/** How far the cursor, or the fixed end of the visual area, is into a tab or past the end of its line. */
function offsetOf(vim: Context, place: Value): number {
  if (!vim.isVirtual || (place !== '.' && place !== 'v')) return 0;
  return place === 'v' && vim.visualKind
    ? virtualOffset(vim, vim.anchor, vim.memory.anchorGoal)
    : virtualOffset(vim, vim.cursor, vim.goal);
}

function setPosition(vim: Context, name: string, list: Value[], unit: Unit): number {
  const [, number = -1, column = -1, offset = 0, goal] = list.map(toNumber);
  const pos = positionAt(vim, number, column, unit);
  if (number < 0 || column < 0) return -1;
  if (name === '.') moveCursor(vim, pos, goalAt(vim, pos, offset, goal));
  else if (!/^'.$/.test(name)) fail('E474: Invalid argument');
  else if (!/[a-zA-Z'`[\]<>]/.test(name.charAt(1))) return -1;
  else if (number) setMark(vim, name.charAt(1), pos);
  else
    vim.marks = {
      ...vim.marks,
      named: Object.fromEntries(Object.entries(vim.marks.named).filter(([each]) => each !== name[1])),
    };
  return 0;
}

/** The functions for one way of counting columns, under their names: col, getpos, getcurpos, setpos and cursor. */
function family(vim: Context, unit: Unit, names: string): BuiltIns {
  const isEndOfLines = (place: Value): boolean => place === "'>" && vim.memory.lastVisual?.mode === 'visual-line';
  const functions = [
    takes('v?n', (_, place) => lineAndColumn(vim, positionOf(vim, place, false, unit), unit)[1]),
    takes('v', (_, place) => {
      const [number, column] = lineAndColumn(vim, positionOf(vim, place, true, unit), unit);
      return [0, number, isEndOfLines(place) ? lastColumn : column, offsetOf(vim, place)];
    }),
    takes('?n', (_, window = 0) =>
      !isTheWindow(window)
        ? [0, 0, 0, 0, 0]
        : [0, ...lineAndColumn(vim, vim.cursor, unit), offsetOf(vim, '.'), Math.min(lastColumn, goalColumn(vim) + 1)],
    ),
    takes('sl', (_, name, list) => setPosition(vim, name, list, unit)),
    takes('v?vn', (script, first, second, third) => {
      const [line = 0, column, beyond = 0, goal] = Array.isArray(first) ? first : [first, second, third];
      const [number, offset] = [lineNumber(script, line), toNumber(column ?? fail('E474: Invalid argument'))];
      if (number < 0 || offset < 0) fail('E475: Invalid argument');
      const [ownNumber, ownColumn] = lineAndColumn(vim, vim.cursor, unit);
      const pos = positionAt(vim, number || ownNumber, offset || ownColumn, unit);
      moveCursor(vim, pos, goalAt(vim, pos, toNumber(beyond), goal === undefined ? goal : toNumber(goal)));
    }),
  ];
  return Object.fromEntries(names.split(' ').map((name, index) => [name, functions[index] as BuiltIns[string]]));
}

/** The visual areas whose kind `visualmode(1)` has forgotten. */
const cleared = new WeakSet<object>();

/** The functions for the cursor and the marks. */
export function positionFunctions(vim: Context): BuiltIns {
  const entry = (pos: number): Value =>
    (([lnum, col]) => dictionaryOf({ lnum, col: col - 1, coladd: 0 }))(lineAndColumn(vim, pos));
  return {
    ...family(vim, bytes, 'col getpos getcurpos setpos cursor'),
    ...family(vim, letters, 'charcol getcharpos getcursorcharpos setcharpos setcursorcharpos'),
    line: takes('v?n', (_, place) => lineAndColumn(vim, positionOf(vim, place, true))[0]),
    virtcol: takes('v?b', (_, place, asList) => {
      const pos = positionOf(vim, place, false);
      const { left, right } = pos === undefined ? { left: -1, right: 0 } : vim.cell(pos);
      const last =
        vim.isVirtual && /^\t?$/.test(vim.char(pos)) && (place === '.' || place === 'v')
          ? left + 1 + offsetOf(vim, place)
          : right;
      return asList ? [left + 1, last] : last;
    }),
    virtcol2col: takes(
      'nnn',
      (_, _window, number, column) =>
        lineAndColumn(vim, vim.onCharacter(vim.atColumn(vim.lineNumbered(number), column - 1)))[1],
    ),
    visualmode: takes('?v', (_, clears = 0) => {
      const { lastVisual } = vim.memory;
      const letter = { visual: 'v', 'visual-line': 'V', 'visual-block': '\x16' }[lastVisual?.mode ?? ''];
      if (!lastVisual || cleared.has(lastVisual)) return '';
      if (clears) cleared.add(lastVisual);
      return letter;
    }),
    winsaveview: takes('', () => {
      const [lnum, column] = lineAndColumn(vim, vim.cursor);
      const curswant = Math.min(lastColumn, goalColumn(vim));
      // The view scrolls once, after the whole job, so there is no scroll position to put back.
      return dictionaryOf({
        lnum,
        col: column - 1,
        curswant,
        coladd: 0,
        topline: 1,
        topfill: 0,
        leftcol: 0,
        skipcol: 0,
      });
    }),
    winrestview: takes('d', (_, view) => {
      const [number, column] = lineAndColumn(vim, vim.cursor);
      const pos = positionAt(vim, toNumber(view.get('lnum') ?? number), toNumber(view.get('col') ?? column - 1) + 1);
      moveCursor(vim, pos, view.has('curswant') ? toNumber(view.get('curswant') ?? 0) : undefined);
    }),
    getmarklist: takes('?v', (_, buffer) =>
      Object.entries(vim.marks.named)
        .filter(([name]) => /[A-Z]/.test(name) === (buffer === undefined))
        .sort(([a], [b]) => markOrder.indexOf(a) - markOrder.indexOf(b))
        .map(([name, pos]) => dictionaryOf({ mark: `'${name}`, pos: [1, ...lineAndColumn(vim, pos), 0] })),
    ),
    getjumplist: takes('?nn', () => [vim.marks.jumps.map(entry), vim.marks.jumps.length]),
    getchangelist: takes('?v', () => [vim.marks.changes.map(entry), vim.marks.changes.length]),
  };
}
