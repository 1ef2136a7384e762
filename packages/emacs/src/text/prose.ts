import type { Line, Text } from '@codemirror/state';
import { findHeading, headingAt, isBlank, itemOn, nodesIn } from '@markeys/markdown-utils';
import type { Span } from '@markeys/text-edits';
import { lineFrom, lineStartFrom, skip, type Unit } from './units.ts';

/** Whether a line opens a paragraph of its own, though the one above is not blank. */
function opens(doc: Text, line: Line): boolean {
  if (line.number === 1) return true;
  const above = doc.line(line.number - 1);
  const heading = headingAt(doc, line.from);
  if (heading) return heading.from >= line.from;
  const startsBlock =
    nodesIn(doc, line, /^(TableRow|TableHeader|LinkReference)$/).length > 0 || /^\||^\s*\[\^[^\]]+\]:/.test(line.text);
  return isBlank(above) || startsBlock || !!itemOn(doc, line, false) || !!headingAt(doc, above.from);
}

/** The paragraph that a position is in, else the next or the previous one. A list item, a row and a heading are each one. */
export function paragraphAt(doc: Text, pos: number, direction: 1 | -1): Span | undefined {
  let first = doc.lineAt(pos);
  if (direction < 0 && pos === first.from) first = lineFrom(doc, pos, -1);
  while (isBlank(first)) {
    if (first.number === (direction > 0 ? doc.lines : 1)) return undefined;
    first = doc.line(first.number + direction);
  }
  let last = first;
  while (!opens(doc, first)) first = doc.line(first.number - 1);
  for (
    let next = lineFrom(doc, last.to, 1);
    next.from > last.from && !isBlank(next) && !opens(doc, next);
    next = lineFrom(doc, next.to, 1)
  )
    last = next;
  return { from: first.from, to: last.to };
}

/** A paragraph: forward to the line after it, back to its first line. */
export const paragraph: Unit = (doc, pos, direction) => {
  const found = paragraphAt(doc, pos, direction);
  if (!found) return direction > 0 ? doc.length : 0;
  return direction > 0 ? lineStartFrom(doc, found.to, 1) : found.from;
};

/** The marks that end a sentence, with closing quotes, brackets and markup, and the space after them. */
const sentenceEnd = /(?:[.?!…‽][\]"'”’)}»›*_`~]*(?=\s|$)|[。．？！]+)(\s*)/g;

/** A sentence. A paragraph's end ends one too. */
export const sentence: Unit = (doc, pos, direction) => {
  let start = skip(doc, pos, direction, /\s/);
  // A heading is no sentence.
  for (
    let heading = headingAt(doc, start);
    heading;
    heading = start > 0 && start < doc.length ? headingAt(doc, start) : undefined
  ) {
    start = skip(doc, direction > 0 ? heading.to : doc.lineAt(heading.from).from, direction, /\s/);
  }
  if (start === (direction > 0 ? doc.length : 0)) return start;
  const found = paragraphAt(doc, start, direction);
  if (!found) return start;
  const from = skip(doc, found.from, 1, /[ \t]/);
  const ends = [...doc.sliceString(found.from, found.to).matchAll(sentenceEnd)].map(
    ({ index, 0: all, 1: space = '' }) => ({
      marks: found.from + index,
      text: found.from + index + all.length - space.length,
      next: found.from + index + all.length,
    }),
  );
  if (direction > 0) return ends.find(({ marks }) => marks >= pos)?.text ?? skip(doc, found.to, -1, /[ \t]/);
  return ends.findLast(({ next }) => next < pos && next < found.to)?.next ?? from;
};

/** A page, which in Markdown is a section of the top level. */
export const page: Unit = (doc, pos, direction) =>
  findHeading(doc, pos, direction, (level) => level === 1)?.from ?? (direction > 0 ? doc.length : 0);
