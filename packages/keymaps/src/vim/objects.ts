import type { Text } from '@codemirror/state';
import type { MarkdownNode } from '@markeys/markdown-utils';
import {
  blocksIn,
  cellAt,
  contentOf,
  fenceAt,
  headingAbove,
  inlineNodesIn,
  itemAt,
  linePrefix,
  linksIn,
  parentItem,
  parentOf,
  sectionOf,
  tableAt,
} from '@markeys/markdown-utils';
import type { Span } from '@markeys/text-edits';
import type { VimEditor, VimExtension, VimSurrounding, VimTarget } from '@markeys/vim';
import { addsNothing, innerAndAround, selectionStart, withBlanks } from '@markeys/vim';

/** One piece of Markdown: what `i` takes of it, if anything, and what `a` takes. */
interface Piece {
  readonly inner: (VimTarget & Span) | undefined;
  readonly around: VimTarget & Span;
}

/** Gives the pieces that a count of 1, 2, … chooses at a position. */
type Finder = (doc: Text, pos: number) => Piece[];

const lines = ({ from, to }: Span): VimTarget & Span => ({ from, to, kind: 'linewise' });

/** Of the spans in a line, those that hold a position, from the innermost outwards; or else the next one. */
function nearest<Found extends Span>(spans: readonly Found[], pos: number): Found[] {
  const holding = spans.filter(({ from, to }) => from <= pos && pos < to).reverse();
  return holding.length ? holding : spans.filter(({ from }) => from > pos).slice(0, 1);
}

function chain<Link>(first: Link | undefined, next: (link: Link) => Link | undefined): Link[] {
  return first ? [first, ...chain(next(first), next)] : [];
}

const emphasis = /^(Strong)?Emphasis$/;

/** The text of markup. In `***both***` it is inside all the markers. */
function textOf(node: MarkdownNode): Span {
  const content = contentOf(node);
  const child = node.children[1];
  return child &&
    emphasis.test(child.name) &&
    emphasis.test(node.name) &&
    child.from === content.from &&
    child.to === content.to
    ? textOf(child)
    : content;
}

function inline(names: RegExp): Finder {
  return (doc, pos) =>
    nearest(inlineNodesIn(doc, { from: pos, to: doc.lineAt(pos).to }, names), pos).map((node) => ({
      inner: textOf(node),
      around: { from: node.from, to: node.to },
    }));
}

const linksNear = (doc: Text, pos: number): ReturnType<typeof linksIn> =>
  nearest(linksIn(doc, { from: pos, to: doc.lineAt(pos).to }), pos);

const url: Finder = (doc, pos) =>
  linksNear(doc, pos).flatMap(({ url, to }) => {
    if (!url) return [];
    const opener = doc.sliceString(url.from - 1, url.from);
    return { inner: url, around: /[(<]/.test(opener) && url.to < to ? { from: url.from - 1, to } : url };
  });

const fence: Finder = (doc, pos) => {
  const found = fenceAt(doc, pos);
  if (!found) return [];
  const body = { from: found.opening.to + 1, to: found.closing ? found.closing.from - 1 : found.to };
  return [{ inner: body.from <= body.to ? lines(body) : undefined, around: lines(found) }];
};

const section: Finder = (doc, pos) =>
  chain(headingAbove(doc, pos), (heading) => parentOf(doc, heading)).map((heading) => {
    const { from, to } = sectionOf(doc, heading);
    return { inner: heading.to < to ? lines({ from: heading.to + 1, to }) : undefined, around: lines({ from, to }) };
  });

const item: Finder = (doc, pos) =>
  chain(itemAt(doc, pos), (each) => parentItem(doc, each)).map((each) => ({
    inner: { from: each.textFrom, to: Math.max(each.textFrom, each.to) },
    around: lines(each),
  }));

const quote: Finder = (doc, pos) =>
  blocksIn(doc, doc.lineAt(pos), /^Blockquote$/)
    .reverse()
    .map(({ from, to }) => ({
      inner: { from: Math.min(to, linePrefix(doc, doc.lineAt(from)).quoteEnd), to },
      around: lines({ from, to }),
    }));

/** Pieces that lie side by side, as a count takes them: each reaches back to the start of the first. */
function growing(pieces: readonly Piece[]): Piece[] {
  const [first] = pieces as [Piece];
  return pieces.map(({ inner, around }) => ({
    inner: inner && { ...inner, from: first.inner?.from ?? inner.from },
    around: { ...around, from: first.around.from },
  }));
}

const cell: Finder = (doc, pos) => {
  const table = tableAt(doc, pos);
  if (!table) return [];
  const { row, column } = cellAt(table, pos);
  const cells = table.rows[row]?.cells.slice(column) ?? [];
  return growing(
    cells.map(({ from, to, text, textFrom }) => ({
      inner: { from: textFrom, to: textFrom + text.length },
      around: { from, to },
    })),
  );
};

const row: Finder = (doc, pos) => {
  const rows = tableAt(doc, pos)?.rows.filter(({ line }) => line.to >= pos) ?? [];
  return growing(
    rows.map(({ line, cells }) => {
      const [first, last] = [cells[0], cells.at(-1)];
      return {
        inner: first && last && { from: first.textFrom, to: last.textFrom + last.text.length },
        around: lines(line),
      };
    }),
  );
};

/** How to find each kind of piece, by the key that follows `i` or `a`. */
const finders: Readonly<Record<string, Finder>> = {
  '*': inline(emphasis),
  _: inline(emphasis),
  '~': inline(/^Strikethrough$/),
  '`': inline(/^InlineCode$/),
  $: inline(/^InlineMath$/),
  l: (doc, pos) => linksNear(doc, pos).map(({ from, to, text }) => ({ inner: text, around: { from, to } })),
  u: url,
  C: fence,
  h: section,
  '-': item,
  Q: quote,
  '|': cell,
  r: row,
};

function select(vim: VimEditor, key: string, around: boolean, count: number): VimTarget | false {
  const pos = selectionStart(vim);
  const targets = (finders[key]?.(vim.doc, pos) ?? [])
    .slice(count - 1)
    .map((piece) => (around ? piece.around : piece.inner));
  const target = targets.find((each) => !each || !addsNothing(vim, each));
  // Backticks are one of Vim's own quotes, whose `a` takes the blanks too.
  return target ? (key === '`' && around ? withBlanks(vim, target) : target) : false;
}

const pairOf =
  (key: string): VimSurrounding['find'] =>
  ({ doc, cursor }, count) => {
    const { around, inner } = finders[key]?.(doc, cursor)[count - 1] ?? {};
    if (!around || !inner) return undefined;
    const from = around.kind === 'linewise' ? doc.lineAt(around.from).from : around.from;
    return { from, innerFrom: inner.from, innerTo: inner.to, to: around.to };
  };

/** The text objects of Markdown, and its delimiters. */
export const markdownObjects: VimExtension = {
  textObjects: innerAndAround(
    Object.keys(finders),
    (key, around) =>
      (vim, { count }) =>
        select(vim, key, around, count),
  ),
  surroundings: {
    ...Object.fromEntries([...'*_`$'].map((key) => [key, { find: pairOf(key) }])),
    s: { delimiters: ['**', '**'], find: pairOf('*') },
    '~': { delimiters: ['~~', '~~'], find: pairOf('~') },
    l: { delimiters: ['[', ']()'], find: pairOf('l') },
    C: { delimiters: ['```', '```'], ownLines: true, find: pairOf('C') },
  },
};
