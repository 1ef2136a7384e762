// CodeMirror pays a few microseconds for each change of a set, several times over: to apply it, to invert it for the
// history, and to update the view. Here a set of many changes answers for whole stretches of text instead. Positions
// are still mapped through each change by itself.
import { ChangeSet, Text, type Transaction } from '@codemirror/state';

/** It takes this many changes to be worth it, and those that are this near each other make one stretch. */
const many = 500;
const near = 1000;

type Stretch = [from: number, to: number, newFrom: number, newTo: number];

/** The stretches that hold a set's changes, or none if the changes are few. */
function stretchesOf({ desc }: ChangeSet): Stretch[] {
  const stretches: Stretch[] = [];
  let count = 0;
  desc.iterChangedRanges((from, to, newFrom, newTo) => {
    const last = stretches[stretches.length - 1];
    count++;
    if (last && from - last[1] < near) {
      last[1] = to;
      last[3] = newTo;
    } else stretches.push([from, to, newFrom, newTo]);
  });
  return count < many ? [] : stretches;
}

const asText = (text: string): Text => Text.of(text.includes('\n') ? text.split('\n') : [text]);

/** Makes the changes in one string. */
function applyAtOnce(changes: ChangeSet, doc: Text, start: number, end: number): Text {
  const old = doc.sliceString(start, end);
  let [text, done] = ['', 0];
  changes.iterChanges((from, to, _from, _to, insert) => {
    text += old.slice(done, from - start) + insert.sliceString(0);
    done = to - start;
  }, true);
  return doc.replace(start, end, asText(text));
}

/** Readies a set of changes of `before` to be applied and inverted, if they are many. `after` is their result, if known. */
export function inBulk(changes: ChangeSet, before: Text, after?: Text): ChangeSet {
  const stretches = stretchesOf(changes);
  if (!stretches.length) return changes;
  const [[start], [, end]] = [stretches[0] as Stretch, stretches.at(-1) as Stretch];
  const { apply, invert } = ChangeSet.prototype;
  const result = after ?? applyAtOnce(changes, before, start, end);
  return Object.assign(changes, {
    apply: (doc: Text) => (doc === before ? result : apply.call(changes, doc)),
    invert(doc: Text) {
      let old: string | undefined;
      const slice = (from: number, to: number): Text => {
        old ??= doc.sliceString(start, end);
        return asText(old.slice(from - start, to - start));
      };
      return invert.call(changes, { slice } as Text);
    },
    // A description has no inserted text to put together for nothing.
    iterChangedRanges: changes.iterChangedRanges.bind(changes.desc),
  });
}

/**
 * Dispatches a transaction. If it has many changes, the view redraws the stretches that hold them, and does not look
 * into each gap. Filters and state fields see every change by itself.
 */
export function dispatchInBulk(view: { dispatch(tr: Transaction): void }, tr: Transaction): void {
  const { changes } = tr;
  const stretches = stretchesOf(changes);
  const { iterGaps, iterChangedRanges } = changes;
  if (stretches.length) {
    const { doc } = tr.state;
    const spec = stretches.map(([from, to, newFrom, newTo]) => ({ from, to, insert: doc.slice(newFrom, newTo) }));
    const { desc } = ChangeSet.of(spec, changes.length);
    changes.iterGaps = (visit) => desc.iterGaps(visit);
    changes.iterChangedRanges = (visit, individual) =>
      (individual ? changes.desc : desc).iterChangedRanges(visit, individual);
  }
  try {
    view.dispatch(tr);
  } finally {
    if (stretches.length) Object.assign(changes, { iterGaps, iterChangedRanges });
  }
}
