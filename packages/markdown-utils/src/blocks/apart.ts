import { type Draft, rewrite, type Span } from '@markeys/text-edits';
import { isBlank, linePrefix } from '../syntax/prefix.ts';

/**
 * Makes a span a block of its own, with a blank line above and below, in the same quote or item. `continuation` is that
 * container's prefix. Returns where the span then is.
 */
export function setApart(
  draft: Draft,
  { from, to }: Span,
  continuation = linePrefix(draft.doc, draft.doc.lineAt(from)).continuation,
): Span {
  const { doc } = draft;
  const [first, last] = [doc.lineAt(from), doc.lineAt(to)];
  const gap = `\n${continuation.trimEnd()}`;
  const lead = draft.slice(first.from, from);
  const above = first.number > 1 ? doc.line(first.number - 1) : undefined;
  const below = last.number < doc.lines ? doc.line(last.number + 1) : undefined;
  const splitsLine = from > linePrefix(doc, first).end;
  const opensItem = !splitsLine && /[^\s>]/.test(lead);
  const before = splitsLine
    ? { from, insert: `${gap}\n${continuation}` }
    : above &&
      !opensItem &&
      (isBlank(above)
        ? rewrite(above.from, above.text, above.text.trimEnd())
        : { from: first.from, insert: `${gap.slice(1)}\n` });
  // What follows the last line break is no line yet, so it does not count as a blank one.
  const needsGap = below && !opensItem && (!isBlank(below) || below.from === doc.length);
  const after = to < last.to ? `${gap}\n${continuation}` : needsGap ? (below.from < doc.length ? gap : '\n') : '';
  const step = draft.apply([before || [], { from: to, insert: after }], -1);
  return { from: step.mapPos(from, 1), to: step.mapPos(to, -1) };
}
