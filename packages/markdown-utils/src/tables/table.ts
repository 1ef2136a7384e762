import type { Line, Text } from '@codemirror/state';
import type { Span } from '@markeys/text-edits';
import { type Cell, meantCells, strictCells } from '../syntax/cells.ts';
import { blocksIn } from '../syntax/tree.ts';

/** A row, from after its line's prefix to the line's end. */
export interface Row extends Span {
  readonly line: Line;
  readonly cells: readonly Cell[];
  /** Whether it is the row of dashes under the header. */
  readonly delimiter: boolean;
}

/** A table. One that is still being typed may have no delimiter row, and its rows may be ragged. */
export interface Table extends Span {
  readonly rows: readonly Row[];
}

/** The table on a position's line. Lines of a paragraph that start with a pipe count, so that one can be typed. */
export function tableAt(doc: Text, pos: number): Table | undefined {
  const own = doc.lineAt(pos);
  const block = own.text.includes('|') ? blocksIn(doc, own, /^(Table|Paragraph)$/)[0] : undefined;
  if (!block) return undefined;
  const textOn = (number: number): string => doc.sliceString(block.startOn(number), doc.line(number).to);
  const isTable = block.name === 'Table';
  const isRow = (number: number): boolean =>
    number >= block.firstLine &&
    number <= block.lastLine &&
    (isTable ? number <= block.firstLine + 1 || textOn(number).includes('|') : textOn(number).startsWith('|'));
  if (!isRow(own.number)) return undefined;
  let first = own.number;
  while (isRow(first - 1)) first--;
  const columns = strictCells(textOn(isRow(first + 1) && !isTable ? first + 1 : first)).length;
  const rows: Row[] = [];
  for (let number = first; isRow(number); number++) {
    const [line, from] = [doc.line(number), block.startOn(number)];
    // The header that made a table has been counted as GFM counts.
    const cells = (isTable && number === block.firstLine ? strictCells : meantCells)(textOn(number), from, columns);
    const delimiter = rows.length === 1 && cells.every(({ text }) => /^:?-+:?$/.test(text));
    rows.push({ from, to: line.to, line, cells, delimiter });
  }
  return { from: (rows[0] as Row).from, to: (rows.at(-1) as Row).to, rows };
}

/** The indices of the row and the cell at a position in a table. Past a row's last pipe, it is the last cell. */
export function cellAt({ rows }: Table, pos: number): { row: number; column: number } {
  const row = Math.max(
    0,
    rows.findLastIndex(({ line }) => line.from <= pos),
  );
  return {
    row,
    column: Math.max(
      0,
      (rows[row] as Row).cells.findLastIndex(({ from }) => from <= pos),
    ),
  };
}
