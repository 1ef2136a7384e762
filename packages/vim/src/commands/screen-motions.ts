import { EditorSelection } from '@codemirror/state';
import { type Row, rowOf, visibleRows } from '@markeys/keymap-core';
import { indentOf } from '../base/columns.ts';
import type { Context } from '../context/context.ts';
import type { Definitions, Motion, Target } from '../context/definitions.ts';
import { toLine, vertically } from './motions.ts';

/** The most screen lines or pages that one command moves by, since each takes a measurement. */
export const maxScreenCount = 2000;

/** The rows that the cursor may rest in, which `scrolloff` keeps from an edge that has more text beyond it. */
export function restingRows(vim: Context, rows = visibleRows(vim.host)): readonly Row[] {
  const margin = Math.min(vim.options.scrolloff, (rows.length - 1) >> 1);
  const showsEnd = (rows.at(-1) as Row).top >= rowOf(vim.host, vim.doc.length).top;
  return rows.slice(rows[0].from ? margin : 0, showsEnd ? undefined : rows.length - margin);
}

/** Where the cursor goes in a row: as for a jump to its line, unless it is a later piece of a wrapped one. */
export function targetIn(vim: Context, { from }: Row): Target {
  const line = vim.line(from);
  const target = from > line.from ? { to: from, kind: 'linewise' as const } : toLine(vim, line.number);
  const isInRow = rowOf(vim.host, target.to).from === from;
  vim.placedCursor = isInRow ? target.to : from;
  return { ...target, to: vim.placedCursor };
}

/** A motion to one of the lines that start on the screen. */
function toScreenLine(pick: (lines: readonly Row[], count: number) => Row | undefined, keepsMargin = true): Motion {
  return (vim, { count, operator }) => {
    const rows = visibleRows(vim.showCursor());
    const starts = (some: readonly Row[]): readonly Row[] => {
      const firsts = some.filter(({ from }) => from === vim.line(from).from);
      return firsts.length ? firsts : some;
    };
    const allowed = starts(operator || !keepsMargin ? rows : restingRows(vim, rows));
    const { from } = pick(starts(rows), Math.min(count, starts(rows).length)) as Row;
    return { ...targetIn(vim, allowed.find((row) => row.from >= from) ?? (allowed.at(-1) as Row)), jump: true };
  };
}

function byScreenLine(forward: boolean): Motion {
  return (vim, { count }) => {
    if (!vim.host.lineWrapping) return { ...vertically(vim, forward ? count : -count), kind: 'exclusive' };
    const view = vim.showCursor();
    const { screenGoal } = vim.memory;
    let range = EditorSelection.cursor(
      vim.cursor,
      1,
      undefined,
      screenGoal?.pos === vim.cursor ? screenGoal.x : undefined,
    );
    for (let left = Math.min(count, maxScreenCount); left > 0; left--) {
      const next = view.moveVertically(range, forward);
      // From the first or last row, CodeMirror goes to the end of that row.
      const isAtEnd =
        next.head === (forward ? vim.doc.length : 0) &&
        vim.withFolds(next.head).from <= range.head &&
        range.head <= vim.withFolds(next.head).to;
      if (isAtEnd && rowOf(view, next.head).top === rowOf(view, range.head).top) break;
      // It also steps over a widget that gives way to its text.
      const beside = vim.lineBeside(vim.line(range.head), forward ? 1 : -1);
      const isSkipped = beside && (forward ? next.head > vim.withFolds(beside.from).to : next.head < beside.from);
      range = isSkipped ? EditorSelection.cursor(beside.from, 1, undefined, next.goalColumn) : next;
    }
    const isAfterRow = range.assoc < 0 && vim.char(range.head) && rowOf(view, range.head).from === range.head;
    const head = isAfterRow ? vim.along(range.head, -1) : range.head;
    vim.memory.screenGoal = { pos: vim.visualKind ? head : vim.onCharacter(head), x: range.goalColumn };
    return head !== vim.cursor && { to: vim.memory.screenGoal.pos };
  };
}

/** The text of the cursor's row. */
function rowText(vim: Context): { from: number; to: number } {
  if (!vim.host.lineWrapping) return vim.line();
  const view = vim.showCursor();
  const [from, to] = [false, true].map(
    (forward) => view.moveToLineBoundary(EditorSelection.cursor(vim.cursor, 1), forward).head,
  );
  return { from: from as number, to: to as number };
}

const rowStart: Motion = (vim) => ({ to: rowText(vim).from });

const rowEnd: Motion = (vim) => {
  const { from, to } = rowText(vim);
  return { to: Math.max(from, vim.along(to, -1)), kind: 'inclusive' };
};

/** The motions that depend on the screen. */
export const screenMotions: Definitions = {
  motions: {
    H: toScreenLine((lines, count) => lines[count - 1]),
    M: toScreenLine((lines) => lines[(lines.length - 1) >> 1], false),
    L: toScreenLine((lines, count) => lines.at(-count)),
    gj: byScreenLine(true),
    gk: byScreenLine(false),
    'g<Down>': byScreenLine(true),
    'g<Up>': byScreenLine(false),
    g0: rowStart,
    'g<Home>': rowStart,
    'g^': (vim) => {
      const { from, to } = rowText(vim);
      return { to: vim.onCharacter(from + indentOf(vim.slice(from, to)).length) };
    },
    g$: rowEnd,
    'g<End>': rowEnd,
  },
};
