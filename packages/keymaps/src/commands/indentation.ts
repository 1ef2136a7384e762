import { indentLess, indentMore } from '@codemirror/commands';
import type { EditorState } from '@codemirror/state';
import type { Command } from '@codemirror/view';
import {
  indentListItem,
  isVerbatim,
  itemAt,
  nextTableCell,
  outdentListItem,
  previousTableCell,
} from '@markeys/markdown-utils';

function inItem({ doc, selection: { main }, readOnly }: EditorState): boolean {
  return !readOnly && !isVerbatim(doc, doc.lineAt(main.from)) && itemAt(doc, main.from, false) !== undefined;
}

/** Nests a list item, and indents other lines. */
export const indent: Command = (view) => (inItem(view.state) ? indentListItem(view) : indentMore(view));

/** Moves a list item a level out, and unindents other lines. */
export const outdent: Command = (view) => outdentListItem(view) || indentLess(view);

/** For Tab: the next cell, or a deeper item. In an item that cannot move it still keeps the key, and so the focus. */
export const tabForward: Command = (view) => nextTableCell(view) || indentListItem(view) || inItem(view.state);

/** For Shift-Tab: the previous cell, or a shallower item. */
export const tabBackward: Command = (view) => previousTableCell(view) || outdentListItem(view);
