import type { Text } from '@codemirror/state';
import type { Span } from '@markeys/text-edits';
import type { MarkdownNode } from '../syntax/node.ts';
import { inlineNodesIn } from '../syntax/tree.ts';

/** The node names of the inline markup that has a marker at each end. */
export type MarkupKind = 'StrongEmphasis' | 'Emphasis' | 'Strikethrough' | 'InlineCode' | 'InlineMath';

/** The text between a markup node's markers, or between a link's or an image's brackets. */
export function contentOf(node: MarkdownNode): Span {
  const open = node.children[0] as MarkdownNode;
  const close = node.childrenNamed(open.name)[1] as MarkdownNode;
  return { from: open.to, to: close.from };
}

/** The innermost markup of a kind that holds a span, markers included. */
export function markupAround(doc: Text, span: Span, kind: MarkupKind): MarkdownNode | undefined {
  return inlineNodesIn(doc, span, new RegExp(`^${kind}$`)).findLast(
    ({ from, to }) => from <= span.from && to >= span.to,
  );
}

/** The word that holds or touches a position. `letter` matches one character of a word. */
export function wordAt(
  doc: Text,
  pos: number,
  letter = /[\p{L}\p{N}\p{M}]|(?<=[\p{L}\p{N}])['’_](?=[\p{L}\p{N}])/u,
): Span | undefined {
  const line = doc.lineAt(pos);
  const start = Math.max(line.from, pos - 1000);
  const text = doc.sliceString(start, Math.min(line.to, pos + 1000));
  for (const { index, 0: word } of text.matchAll(new RegExp(`(?:${letter.source})+`, 'gu'))) {
    const from = start + index;
    if (from <= pos && from + word.length >= pos) return { from, to: from + word.length };
  }
  return undefined;
}
