import type { Line, StateCommand, Text } from '@codemirror/state';
import type { Draft } from '@markeys/text-edits';
import { editCommand, linesIn, type Span } from '@markeys/text-edits';
import { claimLines } from '../edit/literal.ts';
import { containerMarks } from '../syntax/tree.ts';

/** A line's first quote mark, with its space. */
export function quoteMarkOn(doc: Text, line: Line): Span | undefined {
  const mark = containerMarks(doc, line).find(({ name }) => name === 'QuoteMark');
  return mark && { from: mark.from, to: mark.to + Number(doc.sliceString(mark.to, mark.to + 1) === ' ') };
}

/** Quotes the selected lines as one quote, or unquotes them where all are quoted. */
export function toggleQuoteOn(draft: Draft): boolean {
  const { doc } = draft;
  const filled = claimLines(draft);
  const marks = filled.map((line) => quoteMarkOn(doc, line));
  if (marks.every((mark) => mark !== undefined)) draft.apply(marks);
  else {
    const lines = linesIn(doc, { from: (filled[0] as Line).from, to: (filled.at(-1) as Line).to });
    draft.apply(lines.map(({ from, text }) => ({ from, insert: text || lines.length === 1 ? '> ' : '>' })));
  }
  return true;
}

/** Toggles a block quote on the selected lines. */
export const toggleQuote: StateCommand = editCommand(toggleQuoteOn);
