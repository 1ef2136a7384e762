import { visibleRows } from '@markeys/keymap-core';
import type { Context } from '../../context/context.ts';
import type { Action, Definitions } from '../../context/definitions.ts';

/** How many characters fit across the editor, and the column of the first in sight. */
function columnsOf({ host }: Context): { width: number; first: number } {
  const { scrollDOM, contentDOM, defaultCharacterWidth: size } = host;
  return {
    width: Math.floor((scrollDOM.clientWidth - contentDOM.offsetLeft) / size) || 80,
    first: Math.round(scrollDOM.scrollLeft / size),
  };
}

/** Scrolls sideways until a column is the first in sight. The cursor stays in sight. */
const toColumn =
  (choose: (now: { first: number; width: number; cursor: number }, count: number) => number): Action =>
  (vim, { count }) => {
    const view = vim.showCursor();
    const cursor = vim.cell().left;
    view.scrollDOM.scrollLeft = choose({ ...columnsOf(vim), cursor }, count) * view.defaultCharacterWidth;
    const { first, width } = columnsOf(vim);
    if (!view.lineWrapping)
      vim.cursor = vim.onCharacter(vim.atColumn(vim.line(), Math.max(first, Math.min(cursor, first + width - 2))));
    vim.placedCursor = vim.cursor;
  };

/** Puts the line beyond an edge of the screen at the other edge. */
const turnPage =
  (direction: number): Action =>
  (vim, { count, hasCount }) => {
    const edge = vim.line(visibleRows(vim.showCursor()).at(direction > 0 ? -1 : 0)?.from).number;
    vim.keys(`${hasCount ? count : Math.max(1, edge + direction)}z${direction > 0 ? '<CR>' : '-'}`);
  };

const keys: Definitions['actions'] = {
  zl: toColumn(({ first }, count) => first + count),
  zh: toColumn(({ first }, count) => first - count),
  'z<Right>': 'zl',
  'z<Left>': 'zh',
  zL: toColumn(({ first, width }, count) => first + count * (width >> 1)),
  zH: toColumn(({ first, width }, count) => first - count * (width >> 1)),
  zs: toColumn(({ cursor }) => cursor),
  ze: toColumn(({ cursor, width }) => cursor - width + 2),
  'z+': turnPage(1),
  'z^': turnPage(-1),
};

/** Scrolling sideways, and other keys that depend on the screen. */
export const screenCommands: Definitions = {
  actions: keys,
  visualActions: keys,
  motions: {
    gm: (vim) => {
      const { first, width } = columnsOf(vim);
      const start = vim.host.lineWrapping ? vim.cell().left - (vim.cell().left % width) : first;
      return { to: vim.resting(vim.atColumn(vim.line(), start + (width >> 1))) };
    },
  },
};
