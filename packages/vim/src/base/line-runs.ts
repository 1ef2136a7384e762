import type { Line, Text } from '@codemirror/state';

/** The lines from `first` to the one numbered `last`. Walking them is several times faster than looking each up. */
export function linesBetween(doc: Text, first: Line, last: number): Line[] {
  if (first.number === last) return [first];
  const lines: Line[] = [];
  let { from, number } = first;
  for (const text of doc.slice(from, doc.line(last).to).toJSON()) {
    const { length } = text;
    lines.push({ from, to: from + length, number: number++, text, length });
    from += length + 1;
  }
  return lines;
}
