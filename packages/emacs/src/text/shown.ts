// Units and lines as they are shown: a closed fold or an atomic range is one piece, and hidden lines are passed over.
import type { Text } from '@codemirror/state';
import type { Hidden } from '@markeys/keymap-core';
import type { Span } from '@markeys/text-edits';
import { lineFrom, type Unit } from './units.ts';

/** A unit for the point to move by. */
export const shownUnit =
  (hidden: Hidden, unit: Unit): Unit =>
  (doc, pos, direction) =>
    hidden.visible(unit(doc, pos, direction), direction);

/** Where an edit that comes as far as a position ends. It takes a fold or an atom whole, and stops at hidden lines. */
export function editEdge(hidden: Hidden, pos: number, direction: number): number {
  const cover = hidden.coverAt(pos);
  return cover ? cover[direction > 0 ? 'from' : 'to'] : hidden.visible(pos, direction);
}

/** A unit for an edit, in a draft whose text from here on lies `shift` further than `hidden` has it. */
export function editedUnit(hidden: Hidden, length: number, unit: Unit, shift = 0): Unit {
  return (doc, start, direction) => {
    const pos = unit(doc, start, direction) - shift;
    return shift + (pos < 0 || pos > length ? pos : editEdge(hidden, pos, direction));
  };
}

/** The shown line `count` lines from a position's, or the nearest. `short` is by how many lines the text ended early. */
export function shownLine(hidden: Hidden, doc: Text, pos: number, count: number): Span & { short: number } {
  if (hidden.isEmpty) {
    const { from, to, number } = lineFrom(doc, pos, count);
    return { from, to, short: Math.abs(doc.lineAt(pos).number + count - number) };
  }
  let line = hidden.lines(pos);
  let short = Math.abs(count);
  for (; short > 0; short--) {
    const beyond = count > 0 ? line.to + 1 : line.from - 1;
    const next = beyond < 0 || beyond > doc.length ? pos : hidden.visible(beyond, count);
    if ((next - beyond) * count < 0) break;
    line = hidden.lines(next);
  }
  return { ...line, short };
}

/** The start of the line after `count` shown ones, or the document's end; or of the shown line so many back. */
export function lineStartAfter(hidden: Hidden, doc: Text, pos: number, count: number): number {
  if (count <= 0) return shownLine(hidden, doc, pos, count).from;
  return Math.min(shownLine(hidden, doc, pos, count - 1).to + 1, doc.length);
}
