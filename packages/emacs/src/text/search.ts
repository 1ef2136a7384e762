import type { Text } from '@codemirror/state';
import type { Search } from '@markeys/patterns';
import type { Span } from '@markeys/text-edits';

/** A match, with its groups. */
export interface Match extends Span {
  readonly groups: readonly (string | undefined)[];
}

let flattened: { doc: WeakRef<Text>; text: string } | undefined;

/** A document as one string, kept for the many searches of one command. */
export function textOf(doc: Text): string {
  if (flattened?.doc.deref() !== doc) flattened = { doc: new WeakRef(doc), text: doc.toString() };
  return flattened.text;
}

function matchFrom(text: string, pattern: Search, from: number): Match | undefined {
  const found = pattern.find(text, from);
  return found ? { from: found.from, to: found.to, groups: found.texts } : undefined;
}

/** As `search`, but only for a match that lies within `bounds`. */
export function searchWithin(
  doc: Text,
  bounds: Span,
  pattern: Search,
  pos: number,
  forward: boolean,
): Match | undefined {
  const match = search(doc, pattern, forward ? Math.max(pos, bounds.from) : Math.min(pos, bounds.to), forward);
  return match && match.from >= bounds.from && match.to <= bounds.to ? match : undefined;
}

/** The first match that starts at or after a position, or the last one that ends at or before it. */
export function search(doc: Text, pattern: Search, pos: number, forward: boolean): Match | undefined {
  const text = textOf(doc);
  if (forward) return matchFrom(text, pattern, pos);
  const before = text.slice(0, pos);
  for (let reach = 16; ; reach *= 4) {
    let last: Match | undefined;
    for (
      let next = matchFrom(before, pattern, Math.max(0, pos - reach));
      next;
      next = matchFrom(before, pattern, next.from + 1)
    ) {
      // `$` and `\>` must not take the cut for an end.
      if (next.to < pos || (matchFrom(text, pattern, next.from)?.from ?? -1) === next.from) last = next;
    }
    if (last || reach >= pos) return last;
  }
}
