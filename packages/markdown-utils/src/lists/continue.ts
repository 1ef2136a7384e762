import type { Line, StateCommand, Text } from '@codemirror/state';
import type { Draft } from '@markeys/text-edits';
import { editCommand } from '@markeys/text-edits';
import { isBlank, linePrefix, withoutListMarkers } from '../syntax/prefix.ts';
import { containerMarks, isVerbatim } from '../syntax/tree.ts';
import { itemAt, itemOn, type ListItem, parentItem, siblingItem, usualBullet } from './item.ts';
import { unnestItems } from './nesting.ts';
import { deleteInList, numberingOf, renumber, renumberAt, withNumber } from './numbering.ts';

/** The start of the line of an item that follows this one, or with `before` that takes its place: `> 2. [ ] `. */
export function nextItemPrefix(doc: Text, item: ListItem, before = false): string {
  const indent = withoutListMarkers(doc.sliceString(item.line.from, item.from));
  const gap = doc.sliceString(item.from + item.marker.length, item.contentFrom) || ' ';
  const step = item.number === undefined || before ? 0 : numberingOf(doc, item.node.parent).step;
  const marker = withNumber(item, (item.number ?? 0) + step);
  // Spare spaces make room for another digit.
  const spaces = marker.length > item.marker.length ? gap.replace('  ', ' ') : gap;
  return indent + marker + spaces + (item.checked === undefined ? '' : '[ ] ');
}

/** The item that a new line after this one would follow: the line is in the item's first paragraph. */
export function continuedItem(doc: Text, line: Line): ListItem | undefined {
  const item = isVerbatim(doc, line) ? undefined : itemAt(doc, line.from);
  const opening = item?.node.firstBlock;
  if (opening?.name === 'Blockquote') return undefined;
  return item && (item.line.from === line.from || (opening && line.from <= opening.to)) ? item : undefined;
}

/** Breaks the line at the selection and starts the item after `item`. With `keepOrder`, renumbers the list. */
export function splitItem(draft: Draft, item: ListItem, keepOrder = true): true {
  const { doc, range } = draft;
  const counts = keepOrder && item.number !== undefined;
  const numbering = counts && numberingOf(doc, item.node.parent);
  const insert = `\n${nextItemPrefix(doc, item)}`;
  const to = range.to + draft.slice(range.to, doc.lineAt(range.to).to).search(/\S|$/);
  draft.apply({ from: range.from, to, insert });
  draft.select(range.from + insert.length);
  if (numbering) renumberAt(draft, item.from, numbering);
  return true;
}

/** Takes an item's marker away, and closes the gap in the numbers after it. */
function removeMarker(draft: Draft, item: ListItem): true {
  const { doc } = draft;
  const next = item.number === undefined ? undefined : siblingItem(doc, item, 1);
  if (next) renumber(draft, item.node.parent, numberingOf(doc, item.node.parent), item);
  const now = itemOn(draft.doc, draft.doc.line(item.line.number)) ?? item;
  draft.apply({ from: now.from, to: now.textFrom });
  return true;
}

const moveOut = (draft: Draft, item: ListItem): boolean =>
  (parentItem(draft.doc, item) && unnestItems(draft)) || removeMarker(draft, item);

function continueAtCursor(draft: Draft): boolean {
  const { doc, range } = draft;
  const line = doc.lineAt(range.from);
  const { continuation, quoteEnd, end } = linePrefix(doc, line);
  if (range.from < end) return false;
  const item = continuedItem(doc, line);
  if (item) {
    if (range.from < item.textFrom) return false;
    if (!draft.slice(item.textFrom, line.to).trim()) return moveOut(draft, item);
    splitItem(draft, item);
    // The tick goes down with the text.
    if (item.checked && range.from === item.textFrom) {
      const [above, own] = [draft.line.from - 4, draft.range.head - 3];
      draft.apply([
        { from: above, to: above + 1, insert: ' ' },
        { from: own, to: own + 1, insert: 'x' },
      ]);
    }
    return true;
  }
  const inCode = isVerbatim(doc, line);
  if (quoteEnd === line.from && (inCode || isBlank(line) || !itemAt(doc, line.from))) return false;
  if (isBlank(line) && !inCode) {
    const marks = line.text.trimEnd();
    const above = line.from ? doc.lineAt(line.from - 1) : line;
    // One empty line parts a quote's paragraphs, and a second ends it.
    const ends = above.text.trimEnd() === marks;
    const next = ends ? marks.slice(0, -1) : `${marks} `;
    draft.select(line.to);
    draft.replace(
      { from: ends ? above.from : line.from, to: line.to },
      line.from ? `${next.trimEnd()}\n${next}` : next,
    );
    return draft.select(line.to + draft.doc.length - doc.length);
  }
  draft.apply({ from: range.from, to: range.to, insert: `\n${continuation}` });
  return draft.select(range.from + 1 + continuation.length);
}

/** For Enter: continues a list, task list or quote, and renumbers. On an empty item, or a quote's second empty line, goes one level out. */
export const continueMarkup: StateCommand = editCommand(continueAtCursor, 'input', true);

/** Starts a new item after the cursor's own text, or a new list outside one. */
export const insertListItem: StateCommand = editCommand((draft) => {
  const { doc, line } = draft;
  const item = itemAt(doc, line.from);
  if (item) {
    draft.claim(line);
    draft.select(continuedItem(doc, line) ? line.to : item.to);
    return splitItem(draft, item);
  }
  if (isVerbatim(doc, line)) return false;
  const lead = isBlank(line) ? '' : `\n${linePrefix(doc, line).continuation}`;
  const insert = `${lead}${usualBullet(doc, line.from)} `;
  draft.apply({ from: line.to, insert });
  return draft.select(line.to + insert.length);
});

/**
 * For Backspace just after markup: takes away the box, then a level of nesting, then the marker or the quote mark.
 * A selection that starts in a numbered list is deleted, and the list renumbered.
 */
export const deleteMarkupBackward: StateCommand = editCommand(
  (draft) => {
    const { doc, line, range } = draft;
    if (!range.empty) return deleteInList(draft, range);
    // Most presses are in the middle of text, and need no parse.
    if (!/^[\s>\d.)*+-]+(\[[ xX]\] )?$/.test(draft.slice(line.from, Math.min(range.head, line.from + 200))))
      return false;
    const item = itemOn(doc, line);
    if (item && range.head === item.textFrom && item.textFrom > item.from + item.marker.length) {
      const hasSpareSpace = item.textFrom > item.from + item.marker.length + 1;
      if (!hasSpareSpace) return moveOut(draft, item);
      draft.apply({ from: item.checked === undefined ? item.textFrom - 1 : item.contentFrom, to: item.textFrom });
      return true;
    }
    const mark = containerMarks(doc, line).findLast(({ name }) => name === 'QuoteMark');
    if (!mark || range.head !== mark.to + 1 || linePrefix(doc, line).quoteEnd !== range.head) return false;
    draft.apply({ from: mark.from, to: range.head });
    return true;
  },
  'delete.backward',
  true,
);
