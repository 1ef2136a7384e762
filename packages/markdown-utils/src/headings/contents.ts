import type { Line, StateCommand, Text } from '@codemirror/state';
import { editCommand, rewrite, type Span } from '@markeys/text-edits';
import { insertBlock } from '../blocks/insert.ts';
import { linksIn } from '../links/link.ts';
import { itemOn, usualBullet } from '../lists/item.ts';
import { numberingOf } from '../lists/numbering.ts';
import { blocksIn, findInLines } from '../syntax/tree.ts';
import { headingAnchors, titleForLink } from './titles.ts';

/** The entries. With a number for its `marker`, each level counts from 1 by `step`. */
function contentsLines(doc: Text, marker: string, step = 1): string[] {
  const open: { level: number; count: number; indent: string }[] = [];
  let tops = 0;
  return headingAnchors(doc).flatMap(({ heading, anchor }) => {
    const { level, from, to, topLevel } = heading;
    const above = doc.lineAt(from && from - 1);
    const isOmitted = /^\s*<!-- *omit (in|from) toc *-->|\0.*<!-- *omit (in|from) toc *-->/is.test(
      `${above.text}\0${doc.sliceString(from, to)}`,
    );
    if (!anchor || !topLevel || isOmitted) return [];
    while ((open.at(-1)?.level ?? 0) >= level) open.pop();
    const parent = open.at(-1);
    const index = parent ? parent.count++ : tops++;
    const start = `${parent?.indent ?? ''}${marker.replace(/\d+/, `${1 + index * step}`)} `;
    open.push({ level, count: 0, indent: ' '.repeat(start.length) });
    return `${start}[${titleForLink(doc, heading)}](#${anchor})`;
  });
}

/** An item that is one link to an anchor, and nothing else. */
const entry = /^\s*([-*+]|\d+[.)])[ \t]+(?!\[[ xX]\]\s)\[.*\]\(#[^)]*\)\s*$/;

function isEntry(doc: Text, line: Line): boolean {
  const item = entry.test(line.text) ? itemOn(doc, line) : undefined;
  const link = item && linksIn(doc, { from: item.textFrom, to: item.textFrom })[0];
  return link?.to === line.from + line.text.trimEnd().length;
}

/** The top-level lists that have nothing but links to anchors, but for those under `<!-- no toc -->`. */
function findContents(doc: Text): (Span & { step: number })[] {
  const found: ReturnType<typeof findContents> = [];
  findInLines(doc, 0, 1, entry, (from) => {
    const [list] = blocksIn(doc, doc.lineAt(from));
    if (!list?.name.endsWith('List') || list.from < from || /<!-- *no toc/.test(doc.lineAt(from && from - 1).text))
      return;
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
    if (last && isApart) found.push({ from: list.from, to: doc.line(last).to, step: numberingOf(doc, list).step });
  });
  return found;
}

/** Inserts a list of links to all headings, but those marked `<!-- omit from toc -->`. */
export const insertTableOfContents: StateCommand = editCommand((draft) => {
  const lines = contentsLines(draft.doc, usualBullet(draft.doc, draft.range.head));
  if (lines.length) insertBlock(draft, lines);
  return lines.length > 0;
});

const firstAnchor = (text = ''): string | undefined => /\]\(#.*/.exec(text)?.[0];

/** Brings the tables of contents up to date, wherever the cursor is: the first, and each that starts with the same link. */
export const updateTableOfContents: StateCommand = editCommand((draft) => {
  const { doc } = draft;
  let first: string | undefined;
  const changes = findContents(doc).flatMap(({ from, to, step }) => {
    const line = doc.lineAt(from);
    const lines = contentsLines(doc, entry.exec(line.text)?.[1] as string, step);
    const own = firstAnchor(line.text);
    first ??= own;
    if (!lines.length || (own !== first && own !== firstAnchor(lines[0]))) return [];
    return rewrite(from, doc.sliceString(from, to), lines.join(`\n${doc.sliceString(line.from, from)}`));
  });
  draft.apply(changes);
  return changes.length > 0;
});
