// @vitest-environment happy-dom
import { toggleComment } from '@codemirror/commands';
import { expect, test } from 'vitest';
import { decodeEntity } from '../../../markdown-utils/src/inline/entity.ts';
import { editor as emacsEditor } from '../emacs/headless.ts';
import { editor as vimEditor } from '../vim/headless.ts';

const lines = (marked) => marked.replaceAll('⏎', '\n');
const textOf = ({ view }) => view.state.doc.toString().replaceAll('\n', '⏎');

test.each([
  ['1. dig⏎- spade⏎2. sow⏎3. reap⏎', 80, '1. dig⏎- spade⏎2. sow⏎3. reap⏎'],
  ['- keep it⏎      > 5 cm⏎', 80, '- keep it > 5 cm⏎'],
  ['It goes at $3\\ \\mathrm{knots}$ today', 20, 'It goes at⏎$3\\ \\mathrm{knots}$⏎today'],
  ['so⏎then⏎$$⏎x = 1 % why⏎⏎y⏎z⏎$$⏎', 80, 'so then⏎$$⏎x = 1 % why⏎⏎y⏎z⏎$$⏎'],
  ['---⏎title: a⏎date: b⏎---⏎⏎one⏎two', 80, '---⏎title: a⏎date: b⏎---⏎⏎one two'],
  ['> [!NOTE]⏎> one⏎> two', 80, '> [!NOTE]⏎> one two'],
  ['one⏎two⏎⏎[a]: /tea⏎[b]: /jam', 80, 'one two⏎⏎[a]: /tea⏎[b]: /jam'],
  ['a <code>b c</code>', 9, 'a⏎<code>b c</code>'],
  ['>- >a b', 5, '>- >a⏎>   >b'],
  ['## Soup⏎leek and⏎salt', 80, '## Soup⏎leek and salt'],
  ['see [[my page]] or <div> and\\⏎more  ⏎still⏎)', 9, 'see⏎[[my page]]⏎or <div>⏎and\\⏎more  ⏎still )'],
])('gq, gw and M-q fill %s [KEY-1.10]', (before, width, after) => {
  for (const operator of ['gq', 'gw']) {
    const vim = vimEditor(lines(`‸${before}`));
    vim.type(`:set tw=${width}<CR>${operator}G`);
    expect(textOf(vim), operator).toBe(after);
  }
  const emacs = emacsEditor(lines(`‸${before}`));
  emacs.press(`C-u ${[...String(width)].join(' ')} C-x f C-x h M-q`);
  expect(textOf(emacs)).toBe(after);
});

test.each([
  ['see [the ‸[1] page](u) now', 'cilx<Esc>', 'see [x](u) now'],
  ['see [a[i][j] ‸b](u) now', 'cilx<Esc>', 'see [x](u) now'],
  ['[![a][b] ‸c][d]', 'cilx<Esc>', '[x][d]'],
  ['‸1. a⏎   - b⏎   - c⏎2. d', 'zf2jox<Esc>', '1. a⏎   - b⏎   - c⏎2. x⏎3. d'],
  ['‸- a⏎  - b⏎- d', 'zfjOx<Esc>', '- x⏎- a⏎  - b⏎- d'],
  ['‸> a⏎> b⏎> c', 'zfjox<Esc>', '> a⏎> b⏎> x⏎> c'],
  ['‸- a⏎# B⏎c', 'zfjox<Esc>', '- a⏎# B⏎x⏎c'],
  ['> [!NOTE]⏎> ‸one⏎> two⏎> three', 'gqj', '> [!NOTE]⏎> one two⏎> three'],
])('on %s, Vim takes %s as Markdown means it [KEY-1.10]', (before, keys, after) => {
  const vim = vimEditor(lines(before));
  vim.type(keys);
  expect(textOf(vim)).toBe(after);
});

test.each([
  ['---⏎ti‸tle: a⏎---⏎⏎text', '---⏎# title: a⏎---⏎⏎text'],
  ['---⏎# ti‸tle: a⏎---', '---⏎title: a⏎---'],
  ['---⏎title: a⏎---⏎⏎te‸xt', '---⏎title: a⏎---⏎⏎<!-- text -->'],
])("a comment in %s is its language's [KEY-1.10]", (before, after) => {
  const vim = vimEditor(lines(before));
  toggleComment(vim.view);
  expect(textOf(vim)).toBe(after);
});

test('with a DOM, an entity beyond the built-in names is known [KEY-5.3]', () => {
  expect(['&copy;', '&nosuch;'].map(decodeEntity)).toEqual(['©', undefined]);
});
