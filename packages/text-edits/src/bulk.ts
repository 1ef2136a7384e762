// CodeMirror pays a few microseconds for each change of a set, several times over: to apply it, to invert it for the
// history, and to update the view. Here a dense set answers for the whole span that holds its changes instead.
// Positions are still mapped through each change by itself.
import { type ChangeDesc, ChangeSet, Text, type Transaction } from '@codemirror/state';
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

const asText = (text: string): Text => Text.of(text.split('\n'));

/** Readies changes of `doc` to be applied and inverted at once, if they are dense. `after` is their result, if known. */
export function inBulk(changes: ChangeSet, doc: Text, after?: Text): ChangeSet {
  const { from, to, isDense } = changedSpan(changes);
  const { apply, invert } = ChangeSet.prototype;
  if (!isDense || changes.apply !== apply) return changes;
  const old = doc.sliceString(from, to);
  const slice = (start: number, end: number): string => old.slice(start - from, end - from);
  let result = after;
  if (!result) {
    let text = '';
    let done = from;
    changes.iterChanges((start, end, _from, _to, insert) => {
      text += slice(done, start) + insert.sliceString(0);
      done = end;
    }, true);
    result = doc.replace(from, to, asText(text));
  }
  // All that inverting asks of a text is its slices.
  const flat = { slice: (start: number, end: number) => asText(slice(start, end)) } as Text;
  changes.apply = (given) => (given === doc ? result : apply.call(changes, given));
  changes.invert = (given) => invert.call(changes, given === doc ? flat : given);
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
  const answerAs = (other: ChangeDesc): void => {
    changes.iterGaps = (visit) => other.iterGaps(visit);
    changes.iterChangedRanges = (visit, individual) => (individual ? desc : other).iterChangedRanges(visit, individual);
  };
  if (isDense)
    answerAs(ChangeSet.of({ from, to, insert: tr.state.doc.slice(from, to + changes.newLength - length) }, length));
  view.dispatch(tr);
  if (isDense) answerAs(desc);
}
