import type { Line } from '@codemirror/state';
import type { CommandGroup, Emacs } from '../context/emacs.ts';
import { stores } from '../context/stores.ts';
import { columnOf } from '../text/columns.ts';
import { edgeAt, isHidden, type Slice, slicesOf } from './slices.ts';

/** The lines of the rectangle between point and mark. */
export const rectangleText = (emacs: Emacs): string[] => slicesOf(emacs, emacs.region()).map(({ text }) => text);

/** Replaces each line of the rectangle, or inserts before it. The point ends at the left edge, or `after` the last new text. */
export function rewriteRectangle(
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
    const own = after ? changes.at(-1) : changes[slices.findIndex(({ line }) => line.from === draft.line.from)];
    const step = draft.apply(changes);
    if (keepText && own === changes[0]) draft.select(step.mapPos(emacs.point));
    if (own && !keepText) draft.select(step.mapPos(own.from, -1) + (after ? own.insert.length : 0));
  });
}

/** Inserts a rectangle with its top left corner at the point, where it leaves the mark. */
export function insertRectangle(emacs: Emacs, texts: readonly string[]): void {
  const { point, doc, hidden, bounds } = emacs;
  const column = columnOf(doc.lineAt(point), point);
  const lines: Line[] = [doc.lineAt(point)];
  for (let line = doc.lineAt(point); lines.length < texts.length && line.to < bounds.to; ) {
    line = doc.line(line.number + 1);
    if (!isHidden(hidden, line)) lines.push(line);
  }
  const changes = texts.map((text, index) => {
    const line = lines[index];
    const reached = line ? edgeAt(hidden, line, column) : { pos: bounds.to, column: 0 };
    return { from: reached.pos, insert: (line ? '' : '\n') + ' '.repeat(Math.max(0, column - reached.column)) + text };
  });
  emacs.editOnce((draft) => draft.select(draft.apply(changes).mapPos(changes.at(-1)?.from ?? point, 1)));
  emacs.pushMark(point);
}

/** Deletes the rectangle between point and mark. */
export const deleteRectangle = (emacs: Emacs): void => rewriteRectangle(emacs, () => '');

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
    'rectangle-number-lines'(emacs) {
      const digits = String(rectangleText(emacs).length).length;
      rewriteRectangle(emacs, ({ lead }, index) => `${lead}${String(index + 1).padStart(digits)} `, { keepText: true });
    },
  },
  keys: {
    'C-x r d': 'delete-rectangle',
    'C-x r k': 'kill-rectangle',
    'C-x r M-w': 'copy-rectangle-as-kill',
    'C-x r y': 'yank-rectangle',
    'C-x r c': 'clear-rectangle',
    'C-x r o': 'open-rectangle',
    'C-x r N': 'rectangle-number-lines',
  },
};
