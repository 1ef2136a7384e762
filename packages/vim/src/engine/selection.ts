import { EditorSelection, type SelectionRange } from '@codemirror/state';
import type { Span } from '@markeys/text-edits';
import { foldHead } from '../commands/folds.ts';
import { blockBetween, blockColumns, visualRegion, visualWidth } from '../context/region.ts';
import type { Machine } from './machine.ts';

/** CodeMirror takes the square of their number to draw many ranges, seen or not. */
const mostRanges = 5000;

/** Whether the visual area is a block of more lines than the view can draw. */
export const isTallBlock = (vim: Machine): boolean =>
  vim.visualKind === 'block' && Math.abs(vim.line().number - vim.line(vim.anchor).number) >= mostRanges;

/** The part of a tall block that is in the viewport, with the lines of its corners. */
function shownParts(vim: Machine): readonly Span[] {
  const { from, to } = vim.host.viewport;
  const [low, high] = [Math.min(vim.anchor, vim.cursor), Math.max(vim.anchor, vim.cursor)];
  const { left, right } = blockColumns(vim, low, high, visualWidth(vim));
  const partsOf = (start: number, end: number): readonly Span[] =>
    start > end ? [] : blockBetween(vim, start, end, left, right).parts;
  const between = partsOf(Math.max(from, vim.line(low).to + 1), Math.min(to, vim.line(high).from - 1));
  return [...partsOf(low, low), ...between, ...partsOf(high, high)];
}

/** What CodeMirror should have selected. With `isForShow`, that leaves out what cannot be seen of a tall block. */
export function selectionOf(vim: Machine, isForShow = false): EditorSelection {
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
  const parts = isForShow && isTallBlock(vim) ? shownParts(vim) : visualRegion(vim).parts;
  const backward = vim.visualKind === 'block' ? vim.cell().left < vim.cell(anchor).left : cursor < anchor;
  const ranges = parts.map(({ from, to }) => EditorSelection.range(backward ? to : from, backward ? from : to));
  return EditorSelection.create(ranges, cursor < anchor ? 0 : ranges.length - 1);
}
