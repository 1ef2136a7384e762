import { markdown } from '@codemirror/lang-markdown';
import { ensureSyntaxTree } from '@codemirror/language';
import { EditorState } from '@codemirror/state';
import { TreeFragment } from '@lezer/common';
import { classHighlighter, highlightTree } from '@lezer/highlight';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readRuntime } from '../../../conformance/syntax.mjs';
import { argumentOfCall } from '../src/editor/call-form.ts';
import { loadVimSyntax, vimSyntaxLanguages } from '../src/index.ts';
import { lookOf } from '../src/rules/looks.ts';
import { randomScript, randomText } from './random-syntax.ts';
import { samples } from './samples.ts';

const reading = (script) => (path) => (path === 'syntax/x.vim' ? script : undefined);

function runsOf(tree) {
  const runs = [];
  tree.iterate({ enter: ({ from, to, name, type }) => void (type.isTop || runs.push({ from, to, group: name })) });
  return runs;
}

function styled(tree, text) {
  const found = [];
  highlightTree(tree, classHighlighter, (from, to, classes) => found.push(`${text.slice(from, to)}:${classes}`));
  return found;
}

function reparse(parser, tree, text, from, to, insert) {
  const changed = text.slice(0, from) + insert + text.slice(to);
  const change = { fromA: from, toA: to, fromB: from, toB: from + insert.length };
  return [parser.parse(changed, TreeFragment.applyChanges(TreeFragment.addTree(tree), [change], 0)), changed];
}

/** Edits, most of them near the seams between chunks or at the ends, where reuse can go wrong. */
function expectEditsToAgree({ support, tokenize }, start, edits) {
  const { parser } = support.language;
  let [tree, text] = [parser.parse(start), start];
  for (const [seam, shift, length, insert] of edits) {
    const seams = [...tree.positions, text.length];
    const from = Math.max(0, Math.min(text.length, seams[seam % seams.length] + shift));
    [tree, text] = reparse(parser, tree, text, from, Math.min(text.length, from + length), insert);
    expect(JSON.stringify(runsOf(tree))).toBe(JSON.stringify(tokenize(text)));
  }
}

const editsOf = (insert) =>
  fc.array(fc.tuple(fc.nat(), fc.integer({ min: -12, max: 12 }), fc.nat(3), insert), { minLength: 8 });

test('[SYN-3.1] after any edit the tree is that of a fresh lexing', async () => {
  const reaching = fc.constantFrom(
    '',
    ...[String.raw`a\_s*b`, String.raw`\(b\n\)\@<=.`, String.raw`.\%$`, String.raw`\%^.`, String.raw`(\_[^)]*)`].map(
      (source) => `\nsyn match E /${source}/`,
    ),
  );
  const edits = editsOf(fc.constantFrom('', 'a', 'b', '(', ')', '\n', '"'));
  const property = fc.asyncProperty(randomScript, reaching, randomText(2200), edits, async (script, more, text, list) =>
    expectEditsToAgree(await loadVimSyntax('x', reading(script + more)), text, list),
  );
  await fc.assert(property, { seed: 3, numRuns: 15 * Number(process.env.MARKEYS_FUZZ ?? 1), endOnFailure: true });
  for (const { name, text } of samples(1500)) {
    const [list] = fc.sample(editsOf(fc.constantFrom('', '\n', '"', '/*', '```\n', '===\n', '{')), {
      seed: text.length,
    });
    expectEditsToAgree(await loadVimSyntax(name, readRuntime), text.repeat(Math.ceil(1200 / text.length)), list);
  }
}, 0);

test('[SYN-3.2] an edit is lexed only until the state agrees again, a piece at a time', async () => {
  const { parser } = (await loadVimSyntax('c', readRuntime)).support.language;
  const text = `${'int a = 1;\n'.repeat(5000)}/* end */\n${'int b;\n'.repeat(5000)}`;
  const tree = parser.parse(text);
  const relexed = (insert) =>
    reparse(parser, tree, text, 44_000, 44_000, insert)[0].children.reduce(
      (sum, chunk) => sum + (tree.children.includes(chunk) ? 0 : chunk.length),
      0,
    );
  expect(relexed('x')).toBeLessThan(2200);
  expect(relexed('/*')).toBeGreaterThan(11_000);
  expect(relexed('/*')).toBeLessThan(13_200);
  const parse = parser.startParse(text);
  expect([parse.advance(), parse.parsedPos < 1100]).toEqual([null, true]);
});

test('[SYN-3.3] links lead to tags, and a default one gives way', async () => {
  const script = `syn keyword A a\nsyn keyword B b\nsyn keyword C c\nsyn keyword D d\nsyn keyword E e\nsyn keyword Number f
    hi link A Comment | hi def link A String | hi def link B A | hi link C D | hi link D C | hi def E gui=bold`;
  const { support } = await loadVimSyntax('x', reading(script));
  const text = 'a b c d e f';
  expect(styled(support.language.parser.parse(text), text)).toEqual([
    'a:tok-comment',
    'b:tok-comment',
    'e:tok-strong',
    'f:tok-number',
  ]);
});

test.each([
  [{ guifg: '#ff0000', ctermfg: '4' }, { color: '#ff0000' }],
  [
    { ctermfg: '196', ctermbg: '232' },
    { color: 'rgb(255, 0, 0)', backgroundColor: 'rgb(8, 8, 8)' },
  ],
  [
    { guifg: 'light red', guibg: 'none', gui: 'italic,undercurl' },
    { color: '#ffbbbb', fontStyle: 'italic', textDecoration: 'underline' },
  ],
  [
    { guifg: 'red', guibg: 'blue', gui: 'reverse' },
    { color: 'blue', backgroundColor: 'red' },
  ],
  [{ guifg: 'red;background:url(x)' }, {}],
])('[SYN-3.4] %o looks like %o', (attributes, look) => expect(lookOf(attributes)).toEqual(look));

test('[SYN-3.5] a fence loads its language, and the marks of a quote are no part of its text', async () => {
  const asked = [];
  const read = (path) => asked.push(path) && reading('syn region String start=/^</ end=/^>/')(path);
  const codeLanguages = vimSyntaxLanguages(['x', 'unused'], read);
  const doc = '> ```x\n> <a\n> b\n> > c\n> ```';
  const stateOf = () => EditorState.create({ doc, extensions: markdown({ codeLanguages }) });
  ensureSyntaxTree(stateOf(), doc.length, 60_000);
  expect(asked.filter((path) => path.startsWith('syntax'))).toEqual(['syntax/x.vim']);
  await codeLanguages[0].load();
  const strings = styled(ensureSyntaxTree(stateOf(), doc.length, 60_000), doc).filter((each) =>
    each.endsWith('tok-string'),
  );
  expect(strings).toEqual(['<a:tok-string', 'b:tok-string', '>:tok-string']);
});

test.each([
  [
    'syntax',
    'syntax.keyword("Todo", "later", ["a|b"], { contained: true })',
    String.raw`keyword Todo \later \a|b contained`,
  ],
  [
    'syntax',
    String.raw`syntax.match('A', "\<a/b\\d", { contains: ["B", "C"], keepend: false });`,
    String.raw`match A +\<a/b\d+ contains=B,C`,
  ],
  [
    'syntax',
    'syntax.region("A", { matchgroup: "M", start: /[/]/, end: ["a", "b"] })',
    'region A matchgroup=M start=/[/]/ end=/a/ end=/b/',
  ],
  ['highlight', 'hi("A", { guifg: "light blue", gui: ["bold", "italic"] })', "A guifg='light blue' gui=bold,italic"],
  ['set', 'set({ number: false, tabstop: 8 })', 'nonumber tabstop=8'],
])('[SYN-4.2] the call of :%s in %s', (name, call, argument) => expect(argumentOfCall(name, call)).toBe(argument));

test.each(['syntax.keyword(alert(1))', 'syntax.keyword("a" + "b")', 'syntax.keyword("a"); x()', 'syntax.keyword("a'])(
  '[SYN-4.2] %s is refused',
  (call) => expect(() => argumentOfCall('syntax', call)).toThrow(/^E475: Expected/),
);
