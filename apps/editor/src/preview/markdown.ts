// The dialect of the preview. What needs a large library is left as its source, marked for `enrich.ts`.
import MarkdownIt, { type Token } from 'markdown-it';
// @ts-expect-error: the plugin has no types for this version of markdown-it.
import footnotes from 'markdown-it-footnote';
import callouts from 'markdown-it-github-alerts';
import math from 'markdown-it-math/no-default-renderer';

/** GitHub's Markdown, with its footnotes, callouts and math. */
export const markdown = new MarkdownIt({ html: true, linkify: true }).use(footnotes);
const { escapeHtml } = markdown.utils;
const { renderer } = markdown;

// markdown-it passes only a few kinds of image, and the sanitiser is there for the rest.
const validateLink = markdown.validateLink;
markdown.validateLink = (url) => /^data:image\//i.test(url) || validateLink(url);

// Not `fuzzyLink`, which takes a name such as README.md for a host.
markdown.linkify.add('www.', {
  validate: (text, pos, self) =>
    Math.max(0, self.testSchemaAt(`http://${text.slice(pos, pos + 2000)}`, 'http:', 5) - 2),
  normalize(match) {
    match.url = `http://${match.url}`;
  },
});

// The plugin looks a kind up in plain objects, where some names are taken.
markdown.use(callouts, { markers: ['(?!constructor|__proto__)\\w+'] });
// The plugin may take the end of an inner quote for the callout's, so both are the same element.
renderer.rules.alert_close = () => '</blockquote>\n';
renderer.rules.alert_open = (tokens, index) => {
  const token = tokens[index] as Token;
  const { type, icon, title } = token.meta as Record<'type' | 'icon' | 'title', string>;
  // A sign before the title is for folding, in Obsidian.
  const shown = escapeHtml(title.replace(/^[+-]\s*/, '') || type);
  return `<blockquote data-callout="${type}"${renderer.renderAttrs(token)}><p>${icon}${shown}</p>\n`;
};

const rulesBeforeMath = markdown.block.ruler.getRules('');
markdown.use(math, {
  inlineDelimiters: ['$$', ['$`', '`$'], '$'],
  inlineEnableCloseDelimiterEscapes: true,
  inlineRenderer: (tex: string, { markup }: Token) =>
    `<span data-math="${markup === '$$' ? 'block' : 'inline'}">${escapeHtml(tex)}</span>`,
  blockRenderer: (tex: string, token: Token) =>
    `<div data-math="block"${renderer.renderAttrs(token)}>${escapeHtml(tex)}</div>`,
});

// As in Pandoc, a dollar before a digit closes nothing: $5-$10 is no formula. Nor does one inside code.
markdown.inline.ruler.before('math_inline', 'dollar', (state, silent) => {
  const { src, pos } = state;
  if (src[pos] !== '$' || /[$`]/.test(src[pos + 1] ?? '')) return false;
  if (!/^\$(?:[^$`\\]|\\.)*(\$\d|`)/s.test(src.slice(pos, pos + 2000))) return false;
  if (!silent) state.pending += '$';
  state.pos++;
  return true;
});

// The plugin's block runs from any `$$` at the start of a line to the next at the end of one, or to the document's end.
const mathBlock = markdown.block.ruler.getRules('').find((rule) => !rulesBeforeMath.includes(rule));
markdown.block.ruler.at(
  'math_block',
  (state, line, end, silent) => {
    const start = (state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0);
    if (!state.src.startsWith('$$', start)) return false;
    const closing = state.src.indexOf('$$', start + 2);
    const endsLine = closing > 0 && /^[ \t]*(\n|$)/.test(state.src.slice(closing + 2, closing + 80));
    return endsLine && !!mathBlock?.(state, line, end, silent);
  },
  { alt: ['paragraph', 'reference', 'blockquote', 'list'] },
);
