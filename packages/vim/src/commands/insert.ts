import type { LineEdit } from '@markeys/text-edits';
import { characters, indentOf } from '../base/columns.ts';
import { checkGrowth } from '../base/limits.ts';
import { noteChange } from '../base/marks.ts';
import { isText, type Key, keysToText, literalMark } from '../base/notation.ts';
import type { Context } from '../context/context.ts';
import type { Action, Definitions, Region } from '../context/definitions.ts';
import { rare } from '../context/editing.ts';
import type { Insertion, InsertOptions } from '../context/modes.ts';
import { noInput } from '../context/modes.ts';
import { blockPart } from '../context/region.ts';
import { writeRegister } from '../context/registers.ts';
import { openFolds } from './folds.ts';
import { markPosition } from './jumps.ts';

/** What a key does in insert mode. */
export type InsertCommand = (vim: Context, insertion: Insertion) => unknown;

/** Enters insert or replace mode. */
export function startInsert(vim: Context, pos: number, options: InsertOptions = {}): void {
  vim.checkWritable();
  vim.cursor = pos;
  // As in Vim, an insert opens the fold that it is in.
  if (vim.withFolds(pos).to - vim.withFolds(pos).from > vim.line().length) openFolds(vim);
  vim.mode = options.mode ?? 'insert';
  vim.insertion = { ...options, start: pos, keys: [], replaced: [] };
}

/** Notes keys for `.` and for a count. */
export function recordKeys(vim: Context, insertion: Insertion, ...keys: Key[]): void {
  if (insertion.resumed) {
    vim.memory.changeBeforeInsert = vim.memory.lastChange;
    vim.memory.lastChange = { keys: [vim.mode === 'insert' ? 'i' : 'R'], input: noInput, insertion, skipped: 0 };
    insertion.resumed = false;
  }
  insertion.keys.push(...keys);
}

/** Types text at the cursor; in replace mode, over what is there. */
export function insertText(vim: Context, text: string): void {
  const { cursor, insertion } = vim;
  let to = cursor;
  if (vim.mode === 'replace') {
    for (const char of text.replace(/\p{M}/gu, '')) {
      const next = char === '\n' ? to : vim.along(to, 1);
      insertion?.replaced.push(vim.slice(to, next));
      to = next;
    }
  }
  vim.edit({ from: cursor, to, insert: text });
  vim.cursor = cursor + text.length;
  if (insertion) insertion.autoIndented = false;
}

/** In replace mode, lets what the browser has typed, by a composition or a paste, take the place of what follows it. */
export function overwrite(vim: Context, insertion: Insertion): void {
  const { typedFrom = vim.cursor } = insertion;
  const typed = characters(vim.slice(Math.min(typedFrom, vim.cursor), vim.cursor));
  let to = vim.cursor;
  insertion.typedFrom = undefined;
  for (const char of typed) {
    const next = char === '\n' ? to : vim.along(to, 1);
    insertion.replaced.push(vim.slice(to, next));
    to = next;
  }
  if (typed.length) vim.edit({ from: vim.cursor, to });
}

/** Types text, and notes it for `.` as text rather than as keys. */
export function typeLiterally(vim: Context, insertion: Insertion, text: string): void {
  if (!rare.editing?.type(vim, insertion, text)) insertText(vim, text);
  recordKeys(vim, insertion, literalMark + text);
}

/** Deletes back to a position; in replace mode, brings back what was there. */
export function deleteBack(vim: Context, { replaced }: Insertion, reach: number): void {
  const to = vim.hidden.outsideAtoms(reach, -1);
  if (vim.mode !== 'replace') vim.edit({ from: to, to: vim.cursor });
  while (vim.cursor > to) {
    const from = vim.previous(vim.cursor);
    const old = replaced.pop();
    if (old !== undefined) vim.edit({ from, to: vim.cursor, insert: old });
    vim.cursor = from;
  }
}

/** Takes away an automatic indent after which nothing was typed. */
export function dropAutoIndent(vim: Context): void {
  const { from, to, text } = vim.line();
  if (vim.insertion?.autoIndented && text && vim.cursor === to) vim.replace(from, to, text.trimEnd());
  else if (vim.insertion?.autoIndented && text && text === indentOf(text)) vim.edit({ from, to });
}

/** Whether a new line gets the indent of the one before. */
export const autoIndents = ({ options }: Context): boolean => options.autoindent && !options.paste;

/** The indent for a line that follows one with this text. */
export const copiedIndent = (vim: Context, text: string): string =>
  !autoIndents(vim) ? '' : vim.options.copyindent ? indentOf(text) : vim.blanks(vim.width(indentOf(text)));

/** Breaks the line at the cursor, and starts the new one with `prefix`, or else with the same indent. */
export function breakLine(vim: Context, prefix?: string): void {
  const { cursor, insertion } = vim;
  const { from, text } = vim.line();
  const before = text.slice(0, cursor - from);
  const insert = `\n${prefix ?? copiedIndent(vim, insertion?.keptIndent ?? before)}`;
  const start = insertion?.autoIndented ? from + before.trimEnd().length : cursor;
  vim.edit({
    from: start,
    to: cursor + (autoIndents(vim) || prefix ? indentOf(text.slice(before.length)).length : 0),
    insert,
  });
  vim.cursor = start + insert.length;
  if (insertion) [insertion.autoIndented, insertion.keptIndent] = [true, undefined];
  insertion?.replaced.push(...Array.from(insert, () => ''));
}

function repeatInBlock(vim: Context, { start, block }: Insertion): void {
  const text = vim.slice(start, vim.cursor);
  if (!block || !text || text.includes('\n')) return;
  const { column, reaches } = block;
  const { number } = vim.line(start);
  checkGrowth(block.lines * text.length);
  const edit: LineEdit = (line, change) => {
    if (line.number === number) return;
    if (column === Infinity) return change({ from: line.to, to: line.to, insert: text });
    const { from, to, left, right } = blockPart(vim, line, column, column + 1);
    if (right < reaches) return;
    const splitsTab = left < column && line.text[from - line.from] === '\t';
    const padded = left < column ? ' '.repeat(column - left) + text : text;
    change(splitsTab ? { from, to, insert: padded + ' '.repeat(right - column) } : { from, to: from, insert: padded });
  };
  vim.adopt(vim.changeLines({ from: start, to: vim.lineNumbered(number + block.lines - 1).from }, edit));
  if (block.returnsTo !== undefined) vim.cursor = vim.next(block.returnsTo);
}

/** Ends an insert where the cursor is, with no repeats. */
export function endInsertion(vim: Context, { start, keys }: Insertion): void {
  vim.insertion = undefined;
  vim.mode = 'normal';
  // As in Vim, characters that follow each other are one change.
  const run = keysToText(keys.slice(keys.findLastIndex((key) => !isText(key)) + 1));
  const marks = vim.setMarks({ '^': vim.cursor, '[': start, ']': vim.cursor });
  if (run && !vim.keepsJumps) noteChange(marks, vim.doc, Math.max(vim.line().from, vim.cursor - run.length), true);
  if (keys.length) writeRegister('.', { text: keysToText(keys).replaceAll('\r', '\n'), kind: 'char' });
}

/** Leaves insert mode as Escape does. */
export function leaveInsert(vim: Context, insertion: Insertion, repeats = true): void {
  const { keys, count = 1, newLines } = insertion;
  vim.settings.events?.fire('InsertLeavePre');
  try {
    if (repeats && count > 1) {
      const again = newLines ? ['<CR>', ...keys] : keys;
      const text = keysToText(again);
      checkGrowth(text.length * count);
      insertion.keys = [];
      if (again.every(isText)) vim.play([literalMark + text.repeat(count - 1)], false);
      else {
        vim.allowance.spend(again.length * count);
        for (let left = count; left > 1; left--) vim.play(again, false);
      }
    }
    dropAutoIndent(vim);
  } finally {
    insertion.keys = keys;
    endInsertion(vim, insertion);
  }
  // After `c`, even `<C-c>` fills the block.
  if (repeats || insertion.block?.returnsTo === undefined) repeatInBlock(vim, insertion);
  const isBeforeLast = insertion.autoIndented && vim.char() && !vim.char(vim.next(vim.cursor));
  if (!isBeforeLast) vim.cursor = vim.along(vim.cursor, -1);
  vim.goal = undefined;
}

/** Starts an insert in a new line, after `prefix`. */
export function openLine(
  vim: Context,
  below: boolean,
  count: number,
  prefix = copiedIndent(vim, vim.line().text),
): void {
  const { from, to } = vim.withFolds(vim.cursor);
  vim.edit(below ? { from: to, insert: `\n${prefix}` } : { from, insert: `${prefix}\n` });
  startInsert(vim, (below ? to + 1 : from) + prefix.length, { count, newLines: true, autoIndented: true });
}

function insertBesideRegion(vim: Context, region: Region, count: number, after: boolean): void {
  const { kind, left, right, from, to } = region;
  if (kind !== 'block') {
    // The fixed end counts as the start of its line.
    const ends = [vim.line(vim.anchor).from, region.origin];
    const [start, end] = [Math.min(...ends), Math.max(...ends)];
    startInsert(vim, after ? vim.along(end, Number(end > vim.line(end).from)) : start, { count });
    return;
  }
  const column = after ? right : left;
  const line = vim.line(from);
  const lines = vim.line(to).number - line.number + 1;
  const missing = after && column < Infinity ? column - vim.width(line.text) : 0;
  if (missing > 0) vim.edit({ from: line.to, insert: ' '.repeat(missing) });
  const block = { column, lines, reaches: after ? 0 : left, returnsTo: from };
  startInsert(vim, after ? blockPart(vim, line, left, right).to + Math.max(0, missing) : vim.cursor, { count, block });
}

const insertAt =
  (place: (vim: Context) => number, mode?: string): Action =>
  (vim, { count }) =>
    startInsert(vim, place(vim), { count, mode });

/** The ways into insert mode. */
export const insertCommands: Definitions = {
  actions: {
    i: insertAt((vim) => vim.cursor),
    '<Insert>': 'i',
    a: insertAt((vim) => vim.along(vim.cursor, 1)),
    I: insertAt((vim) => vim.afterIndent()),
    gI: insertAt((vim) => vim.line().from),
    A: insertAt((vim) => vim.line().to),
    gi: insertAt((vim) => (vim.marks.named['^'] === undefined ? vim.cursor : markPosition(vim, '^'))),
    R: insertAt((vim) => vim.cursor, 'replace'),
    o: (vim, { count }) => openLine(vim, true, count),
    O: (vim, { count }) => openLine(vim, false, count),
  },
  visualOperators: {
    I: (vim, region, { count }) => insertBesideRegion(vim, region, count, false),
    A: (vim, region, { count }) => insertBesideRegion(vim, region, count, true),
  },
};
