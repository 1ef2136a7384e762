import type { Line, StateCommand, Text } from '@codemirror/state';
import { editCommand, type Span } from '@markeys/text-edits';
import { insertBlock } from '../blocks/insert.ts';
import { linksIn } from '../links/link.ts';
import { itemOn, usualBullet } from '../lists/item.ts';
import { blocksIn, findInLines } from '../syntax/tree.ts';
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

/** An item that is one link to an anchor, and nothing else. */
const entry = /^\s*([-*+]|\d+[.)])[ \t]+(?!\[[ xX]\]\s)\[.*\]\(#[^)]*\)\s*$/;

function isEntry(doc: Text, line: Line): boolean {
  const item = entry.test(line.text) ? itemOn(doc, line) : undefined;
  const link = item && linksIn(doc, { from: item.textFrom, to: item.textFrom })[0];
  return link?.to === line.from + line.text.trimEnd().length;
}

/** The first top-level list that has nothing but links to anchors. */
function findContents(doc: Text): Span | undefined {
  return findInLines(doc, 0, 1, entry, (from) => {
    const [list] = blocksIn(doc, doc.lineAt(from));
    if (!list?.name.endsWith('List') || list.from < from) return undefined;
    let end = list.firstLine;
    let last = 0;
    for (; end <= list.lastLine; end++) {
      const line = doc.line(end);
      if (isEntry(doc, line)) last = end;
      else if (line.text.trim()) break;
    }
    // Other items after a blank line are the same list to a parser, but not to their writer.
    const isApart =
      end > list.lastLine || (last < end - 1 && itemOn(doc, doc.line(end))?.node.parent?.from === list.from);
    return last && isApart ? { from: list.from, to: doc.line(last).to } : undefined;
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
  if (contents && lines.length) {
    const indent = draft.slice(draft.doc.lineAt(contents.from).from, contents.from);
    draft.replace(contents, lines.join(`\n${indent}`));
  }
  return lines.length > 0;
});
