import { indentLess, indentMore } from '@codemirror/commands';
import type { EditorState, StateCommand } from '@codemirror/state';
import {
  indentListItem,
  isVerbatim,
  itemAt,
  nextTableCell,
  outdentListItem,
  previousTableCell,
} from '@markeys/markdown-utils';

function inItem({ doc, selection: { main }, readOnly }: EditorState): boolean {
  return !readOnly && !isVerbatim(doc, doc.lineAt(main.from)) && itemAt(doc, main.from) !== undefined;
}

/** Nests a list item, and indents other lines. */
export const indent: StateCommand = (target) => (inItem(target.state) ? indentListItem(target) : indentMore(target));

/** Moves a list item a level out, and unindents other lines. */
export const outdent: StateCommand = (target) => outdentListItem(target) || indentLess(target);

/** For Tab: the next cell, or a deeper item. In an item that cannot move it still keeps the key, and so the focus. */
export const tabForward: StateCommand = (target) =>
  nextTableCell(target) || indentListItem(target) || inItem(target.state);

/** For Shift-Tab: the previous cell, or a shallower item. */
export const tabBackward: StateCommand = (target) => previousTableCell(target) || outdentListItem(target);
