import type { Extension } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';
import type { CommandGroup, Commands, Emacs, EmacsCommand } from '../context/emacs.ts';
import { saveKill } from '../context/kill-ring.ts';
import { stores } from '../context/stores.ts';
import { marks } from '../state/marks.ts';
import { columnOf, seekColumn } from '../text/columns.ts';
import { shownLine } from '../text/shown.ts';
import { character } from '../text/units.ts';
import { casings, recasing } from './letter-case.ts';
import { failAtEnd } from './motion.ts';
import { deleteRectangle, rectangleText } from './rectangles.ts';
import { cornersOf, slicesOf } from './slices.ts';

const rectangleMark = Decoration.mark({ class: 'cm-emacsRectangle' });

const display: Extension = [
  EditorView.decorations.compute([marks], (state) => {
    if (state.field(marks).active !== 'rectangle') return Decoration.none;
    return (view) => {
      const slices = slicesOf(view, view.state.selection.main, view.viewport).filter(({ from, to }) => from < to);
      return Decoration.set(slices.map(({ from, to }) => rectangleMark.range(from, to)));
    };
  }),
  EditorView.baseTheme({
    '.cm-emacsRectangle': { background: '#7f9cf560' },
    '&:has(.cm-emacsRectangle) .cm-selectionLayer': { display: 'none' },
  }),
];

/** Puts the point's corner in a column of a position's line, which may be too short for it. */
function placeCorner(emacs: Emacs, pos: number, column: number): void {
  const at = emacs.clamp(emacs.hidden.outsideAtoms(seekColumn(emacs.doc.lineAt(pos), column).pos, 1));
  emacs.place(at, { corners: { mark: cornersOf(emacs.state).mark, point: column, at } });
}

function moveSideways(emacs: Emacs, count: number): void {
  const { doc, hidden } = emacs;
  const line = doc.lineAt(emacs.point);
  const end = columnOf(line, line.to);
  let [pos, column] = [emacs.point, cornersOf(emacs.state).point];
  for (let left = Math.abs(count); left > 0; left--) {
    if (count > 0 ? pos === line.to : column > end) column += Math.sign(count);
    else {
      pos = Math.max(line.from, hidden.outsideAtoms(character(doc, pos, count > 0 ? 1 : -1), count));
      column = columnOf(line, pos);
    }
  }
  placeCorner(emacs, pos, column);
}

function moveByLine(emacs: Emacs, count: number): void {
  const { from, short } = shownLine(emacs.hidden, emacs.doc, emacs.point, count);
  placeCorner(emacs, from, cornersOf(emacs.state).point);
  if (short && emacs.playing) failAtEnd(emacs, count);
}

/** Goes to the opposite corner, and when repeated to the other two. */
function exchangeCorners(emacs: Emacs): void {
  const { doc, point } = emacs;
  const columns = cornersOf(emacs.state);
  const isRepeated = emacs.last === emacs.current;
  const corner = (pos: number, column: number): number => seekColumn(doc.lineAt(pos), column).pos;
  const [own, other] = isRepeated ? [columns.point, columns.mark] : [columns.mark, columns.point];
  const at = corner(emacs.mark(), own);
  emacs.place(at, { mark: corner(point, other), corners: { mark: other, point: own, at } });
  if (isRepeated) emacs.current = '';
}

function copy(emacs: Emacs): void {
  stores.rectangle = rectangleText(emacs);
  const text = stores.rectangle.join('\n');
  emacs.last = '';
  saveKill(emacs, [text]);
  stores.rectangleKills = [...stores.rectangleKills, text];
}

/** What keys do to a rectangular region, by the names of their usual commands. */
const onRectangle: Commands = {
  'forward-char': (emacs) => moveSideways(emacs, emacs.count),
  'right-char': (emacs) => moveSideways(emacs, emacs.count),
  'backward-char': (emacs) => moveSideways(emacs, -emacs.count),
  'left-char': (emacs) => moveSideways(emacs, -emacs.count),
  'next-line': (emacs) => moveByLine(emacs, emacs.count),
  'previous-line': (emacs) => moveByLine(emacs, -emacs.count),
  'exchange-point-and-mark': exchangeCorners,
  'open-line': (emacs) => emacs.call('open-rectangle'),
  'transpose-chars': (emacs) => emacs.call('string-rectangle'),
  'delete-char': deleteRectangle,
  'delete-backward-char': deleteRectangle,
  'kill-region'(emacs) {
    copy(emacs);
    deleteRectangle(emacs);
  },
  'kill-ring-save'(emacs) {
    copy(emacs);
    emacs.deactivate();
  },
};

function inRectangleMode(emacs: Emacs, id: string): EmacsCommand | undefined {
  if (emacs.marks.active !== 'rectangle') return undefined;
  const casing = casings[id.replace(/-region$/, '')];
  if (casing)
    return () =>
      emacs.editOnce((draft, point) => {
        const step = draft.apply(slicesOf(emacs, emacs.region()).map((slice) => recasing(emacs, casing, slice)));
        draft.select(step.mapPos(point));
      });
  if (id === 'self-insert-command' || id === 'yank') deleteRectangle(emacs);
  // A dialect may have a command of its own on DEL.
  return onRectangle[emacs.key?.name === 'Backspace' ? 'delete-backward-char' : id];
}

/** The region as a rectangle. */
export const rectangleMarkCommands: CommandGroup = {
  category: 'Rectangles',
  commands: {
    'rectangle-mark-mode'(emacs) {
      const { active } = emacs.marks;
      emacs.install('rectangle', display);
      emacs.modes.set('rectangle', inRectangleMode);
      if (!active) emacs.pushMark(emacs.point, 'rectangle');
      emacs.place(emacs.point, { active: active === 'rectangle' ? 'set' : 'rectangle', corners: undefined });
    },
  },
  keys: { 'C-x SPC': 'rectangle-mark-mode' },
};
