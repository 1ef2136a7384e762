import { ChangeSet, EditorSelection, type StateCommand, type Text } from '@codemirror/state';
import { Draft } from './draft.ts';

/** What a command acts on: an editor view, or any state with a way to dispatch. */
export type Target = Parameters<StateCommand>[0];

/** Edits one selection range. Returns false where it does not apply. */
export type RangeEdit = (draft: Draft) => boolean;

/**
 * Runs an edit on each selection range, as one transaction. With `needsAll`, as for a key that has an ordinary meaning
 * too, it does nothing unless it applies to every range.
 */
export function editRanges(
  { state, dispatch }: Target,
  edit: RangeEdit,
  userEvent = 'input.markdown',
  needsAll = false,
): boolean {
  if (state.readOnly) return false;
  let { doc } = state;
  let ranges = [...state.selection.ranges];
  let changes = ChangeSet.empty(doc.length);
  let claimedTo = -1;
  let applied = false;
  for (const index of ranges.keys()) {
    const draft = new Draft(doc, ranges[index] as Draft['range']);
    if (draft.range.to <= claimedTo) continue;
    if (!edit(draft)) {
      if (needsAll) return false;
      continue;
    }
    applied = true;
    doc = draft.doc;
    changes = changes.compose(draft.changes);
    ranges = ranges.map((range, other) => (other === index ? draft.range : range.map(draft.changes, 1)));
    claimedTo = draft.claimed?.to ?? -1;
  }
  const selection = EditorSelection.create(ranges, state.selection.mainIndex);
  if (applied) dispatch(state.update({ changes, selection, userEvent, scrollIntoView: true }));
  return applied;
}

/** Makes a command of an edit. */
export function editCommand(edit: RangeEdit, userEvent?: string, needsAll?: boolean): StateCommand {
  return (target) => editRanges(target, edit, userEvent, needsAll);
}

/** Makes a command that moves each cursor to where `find` says. It returns false if none has anywhere to go. */
export function moveCommand(find: (doc: Text, pos: number) => number | undefined): StateCommand {
  return ({ state, dispatch }) => {
    const { ranges, mainIndex } = state.selection;
    const found = ranges.map((range) => find(state.doc, range.head));
    if (found.every((pos) => pos === undefined)) return false;
    const cursors = ranges.map((range, index) => EditorSelection.cursor(found[index] ?? range.head));
    dispatch(
      state.update({
        selection: EditorSelection.create(cursors, mainIndex),
        userEvent: 'select',
        scrollIntoView: true,
      }),
    );
    return true;
  };
}
