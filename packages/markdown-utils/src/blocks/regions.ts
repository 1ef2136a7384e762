// Blocks that are made of exactly the selected text, or else inserted at the cursor.
import { type Draft, linesIn, type Span } from '@markeys/text-edits';
import { itemAt } from '../lists/item.ts';
import { linePrefix } from '../syntax/prefix.ts';
import { blocksIn, isVerbatim } from '../syntax/tree.ts';
import { setApart } from './apart.ts';
import { insertBlock } from './insert.ts';

/** Sets the selected text apart as a block, without the white space at its ends. Gives nothing if that is all it has. */
export function isolateSelection(draft: Draft): Span | undefined {
  const { doc, range } = draft;
  const text = draft.slice(range.from, range.to);
  if (!text.trim()) return undefined;
  const from = range.to - text.trimStart().length;
  const to = from + text.trim().length;
  const [first, last] = [doc.lineAt(from), doc.lineAt(to)];
  const splits = from > linePrefix(doc, first).end;
  const step = draft.apply([
    splits ? { from: first.from + draft.slice(first.from, from).trimEnd().length, to: from } : [],
    { from: to, to: last.to - draft.slice(to, last.to).trimStart().length },
  ]);
  return setApart(draft, { from: step.mapPos(from), to: step.mapPos(to) });
}

/** Sets the selection apart, and puts a mark before each of its lines, in the column where its text starts. */
function markLines(draft: Draft, mark: string): boolean {
  const span = isolateSelection(draft);
  if (!span) return false;
  const lines = linesIn(draft.doc, span);
  const column = span.from - draft.doc.lineAt(span.from).from;
  const prefix = linePrefix(draft.doc, draft.doc.lineAt(span.from)).continuation.slice(0, column);
  const changes = lines.map(({ from, text }, index) => {
    const own = index ? Math.min(column, text.search(/[^\s>]|$/)) : column;
    const insert = prefix.slice(own) + mark;
    return { from: from + own, insert: text.trim() ? insert : insert.trimEnd() };
  });
  draft.apply(changes, -1);
  return true;
}

/** Makes the selected text a quote of its own. */
export const quoteSelection = (draft: Draft): boolean => markLines(draft, '> ');

/** Makes the selected text a block of indented code. */
export const preformatSelection = (draft: Draft): boolean => markLines(draft, '    ');

/** Inserts a block at the cursor with blank lines round it, and gives its span. */
export function insertApart(draft: Draft, lines: readonly string[]): Span {
  const { doc, line, range } = draft;
  const { continuation, quoteEnd, end } = linePrefix(doc, line);
  // From an item's text the block goes outside the list. It goes in the item from a line that is indented for it.
  if (range.to > end && itemAt(doc, range.to) && blocksIn(doc, line, /^(Paragraph|Task)$/).length) {
    const quotes = continuation.slice(0, quoteEnd - line.from);
    const insert = lines.join(`\n${quotes}`);
    draft.apply({ from: range.to, insert });
    return setApart(draft, { from: range.to, to: range.to + insert.length }, quotes);
  }
  const from = insertBlock(draft, lines);
  return setApart(draft, { from, to: draft.range.head }, continuation);
}

/** Inserts a horizontal rule, and leaves the cursor at its end. */
export function writeRule(draft: Draft): boolean {
  if (isVerbatim(draft.doc, draft.line)) return false;
  // On a bullet's own line, `---` would join the bullet into one rule.
  const afterBullet = /^[\s>]*- +$/.test(draft.slice(draft.line.from, draft.range.to));
  return draft.select(insertApart(draft, [afterBullet ? '***' : '---']).to);
}
