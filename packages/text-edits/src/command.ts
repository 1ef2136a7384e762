import { type ChangeSpec, EditorSelection, type SelectionRange, type StateCommand, type Text } from '@codemirror/state';
import { changedSpan, dispatchInBulk } from './dense-changes.ts';
import { Draft, type Postponed } from './draft.ts';

/** What a command acts on: an editor view, or any state with a way to dispatch. */
export type Target = Parameters<StateCommand>[0];

/** Edits one selection range. Returns false where it does not apply. */
export type RangeEdit = (draft: Draft) => boolean;

/**
 * Runs an edit on each selection range, as one transaction. With `needsAll`, as for a key that has an ordinary meaning
 * too, it does nothing unless it applies to every range.
 */
export function editRanges(target: Target, edit: RangeEdit, userEvent = 'input.markdown', needsAll = false): boolean {
  const { state } = target;
  if (state.readOnly) return false;
  const { ranges, mainIndex } = state.selection;
  const done: SelectionRange[] = [];
  const postponed: Postponed[] = [];
  let { doc } = state;
  let changes = state.changes();
  let claimedTo = -1;
  let applied = false;
  const take = (draft: Draft): void => {
    const step = draft.changes;
    const { from } = changedSpan(step);
    doc = draft.doc;
    changes = changes.compose(step);
    // Ranges are edited in order, so most of those that are done lie before the change.
    done.forEach((range, index) => {
      if (range.to >= from) done[index] = range.map(step, 1);
    });
    for (const each of postponed) if (each.pos >= from) each.pos = step.mapPos(each.pos, 1);
  };
  for (const original of ranges) {
    const range = original.map(changes, 1);
    const draft = new Draft(doc, range);
    if (ranges.length > 1) draft.postponed = [];
    const isClaimed = range.to <= claimedTo;
    if (isClaimed || !edit(draft)) {
      if (needsAll && !isClaimed) return false;
      done.push(range);
      continue;
    }
    applied = true;
    take(draft);
    done.push(draft.range);
    postponed.push(...(draft.postponed ?? []));
    claimedTo = draft.claimed?.to ?? -1;
  }
  if (!applied) return false;
  const tidying = new Draft(doc, EditorSelection.cursor(0));
  for (const { pos, step } of postponed) step(tidying, tidying.changes.mapPos(pos, 1));
  take(tidying);
  const tr = state.update({
    changes,
    selection: EditorSelection.create(done, mainIndex),
    userEvent,
    scrollIntoView: true,
  });
  if ('viewport' in target) dispatchInBulk(target, tr);
  else target.dispatch(tr);
  return true;
}

/**
 * As `editRanges`, for an edit that depends only on the text that it touches. Each range is edited in the same text, so
 * what has been found out about that text serves all. Ranges whose edits meet take turns after all.
 */
export function editRangesApart(target: Target, edit: RangeEdit): boolean {
  const { state, dispatch } = target;
  if (state.readOnly || state.selection.ranges.length === 1) return editRanges(target, edit);
  const changes: ChangeSpec[] = [];
  const ranges: SelectionRange[] = [];
  let [reach, shift] = [-1, 0];
  for (const range of state.selection.ranges) {
    const draft = new Draft(state.doc, range);
    if (!edit(draft)) return editRanges(target, edit);
    const { from, to } = changedSpan(draft.changes);
    if (Math.min(from, range.from) <= reach) return editRanges(target, edit);
    draft.changes.iterChanges((start, end, _from, _to, insert) => changes.push({ from: start, to: end, insert }));
    ranges.push(EditorSelection.range(draft.range.anchor + shift, draft.range.head + shift));
    shift += draft.doc.length - state.doc.length;
    reach = Math.max(to, range.to);
  }
  const selection = EditorSelection.create(ranges, state.selection.mainIndex);
  dispatch(state.update({ changes, selection, userEvent: 'input.markdown', scrollIntoView: true }));
  return true;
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
