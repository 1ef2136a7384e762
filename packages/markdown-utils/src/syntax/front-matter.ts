import type { Text } from '@codemirror/state';
import { lineFinder } from './line-finder.ts';
import { frontMatterEnd } from './scan-line.ts';

const firstEnd = lineFinder(frontMatterEnd);

/** Whether a document starts with YAML between two lines of dashes. */
export function hasFrontMatter(doc: Text): boolean {
  if (doc.lines < 3 || doc.line(1).text.trim() !== '---') return false;
  return (
    /^\ufeff?---[ \t]*\n(#|([^\s:][^\n:]*|\s+[\w-]+):\s)/.test(doc.sliceString(0, 500)) && firstEnd(doc, 2) <= doc.lines
  );
}
