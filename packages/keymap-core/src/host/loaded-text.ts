// Text that a host loads is where undo ends, though a transaction does not say that it is a load.
import { invertedEffects, isolateHistory, undo } from '@codemirror/commands';
import { EditorState, type Extension, StateEffect, StateField, Transaction } from '@codemirror/state';
import { isRunningCommand } from '../commands/registry.ts';

const loaded = StateEffect.define();

const hasLoad = ({ effects }: Transaction): boolean => effects.some((effect) => effect.is(loaded));

const wasEdited = StateField.define<boolean>({
  create: () => false,
  update: (edited, tr) => (tr.docChanged ? !hasLoad(tr) : edited),
});

/** A load is no key's or command's doing. It replaces the whole text, or comes unasked before the first edit. */
function isLoad(tr: Transaction): boolean {
  if (!tr.docChanged || tr.annotation(Transaction.userEvent) || isRunningCommand()) return false;
  const cause = globalThis.event?.type ?? '';
  if (cause === 'keydown') return false;
  let keepsText = false;
  tr.changes.iterGaps(() => {
    keepsText = true;
  });
  return !keepsText || !(tr.startState.field(wasEdited, false) || /click|mouse|pointer|paste|drop/.test(cause));
}

/** Marks each load in the history, as an event of its own. */
export const loadMarks: Extension = [
  wasEdited,
  EditorState.transactionExtender.of((tr) =>
    isLoad(tr) ? { effects: loaded.of(null), annotations: isolateHistory.of('full') } : null,
  ),
  invertedEffects.of((tr) => (hasLoad(tr) ? [loaded.of(null)] : [])),
];

/** Whether the next undo of CodeMirror's history would take back a load. */
export function isAtLoadedText(state: EditorState): boolean {
  let isNext = false;
  undo({
    state,
    dispatch(tr) {
      isNext = hasLoad(tr);
    },
  });
  return isNext;
}
