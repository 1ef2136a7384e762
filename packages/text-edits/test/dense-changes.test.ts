import { history, redo, undo } from '@codemirror/commands';
import { ChangeSet, EditorState, StateField, Text, Transaction } from '@codemirror/state';
import { expect, test } from 'vitest';
import { changedSpan, changesBetween, dispatchInBulk, inBulk } from '../src/index.ts';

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

test.each([
  [[], 9, 0],
  [{ from: 0, insert: 'x' }, 0, 0],
  [{ from: 9, insert: 'x' }, 9, 9],
  [
    [
      { from: 2, to: 3 },
      { from: 5, to: 7, insert: 'x' },
    ],
    2,
    7,
  ],
])('the span of %j in nine characters is from %i to %i', (spec, from, to) => {
  const changes = ChangeSet.of(spec, 9);
  for (const each of [changes, changes.desc]) expect(changedSpan(each)).toEqual({ from, to, isDense: false });
});

test.each([
  ['dense', someChanges()],
  [
    'sparse',
    ChangeSet.of(
      [
        { from: 3, to: 40, insert: 'a\nb' },
        { from: 9000, to: 9001 },
      ],
      doc.length,
    ),
  ],
])("a %s set between two texts answers as CodeMirror's own does", (_, plain) => {
  const after = plain.apply(doc);
  const other = Text.of(doc.toJSON().map((line) => line.toUpperCase()));
  const edit = (length) =>
    ChangeSet.of(
      [
        { from: 4, to: 30, insert: 'y' },
        { from: length - 9, insert: 'z' },
      ],
      length,
    );
  const listed = (changes, individual) => {
    const found = [];
    changes.iterChanges((...change) => found.push(`${change}`), individual);
    changes.iterChanges((a, b, c, d, ...[text]) => found.push([a, b, c, d, text, text instanceof Text]), individual);
    return found;
  };
  const questions = [
    (changes) => changes,
    (changes) => [changes instanceof ChangeSet, changes.desc, changes.length, changes.newLength, changes.mapPos(5000)],
    (changes) => [listed(changes, true), listed(changes, false), rangesOf(changes)],
    (changes) => [changes.apply(doc), changes.apply(other), changes.invert(doc), changes.invert(other)],
    (changes) => [changes.invert(doc).apply(after), changes.invert(doc).invert(after), listed(changes.invert(doc))],
    (changes) => edit(after.length).invert(after).compose(changes.invert(doc)),
    (changes) => changes.compose(edit(after.length)),
    (changes) => edit(doc.length).invert(doc).compose(changes),
    (changes) => [changes.map(edit(doc.length)), edit(doc.length).map(changes, true)],
    (changes) => changes.filter([100, 2000]),
  ];
  for (const ask of questions)
    expect(JSON.stringify(ask(changesBetween(plain.desc, doc, after))), `${ask}`).toBe(JSON.stringify(ask(plain)));
});

test("such a set is undone and redone round another person's edit", () => {
  const texts = [someChanges(), changesBetween(someChanges(), doc, someChanges().apply(doc))].map((changes) => {
    let { state } = EditorState.create({ doc, extensions: history() }).update({ changes });
    const annotations = Transaction.addToHistory.of(false);
    state = state.update({ changes: { from: 500, insert: 'THEIRS' }, annotations }).state;
    return [undo, redo].map((command) => command({ state, dispatch: (tr) => (state = tr.state) }) && `${state.doc}`);
  });
  expect(texts[1]).toEqual(texts[0]);
  expect(texts[1][0].replace('THEIRS', '')).toBe(`${doc}`);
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
