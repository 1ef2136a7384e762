import type { StateCommand, Text } from '@codemirror/state';
import { moveCommand, type Span } from '@markeys/text-edits';
import { blocksIn, findInLines } from '../syntax/tree.ts';

/** An ATX or setext heading. A setext one ends after its underline. */
export interface Heading extends Span {
  readonly level: number;
  readonly setext: boolean;
  /** Its title, without marks or padding. */
  readonly text: Span;
  /** False inside a quote or a list, where a heading is no part of the outline. */
  readonly topLevel: boolean;
}

/** The heading on a position's line. */
export function headingAt(doc: Text, pos: number): Heading | undefined {
  const node = blocksIn(doc, doc.lineAt(pos), /Heading\d$/)[0];
  if (!node) return undefined;
  const setext = node.name.startsWith('Setext');
  const [first, closing] = node.marks;
  const from = setext ? node.from : (first?.to as number);
  const title = doc.sliceString(from, setext ? doc.lineAt(node.to).from - 1 : (closing?.from ?? node.to));
  const textFrom = from + title.length - title.trimStart().length;
  const topLevel = node.parent?.name === 'Document';
  return {
    from: topLevel ? doc.lineAt(node.from).from : node.from,
    to: doc.lineAt(node.to).to,
    level: Number(node.name.at(-1)),
    setext,
    text: { from: textFrom, to: textFrom + title.trim().length },
    topLevel,
  };
}

/** The nearest heading of the outline that starts after (1) or before (-1) a position, and whose level is accepted. */
export function findHeading(
  doc: Text,
  pos: number,
  direction: 1 | -1,
  accept = (_level: number) => true,
): Heading | undefined {
  // A setext heading is found by its underline, which may lie below the position.
  const start =
    direction > 0 ? Math.max(pos, 0) : (headingAt(doc, Math.min(pos, doc.length))?.to ?? Math.min(pos, doc.length));
  return findInLines(doc, start, direction, /^\ufeff? {0,3}(#{1,6}(\s|$)|(=+|-+)\s*$)/, (from, text) => {
    const level = /^\s*(#*)/.exec(text)?.[1]?.length || (text.includes('=') ? 1 : 2);
    const heading = accept(level) ? headingAt(doc, from) : undefined;
    return heading?.topLevel && (heading.from - pos) * direction > 0 ? heading : undefined;
  });
}

/** The headings of the outline that start in a span; by default, all. */
export function listHeadings(doc: Text, { from, to }: Span = { from: 0, to: doc.length }): Heading[] {
  const headings: Heading[] = [];
  for (let next = findHeading(doc, from - 1, 1); next && next.from <= to; next = findHeading(doc, next.to, 1))
    headings.push(next);
  return headings;
}

/** The heading whose section a position is in. */
export function headingAbove(doc: Text, pos: number): Heading | undefined {
  return findHeading(doc, pos + 1, -1);
}

/** A heading's section with its subsections: to the end of the line before the next heading that is no deeper. */
export function sectionOf(doc: Text, heading: Heading): Span {
  const next = findHeading(doc, heading.to, 1, (level) => level <= heading.level);
  return { from: heading.from, to: next ? next.from - 1 : doc.length };
}

/** The next or previous heading of the same level under the same parent. */
export function siblingOf(doc: Text, heading: Heading, direction: 1 | -1): Heading | undefined {
  const found = findHeading(doc, heading.from, direction, (level) => level <= heading.level);
  return found?.level === heading.level ? found : undefined;
}

/** The nearest heading above with a lower level. */
export function parentOf(doc: Text, heading: Heading): Heading | undefined {
  return heading.level > 1 ? findHeading(doc, heading.from, -1, (level) => level < heading.level) : undefined;
}

const moveFromSection = (find: (doc: Text, heading: Heading) => Heading | undefined): StateCommand =>
  moveCommand((doc, pos) => {
    const heading = headingAbove(doc, pos);
    return heading && find(doc, heading)?.from;
  });

/** Goes to the next heading. */
export const nextHeading: StateCommand = moveCommand((doc, pos) => findHeading(doc, pos, 1)?.from);
/** Goes to the heading before the cursor's line. */
export const previousHeading: StateCommand = moveCommand(
  (doc, pos) => findHeading(doc, headingAt(doc, pos)?.from ?? pos, -1)?.from,
);
/** Goes to the next heading of the same level. */
export const nextSiblingHeading: StateCommand = moveFromSection((doc, heading) => siblingOf(doc, heading, 1));
/** Goes to the previous heading of the same level. */
export const previousSiblingHeading: StateCommand = moveFromSection((doc, heading) => siblingOf(doc, heading, -1));
/** Goes to the parent of the section's heading. */
export const parentHeading: StateCommand = moveFromSection(parentOf);
