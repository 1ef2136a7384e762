import type { StateCommand } from '@codemirror/state';
import type { Draft } from '@markeys/text-edits';
import { editRanges, type Target } from '@markeys/text-edits';
import { insertBlock } from '../blocks/insert.ts';
import { isVerbatim } from '../syntax/tree.ts';
import { gridAt, tableCommand, tableLines, writeAndEnter, writeGrid, writtenCell } from './grid.ts';
import { tableAt } from './table.ts';

/** Aligns the table at the cursor. */
export function alignTable(draft: Draft): boolean {
  const grid = gridAt(draft, true);
  if (!grid) return false;
  const { text, textFrom } = grid.rows[grid.row]?.[grid.column] ?? { text: '' };
  const { anchor, head } = draft.range;
  const offset = Math.min(Math.max(head - (textFrom ?? head), 0), text.length);
  writeGrid(draft, grid);
  const cell = writtenCell(draft, grid);
  // A cursor in the padding would end up in the next cell.
  if (cell && anchor === head) draft.select(Math.min(cell.textFrom + offset, cell.to));
  return true;
}

/** Aligns the table and goes to the next or previous cell. After the last one it adds a row. */
export function stepCell(draft: Draft, direction: 1 | -1, atPadding = false): boolean {
  const grid = gridAt(draft);
  if (!grid) return false;
  const width = grid.rows[0]?.length ?? 1;
  const { head } = draft.range;
  const cells = grid.table.rows[grid.row]?.cells ?? [];
  // From outside the outer pipes, the step is into the cell next to the cursor.
  const outside = direction > 0 ? head < (cells[0]?.from ?? 0) : head > (cells.at(-1)?.to ?? 0);
  let index = grid.row * width + grid.column + (outside ? 0 : direction);

  while (Math.floor(index / width) === grid.delimiter && index >= 0) index += direction;
  grid.row = Math.floor(Math.max(index, 0) / width);
  grid.column = Math.max(index, 0) % width;
  if (grid.row === grid.rows.length) grid.rows.push(Array.from({ length: width }, () => ({ text: '' })));
  return writeAndEnter(draft, grid, atPadding);
}

/** Aligns the columns of the table at the cursor by display width. Spaces round its dashes stay. */
export const formatTable: StateCommand = tableCommand(alignTable);
/** Aligns the table and goes to the next cell, adding a row after the last. */
export const nextTableCell: StateCommand = tableCommand((draft) => stepCell(draft, 1));
/** Aligns the table and goes to the previous cell. */
export const previousTableCell: StateCommand = tableCommand((draft) => stepCell(draft, -1));

/** Inserts a table of two columns, with the first header selected. */
export const insertTable: StateCommand = (target) =>
  editRanges(target, (draft) => {
    if (isVerbatim(draft.doc, draft.line)) return false;
    const header = [1, 2].map((number) => target.state.phrase('Column $', number));
    const from = insertBlock(draft, tableLines([header, ['', '']])) + 2;
    return draft.select(from, from + (header[0] as string).length);
  });

/** Reads tab-separated cells as spreadsheets copy them, where a cell with a line break or a tab is in quotes. */
function readSpreadsheet(text: string): string[][] {
  const rows: string[][] = [[]];
  const cell = /(?:"((?:[^"]|"")*)"|([^\t\n]*))(\t|\n|$)/gy;
  for (const [written, quoted, plain, end] of text.replace(/\r\n?/g, '\n').replace(/\n$/, '').matchAll(cell)) {
    // Quotes that protect nothing are the cell's own.
    const isEscaped = quoted !== undefined && /[\t\n]|""/.test(quoted);
    rows.at(-1)?.push(isEscaped ? quoted.replaceAll('""', '"') : (plain ?? written.replace(/[\t\n]$/, '')));
    if (end === '\n') rows.push([]);
    if (!end) break;
  }
  return rows;
}

const isListLine = ([first = '']: string[]): boolean =>
  /^\s*(([-*+>•◦▪·]|(\d+|[a-z]|[ivx]+)[.)])(\s|$)|$)/i.test(first);

const asCellText = (text: string): string =>
  text
    .trim()
    .replace(/[\\|*_`~[\]<$]|&(?=#?\w+;)/g, '\\$&')
    .replaceAll('\t', ' ')
    .replaceAll('\n', '<br>');

/**
 * Replaces the selection with a table of spreadsheet cells, whose text stays text. It does not apply in code or in a
 * table, or unless `text` has two or more rows of the same two or more columns, and is no list or text indented with tabs.
 */
export function insertSpreadsheet(target: Target, text: string): boolean {
  const rows = text.includes('\t') ? readSpreadsheet(text) : [];
  const width = rows[0]?.length ?? 0;
  if (rows.length < 2 || width < 2 || rows.some((row) => row.length !== width) || rows.every(isListLine)) return false;
  const lines = tableLines(rows.map((row) => row.map(asCellText)));
  const insert = (draft: Draft): boolean => {
    if (isVerbatim(draft.doc, draft.line) || tableAt(draft.doc, draft.range.head)) return false;
    draft.apply({ from: draft.range.from, to: draft.range.to });
    insertBlock(draft, lines);
    return true;
  };
  return editRanges(target, insert, 'input.paste', true);
}
