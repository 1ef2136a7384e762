import type { EditorState, StateCommand } from '@codemirror/state';
import type { Draft } from '@markeys/text-edits';
import { editRangesApart, type Span } from '@markeys/text-edits';
import { surround } from '../edit/literal.ts';
import type { MarkdownNode } from '../syntax/node.ts';
import { inlineNodesIn, isVerbatim } from '../syntax/tree.ts';
import { contentOf, type MarkupKind, markupAround, wordAt } from './markup.ts';
import { flankable, textRuns } from './runs.ts';

/** The marker that each kind of markup is written with. */
export const markers: Record<MarkupKind, string> = {
  StrongEmphasis: '**',
  Emphasis: '*',
  Strikethrough: '~~',
  InlineCode: '`',
  InlineMath: '$',
};

const isLiteral = (kind: MarkupKind): boolean => kind.startsWith('Inline');

/** Takes a node's markers away, and returns where its text then is. */
export function unwrap(draft: Draft, node: MarkdownNode): Span {
  let { from, to } = contentOf(node);
  if (node.name === 'InlineCode' && /^ (`.*|.*`) $/s.test(draft.slice(from, to))) [from, to] = [from + 1, to - 1];
  draft.apply([
    { from: node.from, to: from },
    { from: to, to: node.to },
  ]);
  return { from: node.from, to: node.from + to - from };
}

/** Marks up the text of a span, joining any markup of the same kind in it. Returns false if it has no text. */
export function wrap(draft: Draft, span: Span, kind: MarkupKind): boolean {
  const runs = textRuns(draft.doc, span, kind);
  const changes = runs.flatMap((whole) => {
    const { from, to } = isLiteral(kind) ? whole : flankable(draft.doc, whole);
    const joined = inlineNodesIn(draft.doc, { from, to }, new RegExp(`^${kind}$`)).filter(
      (node) => node.from >= from && node.to <= to,
    );
    let [open, close] = [markers[kind], markers[kind]];
    if (kind === 'InlineCode') {
      // Code is literal: backticks in it stay, inside a longer run of them.
      const text = draft.slice(from, to);
      const fence = '`'.repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0) + 1);
      [open, close] = /^`|`$/.test(text) ? [`${fence} `, ` ${fence}`] : [fence, fence];
      joined.length = 0;
    }
    const oldMarkers = joined.flatMap((node) => [
      { from: node.from, to: contentOf(node).from },
      { from: contentOf(node).to, to: node.to },
    ]);
    return [{ from, insert: open }, ...oldMarkers, { from: to, insert: close }];
  });
  draft.apply(changes);
  return runs.length > 0;
}

/** Takes the markup off a run, and leaves it on what the node holds before and after that. */
function unwrapRun(draft: Draft, run: Span, kind: MarkupKind): void {
  const node = markupAround(draft.doc, run, kind);
  if (!node) return;
  const shift = contentOf(node).from - node.from;
  const text = unwrap(draft, node);
  if (isLiteral(kind)) return;
  wrap(draft, { from: Math.min(run.to - shift, text.to), to: text.to }, kind);
  wrap(draft, { from: text.from, to: Math.max(run.from - shift, text.from) }, kind);
}

function toggleSelection(draft: Draft, kind: MarkupKind): boolean {
  const { anchor, head } = draft.range;
  const runs = textRuns(draft.doc, draft.range, kind);
  const [first, last] = [runs[0], runs.at(-1)];
  if (!first || !last) return false;
  const from = Math.max(first.from, draft.range.from);
  const to = Math.min(last.to, draft.range.to);
  const selected = { from, to };
  if (anchor < head) draft.select(from, to);
  else draft.select(to, from);
  if (
    !runs.every(
      (run) =>
        markupAround(draft.doc, isLiteral(kind) ? run : flankable(draft.doc, run), kind) ??
        markupAround(draft.doc, run, kind),
    )
  ) {
    return wrap(draft, selected, kind);
  }
  for (const run of runs.reverse())
    unwrapRun(draft, { from: Math.max(run.from, from), to: Math.min(run.to, to) }, kind);
  return true;
}

/** Removes a pair of markers with only the cursor between them. */
export function removeEmptyPair(draft: Draft, kind: MarkupKind): boolean {
  const marker = markers[kind];
  const { head } = draft.range;
  let depth = 0;
  while (
    draft.slice(head - depth - 1, head - depth) === marker[0] &&
    draft.slice(head + depth, head + depth + 1) === marker[0]
  )
    depth++;
  const isMarker = inlineNodesIn(draft.doc, draft.range, /^(Emphasis|Strikethrough|Math)Mark$/).length > 0;
  if (
    isMarker ||
    (kind === 'Emphasis' ? depth % 2 === 0 : depth < marker.length) ||
    (kind === 'InlineCode' && depth > 1)
  )
    return false;
  if (
    draft.slice(head - depth - 1, head - depth) === marker[0] ||
    draft.slice(head + depth, head + depth + 1) === marker[0]
  )
    return false;
  draft.apply({ from: head - marker.length, to: head + marker.length });
  return true;
}

function toggleAtCursor(draft: Draft, kind: MarkupKind): boolean {
  const { head } = draft.range;
  if (removeEmptyPair(draft, kind)) return true;
  const node = markupAround(draft.doc, draft.range, kind);
  if (node) {
    draft.claim(node);
    // Someone who has just typed the text wants to go on after it.
    if (head === contentOf(node).to) return draft.select(node.to);
    unwrap(draft, node);
    return true;
  }
  if (isVerbatim(draft.doc, draft.line)) return false;
  const word = wordAt(draft.doc, head);
  if (word) draft.claim(word);
  return (word && wrap(draft, word, kind)) || surround(draft, head, head, markers[kind], markers[kind]);
}

/** Toggles markup on the selection, else on the markup or the word at the cursor, else as an empty pair. */
export function toggleMarkup(draft: Draft, kind: MarkupKind): boolean {
  return draft.range.empty ? toggleAtCursor(draft, kind) : toggleSelection(draft, kind);
}

/** Whether the main selection lies in markup of a kind. */
export function hasMarkup({ doc, selection }: EditorState, kind: MarkupKind): boolean {
  return markupAround(doc, selection.main, kind) !== undefined;
}

const toggle =
  (kind: MarkupKind): StateCommand =>
  (target) =>
    editRangesApart(target, (draft) => toggleMarkup(draft, kind));

/** Toggles `**bold**`. */
export const toggleBold: StateCommand = toggle('StrongEmphasis');
/** Toggles `*italic*`. */
export const toggleItalic: StateCommand = toggle('Emphasis');
/** Toggles `~~strikethrough~~`. */
export const toggleStrikethrough: StateCommand = toggle('Strikethrough');
/** Toggles inline code, with as many backticks as its text needs. */
export const toggleInlineCode: StateCommand = toggle('InlineCode');
/** Toggles `$math$`. */
export const toggleMath: StateCommand = toggle('InlineMath');
