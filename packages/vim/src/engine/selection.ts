import { EditorSelection, type SelectionRange } from '@codemirror/state';
import { foldHead } from '../commands/folds.ts';
import { visualRegion } from '../context/region.ts';
import type { Machine } from './machine.ts';

/** What CodeMirror should have selected. */
export function selectionOf(vim: Machine): EditorSelection {
  const { cursor, anchor, host } = vim;
  if (!vim.visualKind) {
    const kept = vim.insertion?.hasSelection && vim.doc === host.state.doc && host.state.selection.main.head === cursor;
    const cursors = [vim.insertion ? cursor : foldHead(vim), ...vim.otherCursors].map((pos) =>
      EditorSelection.cursor(pos),
    );
    return kept && !vim.otherCursors.length ? host.state.selection.asSingle() : EditorSelection.create(cursors);
  }
  if (vim.visualKind === 'char' && vim.otherCursors.length) {
    const area = (head: number, end = head): SelectionRange =>
      head < end ? EditorSelection.range(vim.next(end), head) : EditorSelection.range(end, vim.next(head));
    return EditorSelection.create([
      area(cursor, anchor),
      ...vim.otherCursors.map((head, index) => area(head, vim.otherAnchors[index])),
    ]);
  }
  const { parts } = visualRegion(vim);
  const backward = vim.visualKind === 'block' ? vim.cell().left < vim.cell(anchor).left : cursor < anchor;
  const ranges = parts.map(({ from, to }) => EditorSelection.range(backward ? to : from, backward ? from : to));
  return EditorSelection.create(ranges, cursor < anchor ? 0 : ranges.length - 1);
}
