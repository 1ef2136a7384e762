// @vitest-environment happy-dom
import { Transaction } from '@codemirror/state';
import { expect, test } from 'vitest';
import { runCommand } from '../../src/index.ts';
import { editor } from './headless.ts';

const linesOf = (count) => Array.from({ length: count }, (_, index) => `one two ${index} END`);

test.each([
  ['>G', (line) => `  ${line}`],
  ['gUG', (line) => line.toUpperCase()],
  ['<C-v>GI# <Esc>', (line) => `# ${line}`],
  [String.raw`:%s/\(one\) \(two\)/\u\2, \1/<CR>`, (line) => line.replace('one two', 'Two, one')],
  [':%norm wcwfour<CR>', (line) => line.replace('two', 'four')],
  [':g/two/norm dw<CR>', (line) => line.slice(4)],
  [':let @q = "I- \\<lt>Esc>j@q"<CR>@q', (line) => `- ${line}`],
])("%s on many lines keeps marks and other people's cursors, and is one undo step", (keys, change) => {
  const lines = linesOf(900);
  const { view, vim, type, transactions } = editor(`‸${lines.join('\n')}`, { language: false });
  const before = view.state.doc;
  type('700Gmagg');
  transactions.length = 0;
  type(keys);
  const after = view.state.doc;
  expect(after.toJSON()).toEqual(lines.map(change));
  expect(after.lineAt(vim.marks.named.a).number).toBe(700);
  const follow = (pos) => transactions.reduce((at, { changes }) => changes.mapPos(at), pos);
  for (const number of [1, 2, 800, 900]) expect(follow(before.line(number).to - 2)).toBe(after.line(number).to - 2);
  type('u');
  expect(view.state.doc.eq(before)).toBe(true);
  type('<C-r>');
  expect(view.state.doc.eq(after)).toBe(true);
});

test("undo after another person's edit keeps that edit", () => {
  const lines = linesOf(900);
  const { view, type } = editor(`‸${lines.join('\n')}`, { language: false });
  type('gUG');
  const changes = { from: view.state.doc.line(450).to, insert: ' theirs' };
  view.dispatch({ changes, annotations: Transaction.addToHistory.of(false) });
  type('u');
  expect(view.state.doc.toJSON()).toEqual(lines.with(449, `${lines[449]} theirs`));
});

test("the library's adapter follows such an edit, and a listener gets each change", () => {
  const { view, type } = editor(`‸${linesOf(900).join('\n')}`, { language: false });
  const bookmark = view.cm.setBookmark({ line: 700, ch: 4 });
  type('>G');
  expect([bookmark.find(), view.cm.getLastEditEnd()]).toMatchObject([
    { line: 700, ch: 6 },
    { line: 899, ch: 2 },
  ]);
  const texts = [];
  view.cm.on('change', (_cm, first) => {
    for (let change = first; change; change = change.next) texts.push(change.text);
  });
  type(':%s/one/1/<CR>');
  expect(texts).toEqual(Array(900).fill(['1']));
});

test('a tall block selects what can be seen of it, and all of it for a command or a copy', () => {
  const seen = [];
  const commands = [{ id: 'count', title: 'Count', run: ({ state }) => seen.push(state.selection.ranges.length) > 0 }];
  const { view, type } = editor(`‸${linesOf(6000).join('\n')}`, { language: false, commands });
  type('<C-v>G');
  expect(view.state.selection.ranges.length).toBeLessThan(1000);
  runCommand(view, 'count');
  type('l');
  view.contentDOM.dispatchEvent(new window.Event('copy'));
  expect([...seen, view.state.selection.ranges.length]).toEqual([6000, 6000]);
  type('d');
  expect(view.state.doc.toJSON()).toEqual(linesOf(6000).map((line) => line.slice(2)));
});
