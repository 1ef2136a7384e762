import type { Line, Text } from '@codemirror/state';
import { itemAt, itemOn } from '../lists/item.ts';
import { isBlank } from '../syntax/prefix.ts';
import { fenceAt } from './code-block.ts';

/** The line after (1) or before (-1) one. */
export const lineBeside = (doc: Text, { number }: Line, direction: 1 | -1): Line | undefined =>
  number + direction >= 1 && number + direction <= doc.lines ? doc.line(number + direction) : undefined;

/** The nearest line from one on that is not `blank`. */
export function filledLine(doc: Text, start: Line | undefined, direction: 1 | -1, blank = isBlank): Line | undefined {
  let line = start;
  while (line && blank(line)) line = lineBeside(doc, line, direction);
  return line;
}

/** The line with text that a motion from a position meets first. Backwards, indentation is not text. */
export function lineMet(doc: Text, pos: number, direction: 1 | -1, blank = isBlank): Line | undefined {
  const line = doc.lineAt(pos);
  const isPassed = direction < 0 && !line.text.slice(0, pos - line.from).trim();
  return filledLine(doc, isPassed ? lineBeside(doc, line, -1) : line, direction, blank);
}

/** Whether a line starts with a quote mark. */
export const isQuoted = ({ text }: Line): boolean => /^\s*>/.test(text);

/** Goes from a line while its neighbour `joins` it. Gives the start of the first line, or of the line after the last. */
export function edgeOfRun(
  doc: Text,
  start: Line,
  direction: 1 | -1,
  joins: (next: Line, line: Line) => boolean,
): number {
  let line = start;
  for (let next = lineBeside(doc, line, direction); next && joins(next, line); next = lineBeside(doc, line, direction))
    line = next;
  return direction > 0 ? Math.min(line.to + 1, doc.length) : line.from;
}

/** Whether a quote or a fence starts or ends between two lines. */
function isSeam(doc: Text, a: Line, b: Line): boolean {
  return isQuoted(a) !== isQuoted(b) || fenceAt(doc, a.from)?.from !== fenceAt(doc, b.from)?.from;
}

/** Steps over a paragraph: a list item, or lines with no blank one, fence or start of a quote among them. */
export function stepParagraph(doc: Text, pos: number, direction: 1 | -1): number {
  const start = lineMet(doc, pos, direction);
  if (!start) return direction > 0 ? doc.length : 0;
  const item = itemAt(doc, start.from);
  if (item && direction < 0) return edgeOfRun(doc, start, -1, (_, line) => !itemOn(doc, line));
  return edgeOfRun(doc, start, direction, (next, line) => {
    if (!item) return !isBlank(next) && !isSeam(doc, next, line);
    const following = isBlank(line) ? undefined : filledLine(doc, next, 1);
    // An item's blank lines go with it, unless the list ends there.
    if (isBlank(next)) return isBlank(line) || (!!following && !!itemAt(doc, following.from));
    return !itemOn(doc, next);
  });
}
