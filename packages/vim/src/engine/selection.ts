import { EditorSelection } from '@codemirror/state';
import type { Context } from '../context/context.ts';
import { visualRegion } from '../context/region.ts';

/** What CodeMirror should have selected. */
export function selectionOf(vim: Context): EditorSelection {
  const { cursor, anchor, host } = vim;
  if (!vim.visualKind) {
    const kept = vim.insertion?.hasSelection && vim.doc === host.state.doc && host.state.selection.main.head === cursor;
    const cursors = [cursor, ...vim.otherCursors].map((pos) => EditorSelection.cursor(pos));
    return kept && !vim.otherCursors.length ? host.state.selection.asSingle() : EditorSelection.create(cursors);
  }
  const { parts } = visualRegion(vim);
  const backward = vim.visualKind === 'block' ? vim.cell().left < vim.cell(anchor).left : cursor < anchor;
  const ranges = parts.map(({ from, to }) => EditorSelection.range(backward ? to : from, backward ? from : to));
  return EditorSelection.create(ranges, cursor < anchor ? 0 : ranges.length - 1);
}
