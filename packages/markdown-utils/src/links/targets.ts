// What points where inside one document: anchors to headings, and labels to definitions and footnotes.

import type { Line, Text } from '@codemirror/state';
import type { Span } from '@markeys/text-edits';
import { contentOf } from '../inline/markup.ts';
import type { MarkdownNode } from '../syntax/node.ts';
import { linePrefix } from '../syntax/prefix.ts';
import { blocksIn, inlineNodesIn } from '../syntax/tree.ts';
import { normalLabel } from './link.ts';

/** A place where a name is written. For a link that is its own label, such as `[this]`, the span is the text. */
export interface Mention extends Span {
  readonly kind: 'anchor' | 'label' | 'footnote' | 'title';
  /** As it is compared: decoded, and in small letters. */
  readonly name: string;
  /** Whether the name is given here, and not used. */
  readonly defines?: boolean;
  /** The whole link, and its text. */
  readonly link?: Span & { readonly text: Span };
}

function decoded(anchor: string): string {
  try {
    return decodeURIComponent(anchor).toLowerCase();
  } catch {
    return anchor.toLowerCase();
  }
}

function anchorIn(doc: Text, url: Span | undefined, link?: Mention['link']): Mention[] {
  const [, lead = '', name] = (url && /^(<?#)(.*?)>?$/s.exec(doc.sliceString(url.from, url.to))) || [];
  const from = (url?.from ?? 0) + lead.length;
  return name === undefined ? [] : [{ kind: 'anchor', from, to: from + name.length, name: decoded(name), link }];
}

const named = (doc: Text, kind: Mention['kind'], { from, to }: Span): Mention => ({
  kind,
  from,
  to,
  name: normalLabel(doc.sliceString(from, to)),
});

function inLink(doc: Text, node: MarkdownNode): Mention[] {
  const { from, to } = node;
  if (node.name === 'WikiLink') {
    const title = /^\[\[#([^\]|]+)/.exec(doc.sliceString(from, to))?.[1];
    return title ? [named(doc, 'title', { from: from + 3, to: from + 3 + title.length })] : [];
  }
  const link = { from, to, text: contentOf(node) };
  if (node.childrenNamed('LinkMark')[2])
    return anchorIn(
      doc,
      node.childrenNamed('URL').find((url) => url.from >= link.text.to),
      link,
    );
  const label = node.childrenNamed('LinkLabel').find((each) => each.to - each.from > 2);
  const mention = named(doc, 'label', label ? { from: label.from + 1, to: label.to - 1 } : link.text);
  return mention.name.startsWith('^') ? [] : [{ ...mention, link }];
}

/** The mentions that start in a line. */
export function mentionsOn(doc: Text, line: Line): Mention[] {
  const { text } = line;
  const [leaf] = blocksIn(doc, line, /^(LinkReference|FencedCode|(Code|Math)Block|FrontMatter)$/);
  if (leaf && leaf.name !== 'LinkReference') return [];
  const nodes = inlineNodesIn(doc, line, /^(Link|Image|WikiLink|Inline(Code|Math)|Escape)$/);
  const isText = (pos: number): boolean =>
    !nodes.some(({ name, from, to }) => /Inline|Escape/.test(name) && from <= pos && pos < to);
  const found = nodes.flatMap((node) =>
    node.from >= line.from && /Link|Image/.test(node.name) ? inLink(doc, node) : [],
  );
  for (const { index, 0: written, 1: label, 2: attribute, 3: id = '' } of text.matchAll(
    /\[\^([^\s\]]+)\]|(\b(?:id|name)=["']|\bhref=["']#|\{#)([^\s"'}]+)/g,
  )) {
    const at = line.from + index;
    if (!isText(at)) continue;
    const defines = label
      ? text[index + written.length] === ':' && at <= linePrefix(doc, line).end
      : !attribute?.startsWith('href');
    const to = at + written.length;
    found.push(
      label
        ? { ...named(doc, 'footnote', { from: at + 2, to: to - 1 }), defines }
        : { kind: 'anchor', from: to - id.length, to, name: decoded(id), defines },
    );
  }
  const label =
    leaf && leaf.from >= line.from && /^\[(?!\^)((?:\\.|[^\]])+)/.exec(text.slice(leaf.from - line.from))?.[1];
  if (label)
    found.push(
      { ...named(doc, 'label', { from: leaf.from + 1, to: leaf.from + 1 + label.length }), defines: true },
      ...anchorIn(doc, leaf.childrenNamed('URL')[0]),
    );
  return found;
}

/** The mentions of each line that matches `hint`, in turn, so that a caller can pause. */
export function* mentionsByLine(doc: Text, hint = /\[|=["']|\{#/): Generator<Mention[]> {
  let number = 0;
  for (const text of doc.iterLines()) {
    number++;
    if (hint.test(text)) yield mentionsOn(doc, doc.line(number));
  }
}
