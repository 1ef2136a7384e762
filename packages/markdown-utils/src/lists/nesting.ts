import type { StateCommand, Text } from '@codemirror/state';
import { type Draft, editCommand, linesIn, rewrite } from '@markeys/text-edits';
import type { Block } from '../syntax/block.ts';
import { lineFinder } from '../syntax/line-finder.ts';
import { isVerbatim } from '../syntax/tree.ts';
import {
  changeMarker,
  columnAt,
  itemAt,
  type ListItem,
  parentItem,
  readItem,
  shiftLines,
  siblingItem,
} from './item.ts';
import { numberingOf, renumberAt, withNumber } from './numbering.ts';

/** The first selected item, and the siblings after it that the selection reaches. */
function selectedItems({ doc, range }: Draft): ListItem[] {
  const first = isVerbatim(doc, doc.lineAt(range.from)) ? undefined : itemAt(doc, range.from);
  const items = [];
  for (let item = first; item && (item === first || item.line.from < range.to); item = siblingItem(doc, item, 1))
    items.push(item);
  return items;
}

/** The last item of the list that an item ends with. */
function lastSubitem(doc: Text, { node }: ListItem): ListItem | undefined {
  const last = node.lastBlock;
  return last?.name.endsWith('List') ? readItem(doc, last.lastBlock as Block) : undefined;
}

const firstTabbedLine = lineFinder(/^\t/);
const hasTabIndent = (doc: Text, list: Block): boolean => firstTabbedLine(doc, list.firstLine) <= list.lastLine;

const sameKind = (a: ListItem, b: ListItem): boolean => (a.number === undefined) === (b.number === undefined);

/** Nests the selected items, with their children, under the item before them. */
export function nestItems(draft: Draft): boolean {
  const { doc } = draft;
  const items = selectedItems(draft);
  const [first, last] = [items[0], items.at(-1)];
  // Directly under an item of another list, as a bullet under a number, it nests there.
  const above = first && first.line.number > 1 ? itemAt(doc, first.line.from - 1) : undefined;
  let parent = first && (siblingItem(doc, first, -1) ?? above);
  while (first && parent && columnAt(doc, parent.from) > columnAt(doc, first.from) + 1)
    parent = parentItem(doc, parent);
  if (!first || !last || !parent || parent.to >= first.from) return false;
  const list = first.node.parent;
  const numbering = numberingOf(doc, list);
  const newSibling = lastSubitem(doc, parent);
  const useTabs = hasTabIndent(doc, list as Block);
  const own = columnAt(doc, first.from);
  const by = newSibling ? columnAt(doc, newSibling.from) - own : useTabs ? 4 : columnAt(doc, parent.contentFrom) - own;
  const inner =
    newSibling?.number === undefined ? { start: 1, step: numbering.step } : numberingOf(doc, newSibling.node.parent);
  const marker = newSibling && sameKind(newSibling, first) ? newSibling.marker : withNumber(first, 1);
  draft.claim({ from: first.from, to: last.to });
  for (const item of [...items].reverse()) {
    // Only a list that starts with 1 may follow a paragraph, so the marker changes in the same step.
    const lines = linesIn(doc, item);
    draft.apply([
      shiftLines(doc, item, lines.slice(0, 1), by, useTabs),
      rewrite(item.from, item.marker, marker),
      shiftLines(doc, item, lines.slice(1), by + (useTabs ? 0 : marker.length - item.marker.length), useTabs),
    ]);
  }
  renumberAt(draft, draft.doc.line(first.line.number).from, inner);
  renumberAt(
    draft,
    parent.from,
    parent.node.parent?.from === list?.from ? numbering : numberingOf(doc, parent.node.parent),
  );
  return true;
}

/** Makes the selected items, with their children, siblings of their parent. The items after them become their children. */
export function unnestItems(draft: Draft): boolean {
  const { doc } = draft;
  const items = selectedItems(draft);
  const [first, last] = [items[0], items.at(-1)];
  const parent = first && parentItem(doc, first);
  if (!first || !last || !parent || parent.line.from === first.line.from) return false;
  const inner = numberingOf(doc, first.node.parent);
  const outer = numberingOf(doc, parent.node.parent);
  const follower = siblingItem(doc, last, 1);
  const by = columnAt(doc, parent.from) - columnAt(doc, first.from);
  draft.claim({ from: first.from, to: last.to });
  if (follower && !lastSubitem(doc, last)) draft.apply(changeMarker(doc, follower, withNumber(follower, 1)));
  for (const item of [...items].reverse()) {
    const lines = linesIn(doc, item);
    const widening = item.line.text.startsWith('\t') ? 0 : parent.marker.length - item.marker.length;
    draft.apply([
      shiftLines(doc, item, lines.slice(0, 1), by),
      rewrite(item.from, item.marker, parent.marker),
      shiftLines(doc, item, lines.slice(1), by + widening),
    ]);
  }
  if (follower) renumberAt(draft, draft.doc.line(follower.line.number).from, { ...inner, start: 1 });
  renumberAt(draft, parent.from, outer);
  return true;
}

/** Swaps the cursor's item, with its children, with the next or previous one. The numbers stay in order. */
export function moveItem(draft: Draft, direction: 1 | -1, keepOrder = true): boolean {
  const { doc } = draft;
  const item = itemAt(doc, draft.range.head);
  const other = item && siblingItem(doc, item, direction);
  if (!other) return false;
  const numbering = numberingOf(doc, item.node.parent);
  const { anchor, head } = draft.range;
  draft.select(...([anchor, head].map((pos) => Math.min(Math.max(pos, item.from), item.to)) as [number, number]));
  draft.claim(item);
  draft.swap(item, other);
  if (keepOrder && item.number !== undefined) {
    // The first item's number goes back first: under a paragraph, a list that starts with another is no list.
    const [top, moved] = direction > 0 ? [item, other] : [other, item];
    if (!siblingItem(doc, top, -1)) draft.apply(rewrite(top.from, moved.marker, top.marker));
    renumberAt(draft, top.from, numbering);
  }
  return true;
}

/** Nests the item under the one before it. */
export const indentListItem: StateCommand = editCommand(nestItems, 'input.indent');
/** Moves a nested item one level out. */
export const outdentListItem: StateCommand = editCommand(unnestItems, 'delete.dedent');
/** Moves the item, with its children, above the one before it. */
export const moveListItemUp: StateCommand = editCommand((draft) => moveItem(draft, -1), 'move.item');
/** Moves the item, with its children, below the one after it. */
export const moveListItemDown: StateCommand = editCommand((draft) => moveItem(draft, 1), 'move.item');
