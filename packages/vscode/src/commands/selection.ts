import { syntaxTree } from '@codemirror/language';
import {
  countColumn,
  EditorSelection,
  type EditorState,
  findColumn,
  type SelectionRange,
  StateEffect,
  StateField,
  type Text,
} from '@codemirror/state';
import type { Command, EditorView } from '@codemirror/view';
import type { SyntaxNode } from '@lezer/common';
import { echo, scrollScreen, visibleScreen } from '@markeys/keymap-core';
import type { Span } from '@markeys/text-edits';
import { pairsNear } from './brackets.ts';
import { eachRange, rangeOf, select } from './ranges.ts';
import { wordAt, wordParts } from './words.ts';

/** Where the cursor was when it was last the only one. It is the one that Escape leaves. */
export const primaryCursor = StateField.define<number>({
  create: ({ selection }) => selection.main.head,
  update: (pos, { newSelection, changes }) =>
    newSelection.ranges.length > 1 ? changes.mapPos(pos) : newSelection.main.head,
});

/** For Escape: leaves one cursor, and then no selection. */
export const cancelSelection: Command = (view) => {
  const { ranges, main } = view.state.selection;
  const pos = view.state.field(primaryCursor);
  if (ranges.length > 1) return select(view, [ranges.find(({ to }) => to >= pos) ?? main]);
  return !main.empty && select(view, [EditorSelection.cursor(main.head)]);
};

/** Selects whole lines, and one more each time. */
export const selectLine: Command = eachRange(({ from, to }, { doc }) =>
  EditorSelection.range(doc.lineAt(from).from, Math.min(doc.length, doc.lineAt(to).to + 1)),
);

/** Gives the stretches of a language round a position that its syntax tree does not have, such as sections. */
export type Enclosing = (doc: Text, pos: number) => Span[];

function largerThan(state: EditorState, range: Span, enclosing: Enclosing): SelectionRange {
  const { doc } = state;
  const word = wordAt(doc, range.from);
  const [first, last] = [doc.lineAt(range.from), doc.lineAt(range.to)];
  const spans: Span[] = [
    ...(word ? [...wordParts(doc, word), word] : []),
    ...pairsNear(doc, range.from).flatMap(({ from, to }) => [
      { from: from + 1, to },
      { from, to: to + 1 },
    ]),
    { from: first.from + first.text.search(/\S|$/), to: last.from + last.text.trimEnd().length },
    { from: first.from, to: last.to },
    ...enclosing(doc, range.from),
  ];
  for (let node: SyntaxNode | null = syntaxTree(state).resolveInner(range.from, 1); node; node = node.parent)
    spans.push(node);
  const size = ({ from, to }: Span): number => to - from;
  const holding = spans.filter((span) => span.from <= range.from && span.to >= range.to && size(span) > size(range));
  return rangeOf(
    holding.reduce((least, span) => (size(span) < size(least) ? span : least), { from: 0, to: doc.length }),
  );
}

/** The selection that each was expanded from. */
const smaller = new WeakMap<EditorSelection, EditorSelection>();

/** Makes the command that selects the next larger thing round each range. */
export const expandSelection =
  (enclosing: Enclosing): Command =>
  (view) => {
    const before = view.state.selection;
    eachRange((range, state) => largerThan(state, range, enclosing))(view);
    const same = view.state.selection.eq(before);
    smaller.set(view.state.selection, same ? (smaller.get(before) ?? before) : before);
    return !same;
  };

/** The corners of each selection that is a column, as a line's number and a column. */
const columns = new WeakMap<EditorSelection, readonly [number, number, number, number]>();

const selectColumn =
  (down: number, right: number): Command =>
  (view) => {
    const { doc, selection, tabSize } = view.state;
    const corner = (pos: number): [number, number] => [
      doc.lineAt(pos).number,
      countColumn(doc.lineAt(pos).text, tabSize, pos - doc.lineAt(pos).from),
    ];
    const [top, left, line, column] = columns.get(selection) ?? [
      ...corner(selection.main.anchor),
      ...corner(selection.main.head),
    ];
    const bottom = Math.max(1, Math.min(doc.lines, line + down));
    const lines = Array.from({ length: Math.abs(bottom - top) + 1 }, (_, index) =>
      doc.line(top + (bottom < top ? -index : index)),
    );
    const widths = lines.map(({ text }) => countColumn(text, tabSize));
    const edge = right > 0 && widths.every((width) => width <= column) ? column : Math.max(0, column + right);
    const reached = lines.filter(
      (_, index) => !index || left === edge || (widths[index] as number) >= Math.min(left, edge),
    );
    select(
      view,
      reached.map(({ from, text }) =>
        EditorSelection.range(from + findColumn(text, left, tabSize), from + findColumn(text, edge, tabSize)),
      ),
    );
    columns.set(view.state.selection, [top, left, bottom, edge]);
    return true;
  };

const setAnchor = StateEffect.define<number | undefined>();

/** The place that `selectFromAnchorToCursor` starts at. */
export const selectionAnchor = StateField.define<number | undefined>({
  create: () => undefined,
  update(pos, { effects, changes }) {
    const set = effects.find((effect) => effect.is(setAnchor));
    return set ? set.value : pos && changes.mapPos(pos);
  },
});

const pageOf = (view: EditorView): number => visibleScreen(view).bottom - visibleScreen(view).top;
const pageLines = (view: EditorView): number => Math.floor(pageOf(view) / view.defaultLineHeight);

const scrollBy =
  (pixels: (view: EditorView) => number): Command =>
  (view) => {
    scrollScreen(view, pixels(view));
    return true;
  };

/** The other commands that select, and those that scroll. */
export const selectionCommands: Record<string, Command> = {
  cancelSelection,
  shrinkSelection(view) {
    const selection = smaller.get(view.state.selection);
    if (selection) view.dispatch({ selection, scrollIntoView: true, userEvent: 'select' });
    return !!selection;
  },
  cursorColumnSelectUp: selectColumn(-1, 0),
  cursorColumnSelectDown: selectColumn(1, 0),
  cursorColumnSelectLeft: selectColumn(0, -1),
  cursorColumnSelectRight: selectColumn(0, 1),
  cursorColumnSelectPageUp: (view) => selectColumn(-pageLines(view), 0)(view),
  cursorColumnSelectPageDown: (view) => selectColumn(pageLines(view), 0)(view),
  setSelectionAnchor(view) {
    view.dispatch({ effects: setAnchor.of(view.state.selection.main.head) });
    echo(view, view.state.phrase('Anchor set'));
    return true;
  },
  selectFromAnchorToCursor(view) {
    const anchor = view.state.field(selectionAnchor);
    if (anchor !== undefined)
      view.dispatch({
        selection: { anchor, head: view.state.selection.main.head },
        effects: setAnchor.of(undefined),
        userEvent: 'select',
      });
    return anchor !== undefined;
  },
  scrollLineUp: scrollBy((view) => -view.defaultLineHeight),
  scrollLineDown: scrollBy((view) => view.defaultLineHeight),
  scrollPageUp: scrollBy((view) => -pageOf(view)),
  scrollPageDown: scrollBy(pageOf),
};
