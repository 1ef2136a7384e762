// A change set holds a `Text` for each change, and so does its inverse in the history. For a dense set that is most of
// what an edit costs, and the texts before and after it hold the same.
import { type ChangeDesc, ChangeSet, Text } from '@codemirror/state';
import { changedSpan } from './dense-changes.ts';
import { onDemand } from './on-demand.ts';

function fillIn(outline: ChangeDesc, after: Text): ChangeSet {
  const pairs = outline.toJSON();
  const parts: unknown[] = [];
  for (let index = 0, at = 0; index < pairs.length; ) {
    const [length, size] = [pairs[index++] as number, pairs[index++] as number];
    parts.push(size < 0 ? length : size ? [length, ...after.slice(at, at + size).toJSON()] : [length]);
    at += size < 0 ? length : size;
  }
  return ChangeSet.fromJSON(parts);
}

/** The prototype of a set whose fields are made when CodeMirror reads them, to compose or map it. */
const deferred = Object.create(ChangeSet.prototype);
const blank = ChangeSet.empty(0);
for (const field in blank) {
  if (!(field in blank.desc))
    Object.defineProperty(deferred, field, {
      get() {
        return this.filledIn()[field];
      },
    });
}

/** The changes that lead from one text to another, at the places that `places` has. */
export function changesBetween(places: ChangeDesc, before: Text, after: Text): ChangeSet {
  // A whole set has another JSON.
  const outline = places instanceof ChangeSet ? places.desc : places;
  const { from, to, isDense } = changedSpan(outline);
  if (!isDense) return fillIn(outline, after);
  let filled: ChangeSet | undefined;
  const filledIn = (): ChangeSet => (filled ??= fillIn(outline, after));
  const answers: Partial<ChangeSet> = {
    apply: (doc) => (doc.eq(before) ? after : filledIn().apply(doc)),
    invert: (doc) =>
      doc.eq(before) ? onDemand(() => changesBetween(outline.invertedDesc, after, before)) : filledIn().invert(doc),
    iterChangedRanges: (visit, individual) => outline.iterChangedRanges(visit, individual),
    iterChanges(visit, individual) {
      let text: string | undefined;
      const textAt = (start: number, end: number): Text => {
        text ??= after
          .slice(from, to + after.length - before.length)
          .toJSON()
          .join('\n');
        const insert = text.slice(start - from, end - from);
        return Text.of(insert.includes('\n') ? insert.split('\n') : [insert]);
      };
      // Most visitors declare just the four positions.
      const wantsText = visit.length !== 4;
      outline.iterChangedRanges((fromA, toA, fromB, toB) => {
        visit(fromA, toA, fromB, toB, wantsText ? textAt(fromB, toB) : onDemand(() => textAt(fromB, toB)));
      }, individual);
    },
  };
  return Object.assign(Object.create(deferred), outline, answers, { filledIn });
}
