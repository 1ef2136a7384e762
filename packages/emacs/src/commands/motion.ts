import { foldedRanges } from '@codemirror/language';
import { EditorSelection, type SelectionRange } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { CommandGroup, Emacs } from '../context/emacs.ts';
import { readNumber } from '../reading/minibuffer.ts';
import { columnOf, seekColumn } from '../text/columns.ts';
import { character, lineFrom, lineStartFrom, skip, stepBy, type Unit, word } from '../text/units.ts';

/** Fails as Emacs does at an end of the document. */
export const failAtEnd = (emacs: Emacs, count: number): never =>
  emacs.fail(count > 0 ? 'End of buffer' : 'Beginning of buffer');

/** Moves by as many units as the argument says. */
export function moveBy(emacs: Emacs, unit: Unit, sign: 1 | -1): void {
  emacs.moveTo((pos) => stepBy(unit, emacs.doc, pos, emacs.count * sign));
}

function moveByCharacter(emacs: Emacs, sign: 1 | -1): void {
  const count = emacs.count * sign;
  const limit = count > 0 ? emacs.doc.length : 0;
  const overshoots = count !== 0 && stepBy(character, emacs.doc, emacs.point, count - Math.sign(count)) === limit;
  moveBy(emacs, character, sign);
  if (overshoots) failAtEnd(emacs, count);
}

/** The column that each cursor aims for during a run of line motions, in characters and in pixels. */
const goals = new WeakMap<Emacs, { column: number; pixels?: number }[]>();

function moveOnScreen(
  view: EditorView,
  goal: { pixels?: number },
  pos: number,
  count: number,
  distance?: number,
): number {
  let range: SelectionRange = EditorSelection.cursor(pos, 1, undefined, goal.pixels);
  for (let left = Math.abs(count), previous = -1; left > 0 && range.head !== previous; left--) {
    previous = range.head;
    range = view.moveVertically(range, count > 0, distance);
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

function moveByLine(emacs: Emacs, count: number, distance?: number): void {
  const { doc, state, point } = emacs;
  const known = emacs.last === 'line' ? goals.get(emacs) : undefined;
  const aims = state.selection.ranges.map(
    ({ head }, index) => known?.[index] ?? { column: columnOf(doc.lineAt(head), head) },
  );
  goals.set(emacs, aims);
  emacs.current = 'line';
  const onScreen =
    distance !== undefined || ((emacs.view.lineWrapping || foldedRanges(state).size > 0) && Math.abs(count) <= 500);
  const target = doc.lineAt(point).number + count;
  emacs.moveTo((pos, index) => {
    const goal = aims[index] ?? { column: 0 };
    if (onScreen) return emacs.withView((view) => moveOnScreen(view, goal, pos, count, distance));
    const number = doc.lineAt(pos).number + count;
    if (number < 1 || number > doc.lines) return count > 0 ? doc.length : 0;
    const line = doc.line(number);
    const reached = seekColumn(line, goal.column);
    return reached.column > goal.column ? character(doc, reached.pos, -1) : reached.pos;
  });
  if (
    count &&
    emacs.point === (count > 0 ? doc.length : 0) &&
    (onScreen ? emacs.point === point : target < 1 || target > doc.lines)
  )
    failAtEnd(emacs, count);
}

function scroll(emacs: Emacs, view: EditorView, sign: 1 | -1): void {
  const { argument } = emacs;
  const screen = Math.min(view.scrollDOM.clientHeight, innerHeight) - 2 * view.defaultLineHeight;
  const distance = Math.max(argument ? Math.abs(emacs.count) * view.defaultLineHeight : screen, view.defaultLineHeight);
  const top = (view.coordsAtPos(emacs.point)?.top ?? 0) - view.scrollDOM.getBoundingClientRect().top;
  moveByLine(emacs, Math.sign(emacs.count) * sign, distance - view.defaultLineHeight / 2);
  view.dispatch({
    effects: EditorView.scrollIntoView(emacs.point, { y: 'start', yMargin: Math.max(0, Math.min(top, screen)) }),
  });
}

function jumpToEnd(emacs: Emacs, atEnd: boolean): void {
  const { doc, argument } = emacs;
  if (!argument?.raw) emacs.markJump();
  // An argument counts tenths of the way.
  const tenths = argument && !argument.raw ? Math.max(0, Math.min(argument.value, 10)) : 0;
  const pos = Math.floor((doc.length * (atEnd ? 10 - tenths : tenths)) / 10);
  emacs.moveTo(() => (tenths ? lineStartFrom(doc, pos, 1) : pos));
}

const recenterings = ['center', 'start', 'end'] as const;

function recenter(emacs: Emacs, view: EditorView): void {
  const { argument, point } = emacs;
  const turn = (recenterings.findIndex((y) => emacs.last === `recenter ${y}`) + 1) % 3;
  const lines = argument && !argument.raw ? emacs.count : undefined;
  const y = lines === undefined ? recenterings[turn] : lines < 0 ? 'end' : 'start';
  const yMargin = Math.min(
    (lines && lines < 0 ? -lines - 1 : (lines ?? 0)) * view.defaultLineHeight,
    view.scrollDOM.clientHeight / 2,
  );
  emacs.current = `recenter ${y}`;
  view.dispatch({ effects: EditorView.scrollIntoView(point, { y, yMargin }) });
}

/** Moving the point, and scrolling. */
export const motionCommands: CommandGroup = {
  category: 'Motion',
  commands: {
    'forward-char': (emacs) => moveByCharacter(emacs, 1),
    'backward-char': (emacs) => moveByCharacter(emacs, -1),
    'forward-word': (emacs) => moveBy(emacs, word, 1),
    'backward-word': (emacs) => moveBy(emacs, word, -1),
    'forward-sentence': (emacs) => moveBy(emacs, emacs.dialect.sentence, 1),
    'backward-sentence': (emacs) => moveBy(emacs, emacs.dialect.sentence, -1),
    'forward-paragraph': (emacs) => moveBy(emacs, emacs.dialect.paragraph, 1),
    'backward-paragraph': (emacs) => moveBy(emacs, emacs.dialect.paragraph, -1),
    'forward-page': (emacs) => moveBy(emacs, emacs.dialect.page, 1),
    'backward-page': (emacs) => moveBy(emacs, emacs.dialect.page, -1),
    'next-line': (emacs) => moveByLine(emacs, emacs.count),
    'previous-line': (emacs) => moveByLine(emacs, -emacs.count),
    'move-beginning-of-line': (emacs) => emacs.moveTo((pos) => lineFrom(emacs.doc, pos, emacs.count - 1).from),
    'move-end-of-line': (emacs) => emacs.moveTo((pos) => lineFrom(emacs.doc, pos, emacs.count - 1).to),
    'back-to-indentation': (emacs) => emacs.moveTo((pos) => skip(emacs.doc, emacs.doc.lineAt(pos).from, 1, /[ \t]/)),
    'beginning-of-buffer': (emacs) => jumpToEnd(emacs, false),
    'end-of-buffer': (emacs) => jumpToEnd(emacs, true),
    'scroll-up-command': (emacs) => emacs.withView((view) => scroll(emacs, view, 1)),
    'scroll-down-command': (emacs) => emacs.withView((view) => scroll(emacs, view, -1)),
    'recenter-top-bottom': (emacs) => emacs.withView((view) => recenter(emacs, view)),
    *'goto-line'(emacs) {
      const number = yield* readNumber(emacs, 'Goto line: ');
      emacs.markJump();
      emacs.moveTo(() => lineStartFrom(emacs.doc, 0, number - 1));
    },
    *'goto-char'(emacs) {
      const number = yield* readNumber(emacs, 'Goto char: ');
      const pos = Math.max(0, Math.min(number - 1, emacs.doc.length));
      emacs.moveTo(() => (pos < emacs.doc.length ? character(emacs.doc, pos + 1, -1) : pos));
    },
  },
  keys: {
    'C-f': 'forward-char',
    '<right>': 'forward-char',
    'C-b': 'backward-char',
    '<left>': 'backward-char',
    'M-f': 'forward-word',
    'C-<right>': 'forward-word',
    'M-<right>': 'forward-word',
    'M-b': 'backward-word',
    'C-<left>': 'backward-word',
    'M-<left>': 'backward-word',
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
    'C-v': 'scroll-up-command',
    '<next>': 'scroll-up-command',
    'M-v': 'scroll-down-command',
    '<prior>': 'scroll-down-command',
    'C-l': 'recenter-top-bottom',
    'M-g g': 'goto-line',
    'M-g M-g': 'goto-line',
    'M-g c': 'goto-char',
  },
};
