import { fail } from '@markeys/vimscript';
import { indentOf } from '../base/columns.ts';
import type { Key } from '../base/notation.ts';
import type { Context } from '../context/context.ts';
import type { Insertion } from '../context/modes.ts';
import type { Reading } from '../context/reading.ts';
import { byArrows } from './bidi.ts';
import {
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
import { wordStart } from './words.ts';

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
const softTab = ({ options }: Context): number => options.softtabstop || options.tabstop;

const backspace = erase((vim) => {
  const spaces = vim.options.softtabstop ? textBefore(vim).length - textBefore(vim).replace(/ +$/, '').length : 0;
  return spaces
    ? vim.cursor - Math.min(spaces, vim.cell().left % softTab(vim) || softTab(vim))
    : vim.previous(vim.cursor);
});
const eraseWord = erase((vim) => {
  const start = vim.along(vim.cursor, -longestWord);
  return start + wordStart(vim, vim.slice(start, vim.cursor));
});

function indent(steps: number): InsertCommand {
  return (vim, insertion) => {
    const removesAll = steps < 0 && /^\0?[0^]$/.test(insertion.keys.at(-1) ?? '');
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
  const blanks = vim.blanks(left - (left % softTab(vim)) + softTab(vim), left);
  // In replace mode, the whole tab takes the place of one character.
  insertText(vim, blanks.charAt(0));
  const { cursor } = vim;
  vim.edit({ from: cursor, insert: blanks.slice(1) });
  vim.cursor = cursor + blanks.length - 1;
  insertion.replaced.push(...Array.from(blanks.slice(1), () => ''));
};

/** Keys that edit, and that `.` plays again as they are. */
export const editingKeys: Readonly<Record<Key, InsertCommand>> = {
  '<BS>': backspace,
  '<C-h>': backspace,
  '<C-w>': eraseWord,
  '<C-BS>': eraseWord,
  '<C-u>': erase((vim) =>
    vim.options.autoindent && vim.afterIndent() < vim.cursor ? vim.afterIndent() : vim.line().from,
  ),
  '<Del>': (vim, insertion) => {
    vim.edit({ from: vim.cursor, to: vim.next(vim.cursor) });
    insertion.autoIndented = false;
  },
  '<CR>': breakLine,
  '<C-j>': breakLine,
  '<Tab>': tab,
  '<C-t>': indent(1),
  '<C-d>': indent(-1),
};

/** Moves the cursor, which starts another insert, and outside a macro another undo step. */
export function moveInInsert(vim: Context, insertion: Insertion, to: number): void {
  const { mode } = vim;
  endInsertion(vim, insertion);
  if (vim.input.wasTyped) vim.closeUndoStep();
  startInsert(vim, to, { mode, resumed: true });
}

const moveTo =
  (place: (vim: Context) => number): InsertCommand =>
  (vim, insertion) =>
    moveInInsert(vim, insertion, place(vim));

function moveSideways(by: number): InsertCommand {
  return (vim, insertion) => {
    const to = byArrows(vim, by, true) ?? vim.along(vim.cursor, by);
    if (to !== vim.cursor) moveInInsert(vim, insertion, to);
  };
}

function moveVertically(by: number): InsertCommand {
  return (vim, insertion) => {
    const goal = goalColumn(vim);
    const { number } = lineBy(vim, by, true);
    if (number === vim.line().number) return;
    dropAutoIndent(vim);
    moveInInsert(vim, insertion, vim.atColumn(vim.doc.line(number), goal));
    vim.goal = goal;
  };
}

/** The other keys of insert mode. */
export const insertModeKeys: Readonly<Record<Key, InsertCommand>> = {
  ...textSourceKeys,
  '<Esc>': (vim, insertion) => leaveInsert(vim, insertion),
  '<C-Esc>': (vim, insertion) => leaveInsert(vim, insertion),
  '<C-c>': (vim, insertion) => leaveInsert(vim, insertion, false),
  '<C-o>': (vim, insertion) => {
    dropAutoIndent(vim);
    vim.pausedInsert = { mode: vim.mode, input: vim.input, lineEnd: vim.char() ? undefined : vim.line().number };
    endInsertion(vim, insertion);
    vim.goal = vim.cell().left;
    vim.cursor = vim.onCharacter(vim.cursor);
  },
  *'<C-g>'(vim, insertion): Reading {
    const key = yield 'key';
    if (key === 'u') vim.closeUndoStep();
    if (key !== 'U') return;
    const arrow = yield 'key';
    vim.cursor = vim.along(vim.cursor, arrow === '<Left>' ? -1 : arrow === '<Right>' ? 1 : fail());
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
