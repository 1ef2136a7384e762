import type { ChangeSpec } from '@codemirror/state';
import { linesIn, type Span } from '@markeys/text-edits';
import { changeIfAny, trailingSpace } from '../commands/whitespace.ts';
import type { Commands, Emacs, Reading } from '../context/emacs.ts';
import { columnOf, seekColumn, tabWidth } from '../text/columns.ts';
import { skip } from '../text/units.ts';
import { compile, findMatch, matchesIn, readRegexp, regionOrRest } from './matching.ts';

const compare = <Key>(a: Key, b: Key): number => Number(a > b) - Number(a < b);

/** Sorts the pieces of the region between separators, which stay where they are. So does the point. */
function sortRegion<Key>(emacs: Emacs, keyOf: (piece: string) => Key, descending = false, separator = /(\n)/): void {
  const region = { ...emacs.region() };
  if (emacs.doc.sliceString(region.to - 1, region.to) === '\n' && region.from < region.to) region.to--;
  const parts = emacs.doc.sliceString(region.from, region.to).split(separator);
  const sorted = parts
    .filter((_, index) => index % 2 === 0)
    .map((text) => ({ text, key: keyOf(text) }))
    .sort((a, b) => compare(a.key, b.key) * (descending ? -1 : 1));
  const text = parts.map((part, index) => (index % 2 ? part : sorted[index / 2]?.text)).join('');
  emacs.editOnce((draft, point) => draft.replace(region, text) && draft.select(point));
}

/** Sorts the region's whole lines by the text between the columns of point and mark. */
function sortColumns(emacs: Emacs): void {
  const { doc } = emacs;
  const { from, to } = emacs.region();
  const [first, last] = [doc.lineAt(from), doc.lineAt(to)];
  const [left = 0, right = 0] = [columnOf(first, from), columnOf(last, to)].sort((a, b) => a - b);
  const at = (text: string, column: number): number => seekColumn({ from: 0, text }, column).pos;
  emacs.place(first.from, { mark: last.to });
  sortRegion(emacs, (text) => text.slice(at(text, left), at(text, right)), !!emacs.argument);
}

const fieldOf = (emacs: Emacs, line: string): string =>
  line.match(/\S+/g)?.at(emacs.count > 0 ? emacs.count - 1 : emacs.count) ??
  emacs.fail('Line has too few fields: $', line);

/** Reverses the lines that are wholly in the region. */
function reverseRegion(emacs: Emacs): void {
  const region = emacs.region();
  const lines = linesIn(emacs.doc, region).filter(({ from, to }) => from >= region.from && to <= region.to);
  const [first, last] = [lines[0], lines.at(-1)];
  if (!first || !last) emacs.fail('There are no full lines in the region');
  const text = lines
    .map((line) => line.text)
    .reverse()
    .join('\n');
  emacs.editOnce((draft, point) => {
    draft.replace({ from: first.from, to: last.to }, text);
    draft.select(point > first.from && point <= last.to ? first.from : point);
  });
}

function deleteLines(emacs: Emacs, lines: readonly Span[], message: string): void {
  changeIfAny(
    emacs,
    lines.map(({ from, to }) => ({ from, to: emacs.clamp(to + 1) })),
  );
  emacs.say(message, lines.length);
}

/** With `C-u` it keeps the last of each, with two only neighbours count, and with three blank lines stay. */
function deleteDuplicates(emacs: Emacs): void {
  const mode = emacs.argument?.value;
  const region = emacs.region();
  const lines = linesIn(emacs.doc, region);
  const seen = new Set<string>();
  const doomed = (mode === 4 ? lines.reverse() : lines).filter(({ from, text }) => {
    const part = text.slice(Math.max(0, region.from - from));
    const isRepeated = seen.has(part) && (mode !== 64 || !!text);
    if (mode === 16) seen.clear();
    seen.add(part);
    return isRepeated;
  });
  deleteLines(emacs, mode === 4 ? doomed.reverse() : doomed, 'Deleted $ duplicate lines');
}

function* filterLines(emacs: Emacs, keep: boolean): Reading {
  const source = yield* readRegexp(emacs, `${keep ? 'Keep' : 'Flush'} lines containing match for regexp: `);
  const { doc } = emacs;
  const span = regionOrRest(emacs);
  const matches = matchesIn(emacs, span, compile(emacs, source));
  const matching = new Set(matches.flatMap((match) => linesIn(doc, match).map(({ number }) => number)));
  // A line that is only partly in the region is not lost for lack of a match in that part.
  const isWhole = ({ from, to }: Span): boolean => from >= span.from && (to < span.to || to === emacs.bounds.to);
  const doomed = linesIn(doc, span).filter((line) =>
    keep ? !matching.has(line.number) && isWhole(line) : matching.has(line.number),
  );
  if (emacs.marks.active) emacs.place(span.from);
  deleteLines(emacs, doomed, 'Deleted $ lines');
}

/** Lines up the first match in each line, by the spaces before it. */
function* alignRegexp(emacs: Emacs): Reading {
  emacs.mark();
  const pattern = compile(emacs, `\\([ \t]*\\)${yield* readRegexp(emacs, 'Align regexp: ')}`);
  const { doc } = emacs;
  const region = emacs.region();
  const gaps = linesIn(doc, region).flatMap((line) => {
    const match = findMatch(emacs, { from: line.from, to: Math.min(line.to, region.to) }, pattern, line.from);
    if (!match) return [];
    return { from: match.from, to: match.from + (match.groups[1]?.length ?? 0), column: columnOf(line, match.from) };
  });
  const goal = gaps.reduce((most, { column }) => Math.max(most, column + 1), 0);
  changeIfAny(
    emacs,
    gaps.map(({ from, to, column }) => ({ from, to, insert: ' '.repeat(goal - column) })),
  );
}

/** The changes that write the tabs which a pattern finds in each line as spaces. */
function untabified({ doc }: Emacs, span: Span, tabs: RegExp): (Span & { insert: string })[] {
  return linesIn(doc, span).flatMap((line) =>
    [...line.text.matchAll(tabs)]
      .map(({ index, 0: { length } }) => ({ from: line.from + index, to: line.from + index + length }))
      .filter(({ from, to }) => from >= span.from && to <= span.to)
      .map(({ from, to }) => ({ from, to, insert: ' '.repeat(columnOf(line, to) - columnOf(line, from)) })),
  );
}

/** The changes that write runs of spaces in the region with as many tabs as fit. */
function tabified(emacs: Emacs): ChangeSpec {
  return untabified(emacs, emacs.region(), /[ \t]{2,}/g).map(({ from, to, insert }) => {
    const start = columnOf(emacs.doc.lineAt(from), from) % tabWidth;
    const end = start + insert.length;
    return { from, to, insert: end < tabWidth ? insert : '\t'.repeat(end / tabWidth) + ' '.repeat(end % tabWidth) };
  });
}

function cleanUp(emacs: Emacs): void {
  const { doc, marks, bounds } = emacs;
  const isWhole = !marks.active && !marks.narrowed;
  changeIfAny(emacs, [
    isWhole ? { from: 0, to: doc.lineAt(skip(doc, 0, 1, /\s/)).from } : [],
    untabified(emacs, marks.active ? emacs.region() : bounds, /^ *\t[ \t]*(?=\S)/g),
    trailingSpace(emacs),
  ]);
}

/** Sorting, filtering and tidying lines. */
export const lineCommands: Commands = {
  'sort-lines': (emacs) => sortRegion(emacs, String, !!emacs.argument),
  'sort-paragraphs': (emacs) => sortRegion(emacs, String, !!emacs.argument, /(\n\s*\n)/),
  'sort-columns': sortColumns,
  'sort-fields': (emacs) => sortRegion(emacs, (line) => fieldOf(emacs, line)),
  'sort-numeric-fields': (emacs) => sortRegion(emacs, (line) => Number.parseFloat(fieldOf(emacs, line)) || 0),
  'reverse-region': reverseRegion,
  'delete-duplicate-lines': deleteDuplicates,
  'flush-lines': (emacs) => filterLines(emacs, false),
  'keep-lines': (emacs) => filterLines(emacs, true),
  'align-regexp': alignRegexp,
  'whitespace-cleanup': cleanUp,
  untabify: (emacs) => changeIfAny(emacs, untabified(emacs, emacs.region(), /\t/g)),
  tabify: (emacs) => changeIfAny(emacs, tabified(emacs)),
};
