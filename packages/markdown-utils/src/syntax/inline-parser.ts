import type { SyntaxNode } from '@lezer/common';
import {
  Autolink,
  parser as commonMark,
  type MarkdownConfig,
  type MarkdownParser,
  Strikethrough,
} from '@lezer/markdown';
import { InnerNode, type MarkdownNode } from './node.ts';

const dollar = 36;
const bracket = 91;

/** `$x$` and `$$x$$`. As in Pandoc, `$5 and $6` is money. */
const math: MarkdownConfig = {
  defineNodes: ['InlineMath', 'MathMark'],
  parseInline: [
    {
      name: 'InlineMath',
      parse(context, next, from) {
        if (next !== dollar) return -1;
        const found = /^(?:\$\$[^$`]+\$\$|\$(?![\s$])(?:\\.|[^$\\`])+(?<!\s)\$(?!\d))/.exec(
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

/** `[[page]]` and `[[page|name]]`. */
const wikiLinks: MarkdownConfig = {
  defineNodes: ['WikiLink'],
  parseInline: [
    {
      name: 'WikiLink',
      before: 'Link',
      parse(context, next, from) {
        const found = next === bracket && /^\[\[[^[\]\n`]+\]\](?![([])/.exec(context.slice(from, context.end));
        return found ? context.addElement(context.elt('WikiLink', from, from + found[0].length)) : -1;
      },
    },
  ],
};

/** The blocks are known already, so all of the input is one block's text. */
const oneBlock: MarkdownConfig = {
  parseBlock: [
    {
      name: 'OneBlock',
      before: 'LinkReference',
      parse(context, line) {
        let { text } = line;
        while (context.nextLine()) text += `\n${line.text}`;
        context.addElement(context.elt('Paragraph', 0, text.length, context.parser.parseInline(text, 0)));
        return true;
      },
    },
  ],
};

/** Lezer takes any brackets for a link, and so misses a link round them. They are passed off as other punctuation. */
function hideInnerBrackets(text: string): string {
  const hidden = new Set<number>();
  const open: { from: number; inner: number[] }[] = [];
  let imageEnd = -1;
  for (const { index, 0: token } of text.matchAll(/\\.|(?<!`)(`+)(?!`)[^`]*\1|[[\]]/g)) {
    if (token === '[') open.push({ from: index, inner: [] });
    const pair = token === ']' && open.pop();
    if (!pair) continue;
    const after = text[index + 1];
    if (after === '(' || after === '[') for (const pos of pair.inner) hidden.add(pos);
    if (text[pair.from - 1] === '!') imageEnd = index + 1;
    else if (after !== '(' && pair.from !== imageEnd) open.at(-1)?.inner.push(pair.from, index, ...pair.inner);
  }
  return hidden.size ? text.replace(/[[\]]/g, (sign, index) => (hidden.has(index) ? '%' : sign)) : text;
}

let parser: MarkdownParser | undefined;

/** The inline nodes of a block's text, which starts at `offset` in the document. */
export function parseInline(text: string, offset: number, block: MarkdownNode): MarkdownNode[] {
  parser ??= commonMark.configure([Strikethrough, Autolink, math, wikiLinks, oneBlock]);
  const source = text.trimStart();
  const start = offset + text.length - source.length;
  const childrenOf = (parsed: SyntaxNode | null, parent: MarkdownNode): MarkdownNode[] => {
    const children = [];
    for (let child = parsed?.firstChild; child; child = child.nextSibling) {
      const node = new InnerNode(child.name, start + child.from, start + child.to, parent);
      node.children = childrenOf(child, node);
      children.push(node);
    }
    return children;
  };
  return childrenOf(parser.parse(hideInnerBrackets(source)).topNode.firstChild, block);
}
