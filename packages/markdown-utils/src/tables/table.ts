import type { Line, Text } from '@codemirror/state';
import type { Span } from '@markeys/text-edits';
import { linePrefix } from '../syntax/prefix.ts';
import { nodesIn } from '../syntax/tree.ts';

/** A cell, from one pipe to the next. */
export interface Cell extends Span {
  /** Its text without the padding, and where that starts. */
  readonly text: string;
  readonly textFrom: number;
}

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

function readCells(text: string, offset: number): Cell[] {
  const cells: Cell[] = [];
  let start = text.startsWith('|') ? 1 : 0;
  const close = (end: number): void => {
    const padded = text.slice(start, end);
    const trimmed = padded.replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, '');
    const textFrom = offset + start + (trimmed ? padded.indexOf(trimmed) : Math.min(1, padded.length));
    cells.push({ from: offset + start, to: offset + end, text: trimmed, textFrom });
    start = end + 1;
  };
  for (let index = start; index < text.length; index++) {
    if (text[index] === '\\') index++;
    else if (text[index] === '|') close(index);
  }
  if (text.slice(start).trim() || !cells.length) close(text.length);
  return cells;
}

/** The table on a position's line. Lines of a paragraph that start with a pipe count, so that one can be typed. */
export function tableAt(doc: Text, pos: number): Table | undefined {
  const own = doc.lineAt(pos);
  const block = own.text.includes('|') ? nodesIn(doc, own, /^(Table|Paragraph)$/, true)[0] : undefined;
  if (!block) return undefined;
  const isRow = (number: number): boolean => {
    const line = number >= 1 && number <= doc.lines ? doc.line(number) : undefined;
    if (!line || line.to < block.from || line.from > block.to) return false;
    return block.name === 'Table'
      ? line.text.includes('|')
      : /^[\s>]*\|/.test(line.text) || (line.from <= block.from && doc.sliceString(block.from, block.from + 1) === '|');
  };
  if (!isRow(own.number)) return undefined;
  let first = own.number;
  while (isRow(first - 1)) first--;
  const rows: Row[] = [];
  for (let number = first; isRow(number); number++) {
    const line = doc.line(number);
    const from = line.text.startsWith('|') ? line.from : linePrefix(doc, line).end;
    const cells = readCells(line.text.slice(from - line.from), from);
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
