// @vitest-environment happy-dom
import { expect, test } from 'vitest';
import { editor } from './headless.ts';

test.each([
  ['M-x replace-regexp RET \\ ( o n e \\ ) RET < \\ 1 > RET', '<one> two\nthree END'],
  ['C-x h M-x fill-region RET', 'one two three END'],
  ['C-x h M-x flush-lines RET t w o RET', 'three END'],
])("%s on many lines keeps positions and other people's cursors, and is one undo step", (keys, paragraph) => {
  const textOf = (each) => Array(700).fill(each).join('\n\n');
  const { view, press, transactions } = editor(`‸${textOf('one two\nthree END')}`);
  const inParagraph = (doc, index) => [...`${doc}`.matchAll(/ND/g)][index].index;
  const before = view.state.doc;
  view.dispatch({ selection: { anchor: inParagraph(before, 300) } });
  press(`C-x r SPC a M-< ${keys}`);
  const after = view.state.doc;
  expect(`${after}`).toBe(textOf(paragraph));
  const follow = (pos) => transactions.reduce((at, { changes }) => changes.mapPos(at), pos);
  for (const index of [0, 350, 699]) expect(follow(inParagraph(before, index))).toBe(inParagraph(after, index));
  press('C-x r j a');
  expect(view.state.selection.main.head).toBe(inParagraph(after, 300));
  press('C-/');
  expect(view.state.doc.eq(before)).toBe(true);
});
