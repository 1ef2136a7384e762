import type { EditorState, Line } from '@codemirror/state';
import type { Hidden } from '@markeys/keymap-core';
import type { Span } from '@markeys/text-edits';
import { marks } from '../state/marks.ts';
import { columnOf, seekColumn } from '../text/columns.ts';

/** One line of a rectangle. */
export interface Slice extends Span {
  readonly line: Line;
  /** The spaces that the line lacks to reach the left edge. */
  readonly lead: string;
  /** Its text, filled up to the rectangle's width. */
  readonly text: string;
  readonly width: number;
}

/** Where a column is in a line. One inside an atomic range is at its end, as with a wide character. */
export function edgeAt(hidden: Hidden | undefined, line: Line, column: number): ReturnType<typeof seekColumn> {
  const reached = seekColumn(line, column);
  const pos = Math.min(line.to, hidden?.outsideAtoms(reached.pos, 1) ?? reached.pos);
  return pos === reached.pos ? reached : { pos, column: columnOf(line, pos) };
}

/** Whether a line is in a closed fold or behind a widget. */
export const isHidden = (hidden: Hidden, { from }: Line): boolean => hidden.visible(from, -1) !== from;

/** The columns of the corners at the mark and at the point. */
export function cornersOf(state: EditorState): { mark: number; point: number } {
  const { head } = state.selection.main;
  const { mark = head, active, corners } = state.field(marks);
  const column = (pos: number): number => columnOf(state.doc.lineAt(pos), pos);
  const known = active === 'rectangle' ? corners : undefined;
  return { mark: known?.mark ?? column(mark), point: known?.at === head ? known.point : column(head) };
}

/** The lines of the rectangle over a region, or those of them `within` a span. A closed fold gives only its first. */
export function slicesOf(
  { state, hidden }: { state: EditorState; hidden?: Hidden },
  { from, to }: Span,
  within: Span = { from, to },
): Slice[] {
  const { doc } = state;
  const columns = Object.values(cornersOf(state));
  const [left, right] = [Math.min(...columns), Math.max(...columns)];
  const slices = [];
  for (
    let number = doc.lineAt(Math.max(from, within.from)).number;
    number <= doc.lineAt(Math.min(to, within.to)).number;
    number++
  ) {
    const line = doc.line(number);
    if (hidden && isHidden(hidden, line)) continue;
    const [start, end] = [edgeAt(hidden, line, left), edgeAt(hidden, line, right)];
    const spaces = (_: string, at: number): string =>
      ' '.repeat(columnOf(line, start.pos + at + 1) - columnOf(line, start.pos + at));
    const text =
      doc.sliceString(start.pos, end.pos).replaceAll('\t', spaces) +
      ' '.repeat(Math.max(0, right - Math.max(end.column, left)));
    slices.push({
      from: start.pos,
      to: end.pos,
      line,
      lead: ' '.repeat(Math.max(0, left - start.column)),
      text,
      width: right - left,
    });
  }
  return slices;
}
