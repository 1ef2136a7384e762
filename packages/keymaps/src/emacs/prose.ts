import type { Line, Text } from '@codemirror/state';
import { proseUnits, type Unit } from '@markeys/emacs';
import { blocksIn, findHeading, headingAt, isBlank, itemOn } from '@markeys/markdown-utils';

/** A list item, a row and a heading are each a paragraph. */
function opensParagraph(doc: Text, line: Line): boolean {
  const above = doc.line(line.number - 1);
  const heading = headingAt(doc, line.from);
  if (heading) return heading.from >= line.from;
  const startsBlock =
    blocksIn(doc, line, /^(Table|LinkReference)$/).length > 0 || /^\||^\s*\[\^[^\]]+\]:/.test(line.text);
  return isBlank(above) || startsBlock || !!itemOn(doc, line) || !!headingAt(doc, above.from);
}

/** Markdown's paragraphs and sentences. */
export const markdownProse = proseUnits({ isBlank, opensParagraph, titleAt: headingAt, closingMarkup: '*_`~' });

/** A page, which in Markdown is a section of the top level. */
export const topSection: Unit = (doc, pos, direction) =>
  findHeading(doc, pos, direction, (level) => level === 1)?.from ?? (direction > 0 ? doc.length : 0);
