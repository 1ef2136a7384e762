import type { Line, StateCommand, Text } from '@codemirror/state';
import type { Draft } from '@markeys/text-edits';
import { editCommand, linesIn, type Span } from '@markeys/text-edits';
import { linePrefix } from '../syntax/prefix.ts';
import { blocksIn } from '../syntax/tree.ts';

/** A fenced block, from its opening marks to its closing ones. */
export interface Fence extends Span {
  readonly opening: Line;
  /** Missing where the fence is not closed. */
  readonly closing?: Line;
}

/** The fenced block on a position's line. */
export function fenceAt(doc: Text, pos: number): Fence | undefined {
  const node = blocksIn(doc, doc.lineAt(pos), /^FencedCode$/)[0];
  if (!node) return undefined;
  const closed = node.marks.length > 1;
  return {
    from: node.from,
    to: node.to,
    opening: doc.lineAt(node.from),
    closing: closed ? doc.lineAt(node.to) : undefined,
  };
}

/** Fences the selected lines, or the cursor's. */
export function fenceLines(draft: Draft, language = ''): true {
  const lines = linesIn(draft.doc, draft.range);
  const [first, last] = [lines[0] as Line, lines.at(-1) as Line];
  const prefix = linePrefix(draft.doc, first);
  // A selection of several items is fenced with its markers, and indentation that is no item's belongs to the code.
  const inItem = blocksIn(draft.doc, first, /^ListItem$/).some(({ to }) => to >= last.to);
  const from = inItem ? prefix.end : prefix.quoteEnd;
  const newLine = `\n${prefix.continuation.slice(0, from - first.from)}`;
  const longest = lines.reduce((most, { text }) => Math.max(most, /^[\s>]*(`*)/.exec(text)?.[1]?.length ?? 0), 2);
  const marks = '`'.repeat(longest + 1);
  const opening = marks + language.replace(/[`\n]/g, '') + newLine;
  const { anchor, head } = draft.range;
  const move = (pos: number): number => Math.min(Math.max(pos, from), last.to) + opening.length;
  draft.claim({ from, to: last.to });
  draft.apply([
    { from, insert: opening },
    { from: last.to, insert: newLine + marks },
  ]);
  return draft.select(move(anchor), move(head));
}

/** Fences the selected lines, or takes away the fence that the cursor is in. */
export const toggleCodeBlock: StateCommand = editCommand((draft) => {
  const { doc, range } = draft;
  const fence = fenceAt(doc, range.from);
  if (!fence || range.to > doc.lineAt(fence.to).to + 1) return fenceLines(draft);
  const { opening, closing } = fence;
  const next = doc.lineAt(Math.min(opening.to + 1, fence.to));
  const bodyFrom =
    next === opening || next.from === opening.from
      ? opening.to
      : Math.min(next.to, next.from + fence.from - opening.from);
  draft.claim(fence);
  draft.apply([
    { from: fence.from, to: bodyFrom },
    closing ? { from: Math.max(closing.from - 1, bodyFrom), to: closing.to } : [],
  ]);
  return true;
});
