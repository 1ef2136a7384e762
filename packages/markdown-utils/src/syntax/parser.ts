import { parser as commonMark, GFM, type MarkdownConfig, type MarkdownParser } from '@lezer/markdown';

const dollar = 36;

/** `$x$` and `$$x$$`. As in Pandoc, `$5 and $6` is money. */
const math: MarkdownConfig = {
  defineNodes: ['InlineMath', 'MathMark'],
  parseInline: [
    {
      name: 'InlineMath',
      parse(context, next, from) {
        if (next !== dollar) return -1;
        const found = /^(?:\$\$[^$]+\$\$|\$(?![\s$])(?:\\.|[^$\\`])+(?<!\s)\$(?!\d))/.exec(
          context.slice(from, context.end),
        );
        if (!found) return -1;
        const to = from + found[0].length;
        const size = found[0][1] === '$' ? 2 : 1;
        const marks = [context.elt('MathMark', from, from + size), context.elt('MathMark', to - size, to)];
        return context.addElement(context.elt('InlineMath', from, to, marks));
      },
    },
  ],
};

/** CommonMark reads `- ` under a paragraph as a heading's underline. While editing, it is an item about to be typed. */
const emptyItems: MarkdownConfig = {
  parseBlock: [{ name: 'EmptyItem', endLeaf: (_, line) => /^([-*+]|1[.)]) $/.test(line.text.slice(line.pos)) }],
};

let parser: MarkdownParser | undefined;

/** The parser behind every query. It is our own, so that tables and tasks work whatever language the host loads. */
export function markdownParser(): MarkdownParser {
  parser ??= commonMark.configure([GFM, math, emptyItems]);
  return parser;
}
