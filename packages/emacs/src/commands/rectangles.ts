import type { EditorState, Extension, Line, Text } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';
import type { Hidden } from '@markeys/keymap-core';
import type { Draft, Span } from '@markeys/text-edits';
import type { CommandGroup, Emacs } from '../context/emacs.ts';
import { stores } from '../context/stores.ts';
import { readString } from '../reading/minibuffer.ts';
import { marks } from '../state/marks.ts';
import { columnOf, seekColumn } from '../text/columns.ts';

/** One line of a rectangle. */
interface Slice extends Span {
  readonly line: Line;
  /** The spaces that the line lacks to reach the left edge. */
  readonly lead: string;
  /** Its text, filled up to the rectangle's width. */
  readonly text: string;
  readonly width: number;
}

/** Where a column is in a line. One inside an atomic range is at its end, as with a wide character. */
function edgeAt(hidden: Hidden | undefined, line: Line, column: number): ReturnType<typeof seekColumn> {
  const reached = seekColumn(line, column);
  const pos = Math.min(line.to, hidden?.outsideAtoms(reached.pos, 1) ?? reached.pos);
  return pos === reached.pos ? reached : { pos, column: columnOf(line, pos) };
}

function slicesOf(
  { doc, hidden }: { doc: Text; hidden?: Hidden },
  { from, to }: Span,
  within: Span = { from, to },
): Slice[] {
  const columns = [from, to].map((pos) => columnOf(doc.lineAt(pos), pos));
  const [left, right] = [Math.min(...columns), Math.max(...columns)];
  const slices = [];
  for (
    let number = doc.lineAt(Math.max(from, within.from)).number;
    number <= doc.lineAt(Math.min(to, within.to)).number;
    number++
  ) {
    const line = doc.line(number);
    const [start, end] = [edgeAt(hidden, line, left), edgeAt(hidden, line, right)];
    const spaces = (_: string, at: number): string =>
      ' '.repeat(columnOf(line, start.pos + at + 1) - columnOf(line, start.pos + at));
    const text =
      doc.sliceString(start.pos, end.pos).replaceAll('\t', spaces) +
      ' '.repeat(Math.max(0, right - Math.max(end.column, left)));
    slices.push({
      from: start.pos,
      to: end.pos,
      line,
      lead: ' '.repeat(Math.max(0, left - start.column)),
      text,
      width: right - left,
    });
  }
  return slices;
}

/** The lines of the rectangle between point and mark. */
export const rectangleText = (emacs: Emacs): string[] => slicesOf(emacs, emacs.region()).map(({ text }) => text);

/** Replaces each line of the rectangle, or inserts before it. The point ends at the left edge, or `after` its line's new text. */
function rewriteRectangle(
  emacs: Emacs,
  write: (slice: Slice, index: number) => string,
  { keepText = false, after = false } = {},
): void {
  const slices = slicesOf(emacs, emacs.region());
  emacs.editOnce((draft) => {
    const changes = slices.map((slice, index) => ({
      from: slice.from,
      to: keepText ? slice.from : slice.to,
      insert: write(slice, index),
    }));
    const own = changes[slices.findIndex(({ line }) => line.from === draft.line.from)];
    const step = draft.apply(changes);
    if (own) draft.select(step.mapPos(own.from, -1) + (after ? own.insert.length : 0));
  });
}

function insertLines(hidden: Hidden, draft: Draft, lines: readonly string[]): void {
  const { number } = draft.line;
  const column = columnOf(draft.line, draft.range.head);
  draft.apply(
    { from: draft.doc.length, insert: '\n'.repeat(Math.max(0, number + lines.length - 1 - draft.doc.lines)) },
    -1,
  );
  const changes = lines.map((text, index) => {
    const reached = edgeAt(hidden, draft.doc.line(number + index), column);
    return { from: reached.pos, insert: ' '.repeat(Math.max(0, column - reached.column)) + text };
  });
  const step = draft.apply(changes);
  draft.select(step.mapPos(changes.at(-1)?.from ?? 0, 1));
}

/** Inserts a rectangle with its top left corner at the point, where it leaves the mark. */
export function insertRectangle(emacs: Emacs, lines: readonly string[]): void {
  const { point } = emacs;
  emacs.editOnce((draft) => insertLines(emacs.hidden, draft, lines));
  emacs.pushMark(point);
}

const deleteRectangle = (emacs: Emacs): void => rewriteRectangle(emacs, () => '');

/** Rectangles. They are read from point and mark, so they need no multiple selections. */
export const rectangleCommands: CommandGroup = {
  category: 'Rectangles',
  commands: {
    'delete-rectangle': deleteRectangle,
    'kill-rectangle'(emacs) {
      stores.rectangle = rectangleText(emacs);
      deleteRectangle(emacs);
    },
    'copy-rectangle-as-kill'(emacs) {
      stores.rectangle = rectangleText(emacs);
      emacs.deactivate();
    },
    'yank-rectangle': (emacs) => insertRectangle(emacs, stores.rectangle ?? emacs.fail('No rectangle has been killed')),
    'clear-rectangle': (emacs) =>
      rewriteRectangle(emacs, ({ to, line, width }) => (to < line.to ? ' '.repeat(width) : '')),
    'open-rectangle'(emacs) {
      const { from } = emacs.region();
      rewriteRectangle(emacs, ({ from: start, line, width }) => (start < line.to ? ' '.repeat(width) : ''), {
        keepText: true,
      });
      emacs.place(from);
    },
    *'string-rectangle'(emacs) {
      emacs.mark();
      const text = yield* readString(emacs, 'String rectangle: ');
      rewriteRectangle(emacs, ({ lead }) => lead + text, { after: true });
    },
    'rectangle-number-lines'(emacs) {
      const digits = String(rectangleText(emacs).length).length;
      rewriteRectangle(emacs, ({ lead }, index) => `${lead}${String(index + 1).padStart(digits)} `, { keepText: true });
    },
    'rectangle-mark-mode'(emacs) {
      const { active } = emacs.marks;
      if (active) emacs.place(emacs.point, { active: active === 'rectangle' ? 'set' : 'rectangle' });
      else emacs.pushMark(emacs.point, 'rectangle');
    },
  },
  keys: {
    'C-x r d': 'delete-rectangle',
    'C-x r k': 'kill-rectangle',
    'C-x r M-w': 'copy-rectangle-as-kill',
    'C-x r y': 'yank-rectangle',
    'C-x r c': 'clear-rectangle',
    'C-x r o': 'open-rectangle',
    'C-x r t': 'string-rectangle',
    'C-x r N': 'rectangle-number-lines',
    'C-x SPC': 'rectangle-mark-mode',
  },
};

const showsRectangle = (state: EditorState): boolean => state.field(marks).active === 'rectangle';
const rectangleMark = Decoration.mark({ class: 'cm-emacsRectangle' });

/** Shows the region as a rectangle in `rectangle-mark-mode`. */
export const rectangleDisplay: Extension = [
  EditorView.decorations.compute([marks], (state) => {
    if (!showsRectangle(state)) return Decoration.none;
    return ({ state: { doc, selection }, viewport }) => {
      const slices = slicesOf({ doc }, selection.main, viewport).filter(({ from, to }) => from < to);
      return Decoration.set(slices.map(({ from, to }) => rectangleMark.range(from, to)));
    };
  }),
  EditorView.baseTheme({
    '.cm-emacsRectangle': { background: '#7f9cf560' },
    '&:has(.cm-emacsRectangle) .cm-selectionLayer': { display: 'none' },
  }),
];
