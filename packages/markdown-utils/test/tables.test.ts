import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { insertSpreadsheet, linkSelection } from '../src/index.ts';
import * as commands from '../src/public.ts';
import { apply, run, stateOf } from './run.ts';

const head = '| a | b |⏎|---|---|';

test.each([
  [
    'formatTable',
    '|‸表|e\u0301|⏎|-|-:|⏎|👍🏽|a\\|b|⏎|long|x|',
    '| ‸表   |    e\u0301 |⏎|------|-----:|⏎| 👍🏽   | a\\|b |⏎| long |    x |',
  ],
  ['formatTable', 'a‸|b⏎-|-⏎1|2|3', '| a‸ | b |⏎|---|---|⏎| 1 | 2 | 3 |'],
  ['nextTableCell', 'a‸|b⏎-|-⏎1|2|3', '| a | ‸b |   |⏎|---|---|---|⏎| 1 | 2 | 3 |'],
  ['nextTableCell', `${head}⏎|‸[[p|n]]|2|`, '| a       | b |⏎|---------|---|⏎| [[p|n]] | ‸2 |'],
  ['nextTableCell', `${head}⏎|‸\`x|y\`|$|z|$|`, '| a     | b     |⏎|-------|-------|⏎| `x|y` | ‸$|z|$ |'],
  ['nextTableCell', '|‸[[p|n]]|b|⏎|-|-|', '| [[p|n]] | ‸b |⏎|---------|---|'],
  ['nextTableCell', `${head}⏎|‸5$|6$|`, '| a  | b  |⏎|----|----|⏎| 5$ | ‸6$ |'],
  ['formatTable', '> |a‸|b|⏎> |-|-|⏎> |1|', '> | a‸ | b |⏎> |---|---|⏎> | 1 |   |'],
  ['formatTable', '- |a‸|b|⏎  |-|-|', '- | a‸ | b |⏎  |---|---|'],
  ['formatTable', '```⏎|a‸|b|⏎|-|-|', false],
  ['formatTable', 'a | ‸b', false],
  ['nextTableCell', '|a‸|b|⏎|-|-|', '| a | ‸b |⏎|---|---|'],
  ['nextTableCell', '> |a|b‸|⏎> |-|-|', '> | a | b |⏎> |---|---|⏎> | ‸  |   |'],
  ['previousTableCell', `${head}⏎| ‸1 | 2 |`, '| a | ‸b |⏎|---|---|⏎| 1 | 2 |'],
  ['insertTable', 'x‸', 'x⏎⏎| «Column 1‸ | Column 2 |⏎|----------|----------|⏎|          |          |'],
  ['moveColumnRight', '| ‸a | b |⏎|:--|--:|', '| b | ‸a |⏎|--:|:--|'],
  ['moveRowUp', `${head}⏎| 1 | ‸2 |`, false],
  ['insertRow', '| ‸a | b |⏎|---|---|', `${head}⏎| ‸  |   |`],
  ['deleteRow', `${head}⏎| 1 | ‸2 |⏎| 3 | 4 |`, `${head}⏎| 3 | ‸4 |`],
  ['deleteColumn', '| ‸a |⏎|---|', false],
  ['sortTable', `${head}⏎| ‸10 | x |⏎| 9 | y |`, `${head}⏎| ‸9 | y |⏎| 10 | x |`],
  ['transposeTable', `${head}⏎| ‸1 | 2 |`, '| a | ‸1 |⏎|---|---|⏎| b | 2 |'],
  ['transposeTable', '| ‸a | b | c |⏎|---|---|---|', '| ‸a |⏎|---|⏎| b |⏎| c |'],
])('%s on %s [KEY-5.2]', (id, before, after) => expect(run(commands[id], before)).toBe(after));

test('pasted cells render as the text that they had [KEY-5.4]', () => {
  const cells = ['a|b', '**c**', '<b>d</b>', '`e`', '[f](g)', 'h\\|', '&amp;', '"i"'];
  const state = apply(
    insertSpreadsheet,
    stateOf('‸'),
    `${cells.slice(0, 4).join('\t')}\r\n${cells.slice(4).join('\t')}\r\n`,
  );
  const inline = new MarkdownIt({ html: true }).parse(state.doc.toString(), {}).filter(({ type }) => type === 'inline');
  expect(
    inline.map(({ children }) => children.map(({ type, content }) => (type === 'text' ? content : type)).join('')),
  ).toEqual(cells);
});

test.each([
  ['keeps a quoted line break in its cell', '‸', 'a\t"b\nc"\n1\t', '| a | b<br>c |⏎|---|--------|⏎| 1 |        |‸'],
  ['leaves code indented with tabs alone', '‸', '\ta\n\tb', false],
  ['leaves ragged lines alone', '‸', 'a\tb\nc', false],
  ['leaves a fence alone', '```⏎‸', 'a\tb\nc\td', false],
])('pasting cells %s [KEY-5.4]', (_, before, text, after) => expect(run(insertSpreadsheet, before, text)).toBe(after));

test.each([
  ['«docs‸', 'https://example.org', '[docs](https://example.org)‸'],
  ['«a‸', 'https://x.org/a)b', '[a](<https://x.org/a)b>)‸'],
  ['[a](«u‸)', 'https://example.org', false],
  ['`«a‸`', 'https://example.org', false],
  ['a‸', 'https://example.org', false],
  ['«a‸', 'javascript:alert(1)', false],
])('pasting on %s the text %s [KEY-5.4]', (before, url, after) => expect(run(linkSelection, before, url)).toBe(after));
