import { EditorSelection, type SelectionRange } from '@codemirror/state';
import { Direction, type EditorView } from '@codemirror/view';
import type { CommandGroup, Emacs } from '../context/emacs.ts';
import { columnOf, seekColumn } from '../text/columns.ts';
import { shownLine, shownUnit } from '../text/shown.ts';
import { character, lineStartFrom, skip, stepBy, type Unit } from '../text/units.ts';

/** Fails as Emacs does at an end of the document. */
export const failAtEnd = (emacs: Emacs, count: number): never =>
  emacs.fail(count > 0 ? 'End of buffer' : 'Beginning of buffer');

/** Moves by as many units as the argument says. */
export function moveBy(emacs: Emacs, unit: Unit, sign: 1 | -1): void {
  const shown = shownUnit(emacs.hidden, unit);
  emacs.moveTo((pos) => stepBy(shown, emacs.doc, pos, emacs.count * sign));
}

function moveByCharacter(emacs: Emacs, sign: 1 | -1): void {
  const count = emacs.count * sign;
  const shown = shownUnit(emacs.hidden, character);
  const lastButOne = emacs.clamp(stepBy(shown, emacs.doc, emacs.point, count - Math.sign(count)));
  moveBy(emacs, character, sign);
  if (count && emacs.point === lastButOne) failAtEnd(emacs, count);
}

const rightToLeft = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

/** Moves right (1) or left (-1) on the screen. Only where text may run from right to left does that need the view. */
function moveSideways(emacs: Emacs, sign: 1 | -1, byWord: boolean): void {
  const { doc, state } = emacs;
  const count = emacs.count * sign;
  const { ranges } = state.selection;
  if (
    emacs.view.textDirection === Direction.LTR &&
    !ranges.some(({ head }) => rightToLeft.test(doc.lineAt(head).text))
  ) {
    if (byWord) moveBy(emacs, emacs.word, sign);
    else moveByCharacter(emacs, sign);
    return;
  }
  emacs.withView((view) =>
    emacs.moveTo((pos, index) => {
      const { assoc, bidiLevel } = ranges[index] ?? {};
      let range = EditorSelection.cursor(pos, assoc, bidiLevel ?? undefined);
      for (let left = Math.abs(count); left > 0; left--) {
        const forward = count > 0 === (view.textDirectionAt(range.head) === Direction.LTR);
        range = byWord ? view.moveByGroup(range, forward) : view.moveByChar(range, forward);
        const seen = emacs.hidden.visible(range.head, forward ? 1 : -1);
        if (seen !== range.head) range = EditorSelection.cursor(seen);
      }
      return range;
    }),
  );
}

/** The column that each cursor aims for during a run of line motions, in characters and in pixels. */
const goals = new WeakMap<Emacs, { column: number; pixels?: number }[]>();

function moveOnScreen(emacs: Emacs, view: EditorView, goal: { pixels?: number }, pos: number, count: number): number {
  const { hidden } = emacs;
  let range: SelectionRange = EditorSelection.cursor(pos, 1, undefined, goal.pixels);
  for (let left = Math.abs(count), previous = -1; left > 0 && range.head !== previous; left--) {
    previous = range.head;
    range = view.moveVertically(range, count > 0);
    // CodeMirror steps over a widget that would give way to its text.
    const next = shownLine(hidden, emacs.doc, previous, Math.sign(count));
    if (!next.short && (count > 0 ? range.head > next.to : range.head < next.from))
      range = EditorSelection.cursor(next.from, 1, undefined, range.goalColumn);
  }
  goal.pixels = range.goalColumn;
  // The end of a wrapped row is the same position as the start of the next, where the cursor would be drawn.
  const { doc } = view.state;
  const { from, to } = doc.lineAt(range.head);
  return range.assoc < 0 && range.head > from && range.head < to && wrapsAt(view, range.head)
    ? character(doc, range.head, -1)
    : range.head;
}

const wrapsAt = (view: EditorView, pos: number): boolean =>
  (view.coordsAtPos(pos, 1)?.top ?? 0) >= (view.coordsAtPos(pos, -1)?.bottom ?? 1) - 1;

function moveByLine(emacs: Emacs, count: number): void {
  const { doc, state, point, hidden } = emacs;
  const known = emacs.last === 'line' ? goals.get(emacs) : undefined;
  const aims = state.selection.ranges.map(
    ({ head }, index) => known?.[index] ?? { column: columnOf(doc.lineAt(head), head) },
  );
  goals.set(emacs, aims);
  emacs.current = 'line';
  const onScreen = emacs.view.lineWrapping && Math.abs(count) <= 500;
  const end = hidden.visible(emacs.bounds[count > 0 ? 'to' : 'from'], count);
  emacs.moveTo((pos, index) => {
    const goal = aims[index] ?? { column: 0 };
    if (onScreen) return emacs.withView((view) => moveOnScreen(emacs, view, goal, pos, count));
    const { from, short } = shownLine(hidden, doc, pos, count);
    if (short) return end;
    const reached = seekColumn(doc.lineAt(from), goal.column);
    return hidden.visible(reached.column > goal.column ? character(doc, reached.pos, -1) : reached.pos, -1);
  });
  if (count && emacs.point === end && (onScreen ? end === point : shownLine(hidden, doc, point, count).short))
    failAtEnd(emacs, count);
}

function moveToLineEdge(emacs: Emacs, edge: 'from' | 'to'): void {
  emacs.moveTo((pos) => shownLine(emacs.hidden, emacs.doc, pos, emacs.count - 1)[edge]);
}

function jumpToEnd(emacs: Emacs, atEnd: boolean): void {
  const { doc, argument } = emacs;
  if (!argument?.raw) emacs.markJump();
  // An argument counts tenths of the way.
  const tenths = argument && !argument.raw ? Math.max(0, Math.min(argument.value, 10)) : 0;
  const pos = Math.floor((doc.length * (atEnd ? 10 - tenths : tenths)) / 10);
  emacs.moveTo(() => (tenths ? lineStartFrom(doc, pos, 1) : pos));
}

/** Moving the point. */
export const motionCommands: CommandGroup = {
  category: 'Motion',
  commands: {
    'forward-char': (emacs) => moveByCharacter(emacs, 1),
    'backward-char': (emacs) => moveByCharacter(emacs, -1),
    'right-char': (emacs) => moveSideways(emacs, 1, false),
    'left-char': (emacs) => moveSideways(emacs, -1, false),
    'right-word': (emacs) => moveSideways(emacs, 1, true),
    'left-word': (emacs) => moveSideways(emacs, -1, true),
    'forward-word': (emacs) => moveBy(emacs, emacs.word, 1),
    'backward-word': (emacs) => moveBy(emacs, emacs.word, -1),
    'forward-sentence': (emacs) => moveBy(emacs, emacs.dialect.sentence, 1),
    'backward-sentence': (emacs) => moveBy(emacs, emacs.dialect.sentence, -1),
    'forward-paragraph': (emacs) => moveBy(emacs, emacs.dialect.paragraph, 1),
    'backward-paragraph': (emacs) => moveBy(emacs, emacs.dialect.paragraph, -1),
    'forward-page': (emacs) => moveBy(emacs, emacs.dialect.page, 1),
    'backward-page': (emacs) => moveBy(emacs, emacs.dialect.page, -1),
    'next-line': (emacs) => moveByLine(emacs, emacs.count),
    'previous-line': (emacs) => moveByLine(emacs, -emacs.count),
    'move-beginning-of-line': (emacs) => moveToLineEdge(emacs, 'from'),
    'move-end-of-line': (emacs) => moveToLineEdge(emacs, 'to'),
    'back-to-indentation': (emacs) => emacs.moveTo((pos) => skip(emacs.doc, emacs.hidden.lines(pos).from, 1, /[ \t]/)),
    'beginning-of-buffer': (emacs) => jumpToEnd(emacs, false),
    'end-of-buffer': (emacs) => jumpToEnd(emacs, true),
  },
  keys: {
    'C-f': 'forward-char',
    '<right>': 'right-char',
    'C-b': 'backward-char',
    '<left>': 'left-char',
    'M-f': 'forward-word',
    'C-<right>': 'right-word',
    'M-<right>': 'right-word',
    'M-b': 'backward-word',
    'C-<left>': 'left-word',
    'M-<left>': 'left-word',
    'M-e': 'forward-sentence',
    'M-a': 'backward-sentence',
    'M-}': 'forward-paragraph',
    'C-<down>': 'forward-paragraph',
    'M-{': 'backward-paragraph',
    'C-<up>': 'backward-paragraph',
    'C-x ]': 'forward-page',
    'C-x [': 'backward-page',
    'C-n': 'next-line',
    '<down>': 'next-line',
    'C-p': 'previous-line',
    '<up>': 'previous-line',
    'C-a': 'move-beginning-of-line',
    '<home>': 'move-beginning-of-line',
    'C-e': 'move-end-of-line',
    '<end>': 'move-end-of-line',
    'M-m': 'back-to-indentation',
    'M-<': 'beginning-of-buffer',
    'C-<home>': 'beginning-of-buffer',
    'M->': 'end-of-buffer',
    'C-<end>': 'end-of-buffer',
  },
};
