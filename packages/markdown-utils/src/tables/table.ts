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

/** Reads rows, by their index, of the table on a position's line. */
export function rowReader(doc: Text, pos: number): ((index: number) => Row | undefined) | undefined {
  const own = doc.lineAt(pos);
  const block = own.text.includes('|') ? blocksIn(doc, own, /^(Table|Paragraph)$/)[0] : undefined;
  if (!block) return undefined;
  const { firstLine, lastLine } = block;
  const isTable = block.name === 'Table';
  const rowOn = (number: number): string | undefined => {
    if (number < firstLine || number > lastLine) return undefined;
    const text = block.textOn(number);
    return (isTable ? number <= firstLine + 1 || text.includes('|') : text[0] === '|') ? text : undefined;
  };
  let first = own.number;
  if (!rowOn(first)) return undefined;
  while (rowOn(first - 1)) first--;
  const columns = strictCells((!isTable && rowOn(first + 1)) || block.textOn(first)).length;
  return (index) => {
    const text = rowOn(first + index);
    if (!text) return undefined;
    const line = doc.line(first + index);
    const from = line.to - text.length;
    // The header that made a table has been counted as GFM counts.
    const cells = (isTable && line.number === firstLine ? strictCells : meantCells)(text, from, columns);
    const delimiter = index === 1 && cells.every(({ text }) => /^:?-+:?$/.test(text));
    return { from, to: line.to, line, cells, delimiter };
  };
}

/** The table on a position's line. Lines of a paragraph that start with a pipe count, so that one can be typed. */
export function tableAt(doc: Text, pos: number): Table | undefined {
  const read = rowReader(doc, pos);
  const rows: Row[] = [];
  for (let row = read?.(0); row; row = read?.(rows.length)) rows.push(row);
  return rows[0] && { from: rows[0].from, to: (rows.at(-1) as Row).to, rows };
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
