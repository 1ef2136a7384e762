// CodeMirror pays a few microseconds for each change of a set, several times over. A dense set can answer for the whole
// span that holds its changes instead. Positions are still mapped through each change by itself.
import { ChangeDesc, ChangeSet, Text, type Transaction } from '@codemirror/state';
import type { Span } from './lines.ts';

/**
 * The span from the first change to the end of the last, before they are made, and whether they are many and close.
 * With no change, it starts at the text's end and ends at its start.
 */
export function changedSpan(changes: ChangeDesc): Span & { isDense: boolean } {
  // Pairs of an old and a new length, which is -1 for text that stays.
  const pairs = ChangeDesc.prototype.toJSON.call(changes);
  const kept = (index: number): number => (pairs[index + 1] === -1 ? (pairs[index] as number) : 0);
  const [from, to] = [kept(0), changes.length - kept(pairs.length - 2)];
  return { from, to, isDense: pairs.length > 2000 && to - from < pairs.length * 250 };
}

/** Has dense changes of `doc` applied all at a time, and just once. */
export function inBulk(changes: ChangeSet, doc: Text): ChangeSet {
  const { from, to, isDense } = changedSpan(changes);
  if (!isDense) return changes;
  const old = doc.sliceString(from, to);
  let [text, done] = ['', from];
  changes.iterChanges((start, end, _from, _to, insert) => {
    text += old.slice(done - from, start - from) + insert;
    done = end;
  });
  const after = doc.replace(from, to, Text.of(text.split('\n')));
  changes.apply = (given) => (given === doc ? after : ChangeSet.prototype.apply.call(changes, given));
  return changes;
}

/**
 * Gives a view a transaction. If its changes are dense, the view redraws their span, and does not look into each gap.
 * Filters and state fields have seen each change by then.
 */
export function dispatchInBulk(view: { dispatch(tr: Transaction): void }, tr: Transaction): void {
  const { changes } = tr;
  const { desc, length } = changes;
  const { from, to, isDense } = changedSpan(changes);
  let shown = desc;
  if (isDense) {
    changes.iterGaps = (visit) => shown.iterGaps(visit);
    changes.iterChangedRanges = (visit, individual) => (individual ? desc : shown).iterChangedRanges(visit, individual);
    shown = ChangeSet.of({ from, to, insert: tr.state.doc.slice(from, to + changes.newLength - length) }, length);
  }
  view.dispatch(tr);
  shown = desc;
}
