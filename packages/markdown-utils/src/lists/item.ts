import type { ChangeSpec, Line, Text } from '@codemirror/state';
import { linesIn, rewrite, type Span } from '@markeys/text-edits';
import type { Block } from '../syntax/block.ts';
import { columnIn, isBlank, withoutTabs } from '../syntax/prefix.ts';
import { blocksIn, findInLines } from '../syntax/tree.ts';

/** A list item, from its marker to the end of its last child. */
export interface ListItem extends Span {
  readonly node: Block;
  /** The line of its marker. */
  readonly line: Line;
  /** `-`, `*`, `+`, or a number with its `.` or `)`. */
  readonly marker: string;
  readonly number?: number;
  /** After the marker and its spaces. */
  readonly contentFrom: number;
  /** Whether its box is ticked, if it is a task. The box starts at `contentFrom`. */
  readonly checked?: boolean;
  /** After the box too. */
  readonly textFrom: number;
}

/** Reads a `ListItem` node. */
export function readItem(doc: Text, node: Block): ListItem {
  const { from, firstLine } = node;
  const [, marker = '', gap = '', box = ''] =
    /^(\d*.)([ \t]{1,4}(?=\S)|[ \t]?)(\[[ xX]\](?: |$))?/.exec(node.textOn(firstLine)) ?? [];
  const contentFrom = from + marker.length + gap.length;
  return {
    node,
    from,
    // Few callers need the end, which may be far off.
    get to() {
      let last = doc.line(node.lastLine);
      while (last.from > from && isBlank(last)) last = doc.line(last.number - 1);
      return last.to;
    },
    line: doc.line(firstLine),
    marker,
    number: /\d/.test(marker) ? Number.parseInt(marker, 10) : undefined,
    contentFrom,
    checked: box ? box[1] !== ' ' : undefined,
    textFrom: contentFrom + box.length,
  };
}

/** The innermost item that a position's line belongs to. */
export function itemAt(doc: Text, pos: number): ListItem | undefined {
  const node = blocksIn(doc, doc.lineAt(pos), /^ListItem$/).at(-1);
  return node && readItem(doc, node);
}

/** The item whose marker is on a line. */
export function itemOn(doc: Text, line: Line): ListItem | undefined {
  const item = itemAt(doc, line.from);
  return item?.line.from === line.from ? item : undefined;
}

/** The items of a list node. */
export function itemsOf(doc: Text, list: Block | undefined): ListItem[] {
  return (list?.blocks ?? []).map((node) => readItem(doc, node));
}

/** The next or previous item of the same list. */
export function siblingItem(doc: Text, { node }: ListItem, direction: 1 | -1): ListItem | undefined {
  const sibling = node.sibling(direction);
  return sibling ? readItem(doc, sibling) : undefined;
}

/** The item that this one's list is nested in. */
export function parentItem(doc: Text, { node }: ListItem): ListItem | undefined {
  const parent = node.parent?.parent;
  return parent?.name === 'ListItem' ? readItem(doc, parent) : undefined;
}

/** The column of a position, with Markdown's tab stops. */
export function columnAt(doc: Text, pos: number): number {
  const line = doc.lineAt(pos);
  return columnIn(line.text, pos - line.from);
}

/** The changes that move an item's lines sideways by some columns. Lines indented with tabs stay so. */
export function shiftLines(doc: Text, item: ListItem, lines: readonly Line[], by: number, useTabs = false): ChangeSpec {
  const column = columnAt(doc, item.from);
  return lines.map((line) => {
    const [prefix = ''] = /^[ \t>]*/.exec(line.text) ?? [];
    if (prefix.length === line.length) return [];
    const spaces = withoutTabs(prefix);
    const before = spaces.slice(0, column).replace(/ +$/, '');
    const [indent = ''] = /^ */.exec(spaces.slice(before.length)) ?? [];
    const shifted = before + ' '.repeat(Math.max(0, indent.length + by)) + spaces.slice(before.length + indent.length);
    const retab = (indent: string): string => indent.replaceAll('    ', '\t');
    return rewrite(line.from, prefix, useTabs || prefix.includes('\t') ? shifted.replace(/^ +/, retab) : shifted);
  });
}

/** The changes that give an item another marker, with its further lines moved to stay under its text. */
export function changeMarker(doc: Text, item: ListItem, marker: string): ChangeSpec {
  const { from, line } = item;
  const end = from + item.marker.length;
  const by = marker.length - item.marker.length;
  const columnOf = (pos: number): number => columnIn(line.text, pos - line.from);
  const column = columnOf(end);
  const [gap = ''] = /^[ \t]*/.exec(line.text.slice(end - line.from)) ?? [];
  // A tab takes up the difference, as far as its stop.
  if (!by || (gap === '\t' && column >> 2 === (column + by) >> 2)) return rewrite(from, item.marker, marker);
  // Under a narrower marker, indented text after the item would become a part of it.
  const after = by < 0 && findInLines(doc, item.to, 1, /[^\s>]/, (start, text) => (start > item.to ? text : undefined));
  if (after && after.search(/[^ >]/) >= columnOf(item.contentFrom) + by)
    return rewrite(from, item.marker, marker.padEnd(item.marker.length));
  const change = rewrite(from, item.marker + gap, marker + ' '.repeat(columnOf(end + gap.length) - column));
  if (item.node.lastLine === line.number) return change;
  // Tabs already reach past any marker's width.
  const further = linesIn(doc, item).filter(({ text }, index) => index && !text.startsWith('\t'));
  return [change, shiftLines(doc, item, further, by)];
}

/** The bullet that the text round a position uses. */
export function usualBullet(doc: Text, pos: number): string {
  const { number } = doc.lineAt(pos);
  for (let distance = 0; distance < 300; distance++) {
    for (const near of [number - distance, number + distance]) {
      const line = near >= 1 && near <= doc.lines ? doc.line(near) : undefined;
      const item = line && /^[\s>]*[-*+] /.test(line.text) ? itemOn(doc, line) : undefined;
      if (item && item.number === undefined) return item.marker;
    }
  }
  return '-';
}
