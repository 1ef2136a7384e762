// @vitest-environment happy-dom
// What the recorder cannot show: it types ahead, so its Vim has no menu, and it has no host.
import { Transaction } from '@codemirror/state';
import { Vim } from '@replit/codemirror-vim';
import { expect, test } from 'vitest';
import { parseKeys } from '../../../vim/src/base/notation.ts';
import { lazyKeys } from '../../../vim/src/engine/lazy.ts';
import { keyDefinitions } from '../../../vim/src/extras/keys/index.ts';
import { after, editor } from './headless.ts';

test.each([
  ['takes the match', 'Ast<C-n><C-y>!', '', 'stone!‸'],
  ['takes one that an arrow key has chosen', 'Ast<C-n><Down><CR>', '', 'step‸'],
  ['adds a character of the match', 'Ast<C-n><C-p><C-l>', '', 'sto‸'],
  ['narrows while nothing is chosen', 'Ast<C-n>e<C-n><C-n>', 'set completeopt+=noselect', 'stem‸'],
  ['leaves the text alone', 'Ast<C-n>', 'set completeopt+=noinsert', 'st‸'],
  ['tells a mapping of the menu', 'A<Tab>st<C-n><Tab>', 'ino <expr> <Tab> pumvisible() ? "\\<C-n>" : "-"', '-step‸'],
  ['tells what was taken', 'Ast<C-n> <C-r>=g:w<CR>', 'au CompleteDone * let w = v:completed_item.word', 'stone stone‸'],
  ['reads a dictionary', 'Aab<C-x><C-k><C-k>', 'set dictionary=autoload/words', 'abyss‸'],
  ['reads a thesaurus', 'Aabb<C-x><C-t><C-t>', 'set thesaurus=autoload/words', 'priory‸'],
])('[VIM-1.9] completion %s', (_, keys, vimrc, last) => {
  const files = { 'autoload/words': 'abbey priory\nabyss' };
  expect(after('stone step stem\n‸', keys, { vimrc, files })).toBe(`stone step stem\n${last}`);
});

test('[VIM-1.10] the window has the line so far, an undo of its own and the mappings', () => {
  const { type, view } = editor('‸a a', { vimrc: 'nnoremap H A/g' });
  expect(type(':s/a/b<C-f>ddu')).toBe('‸a a');
  expect(view.dom.querySelector('.cm-vimCommandWindow').textContent).toBe(': s/a/b');
  expect(type('H<CR>')).toBe('‸b b');
  expect(view.dom.querySelector('.cm-vimCommandWindow')).toBeNull();
});

test('[VIM-1.10] a macro records what is done in the window', () => {
  expect(after('‸a\na', 'qq:<C-f>is/a/b<CR>jq@q')).toBe('b\n‸b');
});

test('[VIM-1.11] an edit that is not in the history is never taken back by another branch', () => {
  const { type, view } = editor('‸abc');
  type('xuAz<Esc>');
  view.dispatch({ changes: { from: 0, insert: 'theirs ' }, annotations: Transaction.addToHistory.of(false) });
  expect(type('g-').replace('‸', '')).toBe('theirs abc');
});

test("[VIM-1.11] with the host's history, an undone change is gone after a new one", () => {
  const texts = ['abc'];
  const undo = (view) => {
    texts.pop();
    view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: texts.at(-1) } });
    return true;
  };
  const { type, view } = editor('‸abc', { history: { undo, redo: () => false } });
  for (const keys of ['x', 'u', 'Az<Esc>']) {
    type(keys);
    if (keys !== 'u') texts.push(view.state.doc.toString());
  }
  expect(type('g-').replace('‸', '')).toBe('abc');
});

test.each(['<C-w>x', '<C-w>2gf', 'gf', 'zug', 'z=', 'K', '<C-]>', ']s', 'A<C-x><C-f><Esc>0', 'A<C-x>s<Esc>0'])(
  '[VIM-1.12] %s says that it is not supported',
  (keys) => {
    const { type, messages } = editor('‸one two');
    expect(type(keys)).toBe('‸one two');
    expect(messages.join()).toContain('not supported');
  },
);

test('[VIM-7.4] a key of the rest of Vim stays free for a host to define in the library', () => {
  const calls = [];
  Vim.defineAction('toDefinition', () => calls.push('gd'));
  Vim.mapCommand('gd', 'action', 'toDefinition', {}, {});
  expect(after('a ‸a', 'gd')).toBe('a ‸a');
  Vim.unmap('gd');
  expect(calls).toEqual(['gd']);
  expect(after('a ‸a', 'gd')).toBe('‸a a');
});

test('[VIM-8.7] each key that is loaded on first use waits for that', () => {
  const known = `${Object.values(lazyKeys).join(' ')}`.split(' ');
  const names = keyDefinitions.flatMap(({ actions, visualActions, operators, motions }) =>
    Object.keys({ ...actions, ...visualActions, ...operators, ...motions }).map((name) => name.replace('{char}', '')),
  );
  // Those of one key, `gq`, `gw` and three of folding have an everyday meaning until an option changes it.
  const waits = (name) => known.includes(name) || parseKeys(name).length === 1 || /^(g[qw]|z[fMR])$/.test(name);
  expect(names.filter((name) => !waits(name))).toEqual([]);
  expect(known.filter((name) => !names.includes(name))).toEqual(['g@', 'g@']);
});

test('[VIM-1.13] typing wraps prose, and leaves a fence and a table alone', () => {
  const vimrc = 'set textwidth=10 formatoptions+=t';
  expect(after('‸a', 'A bbb ccc ddd', { vimrc })).toBe('a bbb ccc\nddd‸');
  expect(after('```\n‸a\n```', 'A bbb ccc ddd', { vimrc })).toBe('```\na bbb ccc ddd‸\n```');
  expect(after('| a |\n| - |\n| ‸b |', 'a ccc ddd eee', { vimrc })).toBe('| a |\n| - |\n| b ccc ddd eee‸ |');
});
