import { findClusterBreak, type StateCommand } from '@codemirror/state';
import type { Draft } from '@markeys/text-edits';
import { displayWidth, editCommand } from '@markeys/text-edits';
import { linePrefix } from '../syntax/prefix.ts';
import { enterCell, type Grid, type GridCell, gridAt, tableCommand, writeAndEnter } from './grid.ts';
import type { Row } from './table.ts';

/** A command that rearranges the grid at the cursor and writes it back. */
function gridCommand(rearrange: (grid: Grid) => boolean): StateCommand {
  return tableCommand((draft) => {
    const grid = gridAt(draft);
    return grid !== undefined && rearrange(grid) && writeAndEnter(draft, grid, true);
  });
}

/** A command on the cursor's row, which leaves the other rows as they are. */
function rowCommand(edit: (draft: Draft, row: Row, grid: Grid) => boolean): StateCommand {
  return editCommand((draft) => {
    const grid = gridAt(draft);
    const row = grid?.table.rows[grid.row];
    return grid !== undefined && row !== undefined && edit(draft, row, grid);
  });
}

function moveColumn(grid: Grid, direction: 1 | -1): boolean {
  const { column, rows } = grid;
  if (!rows[0]?.[column + direction]) return false;
  for (const cells of rows) cells.splice(column + direction, 0, ...cells.splice(column, 1));
  grid.column += direction;
  return true;
}

function moveRow(draft: Draft, row: Row, grid: Grid, direction: 1 | -1): boolean {
  const other = grid.table.rows[grid.row + direction];
  if (!other || Math.min(grid.row, grid.row + direction) <= grid.delimiter) return false;
  draft.select(Math.max(draft.range.head, row.from));
  draft.swap(row, other);
  return true;
}

/** Swaps the column with the one on its left. */
export const moveColumnLeft: StateCommand = gridCommand((grid) => moveColumn(grid, -1));
/** Swaps the column with the one on its right. */
export const moveColumnRight: StateCommand = gridCommand((grid) => moveColumn(grid, 1));
/** Swaps a row of the body with the one above. */
export const moveRowUp: StateCommand = rowCommand((draft, row, grid) => moveRow(draft, row, grid, -1));
/** Swaps a row of the body with the one below. */
export const moveRowDown: StateCommand = rowCommand((draft, row, grid) => moveRow(draft, row, grid, 1));

/** Inserts an empty column left of the cursor's. */
export const insertColumn: StateCommand = gridCommand(({ rows, column }) => {
  for (const cells of rows) cells.splice(column, 0, { text: '' });
  return true;
});

/** Deletes the cursor's column, unless it is the only one. */
export const deleteColumn: StateCommand = gridCommand((grid) => {
  const width = grid.rows[0]?.length ?? 0;
  for (const cells of grid.rows) cells.splice(grid.column, 1);
  grid.column = Math.max(grid.column - 1, 0);
  return width > 1;
});

/** A command that inserts an empty row like the cursor's, with as many spaces in each cell as `measure` says. */
export const rowInserter = (measure: (cell: string) => number): StateCommand =>
  rowCommand((draft, row, { table, delimiter, row: index }) => {
    const empty = `|${row.cells.map(({ from, to }) => `${' '.repeat(measure(draft.slice(from, to)))}|`).join('')}`;
    const newLine = `\n${linePrefix(draft.doc, row.line).continuation}`;
    const after = index <= delimiter ? table.rows[delimiter] : undefined;
    draft.apply(after ? { from: after.to, insert: newLine + empty } : { from: row.from, insert: empty + newLine });
    return draft.select((after ? after.to + newLine.length : row.from) + Math.min(2, empty.length - 1));
  });

/** Inserts an empty row above the cursor's; from the header, as the first row of the body. */
export const insertRow: StateCommand = rowInserter(displayWidth);

/** Deletes a row of the body. */
export const deleteRow: StateCommand = rowCommand((draft, row, { table, delimiter, row: index }) => {
  if (index <= delimiter) return false;
  const [previous, next] = [table.rows[index - 1], table.rows[index + 1]];
  const offset = draft.range.head - row.line.from;
  draft.apply(next ? { from: row.from, to: next.from } : { from: previous?.to ?? row.from, to: row.to });
  const { from, text } = draft.line;
  return draft.select(from + (offset < text.length ? findClusterBreak(text, offset + 1, false) : text.length));
});

/** Swaps rows and columns. */
export const transposeTable: StateCommand = gridCommand((grid) => {
  const rows = grid.rows.filter((_, index) => index !== grid.delimiter);
  const hasHeader = grid.delimiter > 0;
  const { row, column } = grid;
  grid.rows = (rows[0] ?? []).map((_, index) => rows.map((cells) => cells[index] as GridCell));
  if (hasHeader)
    grid.rows.splice(
      1,
      0,
      rows.map(() => ({ text: '-' })),
    );
  grid.row = column + Number(hasHeader && column > 0);
  grid.column = row - Number(hasHeader && row > 0);
  return true;
});

/** Sorts the body's rows by the cursor's column, as text or as numbers. Equal rows keep their order. */
export function sortRows(draft: Draft, order: { numeric?: boolean; descending?: boolean } = {}): boolean {
  const grid = gridAt(draft);
  if (!grid) return false;
  const body = grid.table.rows.slice(grid.delimiter + 1);
  const key = ({ cells }: Row): string => cells[grid.column]?.text ?? '';
  const numberIn = (row: Row): number => Number.parseFloat(key(row)) || 0;
  const numeric = order.numeric ?? body.every((row) => /^$|^[-+]?\.?\d/.test(key(row)));
  const { compare } = new Intl.Collator(undefined, { sensitivity: 'accent' });
  const sign = order.descending ? -1 : 1;
  const sorted = [...body].sort((a, b) => sign * (numeric ? numberIn(a) - numberIn(b) : compare(key(a), key(b))));
  const moved = body
    .map((row, index) => ({ row, source: sorted[index] as Row }))
    .filter(({ row, source }) => row !== source);
  draft.apply(
    moved.map(({ row: { from, to }, source }) => ({ from, to, insert: draft.slice(source.from, source.to) })),
  );
  return enterCell(draft, grid);
}

/** Sorts the body's rows by the cursor's column: as numbers if it has only numbers, else as text. */
export const sortTable: StateCommand = editCommand((draft) => sortRows(draft));
