import { alignRow, type Row, rowAt, rowOf, scrollScreen, visibleRows, visibleScreen } from '@markeys/keymap-core';
import { fail } from '@markeys/vimscript';
import type { Context } from '../context/context.ts';
import type { Action, Definitions } from '../context/definitions.ts';
import { goalColumn } from './motions.ts';
import { maxScreenCount, restingRows, targetIn } from './screen-motions.ts';

function moveTo(vim: Context, row: Row): void {
  const { to, goal } = targetIn(vim, row);
  [vim.cursor, vim.keptGoal] = [to, goal];
}

/** The row nearest to a height that the cursor may rest in. */
function restingRowAt(vim: Context, y: number): Row {
  const rows = restingRows(vim);
  return rows.find(({ bottom }) => bottom > y) ?? (rows.at(-1) as Row);
}

const middleOf = ({ top, bottom }: Row): number => (top + bottom) / 2;

/** Scrolls so that the top row is whole, unless the end of the text has been reached. */
function snap({ host }: Context): void {
  const [first] = visibleRows(host);
  const gap = first.top - visibleScreen(host).top;
  if (first.from && gap < 2 * host.defaultLineHeight && !showsEnd(host)) scrollScreen(host, gap);
}

const showsEnd = (view: Context['host']): boolean =>
  rowOf(view, view.state.doc.length).bottom <= visibleScreen(view).bottom + 1;

function byRows(direction: number): Action {
  return (vim, { count }) => {
    const view = vim.showCursor();
    let left = Math.min(count, maxScreenCount);
    for (; left > 0; left--) {
      const [first] = visibleRows(view);
      const next = direction > 0 ? first.bottom : rowAt(view, first.top - 1).top;
      if (!scrollScreen(view, next - visibleScreen(view).top)) break;
    }
    const own = rowOf(view, vim.cursor);
    // Vim scrolls on past the end of the text. The view cannot, but the cursor moves as if it had.
    const lowest = direction > 0 && left ? middleOf(visibleRows(view)[0]) + left * view.defaultLineHeight : -Infinity;
    const row = restingRowAt(vim, Math.max(lowest, middleOf(own)));
    vim.placedCursor = vim.cursor;
    if (row.from === own.from) return;
    // The cursor keeps its column, as it does with `j`.
    const [line, goal] = [vim.line(row.from), goalColumn(vim)];
    const to = vim.onCharacter(vim.atColumn(line, goal));
    vim.cursor = vim.placedCursor = rowOf(view, to).from === row.from ? to : row.from;
    vim.keptGoal = goal;
  };
}

function byHalfPage(direction: number): Action {
  return (vim, { count, hasCount }) => {
    const view = vim.showCursor();
    const { length } = visibleRows(view);
    if (hasCount) vim.options.scroll = count;
    const pixels =
      direction * Math.min(length, Number(vim.options.scroll) || length >> 1 || 1) * view.defaultLineHeight;
    const own = rowOf(view, vim.cursor);
    if (own.from === rowOf(view, direction > 0 ? vim.doc.length : 0).from) fail();
    const height = middleOf(own) - view.documentTop + pixels;
    scrollScreen(view, pixels);
    snap(vim);
    const row = restingRowAt(vim, view.documentTop + height);
    // A widget or a heading may be taller than the step.
    moveTo(vim, row.from === own.from ? rowAt(view, direction > 0 ? row.bottom + 1 : row.top - 1) : row);
  };
}

/** Two rows of the old page stay in sight. */
function byPage(direction: number): Action {
  return (vim, { count }) => {
    const view = vim.showCursor();
    for (let left = Math.min(count, maxScreenCount); left > 0; left--) {
      const rows = visibleRows(view);
      const kept = rows.length > 4 ? 2 : 0;
      const [screen, start] = [visibleScreen(view), view.documentTop];
      if (!kept) scrollScreen(view, direction * (screen.bottom - screen.top));
      else if (direction > 0) alignRow(view, (rows.at(-kept) as Row).from, 'top');
      else alignRow(view, (rows[kept - 1] as Row).from, 'bottom');
      if (view.documentTop === start) {
        const end = rowOf(view, direction > 0 ? vim.doc.length : 0);
        return end.from === rowOf(view, vim.cursor).from ? fail() : moveTo(vim, end);
      }
      snap(vim);
    }
    return moveTo(vim, restingRowAt(vim, middleOf(rowOf(view, vim.cursor))));
  };
}

function align(place: 'top' | 'middle' | 'bottom', toLineStart: boolean): Action {
  return (vim, { count, hasCount }) => {
    if (hasCount) vim.rememberJump();
    if (hasCount) vim.toLineNumber(count);
    if (toLineStart) vim.cursor = vim.firstNonBlank();
    const view = vim.showCursor();
    const { top, bottom } = visibleScreen(view);
    const margin = Math.min(
      vim.options.scrolloff * view.defaultLineHeight,
      (bottom - top - view.defaultLineHeight) / 2,
    );
    const { from, to } = vim.line();
    alignRow(view, place === 'top' ? from : place === 'bottom' ? to : vim.cursor, place, margin);
    // A wrapped line may be too tall for that.
    const [row, screen] = [rowOf(view, vim.cursor), visibleScreen(view)];
    if (row.top < screen.top - 1 || row.bottom > screen.bottom + 1) alignRow(view, vim.cursor, place, margin);
    vim.placedCursor = vim.cursor;
  };
}

const scrolling = {
  '<C-e>': byRows(1),
  '<C-y>': byRows(-1),
  '<C-d>': byHalfPage(1),
  '<C-u>': byHalfPage(-1),
  '<C-f>': byPage(1),
  '<C-b>': byPage(-1),
  '<PageDown>': '<C-f>',
  '<PageUp>': '<C-b>',
  '<S-Down>': '<C-f>',
  '<S-Up>': '<C-b>',
  zt: align('top', false),
  zz: align('middle', false),
  zb: align('bottom', false),
  'z<CR>': align('top', true),
  'z.': align('middle', true),
  'z-': align('bottom', true),
};

/** Scrolling. */
export const scrollCommands: Definitions = { actions: scrolling, visualActions: scrolling };
