// Pairs of marks that are not emphasis.
import type { Draft, Span } from '@markeys/text-edits';
import { surround } from '../edit/literal.ts';
import { wordAt } from './markup.ts';

/** Removes the pair round the cursor, with what follows `divider` in it. Returns false if there is none. */
function removePair(draft: Draft, open: string, close: string, divider?: string): boolean {
  const { from, text } = draft.line;
  const offset = draft.range.head - from;
  const start = text.lastIndexOf(open, offset);
  const end = start < 0 ? -1 : text.indexOf(close, start + open.length);
  if (end < 0 || offset > end + close.length) return false;
  const divided = divider ? text.slice(0, end).indexOf(divider, start) : -1;
  draft.apply([
    { from: from + start, to: from + start + open.length },
    { from: from + (divided < 0 ? end : divided), to: from + end + close.length },
  ]);
  return true;
}

function addPair(draft: Draft, open: string, close: string, atCursor: Span | undefined): true {
  const { from, to } = (draft.range.empty && atCursor) || draft.range;
  return surround(draft, from, to, open, close);
}

/** Toggles `<kbd>` round the selection, or else round `word`. */
export function toggleKey(draft: Draft, word = wordAt(draft.doc, draft.range.head)): boolean {
  return removePair(draft, '<kbd>', '</kbd>') || addPair(draft, '<kbd>', '</kbd>', word);
}

/** Toggles a `[[wiki link]]` round the selection, or else round `word`. Of `[[a|b]]`, `a` is left. */
export function toggleWiki(draft: Draft, word = wordAt(draft.doc, draft.range.head)): boolean {
  return removePair(draft, '[[', ']]', '|') || addPair(draft, '[[', ']]', word);
}

/** Toggles angle brackets round the selection, or else round the URL at the cursor. */
export function toggleAngles(draft: Draft): boolean {
  const { from, text } = draft.line;
  const { head } = draft.range;
  const url = [...text.matchAll(/<?\b(?:[a-z][a-z+.-]{1,30}:\/\/|mailto:)[^\s<>]*[^\s<>.,;:!?)\]]>?/gi)]
    .map(({ index, 0: written }) => ({ from: from + index, to: from + index + written.length, written }))
    .find((found) => found.from <= head && head <= found.to);
  return /^<.*>$/.test(url?.written ?? '') ? removePair(draft, '<', '>') : addPair(draft, '<', '>', url);
}
