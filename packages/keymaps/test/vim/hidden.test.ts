// @vitest-environment happy-dom
import { foldedRanges } from '@codemirror/language';
import { expect, test } from 'vitest';
import { widgets } from '../widgets.ts';
import { after, editor } from './headless.ts';

const sections = '‸# A\none\ntwo\n# B\nthree';

test.each([
  [':m+1<CR>', '# B\n# A\none\n‸two\nthree'],
  ['G:m-2<CR>', '# A\none\ntwo\n‸three\n# B'],
  ['G:m1<CR>', '# A\none\ntwo\n‸three\n# B'],
  [':d<CR>', '‸# B\nthree'],
  [':.,+1d<CR>', '‸three'],
  [':d 2<CR>', '‸three'],
  [':2d<CR>', '‸# B\nthree'],
  [':s/o/0/<CR>', '‸# A\n0ne\ntw0\n# B\nthree'],
  [':put =1<CR>', '# A\none\ntwo\n‸1\n# B\nthree'],
  [':g/one/d<CR>', '‸# A\ntwo\n# B\nthree'],
  [':%normal x<CR>', ' A\nne\nwo\n B\n‸hree'],
  [':normal Ax<CR>', '# A‸x\none\ntwo\n# B\nthree'],
  ['ox<Esc>', '# A\none\ntwo\n‸x\n# B\nthree'],
  ['Gyyggp', '# A\none\ntwo\n‸three\n# B\nthree'],
  ['dd', '‸# B\nthree'],
  ['2dd', '‸three'],
  ['ccx<Esc>', '‸x\n# B\nthree'],
  ['D', '‸\n# B\nthree'],
  ['wrx', '# ‸x\none\ntwo\n# B\nthree'],
  ['wdw', '#‸ \none\ntwo\n# B\nthree'],
  ['ww', '# A\none\ntwo\n‸# B\nthree'],
  ['jb', '# ‸A\none\ntwo\n# B\nthree'],
  ['3G', sections],
  ['jdG', '‸# A\none\ntwo'],
  ['d/wo<CR>', '‸\n# B\nthree'],
  [':let @q = "rxjry"<CR>@q', 'x A\none\ntwo\n‸y B\nthree'],
])('[VIM-6.17] in a closed fold, %s gives %j', (keys, expected) => expect(after(sections, `zc${keys}`)).toBe(expected));

test.each([
  ['3Gjk', 1],
  ['ox<Esc>', 1],
  ['/two<CR>', 0],
  ['A', 0],
])('[VIM-6.17] after %s there are %i closed folds', (keys, count) => {
  const { type, view } = editor(sections);
  type(`zc${keys}`);
  expect(foldedRanges(view.state).size).toBe(count);
});

test.each([
  ['a@{sam}‸b', 'i<BS><Esc>', '‸ab'],
  ['a@{sam}‸b', 'i<C-w><Esc>', '‸ab'],
  ['‸a@{sam}b', 'llx', 'a‸@{sam}'],
  ['‸a@{sam}b', 'lx', 'a‸b'],
  ['‸a@{sam}b', 'a<Del><Esc>', '‸ab'],
  ['‸a@{sam}b', 'lvd', 'a‸b'],
  ['‸a@{sam}b', 'lry', 'a‸yb'],
  ['‸a@{sam}b', 'la!<Esc>', 'a@{sam}‸!b'],
  ['‸a@{sam}b', 'd/m<CR>', '‸@{sam}b'],
  ['abc‸d\na@{sam}b', 'jx', 'abcd\na‸b'],
  ['‸x @{sam} y', 'wdw', 'x ‸y'],
  ['‸a@{sam}b', ':normal xx<CR>', '‸b'],
])('[VIM-6.17] with an atomic range in %j, %s gives %j', (before, keys, expected) =>
  expect(after(before, keys, { extensions: widgets(/@\{\w+\}/g, {}) })).toBe(expected),
);

test.each([
  ['j', 'a\n$$\nx\n$$\n‸b', 'a\n‸$$\nx\n$$\nb'],
  ['Gk', '‸a\n$$\nx\n$$\nb', 'a\n$$\nx\n‸$$\nb'],
  ['w', 'a\n$$\nx\n$$\n‸b', 'a\n‸$$\nx\n$$\nb'],
  ['3G', 'a\n$$\nx\n$$\n‸b', 'a\n$$\n‸x\n$$\nb'],
  [':normal rcjrd<CR>', 'c\n$$\nx\n$$\n‸d', 'c\n‸d$\nx\n$$\nb'],
])('[VIM-6.17] %s passes over hidden lines, and goes into a widget that gives way', (keys, ...expected) => {
  const kinds = [undefined, ({ from, to }, head) => head >= from && head <= to];
  const results = kinds.map((isOpen) =>
    after('‸a\n$$\nx\n$$\nb', keys, { extensions: widgets(/\$\$[^$]*\$\$/g, { block: true }, isOpen) }),
  );
  expect(results).toEqual(expected);
});
