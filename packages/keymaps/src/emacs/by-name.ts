import type { Commands, EmacsCommand } from '@markeys/emacs';
import {
  changeLevel,
  columnAt,
  headingAt,
  itemAt,
  moveColumnLeft,
  moveColumnRight,
  moveItem,
  moveRowDown,
  moveRowUp,
  shiftLines,
  shiftSubtree,
  stepCell,
  writeHeading,
} from '@markeys/markdown-utils';
import { type Draft, linesIn } from '@markeys/text-edits';
import { nextRow } from './context-keys.ts';
import { moveSubtree } from './structural.ts';
import { editTable, inTable } from './tables.ts';

/** Moves the item and its children by two columns, whatever that makes of the list. */
function shiftItem(draft: Draft, by: number): boolean {
  const { doc, range } = draft;
  const item = itemAt(doc, range.head);
  if (!item || columnAt(doc, item.from) + by < 0) return false;
  const isAtLineStart = range.head === draft.line.from;
  draft.apply(shiftLines(doc, item, linesIn(doc, item), by), isAtLineStart ? -1 : 1);
  return true;
}

const onItem =
  (edit: (draft: Draft) => boolean): EmacsCommand =>
  (emacs) =>
    emacs.edit(edit, 'The list item cannot move further');

const onHeading =
  (edit: (draft: Draft) => boolean): EmacsCommand =>
  (emacs) =>
    emacs.edit(edit, 'The heading cannot move further');

/** What `TAB`, `RET` and the arrows after `C-c` do in each context, for `M-x`. */
export const commandsByName: Commands = {
  'markdown-insert-header': (emacs) =>
    emacs.edit((draft) => writeHeading(draft, Math.max(1, Math.min(emacs.count, 6)), false)),
  'markdown-remove-header': (emacs) =>
    emacs.edit(
      (draft, point) => !!headingAt(draft.doc, point) && changeLevel(draft, () => 0),
      'There is no heading at point',
    ),
  'markdown-promote-subtree': onHeading((draft) => shiftSubtree(draft, -1)),
  'markdown-demote-subtree': onHeading((draft) => shiftSubtree(draft, 1)),
  'markdown-move-subtree-up': onHeading(moveSubtree(-1)),
  'markdown-move-subtree-down': onHeading(moveSubtree(1)),
  'markdown-promote-list-item': onItem((draft) => shiftItem(draft, -2)),
  'markdown-demote-list-item': onItem((draft) => shiftItem(draft, 2)),
  'markdown-move-list-item-up': onItem((draft) => moveItem(draft, -1)),
  'markdown-move-list-item-down': onItem((draft) => moveItem(draft, 1)),
  'markdown-table-forward-cell': editTable((draft) => stepCell(draft, 1, true)),
  'markdown-table-backward-cell': editTable((draft) => stepCell(draft, -1, true)),
  'markdown-table-next-row': editTable(nextRow),
  'markdown-table-move-row': (emacs) => inTable(emacs.argument ? moveRowUp : moveRowDown)(emacs),
  'markdown-table-move-row-up': inTable(moveRowUp),
  'markdown-table-move-row-down': inTable(moveRowDown),
  'markdown-table-move-column': (emacs) => inTable(emacs.argument ? moveColumnLeft : moveColumnRight)(emacs),
  'markdown-table-move-column-left': inTable(moveColumnLeft),
  'markdown-table-move-column-right': inTable(moveColumnRight),
};
