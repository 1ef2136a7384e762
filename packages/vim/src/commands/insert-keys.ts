import { indentOf } from '../base/columns.ts';
import type { Key } from '../base/notation.ts';
import type { Context } from '../context/context.ts';
import type { Target } from '../context/definitions.ts';
import { type Insertion, noInput } from '../context/modes.ts';
import type { Reading } from '../context/reading.ts';
import { byArrows } from './bidi.ts';
import {
  autoIndents,
  breakLine,
  deleteBack,
  dropAutoIndent,
  endInsertion,
  type InsertCommand,
  insertText,
  leaveInsert,
  recordKeys,
  startInsert,
} from './insert.ts';
import { textSourceKeys } from './insert-sources.ts';
import { goalColumn, lineBy } from './motions.ts';
import { shifted } from './operators.ts';
import { wordCommands, wordStart } from './words.ts';

/** The most characters that `<C-w>` deletes, so that it need not read all of a huge line. */
const longestWord = 2000;
/** Deletes back to where `reach` says, pausing once where the insert began. At a line's start, joins it to the last. */
function erase(reach: (vim: Context) => number): InsertCommand {
  return (vim, insertion) => {
    const { cursor } = vim;
    const to = cursor === vim.line().from ? vim.previous(cursor) : reach(vim);
    deleteBack(vim, insertion, insertion.start < cursor ? Math.max(to, insertion.start) : to);
    if (vim.cursor - vim.line().from < 2) insertion.autoIndented = false;
  };
}

const textBefore = (vim: Context): string => vim.slice(vim.line().from, vim.cursor);

/** The columns that Tab and Backspace go by, where those are not a tab's and a character's. */
function softTab(vim: Context): number {
  const { softtabstop, shiftwidth, tabstop, smarttab, paste } = vim.options;
  return paste
    ? 0
    : softtabstop < 0 || (smarttab && vim.cursor <= vim.afterIndent())
      ? shiftwidth || tabstop
      : softtabstop;
}

/** Makes the blanks before the cursor reach a screen column, with as many tabs as there can be. */
function fillTo(vim: Context, insertion: Insertion, column: number): void {
  const { cursor } = vim;
  const start = vim.line().from + textBefore(vim).replace(/[ \t]+$/, '').length;
  const { left } = vim.cell(start);
  const blanks = vim.blanks(Math.max(left, column), left);
  vim.replace(start, cursor, blanks);
  vim.cursor = start + blanks.length;
  insertion.start = Math.min(insertion.start, vim.cursor);
}

const eraseCharacter = erase((vim) => vim.previous(vim.cursor));

const backspace: InsertCommand = (vim, insertion) => {
  const size = softTab(vim);
  if (!size || !/[ \t]$/.test(textBefore(vim))) return eraseCharacter(vim, insertion);
  const column = Math.floor((vim.cell().left - 1) / size) * size;
  while (vim.cell().left > column && /[ \t]$/.test(textBefore(vim))) deleteBack(vim, insertion, vim.cursor - 1);
  return insertText(vim, ' '.repeat(Math.max(0, column - vim.cell().left)));
};

const eraseWord = erase((vim) => {
  const start = vim.along(vim.cursor, -longestWord);
  return start + wordStart(vim, vim.slice(start, vim.cursor));
});

function indent(steps: number): InsertCommand {
  return (vim, insertion) => {
    const removesAll = steps < 0 && /^\0?[0^]$/.test(insertion.keys.at(-1) ?? '');
    if (removesAll && insertion.keys.at(-1)?.endsWith('^')) insertion.keptIndent = indentOf(vim.line().text);
    if (removesAll) deleteBack(vim, insertion, vim.cursor - 1);
    const { from, to, text } = vim.line();
    const changed = removesAll ? text.slice(indentOf(text).length) : shifted(vim, text, steps, true);
    const cursor = Math.max(from, vim.cursor + changed.length - text.length);
    vim.replace(from, to, changed);
    vim.cursor = cursor;
  };
}

const tab: InsertCommand = (vim, insertion) => {
  const { left } = vim.cell();
  const size = softTab(vim) || vim.options.tabstop;
  const column = left - (left % size) + size;
  if (softTab(vim) && !vim.options.expandtab && vim.mode === 'insert') return fillTo(vim, insertion, column);
  const blanks = vim.options.paste ? '\t' : vim.blanks(column, left);
  // In replace mode, the whole tab takes the place of one character.
  insertText(vim, blanks.charAt(0));
  const { cursor } = vim;
  vim.edit({ from: cursor, insert: blanks.slice(1) });
  vim.cursor = cursor + blanks.length - 1;
  return insertion.replaced.push(...Array.from(blanks.slice(1), () => ''));
};

/** Keys that edit, and that `.` plays again as they are. */
export const editingKeys: Readonly<Record<Key, InsertCommand>> = {
  '<BS>': backspace,
  '<C-h>': backspace,
  '<C-w>': eraseWord,
  '<C-BS>': eraseWord,
  '<C-u>': erase((vim) => (autoIndents(vim) && vim.afterIndent() < vim.cursor ? vim.afterIndent() : vim.line().from)),
  '<Del>': (vim, insertion) => {
    vim.edit({ from: vim.cursor, to: vim.next(vim.cursor) });
    insertion.autoIndented = false;
  },
  '<CR>': (vim) => breakLine(vim),
  '<C-j>': (vim) => breakLine(vim),
  '<Tab>': tab,
  '<C-t>': indent(1),
  '<C-d>': indent(-1),
};

/** Moves the cursor, which starts another insert, and outside a macro another undo step. */
export function moveInInsert(vim: Context, insertion: Insertion, to: number): void {
  const { mode } = vim;
  endInsertion(vim, insertion);
  if (vim.input.wasTyped) vim.closeUndoStep();
  startInsert(vim, to, { mode, isVirtual: insertion.isVirtual, resumed: true });
}

const moveTo =
  (place: (vim: Context) => number): InsertCommand =>
  (vim, insertion) =>
    moveInInsert(vim, insertion, place(vim));

function moveSideways(by: number): InsertCommand {
  return (vim, insertion) => {
    const wrapped = by > 0 ? vim.next(vim.cursor) : vim.previous(vim.cursor);
    const to =
      byArrows(vim, by, true) ?? (vim.has('whichwrap', by > 0 ? ']' : '[') ? wrapped : vim.along(vim.cursor, by));
    if (to !== vim.cursor) moveInInsert(vim, insertion, to);
  };
}

/** With `toStart`, to the column in which the insert began. */
function moveVertically(by: number, toStart = false): InsertCommand {
  return (vim, insertion) => {
    const goal = toStart ? vim.cell(insertion.start).left : goalColumn(vim);
    const { number } = lineBy(vim, by, true);
    if (number === vim.line().number) return;
    dropAutoIndent(vim);
    moveInInsert(vim, insertion, vim.atColumn(vim.doc.line(number), goal));
    vim.goal = goal;
  };
}

/** Leaves the insert for one command. */
export function pauseInsert(vim: Context, insertion: Insertion): void {
  dropAutoIndent(vim);
  vim.pausedInsert = {
    mode: vim.mode,
    input: vim.input,
    lineEnd: vim.char() ? undefined : vim.line().number,
    isVirtual: insertion.isVirtual,
  };
  endInsertion(vim, insertion);
  vim.goal = vim.cell().left;
}

/** The other keys of insert mode. */
export const insertModeKeys: Readonly<Record<Key, InsertCommand>> = {
  ...textSourceKeys,
  '<Esc>': (vim, insertion) => leaveInsert(vim, insertion),
  '<C-Esc>': (vim, insertion) => leaveInsert(vim, insertion),
  '<C-c>': (vim, insertion) => leaveInsert(vim, insertion, false),
  '<C-o>': (vim, insertion) => {
    pauseInsert(vim, insertion);
    vim.cursor = vim.resting(vim.cursor);
  },
  // Any abbreviation has been expanded by now.
  '<C-]>': () => {},
  *'<C-g>'(vim, insertion): Reading {
    const key = yield 'key';
    if (key === 'u') vim.closeUndoStep();
    const by = /^(j|<C-j>|<Down>)$/.test(key) ? 1 : /^(k|<C-k>|<Up>)$/.test(key) ? -1 : 0;
    if (by) moveVertically(by, true)(vim, insertion);
    if (key !== 'U') return;
    const arrow = yield 'key';
    const { from, to } = vim.line();
    const motion = /^<[CS]-(Left|Right)>$/.test(arrow) && wordCommands.motions?.[arrow.includes('L') ? 'b' : 'w'];
    const place = motion
      ? (motion(vim, noInput) as Target | undefined)?.to
      : { '<Left>': vim.previous(vim.cursor), '<Right>': vim.next(vim.cursor), '<Home>': from, '<End>': to }[arrow];
    if (place === undefined || place < from || place > to) return vim.input.prepend([arrow], false);
    vim.cursor = place;
    recordKeys(vim, insertion, '<C-g>', 'U', arrow);
  },
  '<Insert>': (vim) => {
    vim.mode = vim.mode === 'insert' ? 'replace' : 'insert';
  },
  '<Left>': moveSideways(-1),
  '<Right>': moveSideways(1),
  '<Home>': moveTo((vim) => vim.line().from),
  '<End>': moveTo((vim) => vim.line().to),
  '<Up>': moveVertically(-1),
  '<Down>': moveVertically(1),
};
