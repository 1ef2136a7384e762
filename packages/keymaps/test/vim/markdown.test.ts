// @vitest-environment happy-dom
import { foldedRanges } from '@codemirror/language';
import { describe, expect, test } from 'vitest';
import { after, editor } from './headless.ts';

/** One test a row of `before`, `keys` and `after`, in which `⏎` is a line break. */
function rows(title, cases) {
  const text = (written) => written.replaceAll('⏎', '\n');
  test.each(cases)(`${title}: %s, %s`, (before, keys, expected) =>
    expect(after(text(before), keys)).toBe(text(expected)),
  );
}

const outline = '# A⏎a⏎## B⏎b⏎### C⏎c⏎## D⏎d⏎# E';
const at = (text, needle) => text.replace(needle, `‸${needle}`);
const table = '| a | b c |⏎| - | --- |⏎| d | e   |';

rows('[VIM-3.1] objects', [
  ['a **b‸ c** d', 'ci*x<Esc>', 'a **‸x** d'],
  ['a **b‸ c** d', 'da*', 'a ‸ d'],
  ['**a _‸b_ c**', 'di*', '**a _‸_ c**'],
  ['**a _‸b_ c**', 'd2i_', '**‸**'],
  ['***‸a***', 'ci*x<Esc>', '***‸x***'],
  ['**a _‸bb_ c**', 'vi*i*U', '**‸A _BB_ C**'],
  ['‸see *a* and *b*', 'ci*x<Esc>W.', 'see *x* and *‸x*'],
  ['a * ‸b * c', 'di*', 'a * ‸b * c'],
  ['~~‸a b~~', 'di~', '~~‸~~'],
  ['``a‸`b``', 'di`', '``‸``'],
  ['a `‸b` c', 'da`', 'a ‸c'],
  ['```⏎x = `‸a`⏎```', 'di`', '```⏎x = `‸`⏎```'],
  ['```⏎*‸a*⏎```', 'di*', '```⏎*‸a*⏎```'],
  ['[a b](‸u "t") c', 'cilx<Esc>', '[‸x](u "t") c'],
  ['[a ‸b](u) c', 'dal', '‸ c'],
  ['[‸a](http://u "t")', 'ciux<Esc>', '[a](‸x "t")'],
  ['[‸a](u) b', 'dau', '[a]‸ b'],
  ['[‸a][r]⏎⏎[r]: old', 'ciux<Esc>', '[a][r]⏎⏎[r]: ‸x'],
  ['```js⏎a⏎‸b⏎```⏎c', 'diC', '```js⏎‸```⏎c'],
  ['‸```js⏎a⏎```⏎c', 'daC', '‸c'],
  ['```⏎‸```', 'diC', '```⏎‸```'],
  [at(outline, 'b'), 'dah', '# A⏎a⏎‸## D⏎d⏎# E'],
  [at(outline, 'b'), 'dih', '# A⏎a⏎## B⏎‸## D⏎d⏎# E'],
  [at(outline, 'b'), 'd2ah', '‸# E'],
  [at(outline, 'c'), 'vahahd', '# A⏎a⏎‸## D⏎d⏎# E'],
  ['# A⏎```⏎# ‸no⏎```⏎# B', 'dah', '‸# B'],
  ['- ‸a⏎  - b⏎- c', 'da-', '‸- c'],
  ['- [ ] ‸a⏎  - b⏎- c', 'ci-x<Esc>', '- [ ] ‸x⏎- c'],
  ['- a⏎  - ‸b⏎- c', 'd2a-', '‸- c'],
  ['> a⏎> ‸b⏎⏎c', 'daQ', '‸⏎c'],
  ['> a⏎> ‸b⏎⏎c', 'ciQx<Esc>', '> ‸x⏎⏎c'],
  [at(table, 'c'), 'ci|x<Esc>', table.replace('b c', '‸x')],
  [at(table, 'a'), 'da|', table.replace(' a ', '‸')],
  ['| ‸a \\| b | c |⏎|-|-|', 'di|', '| ‸ | c |⏎|-|-|'],
  [at(table, 'd'), 'dar', '| a | b c |⏎‸| - | --- |'],
  [at(table, 'd'), 'cirx<Esc>', table.replace('d | e', '‸x')],
]);

rows('[VIM-3.2] motions', [
  [at(outline, 'a'), ']]', at(outline, '## B')],
  [at(outline, 'a'), '3]h', at(outline, '## D')],
  [at(outline, 'a'), '99]]', at(outline, '# E')],
  [at(outline, 'c'), '[[[h', at(outline, '## B')],
  [at(outline, 'b'), '][', at(outline, '## D')],
  [at(outline, 'd'), '[]', at(outline, '## B')],
  [at(outline, 'c'), ']u', at(outline, '## B')],
  [at(outline, 'a'), ']3', at(outline, '### C')],
  [at(outline, 'd'), '[1', `‸${outline}`],
  [at(outline, 'a'), ']1<C-o>', at(outline, 'a')],
  [at(outline, '## B'), 'd]].', '# A⏎a⏎‸## D⏎d⏎# E'],
  [at(outline, '# A'), 'V]]d', '‸b⏎### C⏎c⏎## D⏎d⏎# E'],
  ['‸a⏎```⏎# no⏎```⏎⏎Setext⏎===', ']]', 'a⏎```⏎# no⏎```⏎⏎‸Setext⏎==='],
  ['‸a `[x](y)` [b](c) [d](e)', '2]l[l', 'a `[x](y)` ‸[b](c) [d](e)'],
  ['‸```⏎a⏎```⏎⏎~~~⏎b⏎~~~', ']f', '```⏎a⏎```⏎⏎‸~~~⏎b⏎~~~'],
  ['‸a⏎b⏎⏎- c⏎⏎- d⏎⏎> e', '2]b', 'a⏎b⏎⏎- c⏎⏎- d⏎⏎‸> e'],
  ['a⏎b⏎⏎‸c', '[b', '‸a⏎b⏎⏎c'],
  ['‸- a⏎  b⏎  1. c⏎- d', '2]i[i', '- a⏎  b⏎  ‸1. c⏎- d'],
  [at(table, 'a'), '2]|', at(table, 'd')],
  [at(table, 'd'), '[|', at(table, 'b')],
]);

rows('[VIM-3.3] editing', [
  ['1. ‸a⏎2. b', 'Ox<Esc>', '1. ‸x⏎2. a⏎3. b'],
  ['1. ‸a⏎2. b', '2ox<Esc>', '1. a⏎2. x⏎3. ‸x⏎4. b'],
  ['1. ‸a⏎2. b', 'ox<Esc>.u', '1. a⏎2. ‸x⏎3. b'],
  ['1. ‸a⏎2. b', 'A<CR>x<CR>y<Esc>u', '1. ‸a⏎2. b'],
  ['- ‸a', 'o<CR>b<Esc>', '- a⏎‸b'],
  ['> ‸a', 'ob<Esc>Oc<Esc>', '> a⏎> ‸c⏎> b'],
  ['```⏎- ‸a⏎```', 'ob<Esc>', '```⏎- a⏎‸b⏎```'],
  ['1. a⏎2. ‸b⏎3. c', '>>', '1. a⏎   ‸1. b⏎2. c'],
  ['1. a⏎   1. ‸b⏎2. c', '<<', '1. a⏎‸2. b⏎3. c'],
  ['- a⏎- ‸b⏎  - c⏎- d', '>>', '- a⏎  ‸- b⏎    - c⏎- d'],
  ['- a⏎- ‸b⏎- c', 'Vj>', '- a⏎  ‸- b⏎  - c'],
  ['1. a⏎2. ‸b⏎3. c', '>>j.', '1. a⏎   1. b⏎   ‸2. c'],
  ['> ‸a⏎> b⏎> c', '3J', '> a b‸ c'],
  ['> ‸a⏎> b', 'VjJ', '> a‸ b'],
  ['‸a⏎> b', 'J', 'a‸ > b'],
  ['```⏎> ‸a⏎> b⏎```', 'J', '```⏎> a‸ > b⏎```'],
  ['> - ‸aa bb cc', ':set tw=9<CR>gqq', '> - aa bb⏎‸>   cc'],
  ['| ‸a | b |⏎|-|-|', 'a<Tab>x<Esc>', '| a | ‸xb |⏎|---|---|'],
  ['| a | ‸b |⏎|-|-|', 'i<S-Tab>x<Esc>', '| ‸xa | b |⏎|---|---|'],
  ['1) ‸aa bb⏎2) c', ':set tw=6<CR>gqip', '1) aa⏎   bb⏎‸2) c'],
  ['‸a', 'gcc', '‸<!-- a -->'],
  ['‸a', 'gcc.', '‸a'],
]);

rows('[VIM-3.5] surround', [
  ['a ‸b c', 'ysiw*', 'a ‸*b* c'],
  ['‸a b', 'ysiwsW.', '**a** ‸**b**'],
  ['‸a b', 'ysw)', '‸(a) b'],
  ['‸a', 'ysiw[', '‸[ a ]'],
  ['‸a', 'ysiwl', '‸[a]()'],
  ['‸a', 'ysiw~', '‸~~a~~'],
  ['‸a', 'ysiw<lt>em x="1">', '‸<em x="1">a</em>'],
  ['‸a', 'ysiwfsin<CR>', '‸sin(a)'],
  ['  a ‸b ', 'yss"', '  ‸"a b" '],
  ['‸a⏎b', 'ysipC', '‸```⏎a⏎b⏎```'],
  ['‸a b', 'veS`', '‸`a b`'],
  ['‸a', 'VSB', '‸{⏎a⏎}'],
  ['‸ab⏎cd', '<C-v>jS_', '‸_a_b⏎_c_d'],
  ['a "‸b" c', 'ds"', 'a ‸b c'],
  ['(( ‸b ))', 'ds(', '(‸b)'],
  ['[[‸b] c]', '2dsr', '‸[b] c'],
  ['<p><b>‸a</b></p>', 'dst.', '‸a'],
  ['a **‸b** c', 'ds*', 'a ‸b c'],
  ['[‸a](u)', 'dsl', '‸a'],
  ['```js⏎‸a⏎```', 'dsC', '‸a'],
  ['**‸b**', 'cs*_', '‸__b__'],
  ['"‸a" "b"', 'cs"\'fb.', "'a' ‸'b'"],
  ['(‸a)', 'csb{', '‸{ a }'],
  ['‸a', 'ds"', '‸a'],
  ['‸a', 'ysiw<Esc>', '‸a'],
]);

rows('[VIM-3.6] leader keys and ex commands', [
  ['‸ab cd', '\\bW.', '**ab** **‸cd**'],
  ['‸a b c', 'vee\\i', '*‸a b c*'],
  ['- [ ] ‸a', '\\x', '- [x] ‸a'],
  ['‸a', '\\2', '## ‸a'],
  ['‸a b c', 'vw:toggleBold<CR>', '**‸a b** c'],
  ['‸a⏎b⏎c', ':2,3toggleQuote<CR>', 'a⏎> ‸b⏎> c'],
  ['‸ab', ':nnoremap Q <lt>Cmd>toggleInlineCode<lt>CR><CR>Q', '`‸ab`'],
  ['|‸a|b|⏎|-|-|', ':TableFormat<CR>', '| ‸a | b |⏎|---|---|'],
  ['# a⏎‸b⏎## c', ':HeaderIncrease<CR>', '## a⏎‸b⏎### c'],
  ['# a⏎‸b⏎## c', ':3HeaderDecrease<CR>', '# a⏎‸b⏎# c'],
  ['# a⏎‸b⏎## c', ':HeaderDecrease<CR>', '# a⏎‸b⏎## c'],
]);

describe('[VIM-3.4] folds', () => {
  const foldedLines = (keys) => {
    const { type, view } = editor(at(outline, 'c').replaceAll('⏎', '\n'));
    type(keys);
    const lines = [];
    foldedRanges(view.state).between(
      0,
      view.state.doc.length,
      (from) => void lines.push(view.state.doc.lineAt(from).number),
    );
    return lines.sort();
  };
  test.each([
    ['zc', [5]],
    ['zczc', [3, 5]],
    ['zczczo', [5]],
    ['zCzO', []],
    ['za', [5]],
    ['zaza', []],
    ['zM', [1, 3, 5, 7]],
    ['zMzR', []],
  ])('%s', (keys, lines) => expect(foldedLines(keys)).toEqual(lines));

  rows('a closed fold is one line', [
    [at(outline, 'b'), 'zcj', at(outline, '## D')],
    [at(outline, 'b'), 'zcdd', '# A⏎a⏎‸## D⏎d⏎# E'],
  ]);
});

test('[VIM-3.4] gx hands the link to the host, and says so if there is none', () => {
  const opened = [];
  const { type, messages } = editor('[‸a](https://example.org) b', { onOpenLink: (url) => opened.push(url) });
  type('gx$gx');
  expect([opened, messages]).toEqual([['https://example.org'], ['No link under the cursor']]);
});
