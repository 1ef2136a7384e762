import { Text } from '@codemirror/state';
import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { blocksIn } from '../src/index.ts';
import * as commands from '../src/public.ts';
import { documentsOf } from './documents.ts';
import { run } from './run.ts';

const runs = Number(process.env.MARKEYS_FUZZ ?? 1);
const texts = fc.constantFrom(
  ...['', '', '', 'text', 'text', '# h', '---', '===', '***', '```', '~~~~', '<div>', '<b>', '<!--', '-->'],
  ...['<textarea>', '</textarea>', '[r]: u', '"title"', '| a |\n| - |'],
);
const leaves = {
  paragraph_open: 'Paragraph',
  heading_open: 'Heading',
  hr: 'HorizontalRule',
  fence: 'FencedCode',
  code_block: 'CodeBlock',
  html_block: 'HTMLBlock',
  table_open: 'Table',
  blockquote_open: 'Blockquote',
  bullet_list_open: 'BulletList',
  ordered_list_open: 'OrderedList',
  list_item_open: 'ListItem',
};
const markdownIt = new MarkdownIt({ html: true });
const everything = (doc) => blocksIn(doc, { from: 0, to: doc.length });

test('the blocks are those that markdown-it finds [KEY-1.9]', () => {
  const property = fc.property(documentsOf(texts), (lines) => {
    const source = lines.join('\n');
    // markdown-it departs from CommonMark: it takes a marker or a lazy line for a header, and a `>` at any indentation.
    fc.pre(!/[^\s].*\| a|\| - \|\n\s*-|( {4}|\t)>|>.*\n.*( {4}|\t)/.test(source));
    // Two blank lines after an empty item end its list.
    fc.pre(!/[-*.)]\s*?\n[\s>]*\n[\s>]*\n/.test(source));
    const tokens = markdownIt.parse(source, {});
    // It also has code straight under a paragraph, where CommonMark has a lazy line.
    const ends = tokens.filter(({ type }) => type === 'paragraph_open').map(({ map }) => map[1]);
    fc.pre(!tokens.some(({ type, map }) => type === 'code_block' && ends.includes(map[0])));
    const expected = tokens.flatMap(({ type, map, level }) =>
      leaves[type] ? `${map[0] + 1} ${level + 1} ${leaves[type]}` : [],
    );
    const found = everything(Text.of(source.split('\n')))
      .filter(({ name }) => name !== 'LinkReference')
      .map(({ firstLine, depth, name }) => `${firstLine} ${depth} ${name.replace(/.*Heading\d/, 'Heading')}`);
    expect(found).toEqual(expected);
  });
  fc.assert(property, { seed: 4, numRuns: 1000 * runs });
});

test('a query gives what a reading of the whole document gives, also after edits [KEY-1.9]', () => {
  const stretch = fc.tuple(
    documentsOf(fc.oneof(texts, fc.constantFrom('$$', 'a: b')), 3),
    fc.constantFrom(1, 1, 2, 150),
  );
  const stretches = fc
    .array(stretch, { minLength: 1, maxLength: 8 })
    .map((parts) => parts.flatMap(([lines, times]) => Array(times).fill(lines).flat()).join('\n'));
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(40), stretches, fc.nat()), { minLength: 1, maxLength: 4 });
  const property = fc.property(stretches, edits, (source, steps) => {
    let doc = Text.of(source.split('\n'));
    for (const [at, size, insert, asked] of steps) {
      const from = at % (doc.length + 1);
      doc = doc.replace(from, Math.min(from + size, doc.length), Text.of(insert.split('\n')));
      const line = doc.line(1 + (asked % doc.lines));
      const describe = ({ name, from, to }) => [name, from, to];
      const found = blocksIn(doc, line).map(describe);
      // A copy from strings shares nothing with what has been read.
      const whole = everything(Text.of(doc.toJSON())).filter(({ from, to }) => from <= line.to && to >= line.from);
      expect(found).toEqual(whole.map(describe));
    }
  });
  fc.assert(property, { seed: 5, numRuns: 100 * runs });
});

test.each([
  ['indentListItem', `- top⏎${'    - child⏎'.repeat(250)}    - ‸last`, '⏎      - ‸last'],
  ['continueMarkup', `- top⏎${'  more⏎'.repeat(2500)}  last‸`, 'last⏎- ‸'],
  ['toggleBold', `**a⏎${'b⏎'.repeat(900)}‸c**`, 'b⏎‸c'],
  ['continueMarkup', '1. dig⏎- spade⏎2. sow‸', '2. sow⏎3. ‸'],
])('%s does not depend on how far above its block began [KEY-1.9]', (id, before, ending) => {
  expect(run(commands[id], before).slice(-ending.length)).toBe(ending);
});

test('front matter may be of any length [KEY-1.9]', () => {
  expect(run(commands.nextHeading, `‸---⏎${'a b: 1⏎'.repeat(900)}# note⏎---`)).toBe(false);
});

test.each([
  ['indentListItem', '1. a⏎2. ‸b⏎3. ‸c⏎4. d', '1. a⏎   1. b⏎   2. c⏎2. d'],
  ['outdentListItem', '1. a⏎   1. ‸b⏎   2. ‸c⏎   3. d⏎2. e', '1. a⏎2. b⏎3. c⏎   1. d⏎4. e'],
  ['continueMarkup', '1. a‸⏎2. b‸⏎3. c', '1. a⏎2. ⏎3. b⏎4. ⏎5. c'],
  ['toggleBold', 'o‸n‸e t‸wo', '**one** **two**'],
])('%s at several cursors gives what it gives at each in turn [KEY-1.8]', (id, before, after) => {
  expect(run(commands[id], before).replaceAll('‸', '')).toBe(after);
});
