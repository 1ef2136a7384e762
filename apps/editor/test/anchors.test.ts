// The contents take the names of entities from the DOM, as in the app.
// @vitest-environment happy-dom
import { EditorState } from '@codemirror/state';
import { expect, test } from 'vitest';
import { insertTableOfContents } from '../../../packages/markdown-utils/src/public.ts';
import { render } from '../src/preview/render.ts';

const allOf = (pattern, text) => [...text.matchAll(pattern)].map(([, found]) => found);

function contentsLinks(text) {
  let state = EditorState.create({ doc: `\n\n${text}` });
  insertTableOfContents({ state, dispatch: (transaction) => (state = transaction.state) });
  return allOf(/^ *- .*\]\(#(.*)\)$/gm, state.doc.toString());
}

const previewIds = (text) => render(text).chunks.flatMap(({ html }) => allOf(/<h\d id="(.*?)"/g, html));

test.each([
  ['# Q &amp; A', ['q--a']],
  ['# &alpha; &Omega;', ['α-ω']],
  ['# a\n# a\n# a-1', ['a', 'a-1', 'a-1-1']],
  ['# a-1\n# a\n# a\n# a', ['a-1', 'a', 'a-2', 'a-3']],
  ['# Caf&eacute; &#x41;&#66; &AElig; &copy; &#0;', ['café-ab-æ--']],
  ['# `&amp;` \\&amp; \\_a_', ['amp-amp-_a_']],
  ['# _A_ **b_c** ~~d~~ <kbd>e</kbd>', ['a-b_c-d-e']],
  ['# [A](u "t") [b][r] [c] <https://d.e>\n\n[r]: u', ['a-b-c-httpsde']],
  ['# [![logo](u)](v) Name <!-- note -->', ['-name-']],
  ['# Ünï 日本語 x² 🎉 #', ['ünï-日本語-x-']],
  ['# Claim[^1]\n\n[^1]: Note', ['claim1']],
  ['one\ntwo\n===\n\n```\n# code\n```', ['onetwo']],
])('the contents and the preview give %j the same anchors [KEY-5.3] [APP-3.1]', (text, anchors) => {
  expect(contentsLinks(text)).toEqual(anchors);
  expect(previewIds(text)).toEqual(anchors);
});

test('a heading in a quote or a list takes an anchor, though the contents leave it out [KEY-5.3]', () => {
  const text = '> # a\n\n1. # a\n\n# a';
  expect(previewIds(text)).toEqual(['a', 'a-1', 'a-2']);
  expect(contentsLinks(text)).toEqual(['a-2']);
});
