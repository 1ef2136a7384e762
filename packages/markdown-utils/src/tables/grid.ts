import type { ChangeSpec } from '@codemirror/state';
import { Facet, type StateCommand } from '@codemirror/state';
import { type Draft, displayWidth, editRanges, type RangeEdit, rewrite } from '@markeys/text-edits';
import type { Cell } from '../syntax/cells.ts';
import { linePrefix } from '../syntax/prefix.ts';
import { cellAt, type Row, rowReader, type Table, tableAt } from './table.ts';

/** A cell of a grid. One that came from the document remembers where, so that its text need not be written again. */
export type GridCell = Pick<Cell, 'text'> & Partial<Cell>;

/** A table as a rectangle of cells that an edit can rearrange and then write back. */
export interface Grid {
  readonly table: Table;
  rows: GridCell[][];
  /** The index of the delimiter row, or -1. */
  delimiter: number;
  /** The cursor's cell. */
  row: number;
  column: number;
}

/**
 * The grid of the table at the cursor, which the draft claims. Short rows are filled up to the longest, or with
 * `keepsColumns` to a header that has its delimiter row, so that cells which do not render stay so.
 */
export function gridAt(draft: Draft, keepsColumns = false): Grid | undefined {
  const table = tableAt(draft.doc, draft.range.head);
  if (!table) return undefined;
  const counted = keepsColumns && table.rows[1]?.delimiter ? table.rows.slice(0, 2) : table.rows;
  const width = counted.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const rows = table.rows.map(({ cells }) => {
    const row: GridCell[] = [...cells];
    while (row.length < width) row.push({ text: '' });
    return row;
  });
  draft.claim(table);
  return { table, rows, delimiter: table.rows.findIndex((row) => row.delimiter), ...cellAt(table, draft.range.head) };
}

/** With this, tables are written as markdown-mode does: no spaces round the dashes, and no text centred. */
export const plainTables = Facet.define<true>();

/** The drafts in which a table keeps its style. */
const styled = new WeakSet<Draft>();

/** Makes a command of an edit that writes a table in the editor's style. */
export const tableCommand =
  (edit: RangeEdit): StateCommand =>
  (target) =>
    editRanges(target, (draft) => {
      if (!target.state.facet(plainTables).length) styled.add(draft);
      return edit(draft);
    });

/** Each row as pieces: the cells, with the pipes and padding between them as strings. `pad` goes round the dashes. */
function layOut(rows: readonly GridCell[][], delimiter: number, centres = false, pad = ''): (GridCell | string)[][] {
  const sizes = rows.map((cells, row) =>
    cells.map(({ text }) =>
      row === delimiter ? pad.length * (3 + text.replaceAll('-', '').length) : displayWidth(text),
    ),
  );
  const widths = (rows[0] ?? []).map((_, column) => sizes.reduce((most, row) => Math.max(most, row[column] ?? 0), 1));
  return rows.map((cells, row) => {
    const pieces: (GridCell | string)[] = ['|'];
    cells.forEach((cell, column) => {
      const size = sizes[row]?.[column] as number;
      const width = widths[column] ?? size;
      const dashes = rows[delimiter]?.[column]?.text ?? '';
      const [left, right] = [dashes.startsWith(':'), dashes.endsWith(':')];
      const lead = right && (centres || !left) ? (width - size) >> Number(left) : 0;
      if (row !== delimiter) pieces.push(' '.repeat(lead + 1), cell, `${' '.repeat(width - size - lead)} |`);
      else pieces.push(`${pad}${left ? ':' : '-'}${'-'.repeat(width - 2 * pad.length)}${right ? ':' : '-'}${pad}|`);
    });
    return pieces;
  });
}

const textOfPiece = (piece: GridCell | string): string => (typeof piece === 'string' ? piece : piece.text);
const textOf = (pieces: readonly (GridCell | string)[]): string => pieces.map(textOfPiece).join('');

/** The lines of a new, aligned table. The delimiter row is added. */
export function tableLines([header = [], ...body]: readonly string[][]): string[] {
  const rows = [header, header.map(() => '-'), ...body].map((cells) => cells.map((text) => ({ text })));
  return layOut(rows, 1).map(textOf);
}

/** Changes only what lies between those cells of a row that stay in it, in order. */
function rewriteRow(row: Row, pieces: readonly (GridCell | string)[], prefix?: string): ChangeSpec {
  const { from, text } = row.line;
  const changes: ChangeSpec[] = [];
  const put = (start: number, end: number, insert: string): unknown =>
    changes.push(rewrite(start, text.slice(start - from, end - from), insert));
  if (prefix !== undefined) put(from, row.from, prefix);
  let at = row.from;
  let pending = '';
  for (const piece of pieces) {
    const stays = typeof piece !== 'string' && piece.text && piece.textFrom !== undefined;
    if (stays && (piece.textFrom as number) >= at && (piece.textFrom as number) < row.to) {
      put(at, piece.textFrom as number, pending);
      at = (piece.textFrom as number) + piece.text.length;
      pending = '';
    } else pending += textOfPiece(piece);
  }
  put(at, row.to, pending);
  return changes;
}

/** Writes a grid back, aligned by display width. */
export function writeGrid(draft: Draft, { table, rows, delimiter }: Grid): void {
  const isPadded = styled.has(draft) && /[-:] \||\| [-:]/.test(table.rows[delimiter]?.line.text ?? '');
  const laidOut = layOut(rows, delimiter, styled.has(draft), isPadded ? ' ' : '');
  const { continuation } = linePrefix(draft.doc, (table.rows[0] as Row).line);
  const added = laidOut.slice(table.rows.length).map((pieces) => `\n${continuation}${textOf(pieces)}`);
  const kept = table.rows.slice(0, rows.length);
  draft.apply([
    kept.map((row, index) => rewriteRow(row, laidOut[index] ?? [], index ? continuation : undefined)),
    { from: (kept.at(-1) as Row).to, to: table.to, insert: added.join('') },
  ]);
}

/** The grid's cell in the table as it now is. */
export const writtenCell = ({ doc }: Draft, { table, row, column }: Grid): Cell | undefined =>
  rowReader(doc, table.from)?.(row)?.cells[column];

/** Puts the cursor in that cell: at its text, or `atPadding` after the first space. */
export function enterCell(draft: Draft, grid: Grid, atPadding = true): true {
  const cell = writtenCell(draft, grid);
  return !cell || draft.select(atPadding ? Math.min(cell.from + 1, cell.textFrom) : cell.textFrom);
}

/** Writes a grid back and puts the cursor in its cell. */
export function writeAndEnter(draft: Draft, grid: Grid, atPadding = false): true {
  writeGrid(draft, grid);
  return enterCell(draft, grid, atPadding);
}
