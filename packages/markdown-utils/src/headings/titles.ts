import type { Text } from '@codemirror/state';
import type { Span } from '@markeys/text-edits';
import { decodeEntity } from '../inline/entity.ts';
import { linksIn } from '../links/link.ts';
import { findInLines, inlineNodesIn } from '../syntax/tree.ts';
import { type Heading, headingAt } from './outline.ts';
import { anchorsForTitles } from './slug.ts';

/** A part of a title that is left out, or reads as `insert`. */
type Change = Span & { readonly insert?: string };

function changed(doc: Text, { from, to }: Span, changes: Change[]): string {
  let text = '';
  let at = from;
  for (const change of changes.sort((a, b) => a.from - b.from)) {
    if (change.from >= at) text += doc.sliceString(at, change.from) + (change.insert ?? '');
    at = Math.max(at, change.to);
  }
  return text + doc.sliceString(at, Math.max(at, to));
}

const onOneLine = (text: string): string => text.replace(/\s*\n\s*/g, ' ').trim();

function linkSyntax(doc: Text, span: Span): Change[] {
  return linksIn(doc, span).flatMap(({ from, to, text, url }) =>
    url
      ? [
          { from, to: text.from },
          { from: text.to, to },
        ]
      : [],
  );
}

/** Takes out all markup. An entity of an unknown name becomes `unknown`, or stays as it is. */
function markup(doc: Text, span: Span, unknown?: string): Change[] {
  const nodes = inlineNodesIn(doc, span, /^((Emphasis|Code|Strikethrough)Mark|HTMLTag|Comment|Escape|Entity)$/);
  const changes = nodes.map(({ name, from, to }) => {
    const source = doc.sliceString(from, to);
    const insert = name === 'Entity' ? (decodeEntity(source) ?? unknown ?? source) : name === 'Escape' ? source[1] : '';
    return { from, to, insert };
  });
  return [...changes, ...linkSyntax(doc, span)];
}

/** A heading's title as it reads, without its markup. */
export function headingTitle(doc: Text, { text }: Heading): string {
  return onOneLine(changed(doc, text, markup(doc, text)));
}

/** A heading's title with its markup but without its links, which cannot stand inside another link. */
export function titleForLink(doc: Text, { text }: Heading): string {
  const anchorTags = inlineNodesIn(doc, text, /^HTMLTag$/).filter(({ from }) =>
    /^<\/?a[\s/>]/i.test(doc.sliceString(from, from + 4)),
  );
  const title = onOneLine(changed(doc, text, [...anchorTags, ...linkSyntax(doc, text)]));
  // A bracket, or a backslash at the end, would break the link.
  const signs = /\\.|(`+).*?\1|[[\]\\]/g;
  return title.replace(signs, (sign) => (sign.length > 1 ? sign : `\\${sign}`));
}

/** Every heading with the anchor that GitHub gives it. Those in quotes and lists have one too. */
export function headingAnchors(doc: Text): { heading: Heading; anchor: string }[] {
  const headings: Heading[] = [];
  findInLines(doc, 0, 1, /#(\s|$)|^[\s>]*(=+|-+)\s*$/, (from) => {
    const heading = headingAt(doc, from);
    if (heading && heading.from !== headings.at(-1)?.from) headings.push(heading);
  });
  const titles = headings.map(({ text }) => {
    const images = linksIn(doc, text).filter(({ kind }) => kind === 'image');
    return changed(doc, text, [...images, ...markup(doc, text, '')]).replace(/\s*\n[\s>]*/g, '');
  });
  return anchorsForTitles(titles).map((anchor, index) => ({ heading: headings[index] as Heading, anchor }));
}
