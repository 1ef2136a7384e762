import { markdownLanguage } from '@codemirror/lang-markdown';
import { defaultHighlightStyle, HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { EditorState } from '@codemirror/state';
import { highlightTree, tags } from '@lezer/highlight';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Highlighting } from '../src/editor/highlighting.ts';
import { gpuOverview, gpuStats, gpuStatus, gpuText } from '../src/index.ts';
import { cover, MARGIN } from '../src/text/canvas-window.ts';
import { clusterOffsets, isUnshaped } from '../src/text/clusters.ts';

function tokensOf(highlighting, tree, from = 0, to = tree.length) {
  const tokens = [];
  highlighting.tokens(tree, from, to, (...token) => tokens.push(token));
  return tokens;
}

test("any range is highlighted as Lezer's own walk does it [GPU-1.6]", () => {
  const block = '# Head *a*\n\n> - **b `c`** [d](e)\n>   more\n\n| f | g |\n|---|---|\n| ~~h~~ | i |\n\n```\nj\n```\n';
  const tree = markdownLanguage.parser.parse(block.repeat(300));
  const highlighting = new Highlighting([], false);
  const unique = (classes) => [...new Set(classes.split(' '))];
  const property = fc.property(fc.nat(tree.length), fc.integer({ min: 1, max: 400 }), (from, length) => {
    const to = Math.min(tree.length, from + length);
    const expected = [];
    highlightTree(tree, defaultHighlightStyle, (...token) => expected.push(token), from, to);
    const normal = (tokens) => tokens.map(([start, end, classes]) => [start, end, unique(classes)]);
    expect(normal(tokensOf(highlighting, tree, from, to))).toEqual(normal(expected));
  });
  fc.assert(property, { seed: 3, numRuns: 200 });
});

const style = (name, options) => HighlightStyle.define([{ tag: tags.heading, class: name }], options);
const hostWith = (highlighter) => EditorState.create({ extensions: syntaxHighlighting(highlighter) });

test.each([
  ['a dark style in a light editor gives nothing', [style('a', { themeType: 'dark' })], false, undefined, undefined],
  ['a dark style in a dark editor applies', [style('a', { themeType: 'dark' })], true, undefined, 'a'],
  ["the editor's own theme replaces the default", [], false, hostWith(style('host')), 'host'],
  ["the editor's highlighters add to a given style", [style('a')], false, hostWith(style('host')), 'a host'],
])('%s [GPU-1.6]', (_, styles, dark, host, classes) => {
  const tree = markdownLanguage.parser.parse('# a');
  expect(tokensOf(new Highlighting(styles, dark, host), tree).at(-1)?.[2]).toBe(classes);
});

test.each([
  ['a\tb — “c” ✓', true],
  ['日本語、한국어 Ωж', true],
  ['👩‍👩‍👧 ❤️ e\u0301', true],
  ['שלום', false],
  ['مرحبا', false],
  ['नमस्ते', false],
  ['สวัสดี', false],
  ['a\u202eb', false],
  ['soft\u00adhyphen', false],
  ['\u1112\u1161\u11ab', false],
])('%j can be drawn glyph by glyph: %s [GPU-2.1]', (text, expected) => expect(isUnshaped(text)).toBe(expected));

test('marks, joined emoji and flags are one cluster each [GPU-1.2]', () => {
  const clusters = [
    'e\u0301',
    '👩‍👩‍👧',
    '🇯🇵',
    '🇫🇷',
    '👍🏽',
    '🏴\u{e0067}\u{e0062}\u{e0073}\u{e0063}\u{e0074}\u{e007f}',
    'a',
  ];
  const text = clusters.join('');
  const offsets = clusterOffsets(text);
  expect(offsets.slice(1).map((end, index) => text.slice(offsets[index], end))).toEqual(clusters);
});

test('the canvas covers what is visible, inside the content, on whole device pixels [GPU-1.4]', () => {
  const ratio = fc.constantFrom(1, 1.1, 1.25, 4 / 3, 1.5, 2, 2.625);
  const property = fc.property(
    ratio,
    fc.nat(5000),
    fc.array(fc.integer({ min: -400, max: 400 })),
    (r, extra, steps) => {
      const content = { from: 0, to: 600 + extra };
      let [scroll, span] = [0, undefined];
      for (const step of steps) {
        scroll = Math.max(0, Math.min(extra, scroll + step));
        span = cover({ content, visible: { from: scroll, to: scroll + 600 } }, r, span);
        expect(span.from).toBeGreaterThanOrEqual(0);
        expect(span.from).toBeLessThanOrEqual(Math.max(0, scroll - MARGIN / 2) + 0.01);
        expect(span.to).toBeLessThanOrEqual(content.to + 0.01);
        // CodeMirror leaves 4 pixels of padding under the last line.
        expect(span.to).toBeGreaterThanOrEqual(Math.min(content.to - 4, scroll + 600 + MARGIN / 2) - 0.01);
        for (const edge of [span.from, span.to]) expect(edge * r).toBeCloseTo(Math.round(edge * r));
      }
    },
  );
  fc.assert(property, { seed: 4 });
});

test('the extensions go into a state with no DOM [GPU-5.1]', () => {
  expect(typeof document).toBe('undefined');
  expect(EditorState.create({ doc: 'a', extensions: [gpuText(), gpuOverview()] }).doc.length).toBe(1);
});

test.each([
  [() => gpuText({ style: 'dark' }), 'gpuText: "style" must be a HighlightStyle'],
  [() => gpuText({ style: syntaxHighlighting(defaultHighlightStyle) }), '"style" must be a HighlightStyle'],
  [() => gpuText(defaultHighlightStyle), 'as in gpuText({ style })'],
  [() => gpuOverview(null), 'gpuOverview takes an options object'],
  [() => gpuStatus(EditorState.create()), 'gpuStatus takes an EditorView'],
  [() => gpuStats(undefined), 'gpuStats takes an EditorView'],
  [() => gpuText({ when: 'never' }), '"when" must be "always" or "faster"'],
])('bad input %# names its cause [GPU-5.2]', (call, message) => expect(call).toThrow(message));
