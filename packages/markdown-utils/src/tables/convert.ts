import { type Draft, linesIn } from '@markeys/text-edits';
import { tableLines } from './grid.ts';

/** What parts the cells: tabs or commas if each line has them, and else spaces. */
function guessSeparator(lines: readonly string[]): RegExp {
  const found = ['\t', ','].find((separator) => lines.every((line) => line.includes(separator)));
  return found === ',' ? /,(?=(?:[^"]*"[^"]*")*[^"]*$)/ : found ? /\t/ : /\s+/;
}

/** Makes a table of the selected lines, the first of which is its header. `bare` leaves the delimiter row out. */
export function tabulate(draft: Draft, { separator, bare }: { separator?: RegExp; bare?: boolean } = {}): boolean {
  const lines = linesIn(draft.doc, draft.range);
  const texts = lines.map(({ text }) => text.replace(/^ +| +$/g, '')).filter(Boolean);
  const [first, last] = [lines[0], lines.at(-1)];
  if (!first || !last || !texts.length) return false;
  const between = separator ?? guessSeparator(texts);
  const rows = texts.map((text) =>
    text.split(between).map((cell) =>
      cell
        .trim()
        .replace(/^"(.*)"$/, '$1')
        .replace(/(?<!\\)\|/g, '\\|'),
    ),
  );
  const width = rows.reduce((most, { length }) => Math.max(most, length), 0);
  const table = tableLines(rows.map((row) => Array.from({ length: width }, (_, index) => row[index] ?? '')));
  const insert = table.filter((_, index) => !bare || index !== 1).join('\n');
  const endsAtLineStart = draft.range.to > last.to;
  draft.apply({ from: first.from, to: last.to, insert: insert + (last.to === draft.doc.length ? '\n' : '') });
  return draft.select(first.from + (endsAtLineStart ? 0 : 2));
}
