import type { Draft } from '@markeys/text-edits';
import { displayWidth } from '@markeys/text-edits';
import { isBlank, linePrefix } from '../syntax/prefix.ts';
import { isVerbatim } from '../syntax/tree.ts';
import { changeLevel, relevel } from './levels.ts';
import { headingAt } from './outline.ts';

/**
 * Makes the cursor's line a heading in a given style, whatever it was, and parts it from its neighbours with blank
 * lines. Leaves the cursor after its title. A setext heading has level 1 or 2, and needs a title.
 */
export function writeHeading(draft: Draft, level: number, setext: boolean): boolean {
  if (isVerbatim(draft.doc, draft.line)) return false;
  draft.select(draft.range.head);
  const old = headingAt(draft.doc, draft.range.head);
  if (old) draft.apply(relevel(draft.doc, old, level, true));
  else if (!changeLevel(draft, () => level)) return false;
  const heading = headingAt(draft.doc, draft.range.head);
  if (!heading || (setext && heading.text.from === heading.text.to)) return false;
  const { doc, line } = draft;
  const { continuation, end } = linePrefix(doc, line);
  const title = draft.slice(heading.text.from, heading.text.to);
  const gap = `\n${continuation.trimEnd()}`;
  const filled = (number: number): boolean => number >= 1 && number <= doc.lines && !isBlank(doc.line(number));
  const inItem = /[^\s>]/.test(draft.slice(line.from, end));
  const underline = `\n${continuation}${(level === 1 ? '=' : '-').repeat(displayWidth(title))}`;
  const step = draft.apply([
    filled(line.number - 1) && !inItem ? { from: line.from - 1, insert: gap } : [],
    setext ? { from: end, to: heading.text.from } : [],
    {
      from: heading.text.to,
      to: line.to,
      insert: (setext ? underline : '') + (filled(line.number + 1) && !inItem ? gap : ''),
    },
  ]);
  return draft.select(step.mapPos(heading.text.to, -1));
}
