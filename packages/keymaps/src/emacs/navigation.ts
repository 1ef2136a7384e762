import type { Text } from '@codemirror/state';
import { type CommandGroup, type Emacs, type EmacsCommand, lineFrom, moveBy, skip, type Unit } from '@markeys/emacs';
import {
  columnAt,
  filledSection,
  findHeading,
  headingAbove,
  headingAt,
  itemAt,
  itemOn,
  type ListItem,
  parentItem,
  parentOf,
  siblingOf,
} from '@markeys/markdown-utils';
import { shownPart } from './visibility.ts';

type Find = (doc: Text, pos: number, direction: 1 | -1) => number | undefined;

/** The item after or before this one in the text, at any depth of the same list. */
function adjacentItem(doc: Text, item: ListItem, direction: 1 | -1): ListItem | undefined {
  for (let number = item.line.number + direction; number >= 1 && number <= doc.lines; number += direction) {
    const line = doc.line(number);
    const found = itemOn(doc, line);
    if (found || (line.text.trim() && !itemAt(doc, line.from))) return found;
  }
  return undefined;
}

/** In a list these keys move by items, and elsewhere by headings. */
const anyLevel: Find = (doc, pos, direction) => {
  const item = itemAt(doc, pos);
  const neighbour = item && adjacentItem(doc, item, direction);
  if (neighbour) return neighbour.line.from;
  if (item && direction < 0 && pos > item.line.from) return item.line.from;
  const start = headingAt(doc, pos)?.from ?? pos;
  return findHeading(doc, start, direction)?.from ?? (direction > 0 ? doc.length : 0);
};

const sameLevel: Find = (doc, pos, direction) => {
  const item = itemAt(doc, pos);
  if (item) {
    // Past the end of a sublist, markdown-mode goes on to the nearest shallower item.
    let found = adjacentItem(doc, item, direction);
    while (found && columnAt(doc, found.from) > columnAt(doc, item.from)) found = adjacentItem(doc, found, direction);
    return found?.line.from;
  }
  const heading = headingAbove(doc, pos);
  // Backwards, markdown-mode stops at the parent where there is no sibling.
  return heading && (siblingOf(doc, heading, direction) ?? (direction < 0 ? parentOf(doc, heading) : undefined))?.from;
};

const up: Find = (doc, pos) => {
  const item = itemAt(doc, pos);
  const outer = item && parentItem(doc, item);
  const heading = headingAbove(doc, pos);
  return (
    outer?.line.from ?? (heading && (parentOf(doc, heading)?.from ?? (pos > heading.to ? heading.from : undefined)))
  );
};

/** A command that goes from one visible heading or item to another. */
export const moveOutline =
  (find: Find, sign: 1 | -1, refusal: string): EmacsCommand =>
  (emacs) =>
    emacs.moveTo((start) => {
      let pos = shownPart(emacs, start);
      for (let left = Math.abs(emacs.count); left > 0; left--) {
        do {
          const next = find(emacs.doc, pos, emacs.count * sign > 0 ? 1 : -1);
          pos = next === undefined || next === pos ? emacs.fail(refusal) : next;
        } while (pos > 0 && pos < emacs.doc.length && emacs.hidden.visible(pos, 1) !== pos);
      }
      return pos;
    });

/** Emacs's "defun": back to a heading, or on to the line after the text under one. */
export const section: Unit = (doc, pos, direction) => {
  if (direction < 0) return findHeading(doc, headingAt(doc, pos)?.from ?? pos, -1)?.from ?? 0;
  for (let next = findHeading(doc, pos, 1); next; next = findHeading(doc, next.from, 1)) {
    const end = lineFrom(doc, skip(doc, next.from, -1, /\s/), 1).from;
    if (end > pos) return end;
  }
  return doc.length;
};

/** Either way to the start of a heading. */
export const headingStart: Unit = (doc, pos, direction) =>
  direction < 0 ? section(doc, pos, -1) : (findHeading(doc, pos, 1)?.from ?? doc.length);

function markSubtree(emacs: Emacs): void {
  const heading = headingAbove(emacs.doc, emacs.point) ?? emacs.fail('Before first heading');
  emacs.pushMark(filledSection(emacs.doc, heading).to, 'set', heading.from);
}

/** markdown-mode's outline motion. */
export const navigationCommands: CommandGroup = {
  category: 'Navigation',
  commands: {
    'markdown-outline-next': moveOutline(anyLevel, 1, 'No following heading'),
    'markdown-outline-previous': moveOutline(anyLevel, -1, 'No previous heading'),
    'markdown-outline-next-same-level': moveOutline(sameLevel, 1, 'No following same-level heading'),
    'markdown-outline-previous-same-level': moveOutline(sameLevel, -1, 'No previous same-level heading'),
    'markdown-outline-up': moveOutline(up, 1, 'Already at top level of the outline'),
    'beginning-of-defun': (emacs) => moveBy(emacs, headingStart, -1),
    'end-of-defun': (emacs) => moveBy(emacs, section, 1),
    'markdown-mark-subtree': markSubtree,
  },
  keys: {
    'C-c C-n': 'markdown-outline-next',
    'C-c n': 'markdown-outline-next',
    'C-c C-p': 'markdown-outline-previous',
    'C-c C-f': 'markdown-outline-next-same-level',
    'C-c C-b': 'markdown-outline-previous-same-level',
    'C-c C-u': 'markdown-outline-up',
    'C-M-a': 'beginning-of-defun',
    'C-M-e': 'end-of-defun',
    'C-c C-M-h': 'markdown-mark-subtree',
  },
};
