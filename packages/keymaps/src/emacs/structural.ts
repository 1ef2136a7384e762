import type { StateCommand } from '@codemirror/state';
import type { CommandGroup, Emacs, EmacsCommand, Reading } from '@markeys/emacs';
import {
  headingAbove,
  headingAt,
  itemAt,
  moveColumnLeft,
  moveColumnRight,
  moveItem,
  moveRowDown,
  moveRowUp,
  moveSection,
  nestItems,
  shiftSubtree,
  tableAt,
  toggleCodeBlock,
  toggleQuoteOn,
  unnestItems,
  writeHeading,
} from '@markeys/markdown-utils';
import type { Draft } from '@markeys/text-edits';
import { shownPart } from './visibility.ts';

type Edit = (draft: Draft) => boolean;

/** Makes an edit as often as the argument says, or as it can be made. */
function editTimes(emacs: Emacs, edit: Edit, refusal: string): void {
  emacs.edit((draft) => {
    let done = 0;
    while (done < Math.abs(emacs.count) && edit(draft)) done++;
    return done > 0;
  }, refusal);
}

/** What is at the point decides which of three edits an arrow key makes. */
function byContext(inTable: StateCommand, inList: Edit, inSection: Edit, needsHeading: boolean): EmacsCommand {
  return function* (emacs): Reading {
    if (shownPart(emacs, emacs.point) < emacs.point) emacs.moveTo((pos) => shownPart(emacs, pos));
    const { doc, point } = emacs;
    const onHeading = headingAt(doc, point);
    if (tableAt(doc, point)) emacs.run(inTable, 'The table cannot change that way here');
    else if (!onHeading && itemAt(doc, point)) editTimes(emacs, inList, 'The list item cannot move further');
    else if (onHeading || !needsHeading) editTimes(emacs, inSection, 'The heading cannot move further');
    else yield* emacs.callOnDemand('markdown-cycle-markup');
  };
}

/** An underlined heading changes alone, and any other with those under it. */
const shiftHeading =
  (by: 1 | -1): Edit =>
  (draft) => {
    const heading = headingAt(draft.doc, draft.range.head);
    const level = (heading?.level ?? 0) + by;
    if (!heading || level < 1 || level > 6) return false;
    return heading.setext
      ? draft.select(heading.text.to) && writeHeading(draft, level, level < 3)
      : shiftSubtree(draft, by);
  };

/** Swaps the subtree with the one before or after it, and goes to its heading. */
export const moveSubtree =
  (direction: 1 | -1): Edit =>
  (draft) =>
    moveSection(draft, direction) && draft.select(headingAbove(draft.doc, draft.range.head)?.from ?? draft.range.head);

/** markdown-mode's keys that move headings, items, rows and columns, and those that toggle a block. */
export const structuralCommands: CommandGroup = {
  category: 'Blocks',
  commands: {
    'markdown-promote': byContext(moveColumnLeft, unnestItems, shiftHeading(-1), true),
    'markdown-demote': byContext(moveColumnRight, nestItems, shiftHeading(1), true),
    'markdown-move-up': byContext(moveRowUp, (draft) => moveItem(draft, -1), moveSubtree(-1), false),
    'markdown-move-down': byContext(moveRowDown, (draft) => moveItem(draft, 1), moveSubtree(1), false),
    'markdown-insert-blockquote': (emacs) => emacs.edit((draft) => toggleQuoteOn(draft)),
    'markdown-insert-pre': (emacs) => emacs.run(toggleCodeBlock),
  },
  keys: {
    'C-c C--': 'markdown-promote',
    'C-c <left>': 'markdown-promote',
    'C-c C-x l': 'markdown-promote',
    'C-c C-=': 'markdown-demote',
    'C-c <right>': 'markdown-demote',
    'C-c C-x r': 'markdown-demote',
    'C-c <up>': 'markdown-move-up',
    'C-c C-x u': 'markdown-move-up',
    'C-c <down>': 'markdown-move-down',
    'C-c C-x d': 'markdown-move-down',
    'C-c C-s q': 'markdown-insert-blockquote',
    'C-c C-s p': 'markdown-insert-pre',
  },
};
