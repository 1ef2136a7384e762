import { type Line as DocumentLine, findClusterBreak } from '@codemirror/state';
import { displayWidth } from '@markeys/text-edits';

type Line = Pick<DocumentLine, 'from' | 'text'>;

/** The columns between tab stops. */
export const tabWidth = 4;

/** Walks a line's characters until `done`, and gives the position and the screen column there. */
function walk({ from, text }: Line, done: (pos: number, column: number) => boolean): { pos: number; column: number } {
  let column = 0;
  let index = 0;
  while (index < text.length && !done(from + index, column)) {
    const next = findClusterBreak(text, index);
    column += text[index] === '\t' ? tabWidth - (column % tabWidth) : displayWidth(text.slice(index, next));
    index = next;
  }
  return { pos: from + index, column };
}

/** The screen column of a position in a line. */
export const columnOf = (line: Line, pos: number): number => walk(line, (at) => at >= pos).column;

/** The first position at or past a screen column, or the line's end, with the column that it has. */
export const seekColumn = (line: Line, wanted: number): { pos: number; column: number } =>
  walk(line, (_, column) => column >= wanted);

/** A line's indentation. */
export const indentOf = ({ text }: Pick<Line, 'text'>): string => /^[ \t]*/.exec(text)?.[0] ?? '';

/** The columns that a line's indentation takes. */
export const indentWidth = (line: Line): number => columnOf(line, line.from + indentOf(line).length);
