import type { Line, Text } from '@codemirror/state';

/** A stretch of a document. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** The lines of a range. One that ends at the start of a line leaves that line out. */
export function linesIn(doc: Text, { from, to }: Span): Line[] {
  const first = doc.lineAt(from).number;
  const last = doc.lineAt(Math.max(from, to - 1)).number;
  return Array.from({ length: last - first + 1 }, (_, index) => doc.line(first + index));
}

/** The stretch that those lines take. */
export function wholeLines(doc: Text, { from, to }: Span): Span {
  return { from: doc.lineAt(from).from, to: doc.lineAt(Math.max(from, to - 1)).to };
}
