import { ChangeSet, EditorState, StateField, Text } from '@codemirror/state';
import { expect, test } from 'vitest';
import { dispatchInBulk, inBulk } from '../src/index.ts';

const doc = Text.of(Array.from({ length: 3000 }, (_, index) => `line ${index} 😀 end`));

/** Insertions, deletions and replacements, within lines and across them, with a long gap in the middle. */
function someChanges(): ChangeSet {
  const spec = [];
  for (let from = 3, index = 0; from < doc.length - 40; from += 17 + (index === 900 ? 5000 : index % 9), index++)
    spec.push({ from, to: from + [0, 2, 17][index % 3], insert: ['x', '', 'a\nb', '\n'][index % 4] });
  return ChangeSet.of(spec, doc.length);
}

function rangesOf(changes: ChangeSet): number[][] {
  const ranges: number[][] = [];
  changes.iterChangedRanges((...range) => ranges.push(range.slice(0, 4)));
  return ranges;
}

test('changes in bulk give the text, the inverse and the ranges that CodeMirror gives', () => {
  const [plain, bulk] = [someChanges(), inBulk(someChanges(), doc)];
  const other = Text.of(doc.toJSON().map((line) => line.toUpperCase()));
  for (const text of [doc, other]) {
    expect(bulk.apply(text).toJSON()).toEqual(plain.apply(text).toJSON());
    expect(bulk.invert(text).toJSON()).toEqual(plain.invert(text).toJSON());
  }
  expect(rangesOf(bulk)).toEqual(rangesOf(plain));
});

test('only the view gets one span in place of the changes', () => {
  const field = StateField.define({ create: () => 0, update: (_, tr) => rangesOf(tr.changes).length });
  const tr = EditorState.create({ doc, extensions: field }).update({ changes: someChanges() });
  const exact = rangesOf(someChanges());
  const seen: number[][][] = [];
  dispatchInBulk({ dispatch: ({ changes }) => seen.push(rangesOf(changes)) }, tr);
  expect(seen.map(({ length }) => length)).toEqual([1]);
  const spec = seen[0].map(([from, to, start, end]) => ({ from, to, insert: tr.newDoc.slice(start, end) }));
  expect(ChangeSet.of(spec, doc.length).apply(doc).eq(tr.newDoc)).toBe(true);
  expect([tr.state.field(field), rangesOf(tr.changes)]).toEqual([exact.length, exact]);
});
