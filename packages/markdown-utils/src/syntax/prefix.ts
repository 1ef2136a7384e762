import { countColumn, type Line, type Text } from '@codemirror/state';
import { containerMarks } from './tree.ts';

/** The quote marks, list markers and indentation that a line starts with. Positions are the document's. */
export interface LinePrefix {
  /** After the last quote mark and its space; the line's start outside quotes. */
  readonly quoteEnd: number;
  /** Where the line's own text starts. */
  readonly end: number;
  /** The prefix of a line that continues this one: the same, with list markers blanked. */
  readonly continuation: string;
}

/** The column at an offset of a line's text, with Markdown's tab stops. */
export const columnIn = (text: string, offset: number): number => countColumn(text, 4, offset);

/** The start of a line, with spaces for its tabs. */
export function withoutTabs(start: string): string {
  return start.replace(/\t/g, (_, index) => ' '.repeat(4 - (columnIn(start, index) % 4)));
}

/** A prefix with its list markers blanked. A quote mark straight before one gets a space, since it would take one. */
export function withoutListMarkers(prefix: string): string {
  const spaced = />[^>\s]/.test(prefix) ? withoutTabs(prefix).replace(/>(?=[^>\s])/g, '> ') : prefix;
  return spaced.replace(/[^>\s]/g, ' ');
}

/** Reads a line's prefix. A `>` or `-` inside code is no part of it. */
export function linePrefix(doc: Text, line: Line): LinePrefix {
  let quoteEnd = line.from;
  let marksEnd = line.from;
  for (const mark of containerMarks(doc, line)) {
    marksEnd = Math.max(marksEnd, mark.to);
    if (mark.name === 'QuoteMark')
      quoteEnd = Math.max(quoteEnd, mark.to + Number(line.text[mark.to - line.from] === ' '));
  }
  const end = marksEnd + line.text.slice(marksEnd - line.from).search(/[^ \t]|$/);
  return { quoteEnd, end, continuation: withoutListMarkers(line.text.slice(0, end - line.from)) };
}

/** Whether a line has nothing but indentation and quote marks. */
export function isBlank(line: Line): boolean {
  return /^[\s>]*$/.test(line.text);
}
