// CodeMirror pays a few microseconds for each change of a set, several times over. A dense set can answer for the whole
// span that holds its changes instead. Positions are still mapped through each change by itself.
import { type ChangeDesc, ChangeSet, type Transaction } from '@codemirror/state';
import type { Span } from './lines.ts';

/** The span from the first change to the end of the last, before they are made, and whether they are many and close. */
export function changedSpan({ desc }: ChangeSet): Span & { isDense: boolean } {
  let from = Infinity;
  let to = -1;
  let count = 0;
  desc.iterChangedRanges((start, end) => {
    if (!count++) from = start;
    to = end;
  });
  return { from, to, isDense: count > 500 && to - from < count * 1000 };
}

/**
 * Gives a view a transaction. If its changes are dense, the view redraws their span, and does not look into each gap.
 * Filters and state fields have seen each change by then.
 */
export function dispatchInBulk(view: { dispatch(tr: Transaction): void }, tr: Transaction): void {
  const { changes } = tr;
  const { desc, length } = changes;
  const { from, to, isDense } = changedSpan(changes);
  const answerAs = (other: ChangeDesc): void => {
    changes.iterGaps = (visit) => other.iterGaps(visit);
    changes.iterChangedRanges = (visit, individual) => (individual ? desc : other).iterChangedRanges(visit, individual);
  };
  if (isDense)
    answerAs(ChangeSet.of({ from, to, insert: tr.state.doc.slice(from, to + changes.newLength - length) }, length));
  view.dispatch(tr);
  if (isDense) answerAs(desc);
}
