import { indentOf } from '../base/columns.ts';
import { fail } from '../base/failure.ts';
import { isText, type Key, literalMark } from '../base/notation.ts';
import type { Engine } from '../engine/engine.ts';
import { finish } from '../engine/grammar.ts';
import type { Reading } from '../engine/tables.ts';
import { runEmbeddedCommand } from './command-line.ts';
import {
  breakLine,
  deleteBack,
  dropAutoIndent,
  endInsertion,
  type InsertCommand,
  type Insertion,
  insertText,
  leaveInsert,
  recordKeys,
  startInsert,
  typeLiterally,
} from './insert.ts';
import { textSourceKeys } from './insert-sources.ts';
import { goalColumn, lineBy } from './motions.ts';
import { shifted } from './operators.ts';

/** The most characters that `<C-w>` deletes, so that it need not read all of a huge line. */
const longestWord = 2000;
/** Deletes back to where `reach` says, pausing once where the insert began. At a line's start, joins it to the last. */
function erase(reach: (vim: Engine) => number): InsertCommand {
  return (vim, insertion) => {
    const { cursor } = vim;
    const to = cursor === vim.line().from ? vim.previous(cursor) : reach(vim);
    deleteBack(vim, insertion, insertion.start < cursor ? Math.max(to, insertion.start) : to);
    if (vim.cursor - vim.line().from < 2) insertion.autoIndented = false;
  };
}

/** Where the word before a position in a text starts, after any blanks. */
export function wordStart(vim: Engine, text: string): number {
  const chars = text.trimEnd().match(/\P{M}\p{M}*/gu) ?? [];
  const kind = vim.classOf(chars.at(-1) ?? '');
  return chars.slice(0, chars.findLastIndex((char) => vim.classOf(char) !== kind) + 1).join('').length;
}

const textBefore = (vim: Engine): string => vim.slice(vim.line().from, vim.cursor);
const softTab = ({ options }: Engine): number => options.softtabstop || options.tabstop;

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
const editingKeys: Readonly<Record<Key, InsertCommand>> = {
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
export function moveInInsert(vim: Engine, insertion: Insertion, to: number): void {
  const { mode } = vim;
  endInsertion(vim, insertion);
  if (vim.input.wasTyped) vim.closeUndoStep();
  startInsert(vim, to, { mode, resumed: true });
}

const moveTo =
  (place: (vim: Engine) => number): InsertCommand =>
  (vim, insertion) =>
    moveInInsert(vim, insertion, place(vim));

function moveSideways(by: number): InsertCommand {
  return (vim, insertion) => {
    const to = vim.along(vim.cursor, by);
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

const otherKeys: Readonly<Record<Key, InsertCommand>> = {
  ...textSourceKeys,
  '<Esc>': (vim, insertion) => leaveInsert(vim, insertion),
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
  '<Cmd>': runEmbeddedCommand,
};

/** Expands the abbreviation that was typed just before the cursor, if there is one. */
function expandAbbreviation(vim: Engine, insertion: Insertion): void {
  if (!vim.abbreviations.all.length || vim.input !== vim.typeahead) return;
  const typed = vim.slice(Math.max(insertion.start, vim.line().from), vim.cursor);
  const found = vim.abbreviations.all.find(({ mode, from }) => {
    const word = from.join('');
    const before = vim.classOf(typed.charAt(typed.length - word.length - 1));
    return mode === 'i' && typed.endsWith(word) && (!before || before > 1 !== vim.classOf(word) > 1);
  });
  if (found) vim.play([...found.from.map(() => '<BS>'), ...found.to], false);
}

/** Reads and runs one key of insert or replace mode. */
export function* insertKey(vim: Engine, insertion: Insertion): Reading {
  const key = yield 'i';
  const isPressed = vim.pressedKey === key && vim.input === vim.typeahead && !vim.input.waiting.length;
  const endsWord = isText(key) ? key[0] !== literalMark && vim.classOf(key) < 2 : /^<(Esc|CR|Tab|C-o)>$/.test(key);
  if (endsWord) expandAbbreviation(vim, insertion);
  if (!/^<(Up|Down)>$/.test(key)) vim.goal = undefined;
  // The browser types plain text, so that closing brackets, autocorrect and the like work; it also replaces a selection.
  const hasSelection = insertion.hasSelection && /^<(BS|Del|CR|Tab)>$/.test(key);
  const input = { count: 1, hasCount: false, register: '', char: '', operator: '' };
  const editing = editingKeys[key];
  if (isPressed && hasSelection) vim.keyIsUnused = true;
  else if (vim.tables.insertActions.get(key)?.some((action) => action(vim, input) !== false))
    recordKeys(vim, insertion, key);
  else if (isText(key)) {
    if (isPressed && vim.mode === 'insert') vim.keyIsUnused = true;
    else typeLiterally(vim, insertion, key.replace(literalMark, ''));
  } else if (editing) {
    // A bracket that the host has just closed goes with the one that opened it.
    if (editing === backspace && insertion.keys.at(-1) === '<Left>')
      vim.edit({ from: vim.cursor, to: vim.next(vim.cursor) });
    editing(vim, insertion);
    recordKeys(vim, insertion, key);
  } else if (otherKeys[key]) yield* finish(otherKeys[key](vim, insertion));
  else vim.keyIsUnused = isPressed;
}
