import type { ChangeSpec, Line, Text } from '@codemirror/state';
import { type Draft, rewrite } from '@markeys/text-edits';
import { claimLines } from '../edit/literal.ts';
import { columnAt, itemOn } from '../lists/item.ts';
import { linePrefix } from '../syntax/prefix.ts';
import { blocksIn } from '../syntax/tree.ts';
import { filledLine, lineBeside } from './paragraph-motion.ts';

/** Moves the selected lines sideways, inside their quote. Leftwards, each goes as far as it can. */
export function shiftSelectedLines(draft: Draft, by: number): boolean {
  const changes = claimLines(draft).map((line) => {
    const from = linePrefix(draft.doc, line).quoteEnd;
    const removable = /^(\t| *)/.exec(draft.slice(from, from - by))?.[0].length ?? 0;
    return by > 0 ? { from, insert: ' '.repeat(by) } : { from, to: from + removable };
  });
  return !draft.apply(changes, draft.range.empty ? 1 : -1).empty;
}

/** The column where a line's indentation ends. */
export const indentColumn = (doc: Text, { from, text }: Line): number => columnAt(doc, from + text.search(/\S|$/));

/** The change that gives a line an indentation of spaces. */
export const indentChange = ({ from, text }: Line, column: number): ChangeSpec =>
  rewrite(from, text.slice(0, text.search(/\S|$/)), ' '.repeat(column));

/** Gives a line an indentation of spaces. A cursor in the indentation goes to its end. */
export function setIndent(draft: Draft, line: Line, column: number): void {
  const [from, end] = [line.from, line.text.search(/\S|$/)];
  if (draft.range.head >= from && draft.range.head < from + end) draft.select(from + end);
  draft.apply(indentChange(line, column));
}

/** The columns that make sense for a line, in order: by the line above, by the items that it could be in, and for code. */
export function indentStops(doc: Text, line: Line): number[] {
  const above = lineBeside(doc, line, -1);
  const previous = above ? indentColumn(doc, above) : 0;
  const item = above && itemOn(doc, above);
  const filled = filledLine(doc, above, -1);
  const items = filled ? blocksIn(doc, filled, /^ListItem$/) : [];
  const stops = [
    ...[0, previous, previous + 4, Math.max(0, previous - 4), (items.length + 1) * 4],
    ...items.map(({ from }) => columnAt(doc, from)),
    item ? columnAt(doc, item.contentFrom) : 0,
  ];
  return [...new Set(stops)].sort((a, b) => a - b);
}

/** The stop after a column. From the last, or from a column that is no stop, it is the first. */
export const nextStop = (stops: readonly number[], column: number): number => stops[stops.indexOf(column) + 1] ?? 0;

/** The last stop before a column. */
export const previousStop = (stops: readonly number[], column: number): number =>
  stops.findLast((stop) => stop < column) ?? 0;
