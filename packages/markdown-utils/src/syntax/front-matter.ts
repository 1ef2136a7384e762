import type { Text } from '@codemirror/state';
import { lineFinder } from './line-finder.ts';
import { frontMatterEnd } from './scan-line.ts';

const firstEnd = lineFinder(frontMatterEnd);

/** Whether a document starts with YAML between two lines of dashes, which reaches as far as a position. */
export function hasFrontMatter(doc: Text, pos = 0): boolean {
  const end = doc.line(1).text.trim() === '---' ? firstEnd(doc, 2) : Infinity;
  return (
    end <= doc.lines &&
    pos <= doc.line(end).to &&
    /^\ufeff?---[ \t]*\n(#|([^\s:][^\n:]*|\s+[\w-]+):\s)/.test(doc.sliceString(0, 500))
  );
}
