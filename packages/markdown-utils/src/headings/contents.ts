import type { StateCommand, Text } from '@codemirror/state';
import { editCommand, type Span } from '@markeys/text-edits';
import { insertBlock } from '../blocks/insert.ts';
import { usualBullet } from '../lists/item.ts';
import { findInLines, nodeAt } from '../syntax/tree.ts';
import { headingAnchors, titleForLink } from './titles.ts';

function contentsLines(doc: Text, bullet: string): string[] {
  const open: number[] = [];
  return headingAnchors(doc).flatMap(({ heading, anchor }) => {
    const source = doc.sliceString(heading.from, heading.to);
    if (!anchor || !heading.topLevel || /<!-- *omit (in|from) toc *-->/i.test(source)) return [];
    while ((open.at(-1) ?? 0) >= heading.level) open.pop();
    const indent = ' '.repeat((bullet.length + 1) * (open.push(heading.level) - 1));
    return `${indent}${bullet} [${titleForLink(doc, heading)}](#${anchor})`;
  });
}

const entry = /^\s*([-*+]|\d+[.)]) +\[.*\]\(#[^)]*\)\s*$/;

/** The first top-level list that has nothing but links to anchors. */
function findContents(doc: Text): Span | undefined {
  let skipTo = -1;
  return findInLines(doc, 0, 1, entry, (from) => {
    const list = from > skipTo ? nodeAt(doc, from, /List$/, true) : undefined;
    if (!list) return undefined;
    skipTo = list.to;
    const lines = doc.sliceString(list.from, list.to).split('\n');
    const end = lines.findIndex((line) => !entry.test(line));
    // A list that follows after a blank line is the same list to the parser, but not to its writer.
    if (end >= 0 && lines[end]?.trim()) return undefined;
    return { from: list.from, to: list.from + lines.slice(0, end < 0 ? undefined : end).join('\n').length };
  });
}

/** Inserts a list of links to all headings, but those marked `<!-- omit from toc -->`. */
export const insertTableOfContents: StateCommand = editCommand((draft) => {
  const lines = contentsLines(draft.doc, usualBullet(draft.doc, draft.range.head));
  if (lines.length) insertBlock(draft, lines);
  return lines.length > 0;
});

/** Brings the table of contents up to date, wherever the cursor is. */
export const updateTableOfContents: StateCommand = editCommand((draft) => {
  const contents = findContents(draft.doc);
  const bullet = contents && (entry.exec(draft.doc.lineAt(contents.from).text)?.[1] as string);
  const lines = bullet ? contentsLines(draft.doc, bullet) : [];
  if (contents && lines.length) draft.replace(contents, lines.join('\n'));
  return lines.length > 0;
});
