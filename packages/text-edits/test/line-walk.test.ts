import { ChangeSet, Text } from '@codemirror/state';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changeLines } from '../src/index.ts';

const doc = Text.of(Array.from({ length: 400 }, (_, index) => 'abcdefghijklmnopqrstuvw'.slice(0, (index * 7) % 23)));

const step = fc.record({
  gap: fc.oneof(fc.nat(2), fc.nat(40), fc.nat(1500)),
  length: fc.oneof(fc.constant(0), fc.nat(40)),
  insert: fc.constantFrom('', '', 'x', 'yy\nz', '\n'),
  /** How long before its own place the change is given, as for a match that starts in an earlier line. */
  lead: fc.oneof(fc.constant(0), fc.nat(60)),
});

test('changing lines gives the text and the changes that CodeMirror gives', () => {
  const property = fc.property(fc.integer({ min: 1, max: 9 }), fc.array(step, { maxLength: 30 }), (first, steps) => {
    let end = doc.line(first).from;
    const spec = steps.flatMap(({ gap, length, insert, lead }) => {
      const from = end + gap;
      end = from + length;
      return end <= doc.length ? { from, to: end, insert, due: from - lead } : [];
    });
    const last = doc.lineAt(Math.max(doc.line(first).from, ...spec.map(({ due }) => due))).number;
    const left = [...spec];
    const outcome = changeLines(doc, doc.line(first), last, (line, change) => {
      expect(line).toMatchObject({ ...doc.line(line.number) });
      while (left[0]?.due <= line.to) change(left.shift());
    });
    const plain = ChangeSet.of(spec, doc.length);
    expect(outcome.doc.toJSON()).toEqual(plain.apply(doc).toJSON());
    expect(outcome.changes.toJSON()).toEqual(plain.desc.toJSON());
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test('lines far from a change stay shared with the text before', () => {
  const long = Text.of(Array.from({ length: 20_000 }, (_, index) => `line ${index}`));
  const { doc: after } = changeLines(long, long.line(1), long.lines, ({ number, from }, change) => {
    if (number === 1 || number === long.lines) change({ from, to: from, insert: '#' });
  });
  expect(after.children.filter((child) => !long.children.includes(child))).toHaveLength(2);
});
