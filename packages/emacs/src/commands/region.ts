import type { CommandGroup, Emacs } from '../context/emacs.ts';
import { setMarks } from '../state/marks.ts';
import { shownUnit } from '../text/shown.ts';
import { lineFrom, skip, stepBy, type Unit } from '../text/units.ts';

function popMark(emacs: Emacs): void {
  const { mark = emacs.fail('No mark set in this buffer'), ring } = emacs.marks;
  const [older = mark, ...rest] = [...ring, mark];
  emacs.current = 'pop-to-mark-command';
  emacs.place(mark, { mark: older, ring: rest, active: undefined });
}

function setMark(emacs: Emacs): void {
  const { argument, last, marks, point } = emacs;
  if (argument && argument.value < 16) popMark(emacs);
  else if (last === 'set-mark-command') {
    emacs.place(point, { active: marks.active ? undefined : 'set' });
    emacs.say(marks.active ? 'Mark deactivated' : 'Mark activated');
  } else {
    if (emacs.state.selection.ranges.length === 1) emacs.pushMark(point, 'set');
    else {
      // Each cursor's anchor is its mark.
      emacs.deactivate();
      emacs.dispatch({ effects: setMarks.of({ mark: point, active: 'set' }) });
    }
    emacs.say('Mark set');
  }
}

/** Moves an active mark on by some units, away from the point. Returns false if there is none. */
function extendMark(emacs: Emacs, unit: Unit): boolean {
  const { mark, active } = emacs.marks;
  if (!active || mark === undefined) return false;
  const count = emacs.argument ? emacs.count : mark < emacs.point ? -1 : 1;
  emacs.place(emacs.point, { mark: stepBy(shownUnit(emacs.hidden, unit), emacs.doc, mark, count) });
  return true;
}

/** Puts the mark some units from the point, or moves an active one on. */
export function markBy(emacs: Emacs, unit: Unit): void {
  if (!extendMark(emacs, unit))
    emacs.pushMark(stepBy(shownUnit(emacs.hidden, unit), emacs.doc, emacs.point, emacs.count), 'set');
}

/** Marks the unit round or after the point, and unless told otherwise the blank lines above it. */
export function markUnit(emacs: Emacs, whole: Unit, withGap = true): void {
  const { doc, point, count } = emacs;
  const unit = shownUnit(emacs.hidden, whole);
  if (extendMark(emacs, unit)) return;
  const before = unit(doc, point, -1);
  const isInside = count > 0 && unit(doc, before, 1) > point;
  const end = stepBy(unit, doc, isInside ? before : point, count);
  const start = isInside ? before : stepBy(unit, doc, end, -count);
  const above = skip(doc, start, -1, /\s/);
  emacs.pushMark(end, 'set', withGap && start < end ? above && Math.min(start, lineFrom(doc, above, 1).from) : start);
}

/** The mark and the region. */
export const regionCommands: CommandGroup = {
  category: 'Mark and region',
  commands: {
    'set-mark-command': setMark,
    'pop-to-mark-command': popMark,
    'exchange-point-and-mark'(emacs) {
      const { mark = emacs.fail('No mark set in this buffer'), active } = emacs.marks;
      emacs.place(mark, {
        mark: emacs.point,
        active: emacs.argument && active ? undefined : 'set',
      });
    },
    'mark-whole-buffer'(emacs) {
      emacs.pushMark();
      emacs.pushMark(emacs.doc.length, 'set', 0);
    },
    'mark-word': (emacs) => markBy(emacs, emacs.word),
    'mark-paragraph': (emacs) => markUnit(emacs, emacs.dialect.paragraph),
    'keyboard-quit'(emacs) {
      emacs.place(emacs.point, { active: undefined });
      // `ESC ESC ESC` leaves a macro going.
      if (emacs.key?.key === 'Escape') return emacs.say('Quit');
      emacs.recording = undefined;
      emacs.fail('Quit');
    },
  },
  keys: {
    'C-SPC': 'set-mark-command',
    'C-@': 'set-mark-command',
    'C-x C-x': 'exchange-point-and-mark',
    'C-x h': 'mark-whole-buffer',
    'M-@': 'mark-word',
    'M-h': 'mark-paragraph',
    'C-g': 'keyboard-quit',
  },
};
