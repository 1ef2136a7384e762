import type { Draft, Span } from '@markeys/text-edits';
import type { CommandGroup, Emacs } from '../context/emacs.ts';
import { between, character, lineStartFrom, stepBy, type Unit, word } from '../text/units.ts';

const line: Unit = (doc, pos, direction) => lineStartFrom(doc, pos, direction);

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

/** Transposing. */
export const transposeCommands: CommandGroup = {
  category: 'Editing',
  commands: {
    'transpose-chars': (emacs) =>
      emacs.edit((draft, point) => {
        if (!emacs.argument && point === draft.line.to) draft.select(character(draft.doc, point, -1));
        if (draft.range.head === 0) emacs.fail('Beginning of buffer');
        transpose(emacs, draft, character);
      }),
    'transpose-words': (emacs) => emacs.edit((draft) => transpose(emacs, draft, word)),
    'transpose-sentences': (emacs) => emacs.edit((draft) => transpose(emacs, draft, emacs.dialect.sentence)),
    'transpose-lines': (emacs) =>
      emacs.edit((draft) => {
        // Lines are swapped with their line breaks, so any that are missing at the end are added first.
        const missing = Math.max(draft.line.number, 2) + Math.max(emacs.count, 0) - draft.doc.lines;
        if (missing > 0) draft.apply({ from: draft.doc.length, insert: '\n'.repeat(missing) }, -1);
        transpose(emacs, draft, line);
      }),
  },
  keys: {
    'C-t': 'transpose-chars',
    'C-c t': 'transpose-chars',
    'M-t': 'transpose-words',
    'C-x C-t': 'transpose-lines',
    'C-c T': 'transpose-lines',
  },
};
