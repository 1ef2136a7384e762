import type { Draft } from '@markeys/text-edits';
import { claimLines } from '../edit/literal.ts';
import { linePrefix } from '../syntax/prefix.ts';

/** Moves the selected lines sideways, inside their quote. Leftwards, each goes as far as it can. */
export function shiftSelectedLines(draft: Draft, by: number): boolean {
  const changes = claimLines(draft).map((line) => {
    const from = linePrefix(draft.doc, line).quoteEnd;
    const removable = /^(\t| *)/.exec(draft.slice(from, from - by))?.[0].length ?? 0;
    return by > 0 ? { from, insert: ' '.repeat(by) } : { from, to: from + removable };
  });
  return !draft.apply(changes, draft.range.empty ? 1 : -1).empty;
}
