import type { StateCommand, Text } from '@codemirror/state';
import type { Draft } from '@markeys/text-edits';
import { editCommand, editRanges, type Span, type Target } from '@markeys/text-edits';
import { surround } from '../edit/literal.ts';
import { contentOf } from '../inline/markup.ts';
import type { MarkdownNode } from '../syntax/node.ts';
import { blocksIn, findInLines, inlineNodesIn, isVerbatim } from '../syntax/tree.ts';

/** A link, an image or a bare URL. */
export interface Link extends Span {
  readonly kind: 'link' | 'image' | 'url';
  /** What the reader sees. */
  readonly text: Span;
  /** Where the destination is written: in the link itself, or in the definition that it refers to. */
  readonly url?: Span;
  readonly title?: Span;
  /** The label of a reference link. */
  readonly label?: string;
}

/** A label as it is compared. */
export const normalLabel = (label: string): string => label.trim().replace(/\s+/g, ' ').toLowerCase();

/** The definition of a reference label. */
export function findDefinition(doc: Text, label: string): MarkdownNode | undefined {
  const wanted = `[${normalLabel(label)}]:`;
  return findInLines(doc, 0, 1, /^[\s>]*\[.*\]:/, (from, text) =>
    normalLabel(text).includes(wanted)
      ? blocksIn(doc, { from, to: from + text.length }, /^LinkReference$/)[0]
      : undefined,
  );
}

function destination(doc: Text, node: MarkdownNode | undefined, after: number): Pick<Link, 'url' | 'title'> {
  const url = node?.childrenNamed('URL').find(({ from }) => from >= after);
  const title = node?.childrenNamed('LinkTitle')[0];
  const brackets = Number(url && doc.sliceString(url.from, url.from + 1) === '<');
  return {
    url: url && { from: url.from + brackets, to: url.to - brackets },
    title: title ? { from: title.from + 1, to: title.to - 1 } : undefined,
  };
}

function readLink(doc: Text, node: MarkdownNode): Link | undefined {
  const { from, to, name } = node;
  if (name === 'URL') {
    const bare = !/^(Link|Image|Autolink)$/.test(node.parent?.name ?? '');
    return bare ? { kind: 'url', from, to, text: { from, to }, url: { from, to } } : undefined;
  }
  const text = contentOf(node);
  if (name === 'Autolink') return { kind: 'url', from, to, text, url: text };
  const kind = name === 'Image' ? 'image' : 'link';
  const opening = node.childrenNamed('LinkMark')[2];
  if (opening) {
    const { url = { from: opening.to, to: opening.to }, title } = destination(doc, node, text.to);
    return { kind, from, to, text, url, title };
  }
  const explicit = node.childrenNamed('LinkLabel')[0];
  const label =
    (explicit && doc.sliceString(explicit.from + 1, explicit.to - 1)) || doc.sliceString(text.from, text.to);
  const definition = label.startsWith('^') ? undefined : findDefinition(doc, label);
  // Brackets alone are a link only if their text is defined somewhere.
  return explicit || definition ? { kind, from, to, text, label, ...destination(doc, definition, 0) } : undefined;
}

/** The links that overlap or touch a span, outer ones first. */
export function linksIn(doc: Text, span: Span): Link[] {
  return inlineNodesIn(doc, span, /^(Link|Image|Autolink|URL)$/).flatMap((node) => readLink(doc, node) ?? []);
}

/** The innermost link at a position. */
export function linkAt(doc: Text, pos: number): Link | undefined {
  return linksIn(doc, { from: pos, to: pos }).at(-1);
}

/** Writes a URL so that it can stand between a link's parentheses. */
export function writeUrl(url: string): string {
  return /[\s()<>]/.test(url.replace(/\([^\s()<>]*\)/g, '')) ? `<${url.replace(/[<>]/g, '\\$&')}>` : url;
}

const isUrl = (text: string): boolean => /^(https?:\/\/|mailto:)\S+$/i.test(text);

function trimSelection(draft: Draft): Span {
  const text = draft.slice(draft.range.from, draft.range.to);
  const from = draft.range.to - text.trimStart().length;
  return { from, to: from + text.trim().length };
}

function insertReference(draft: Draft, opening: string): boolean {
  if (isVerbatim(draft.doc, draft.line)) return false;
  const { from, to } = trimSelection(draft);
  const link = linkAt(draft.doc, from);
  const sameKind = link?.kind === (opening === '[' ? 'link' : 'image');
  if (sameKind && link.url && from > link.from && to < link.to) return draft.select(link.url.from, link.url.to);
  if (isUrl(draft.slice(from, to))) {
    surround(draft, from, to, `${opening}](`, ')');
    return draft.select(from + opening.length);
  }
  surround(draft, from, to, opening, ']()');
  return draft.select(to + opening.length + (from < to ? 2 : 0));
}

/** Inserts `[]()` round the selection, with the cursor where there is still something to type. In a link, selects its URL. */
export const insertLink: StateCommand = editCommand((draft) => insertReference(draft, '['));

/** As `insertLink`, for an image. */
export const insertImage: StateCommand = editCommand((draft) => insertReference(draft, '!['));

/** Makes each selection a link to `url`, if that is a URL and they are all plain text on one line. */
export function linkSelection(target: Target, url: string): boolean {
  const link = (draft: Draft): boolean => {
    const { doc, line } = draft;
    const { from, to } = trimSelection(draft);
    if (from === to || from < line.from || to > line.to || isVerbatim(doc, line) || isUrl(draft.slice(from, to)))
      return false;
    const inTheWay = inlineNodesIn(doc, { from, to }, /^(Link|WikiLink|Image|URL|Autolink|HTMLTag|Inline\w+)$/).some(
      (node) =>
        node.from < to && node.to > from && (!node.name.startsWith('Inline') || node.from < from || node.to > to),
    );
    const closing = `](${writeUrl(url)})`;
    return !inTheWay && surround(draft, from, to, '[', closing) && draft.select(to + 1 + closing.length);
  };
  return isUrl(url) && editRanges(target, link, 'input.paste', true);
}
