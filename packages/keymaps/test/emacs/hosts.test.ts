// @vitest-environment happy-dom
import { EditorSelection, EditorState } from '@codemirror/state';
import { editorOptions } from '@markeys/keymap-core';
import { expect, test } from 'vitest';
import { widgets } from '../widgets.ts';
import { editor } from './headless.ts';

const after = (before, keys, extensions = []) =>
  editor(before.replaceAll('⏎', '\n'), extensions).press(keys).replaceAll('\n', '⏎');

test.each([
  ['C-k', '‸⏎# B⏎three'],
  ['C-k C-k C-n C-e RET C-y', '# B⏎three⏎# A⏎one⏎two⏎‸'],
  ['C-u 1 C-k', '‸# B⏎three'],
  ['C-S-<backspace>', '‸# B⏎three'],
  ['C-n', '# A⏎one⏎two⏎‸# B⏎three'],
  ['C-n C-p', '‸# A⏎one⏎two⏎# B⏎three'],
  ['C-e', '# A⏎one⏎two‸⏎# B⏎three'],
  ['C-e C-a', '‸# A⏎one⏎two⏎# B⏎three'],
  ['C-e C-b', '# A‸⏎one⏎two⏎# B⏎three'],
  ['C-u 5 C-f', '# A⏎one⏎two⏎‸# B⏎three'],
  ['M-f M-f', '# A⏎one⏎two‸⏎# B⏎three'],
  ['M-f C-d', '# A‸⏎# B⏎three'],
  ['M-f M-u', '# A⏎one⏎two‸⏎# B⏎three'],
  ['C-n C-x C-t', '# B⏎# A⏎one⏎two⏎‸three'],
  ['C-e C-c <down>', '# B⏎three⏎‸# A⏎one⏎two'],
  ['C-x ( C-n x C-x ) C-x e', '# A⏎one⏎two⏎x# B⏎tx‸hree'],
  ['C-SPC M-> C-a C-f C-x r k', ' A⏎one⏎two⏎ B⏎‸hree'],
  ['C-x SPC C-n C-t > RET', '># A⏎one⏎two⏎>‸# B⏎three'],
  ['C-n C-SPC C-n C-f C-x r M-w M-< C-x r y', '## A⏎one⏎two⏎t‸# B⏎three'],
  ['C-s ne RET C-k', '# A⏎one‸two⏎# B⏎three'],
  ['M-g g 3 RET C-k', '# A⏎one⏎‸⏎# B⏎three'],
])('in a closed fold, %s gives %s [EMACS-2.9]', (keys, expected) =>
  expect(after('‸# A⏎one⏎two⏎# B⏎three', `TAB ${keys}`)).toBe(expected),
);

test.each([
  ['a@{sam}‸b', 'DEL', 'a‸b'],
  ['a@{sam}‸b', 'M-DEL', 'a‸b'],
  ['‸a@{sam}b', 'C-f C-f C-d', 'a@{sam}‸'],
  ['a‸@{sam}b', 'C-d', 'a‸b'],
  ['a‸@{sam}b', 'M-d', 'a‸b'],
  ['a‸@{sam}b', 'M-f', 'a@{sam}‸b'],
  ['a‸@{sam}b', 'M-u', 'a@{sam}‸b'],
  ['a‸@{sam}b', 'C-t', '@{sam}a‸b'],
  ['‸x @{sam} y', 'M-t', '@{sam} x‸ y'],
  ['‸a@{sam}b', 'M-z m', '‸b'],
  ['‸a@{sam}b', 'C-s s RET x', 'a@{sam}x‸b'],
  ['abc‸d⏎a@{sam}b', 'C-n x', 'abcd⏎ax‸@{sam}b'],
  ['a‸bcdefghij⏎a@{sam}b⏎abcd', 'C-SPC M-> C-x r k', 'aefghij⏎ab⏎a‸'],
  ['‸xy⏎abcd⏎a@{sam}b', 'C-SPC C-n C-f C-x r M-w C-f C-x r y', 'xy⏎abxcd⏎a@{sam}a‸b'],
  ['‸one @{sam o} two', 'C-x f 4 RET M-q', '‸one⏎@{sam o}⏎two'],
  ['‸a@{sam}a', 'M-% a RET o RET !', 'o@{sam}o‸'],
  ['‸a@{sam}a', 'M-% a RET o RET y y', 'o@{sam}o‸'],
  ['«a@{sam}b‸', 'C-x C-u', 'A@{sam}B‸'],
  ['«ß@{sam}@{kim}b‸', 'C-x C-u', 'SS@{sam}@{kim}B‸'],
  ['‸a @{sam} b', 'C-u 3 M-u', 'A @{sam} B‸'],
  ['‸a@{sam}b⏎cdefghij', 'C-x SPC M-> C-x C-u', 'A@{sam}B⏎CDEFGHIJ‸'],
  ['‸a@{sam}b', 'C-x ( C-d C-x ) C-x e', '‸b'],
  ['‸a@{sam}b@{kim}c', 'C-x ( C-d C-f C-x ) C-x e', '@{sam}@{kim}‸c'],
])('with an atomic range in %s, %s gives %s [EMACS-2.9]', (before, keys, expected) =>
  expect(after(before, keys, widgets(/@\{.+?\}/g, {}))).toBe(expected),
);

test.each([
  ['C-n', 'a⏎$$⏎x⏎$$⏎‸b', 'a⏎‸$$⏎x⏎$$⏎b'],
  ['M-> C-a C-p', '‸a⏎$$⏎x⏎$$⏎b', 'a⏎$$⏎x⏎‸$$⏎b'],
  ['C-f C-f', 'a⏎$$⏎x⏎$$⏎‸b', 'a⏎‸$$⏎x⏎$$⏎b'],
  ['M-g g 3 RET', 'a⏎$$⏎x⏎$$⏎‸b', 'a⏎$$⏎‸x⏎$$⏎b'],
  ['M-f M-d', 'a‸$$⏎x⏎$$⏎b', 'a‸⏎x⏎$$⏎b'],
])('%s passes over hidden lines, and goes into a widget that gives way [EMACS-2.9]', (keys, ...expected) => {
  const kinds = [undefined, ({ from, to }, head) => head >= from && head <= to];
  const results = kinds.map((isOpen) =>
    after('‸a⏎$$⏎x⏎$$⏎b', keys, widgets(/\$\$[^$]*\$\$/g, { block: true }, isOpen)),
  );
  expect(results).toEqual(expected);
});

test.each([
  ['M-d C-e C-y', ' bab‸⏎ dcd‸'],
  ['M-d M-d C-y C-y', 'ab bab b‸⏎cd dcd d‸'],
  ['M-d C-f C-k C-y M-y', ' ab‸⏎ cd‸'],
  ['C-e C-d', 'ab b‸cd d‸'],
  ['C-u 2 x M-u', 'xxAB‸ b⏎xxCD‸ d'],
])('with two cursors, %s gives %s [KEY-8.6]', (keys, expected) => {
  const { view, press } = editor('ab b\ncd d');
  view.dispatch({ selection: EditorSelection.create([0, 5].map((pos) => EditorSelection.cursor(pos))) });
  expect(press(keys).replaceAll('\n', '⏎')).toBe(expected);
});

test.each([
  'C-SPC M-> C-w C-y C-y !',
  'C-k C-k x C-k C-y M-y C-x C-x !',
  'C-SPC M-> C-x r s r C-x r i r',
  'C-o C-e C-j C-e C-x C-t',
  'C-u 2 RET M-^ C-x C-o',
  'C-SPC M-> C-x r k C-x r y',
  'C-s a C-j b RET !',
  'C-c C-s t M-> M-RET c M-RET C-c C-s f',
])('with CRLF as the line separator, %s does the same [KEY-7.11]', (keys) => {
  const [plain, crlf] = [[], EditorState.lineSeparator.of('\r\n')].map((extensions) => {
    const { view, press } = editor('', extensions);
    view.dispatch({ changes: { from: 0, insert: `a${view.state.lineBreak}b` } });
    return [press(keys), view.state.doc.toJSON()];
  });
  expect(crlf).toEqual(plain);
});

test("a change of case does not touch an atomic range, so a host's own record of it survives [EMACS-2.9]", () => {
  const { press, transactions } = editor('«a@{sam}b‸', widgets(/@\{.+?\}/g, {}));
  press('C-x C-u');
  expect(transactions.map(({ changes }) => changes.touchesRange(2, 6))).toEqual([false]);
});

test('a wiki link is followed through the host [EMACS-3.3]', () => {
  const opened = [];
  editor('[[see|A p‸age]]', editorOptions.of({ onOpenLink: (url) => opened.push(url) })).press('C-c C-o');
  expect(opened).toEqual(['A-page.md']);
});

test('a narrowed document stays so when its state is put back in the view [EMACS-2.11]', () => {
  const { view, press } = editor('a\n«b‸\nc');
  press('C-x n n');
  view.setState(view.state);
  press('C-r b RET');
  view.dispatch({ changes: { from: 0, insert: 'x' }, userEvent: 'input' });
  expect([view.state.doc.toString(), view.contentDOM.textContent]).toEqual(['a\nb\nc', 'b']);
});
