import type { ChangeSpec, StateCommand, Text } from '@codemirror/state';
import type { Draft } from '@markeys/text-edits';
import { editCommand, rewrite, type Span } from '@markeys/text-edits';
import type { Block } from '../syntax/block.ts';
import { blocksIn } from '../syntax/tree.ts';
import { changeMarker, itemAt, itemsOf, type ListItem, readItem } from './item.ts';

/** How a list counts. A step of 0 is the style in which every item is `1.`. */
export interface Numbering {
  readonly start: number;
  readonly step: number;
}

/** How a list node counts. Read it before an edit that could blur it. */
export function numberingOf(doc: Text, list: Block | undefined): Numbering {
  const head = list?.name === 'OrderedList' ? list.firstBlock : undefined;
  const [first = 1, second, last] = [head, head?.sibling(1), head && list?.lastBlock].map(
    (node) => node && readItem(doc, node).number,
  );
  return { start: first, step: second === first && last === first ? 0 : 1 };
}

/** An item's marker with another number, padded with zeros if it was. */
export function withNumber({ marker }: ListItem, number: number): string {
  return marker.replace(/\d+/, (digits) => String(number).padStart(/^0\d/.test(digits) ? digits.length : 0, '0'));
}

function numberChanges(doc: Text, list: Block, { start, step }: Numbering, leaving?: ListItem): ChangeSpec {
  const items = itemsOf(doc, list).filter(({ from }) => from !== leaving?.from);
  const widthOf = ({ from, contentFrom }: ListItem): number => contentFrom - from;
  // Where spare spaces line the texts up, they stay so.
  const wide = items.find((item) => widthOf(item) > item.marker.length + 1);
  return items.map((item, index) => {
    const marker = withNumber(item, start + index * step);
    const width = widthOf(item);
    if (marker === item.marker) return [];
    return wide && width === widthOf(wide) && marker.length < width
      ? rewrite(item.from, item.marker.padEnd(width), marker.padEnd(width))
      : changeMarker(doc, item, marker);
  });
}

/** Numbers a list node, without counting an item that is `leaving` it. */
export function renumber(draft: Draft, list: Block | undefined, numbering: Numbering, leaving?: ListItem): void {
  if (list?.name === 'OrderedList') draft.apply(numberChanges(draft.doc, list, numbering, leaving));
}

/** The lists that a tidying draft has numbered, by first line and depth. */
const numbered = new WeakMap<Draft, Set<string>>();

/** Numbers the list of the item at a position. For several cursors in one list it is done once, as the first says. */
export function renumberAt(draft: Draft, pos: number, numbering: Numbering): void {
  draft.tidy(pos, (tidying, at) => {
    const list = itemAt(tidying.doc, at)?.node.parent;
    if (list?.name !== 'OrderedList') return;
    const [done, key] = [numbered.get(tidying) ?? new Set<string>(), `${list.firstLine} ${list.depth}`];
    if (!done.has(key)) renumber(tidying, list, numbering);
    if (tidying !== draft) numbered.set(tidying, done.add(key));
  });
}

/** Deletes text of several lines, if it starts in a numbered list or just before one, and closes the gap in the numbers. */
export function deleteInList(draft: Draft, { from, to }: Span): boolean {
  const { doc } = draft;
  const { to: lineEnd } = doc.lineAt(from);
  const lists = to > lineEnd ? blocksIn(doc, { from, to: lineEnd + 1 }, /^OrderedList$/).reverse() : [];
  if (lists.length) draft.apply({ from, to });
  for (const old of lists) {
    const at = old.from;
    // Under a paragraph, a list that starts with another number than 1 is no list, so that is mended first.
    const digits = /^\d+(?=[.)]\s)/.exec(draft.slice(at, at + 12))?.[0];
    const numbering = numberingOf(doc, old);
    if (digits && at >= from) draft.apply(rewrite(at, digits, `${numbering.start}`));
    if (digits) renumberAt(draft, at, numbering);
  }
  return lists.length > 0;
}

/** Numbers every list that touches a span, each as `choose` says; by default from its first number, in its own style. */
export function renumberIn(
  draft: Draft,
  span: Span,
  choose = (list: Block): Numbering => numberingOf(draft.doc, list),
): boolean {
  const { doc } = draft;
  const lists = blocksIn(doc, span, /^OrderedList$/);
  draft.apply(lists.map((list) => numberChanges(doc, list, choose(list))));
  return lists.length > 0;
}

/** Renumbers the list at the cursor, with the lists in it. */
export const renumberList: StateCommand = editCommand((draft) => {
  const { doc, range } = draft;
  const lists = blocksIn(doc, { from: doc.lineAt(range.from).from, to: doc.lineAt(range.to).to }, /List$/);
  const span = { from: lists[0]?.from ?? range.from, to: lists.reduce((end, { to }) => Math.max(end, to), range.to) };
  draft.claim(span);
  return renumberIn(draft, span);
});
