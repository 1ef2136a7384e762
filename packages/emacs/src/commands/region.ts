import type { CommandGroup, Emacs } from '../context/emacs.ts';
import { setMarks } from '../state/marks.ts';
import { shownUnit } from '../text/shown.ts';
import { lineFrom, stepBy, type Unit, word } from '../text/units.ts';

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
        active: active === 'rectangle' ? active : emacs.argument && active ? undefined : 'set',
      });
    },
    'mark-whole-buffer'(emacs) {
      emacs.pushMark();
      emacs.pushMark(emacs.doc.length, 'set', 0);
    },
    'mark-word': (emacs) =>
      extendMark(emacs, word) ||
      emacs.pushMark(stepBy(shownUnit(emacs.hidden, word), emacs.doc, emacs.point, emacs.count), 'set'),
    'mark-paragraph'(emacs) {
      const paragraph = shownUnit(emacs.hidden, emacs.dialect.paragraph);
      const end = stepBy(paragraph, emacs.doc, emacs.point, emacs.count);
      const start = stepBy(paragraph, emacs.doc, end, -emacs.count);
      // The blank line above goes with the paragraph.
      const above = lineFrom(emacs.doc, start, -1);
      if (!extendMark(emacs, paragraph)) emacs.pushMark(end, 'set', start < end && !above.length ? above.from : start);
    },
    'keyboard-quit'(emacs) {
      emacs.place(emacs.point, { active: undefined });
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
