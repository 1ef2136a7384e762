import type { StateCommand, Text } from '@codemirror/state';
import type { Draft, Span } from '@markeys/text-edits';
import { editCommand } from '@markeys/text-edits';
import { type Heading, headingAbove, sectionOf, siblingOf } from './outline.ts';

/** A section without the blank lines at its end. */
export function filledSection(doc: Text, heading: Heading): Span {
  let line = doc.lineAt(sectionOf(doc, heading).to);
  while (!line.text.trim()) line = doc.line(line.number - 1);
  return { from: heading.from, to: line.to };
}

/** Swaps the cursor's section with its next or previous sibling. The blank lines between them stay between them. */
export function moveSection(draft: Draft, direction: 1 | -1): boolean {
  const { doc } = draft;
  const heading = headingAbove(doc, draft.range.head);
  const sibling = heading && siblingOf(doc, heading, direction);
  if (!sibling) return false;
  const own = filledSection(doc, heading);
  if (draft.range.from < own.from || draft.range.to > own.to) draft.select(heading.from);
  draft.claim(own);
  draft.swap(own, filledSection(doc, sibling));
  return true;
}

/** Swaps the section with the one of the same level before it. */
export const moveSectionUp: StateCommand = editCommand((draft) => moveSection(draft, -1), 'move.section');
/** Swaps the section with the one of the same level after it. */
export const moveSectionDown: StateCommand = editCommand((draft) => moveSection(draft, 1), 'move.section');
