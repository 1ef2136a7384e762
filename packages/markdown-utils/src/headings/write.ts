import { type Draft, displayWidth, stepForEach } from '@markeys/text-edits';
import { setApart } from '../blocks/apart.ts';
import { linePrefix } from '../syntax/prefix.ts';
import { containerMarks, isVerbatim } from '../syntax/tree.ts';
import { changeLevel, relevel } from './levels.ts';
import { headingAbove, headingAt, listHeadings, sectionOf } from './outline.ts';

/**
 * Makes the selected text, or else the cursor's line, a heading in a given style, whatever it was, and parts it from its neighbours with blank
 * lines. Leaves the cursor after its title. A setext heading has level 1 or 2, and needs a title.
 */
export function writeHeading(draft: Draft, level: number, setext: boolean): boolean {
  if (isVerbatim(draft.doc, draft.line)) return false;
  const { from, to, empty } = draft.range;
  if (!empty && !headingAt(draft.doc, from)) {
    draft.insert(draft.slice(from, to).trim().replace(/\s+/g, ' '));
    draft.select(setApart(draft, { from, to: draft.range.head }).to);
  }
  draft.select(draft.range.head);
  const old = headingAt(draft.doc, draft.range.head);
  if (old) draft.apply(relevel(draft.doc, old, level, true));
  else if (!changeLevel(draft, () => level)) return false;
  const heading = headingAt(draft.doc, draft.range.head);
  if (!heading || (setext && heading.text.from === heading.text.to)) return false;
  const { doc } = draft;
  const line = doc.lineAt(heading.from);
  const prefix = linePrefix(doc, line);
  const isNested = containerMarks(doc, line).length > 0 || !heading.topLevel;
  const [start, continuation] = isNested ? [prefix.end, prefix.continuation] : [line.from, ''];
  const title = draft.slice(heading.text.from, heading.text.to);
  const underline = setext ? `\n${continuation}${(level === 1 ? '=' : '-').repeat(displayWidth(title))}` : '';
  const step = draft.apply([
    { from: start, to: setext ? heading.text.from : prefix.end },
    { from: heading.text.to, to: line.to, insert: underline },
  ]);
  const end = step.mapPos(heading.text.to, -1) + underline.length;
  return draft.select(setApart(draft, { from: start, to: end }, continuation).to - underline.length);
}

/** Moves a heading and those under it by a level, as far as each can go: one that leaves level 1 becomes plain text. */
export function shiftSubtree(draft: Draft, by: 1 | -1): boolean {
  const own = headingAt(draft.doc, draft.range.head) ?? headingAbove(draft.doc, draft.range.head);
  if (!own) return false;
  const headings = own.topLevel ? listHeadings(draft.doc, sectionOf(draft.doc, own)) : [own];
  const movable = headings.filter(({ level }) => level + by <= 6);
  const { head } = draft.range;
  draft.claim({ from: own.from, to: (headings.at(-1) ?? own).to });
  stepForEach(draft, movable.reverse(), (part, { from, level, setext }) => {
    part.select(from);
    if (level + by) writeHeading(part, level + by, setext && level + by < 3);
    else changeLevel(part, () => 0);
  });
  return movable.length > 0 && (head > own.to || draft.select(own.from));
}
