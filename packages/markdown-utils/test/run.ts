import { EditorSelection, EditorState } from '@codemirror/state';
import { mark, unmark } from '../../../playwright/support/marked-text.ts';

/** A state from marked text, in which `⏎` is a line break. Several `‸` make several cursors. */
export function stateOf(marked, extensions = []) {
  const text = marked.replaceAll('⏎', '\n');
  const { doc, selection } = unmark(text);
  const cursors = [...text.matchAll(/‸/g)].map(({ index }, before) => EditorSelection.cursor(index - before));
  return EditorState.create({
    doc,
    selection: cursors.length > 1 ? EditorSelection.create(cursors) : selection,
    extensions: [EditorState.allowMultipleSelections.of(true), extensions],
  });
}

/** Runs a command on a state, and gives the state after it, or false if it did not apply. */
export function apply(command, state, ...args) {
  let after = state;
  const dispatch = (transaction) => {
    after = transaction.state;
  };
  return command({ state, dispatch }, ...args) && after;
}

/** Runs a command on marked text, and gives marked text, or false if it did not apply. */
export function run(command, marked, ...args) {
  const after = apply(command, stateOf(marked), ...args);
  return after && mark(after).replaceAll('\n', '⏎');
}
