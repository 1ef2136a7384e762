import { EditorSelection, type EditorState, type SelectionRange } from '@codemirror/state';
import type { Command, EditorView } from '@codemirror/view';
import type { Span } from '@markeys/text-edits';

/** Gives the view a new selection, and scrolls to its main range. */
export function select(view: EditorView, ranges: readonly SelectionRange[], main = ranges.length - 1): true {
  view.dispatch({ selection: EditorSelection.create(ranges, main), scrollIntoView: true, userEvent: 'select' });
  return true;
}

/** A command that makes another range of each. */
export const eachRange =
  (change: (range: SelectionRange, state: EditorState) => SelectionRange): Command =>
  (view) => {
    const { state } = view;
    return select(
      view,
      state.selection.ranges.map((range) => change(range, state)),
      state.selection.mainIndex,
    );
  };

/** The range of a span. */
export const rangeOf = ({ from, to }: Span): SelectionRange => EditorSelection.range(from, to);
