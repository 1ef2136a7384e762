import type { Draft, Span } from '@markeys/text-edits';
import type { CommandGroup, Emacs } from '../context/emacs.ts';
import { editedUnit, shownLine } from '../text/shown.ts';
import { between, character, lineStartFrom, stepBy, type Unit } from '../text/units.ts';

/** Drags the unit before the point past `count` others. With a count of 0, swaps the units at point and mark. */
function transpose(emacs: Emacs, draft: Draft, unit: Unit): void {
  const { doc } = draft;
  const { count } = emacs;
  const reach = (pos: number, by: number): Span => {
    const far = stepBy(unit, doc, pos, by);
    return between(far, stepBy(unit, doc, far, -by));
  };
  const own = reach(draft.range.head, count ? -1 : 1);
  const other = count ? reach(count > 0 ? own.to : own.from, count) : reach(emacs.mark(), 1);
  const [first, second] = own.from < other.from ? [own, other] : [other, own];
  if (first.to > second.from || (count > 0 && first !== own)) emacs.fail("Don't have two things to transpose");
  draft.select(own.to);
  draft.swap(own, other);
}

/** A unit as it is shown. It is made before the draft's first step, when only other cursors have moved the text. */
const shown = ({ hidden, doc }: Emacs, draft: Draft, unit: Unit): Unit =>
  editedUnit(hidden, doc.length, unit, draft.doc.length - doc.length);

function transposeLines(emacs: Emacs, draft: Draft): void {
  const { hidden, doc, count } = emacs;
  const shift = draft.doc.length - doc.length;
  const line: Unit = (text, pos, direction) => {
    const own = pos - shift;
    if (own < 0 || own > doc.length) return lineStartFrom(text, pos, direction);
    if (direction < 0) return hidden.lines(Math.max(0, hidden.lines(own).from - 1)).from + shift;
    return Math.min(hidden.lines(own).to + 1 + shift, text.length);
  };
  // Lines are swapped with their line breaks, so any that are missing at the end are added first.
  const point = Math.max(0, draft.range.head - shift);
  const { short } = shownLine(hidden, doc, point, Math.max(count, 0) + Number(!hidden.lines(point).from));
  if (short) draft.apply({ from: draft.doc.length, insert: '\n'.repeat(short) }, -1);
  transpose(emacs, draft, line);
}

/** Transposes units at each cursor. */
export function transposeBy(emacs: Emacs, unit: Unit): void {
  emacs.edit((draft) => transpose(emacs, draft, shown(emacs, draft, unit)));
}

/** Transposing. */
export const transposeCommands: CommandGroup = {
  category: 'Editing',
  commands: {
    'transpose-chars': (emacs) =>
      emacs.edit((draft, point) => {
        const unit = shown(emacs, draft, character);
        if (!emacs.argument && point === draft.line.to) draft.select(unit(draft.doc, point, -1));
        if (draft.range.head === 0) emacs.fail('Beginning of buffer');
        transpose(emacs, draft, unit);
      }),
    'transpose-words': (emacs) => transposeBy(emacs, emacs.word),
    'transpose-sentences': (emacs) => transposeBy(emacs, emacs.dialect.sentence),
    'transpose-lines': (emacs) => emacs.edit((draft) => transposeLines(emacs, draft)),
  },
  keys: {
    'C-t': 'transpose-chars',
    'C-c t': 'transpose-chars',
    'M-t': 'transpose-words',
    'C-x C-t': 'transpose-lines',
    'C-c T': 'transpose-lines',
  },
};
