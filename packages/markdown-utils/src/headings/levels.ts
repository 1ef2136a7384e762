import type { ChangeSpec, StateCommand, Text } from '@codemirror/state';
import { type Draft, editCommand, rewrite } from '@markeys/text-edits';
import { claimLines } from '../edit/literal.ts';
import { linePrefix } from '../syntax/prefix.ts';
import { blocksIn, isVerbatim } from '../syntax/tree.ts';
import { type Heading, headingAbove, headingAt, listHeadings, sectionOf } from './outline.ts';

/** The changes that give a heading another level, or none with 0. It stays setext where it can, unless `atx` is set. */
export function relevel(doc: Text, heading: Heading, level: number, atx = false): ChangeSpec {
  const { from, to, text } = heading;
  const hashes = '#'.repeat(level);
  const tail = doc.sliceString(text.to, to);
  if (heading.setext && !atx && (level === 1 || level === 2)) {
    return rewrite(text.to, tail, tail.replace(/[-=]/g, level === 1 ? '=' : '-'));
  }
  const breaks = [...doc.sliceString(text.from, level ? text.to : text.from).matchAll(/\s*\n[\s>]*/g)];
  return [
    rewrite(from, doc.sliceString(from, text.from), level ? `${hashes} ` : ''),
    // An ATX heading has one line.
    breaks.map(({ index, 0: gap }) => ({ from: text.from + index, to: text.from + index + gap.length, insert: ' ' })),
    rewrite(text.to, tail, heading.setext || !level || atx ? '' : tail.replace(/#+/, hashes)),
  ];
}

/** Gives each selected line the level that `choose` makes of its present one, where plain text has level 0. */
export function changeLevel(draft: Draft, choose: (level: number) => number): boolean {
  const { doc } = draft;
  const changes: ChangeSpec[] = [];
  let done = -1;
  for (const line of claimLines(draft)) {
    if (line.from <= done || isVerbatim(doc, line) || blocksIn(doc, line, /^Table$/).length) continue;
    const heading = headingAt(doc, line.from);
    const level = choose(heading?.level ?? 0);
    if (level < 0 || level > 6) continue;
    done = heading?.to ?? line.to;
    if (heading) changes.push(relevel(doc, heading, level));
    else if (level) changes.push({ from: linePrefix(doc, line).end, insert: `${'#'.repeat(level)} ` });
  }
  draft.apply(changes);
  return changes.length > 0;
}

/** Shifts the level of the cursor's section and its subsections. It does not apply if one would leave 1 to 6. */
export function shiftSection(draft: Draft, by: number): boolean {
  const { doc } = draft;
  const own = headingAt(doc, draft.range.head) ?? headingAbove(doc, draft.range.head);
  if (!own) return false;
  const section = own.topLevel ? sectionOf(doc, own) : own;
  const headings = own.topLevel ? listHeadings(doc, section) : [own];
  if (headings.some(({ level }) => level + by < 1 || level + by > 6)) return false;
  draft.claim(section);
  draft.apply(headings.map((heading) => relevel(doc, heading, heading.level + by)));
  return true;
}

const levelCommand = (choose: (level: number) => number): StateCommand =>
  editCommand((draft) => changeLevel(draft, choose));

/** Makes the line a heading of level 1. */
export const setHeading1: StateCommand = levelCommand(() => 1);
/** Makes the line a heading of level 2. */
export const setHeading2: StateCommand = levelCommand(() => 2);
/** Makes the line a heading of level 3. */
export const setHeading3: StateCommand = levelCommand(() => 3);
/** Makes the line a heading of level 4. */
export const setHeading4: StateCommand = levelCommand(() => 4);
/** Makes the line a heading of level 5. */
export const setHeading5: StateCommand = levelCommand(() => 5);
/** Makes the line a heading of level 6. */
export const setHeading6: StateCommand = levelCommand(() => 6);
/** Makes a heading plain text. */
export const clearHeading: StateCommand = levelCommand(() => 0);
/** Adds a `#`; plain text becomes a heading. */
export const increaseHeadingLevel: StateCommand = levelCommand((level) => level + 1);
/** Takes a `#` away; a heading of level 1 becomes plain text. */
export const decreaseHeadingLevel: StateCommand = levelCommand((level) => level - 1);
/** Moves the section's heading, and those below it, one level towards the top. */
export const promoteHeading: StateCommand = editCommand((draft) => shiftSection(draft, -1));
/** Moves the section's heading, and those below it, one level deeper. */
export const demoteHeading: StateCommand = editCommand((draft) => shiftSection(draft, 1));
