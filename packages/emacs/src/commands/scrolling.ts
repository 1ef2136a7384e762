import { EditorView } from '@codemirror/view';
import { alignRow, type Row, rowOf, scrollScreen, visibleRows } from '@markeys/keymap-core';
import type { CommandGroup, Emacs } from '../context/emacs.ts';
import { failAtEnd } from './motion.ts';

/** Keeps the screen where a command has put it. A plain request to show the point would add a margin. */
function holdScreen(emacs: Emacs): void {
  emacs.dispatch({ effects: EditorView.scrollIntoView(emacs.point, { yMargin: 0 }) });
}

/** Scrolls by a screen less two rows, or by the argument's. The point keeps its place on the screen. */
function scroll(emacs: Emacs, view: EditorView, sign: 1 | -1): void {
  const { argument, point, doc } = emacs;
  const count = emacs.count * sign;
  const rows = visibleRows(view);
  const own = rowOf(view, point);
  const index = rows.findLastIndex(({ top }) => top <= own.top + 1);
  const top = view.documentTop;
  const kept = rows.at(count > 0 ? -2 : 1);
  if (argument || !kept || rows.length < 3) scrollScreen(view, count * view.defaultLineHeight);
  else alignRow(view, kept.from, count > 0 ? 'top' : 'bottom');
  if (Math.abs(view.documentTop - top) < 1 && count) {
    const end = emacs.hidden.visible(count > 0 ? doc.length : 0, count);
    if (point === end) failAtEnd(emacs, count);
    emacs.moveTo(() => end);
    return;
  }
  const now = visibleRows(view);
  const row = now[Math.max(0, index)] ?? (now.at(-1) as Row);
  const x = view.coordsAtPos(point)?.left;
  const inRow =
    x === undefined || point === own.from ? row.from : view.posAtCoords({ x, y: (row.top + row.bottom) / 2 }, false);
  emacs.moveTo(() => emacs.hidden.visible(inRow, count));
  holdScreen(emacs);
}

const places = ['middle', 'top', 'bottom'] as const;

/** The place on the screen that a command means: a row from an edge with a number, else each in turn. */
function placeFor(emacs: Emacs): { place: (typeof places)[number]; rows: number } {
  const { argument, count, current, last } = emacs;
  if (argument && !argument.raw)
    return count < 0 ? { place: 'bottom', rows: -count - 1 } : { place: 'top', rows: count };
  const place = places[places.findIndex((each) => last === `${current} ${each}`) + 1] ?? 'middle';
  emacs.current = `${current} ${place}`;
  return { place, rows: 0 };
}

function recenter(emacs: Emacs, view: EditorView): void {
  const { place, rows } = placeFor(emacs);
  const most = visibleRows(view).length - 1;
  alignRow(view, emacs.point, place, Math.min(rows, most) * view.defaultLineHeight);
  holdScreen(emacs);
}

function moveToRow(emacs: Emacs, view: EditorView): void {
  const { place, rows } = placeFor(emacs);
  const shown = visibleRows(view);
  const index = place === 'top' ? rows : place === 'bottom' ? shown.length - 1 - rows : shown.length >> 1;
  const { from } = shown[Math.min(index, shown.length - 1)] ?? shown[0];
  emacs.moveTo(() => emacs.hidden.visible(from, place === 'bottom' ? -1 : 1));
  holdScreen(emacs);
}

/** What goes by the screen, whether the editor, a pane or the page scrolls. */
export const scrollCommands: CommandGroup = {
  category: 'Motion',
  commands: {
    'scroll-up-command': (emacs) => emacs.withView((view) => scroll(emacs, view, 1)),
    'scroll-down-command': (emacs) => emacs.withView((view) => scroll(emacs, view, -1)),
    'recenter-top-bottom': (emacs) => emacs.withView((view) => recenter(emacs, view)),
    'move-to-window-line-top-bottom': (emacs) => emacs.withView((view) => moveToRow(emacs, view)),
  },
  keys: {
    'C-v': 'scroll-up-command',
    '<next>': 'scroll-up-command',
    'M-v': 'scroll-down-command',
    '<prior>': 'scroll-down-command',
    'C-l': 'recenter-top-bottom',
    'M-r': 'move-to-window-line-top-bottom',
  },
};
