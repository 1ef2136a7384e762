import { ChangeSet, Text } from '@codemirror/state';
import { changedSpan } from './dense-changes.ts';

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
  // A description has no inserted text to put together, so state fields go through it faster.
  changes.iterChangedRanges = changes.iterChangedRanges.bind(changes.desc);
  return changes;
}
