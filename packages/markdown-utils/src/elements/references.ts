import type { Text } from '@codemirror/state';
import type { Draft, Span } from '@markeys/text-edits';
import { findHeading } from '../headings/outline.ts';
import { footnoteLabelAbove, footnoteMarkerAt, footnoteTarget } from '../links/footnote-text.ts';
import { findDefinition, type Link, linkAt, linksIn, normalLabel, writeUrl } from '../links/link.ts';
import { blocksIn } from '../syntax/tree.ts';

/** A line that says where a reference link leads. */
export interface Definition extends Span {
  readonly label: string;
  readonly url?: Span;
}

const whole = (doc: Text): Span => ({ from: 0, to: doc.length });

/** The definitions that touch a span. */
export function definitionsIn(doc: Text, span = whole(doc)): Definition[] {
  return blocksIn(doc, span, /^LinkReference$/)
    .map((block) => ({
      from: block.parent?.name === 'Document' ? doc.lineAt(block.from).from : block.from,
      to: block.to,
      label: /^\[(.*?)\]:/s.exec(doc.sliceString(block.from, block.to))?.[1] ?? '',
      url: block.childrenNamed('URL')[0],
    }))
    .filter(({ label }) => !label.startsWith('^'));
}

/** The definition on a position's line. */
export const definitionAt = (doc: Text, pos: number): Definition | undefined => definitionsIn(doc, doc.lineAt(pos))[0];

/** The links that refer to a label, or to any. */
export function referencesTo(doc: Text, label?: string): Link[] {
  return linksIn(doc, whole(doc)).filter(
    (link) => link.label !== undefined && (label === undefined || normalLabel(link.label) === normalLabel(label)),
  );
}

/** The reference links that have no definition. */
export const undefinedReferences = (doc: Text): Link[] =>
  referencesTo(doc).filter(({ label = '' }) => !label.startsWith('^') && !findDefinition(doc, label));

/** The definitions that no link refers to. */
export function unusedDefinitions(doc: Text): Definition[] {
  const used = new Set(referencesTo(doc).map(({ label = '' }) => normalLabel(label)));
  return definitionsIn(doc).filter(({ label }) => !used.has(normalLabel(label)));
}

/** A URL and its title as they are written in a link or a definition. */
export function writeDestination(url: string, title: string): string {
  return writeUrl(url) + (title && ` "${title.replace(/(?<!\\)"/g, '\\"')}"`);
}

/** Adds a definition at the end of the text under the cursor's heading. Returns where it ends. */
export function addDefinition(draft: Draft, label: string, destination: string): number {
  const { doc } = draft;
  const next = findHeading(doc, draft.range.head, 1)?.from;
  const end = next ?? doc.length;
  const from = doc.sliceString(0, end).trimEnd().length;
  const definition = `\n\n[${label}]: ${destination}`;
  const to = doc.lineAt(from).to;
  draft.apply({ from: to, to: end, insert: definition + (next === undefined ? '\n' : '\n\n') }, -1);
  return to + definition.length;
}

/** Where the other half of a footnote or a reference is: its text or definition, or from there its first use. */
export function counterpartAt(doc: Text, pos: number): number | undefined {
  const footnote = footnoteMarkerAt(doc, pos) ?? footnoteLabelAbove(doc, pos);
  if (footnote) return footnoteTarget(doc, footnote);
  const definition = definitionAt(doc, pos);
  if (definition) return referencesTo(doc, definition.label)[0]?.from;
  const link = linkAt(doc, pos);
  return link?.label === undefined ? undefined : link.url?.from;
}
