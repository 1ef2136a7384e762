import { emacsWordCharacters } from '@markeys/patterns';
import type { Span } from '@markeys/text-edits';
import type { CommandGroup, Emacs, EmacsCommand } from '../context/emacs.ts';
import { between, stepBy } from '../text/units.ts';

type Casing = (text: string) => string;

const upcase: Casing = (text) => text.toUpperCase();
const downcase: Casing = (text) => text.toLowerCase();
const capitalize: Casing = (text) =>
  text.replace(
    new RegExp(`((?!')[${emacsWordCharacters}])([${emacsWordCharacters}]*)`, 'gu'),
    (_, first, rest) => upcase(first) + downcase(rest),
  );

/** Each change of case, by the start of its commands' names. */
export const casings: Record<string, Casing> = { upcase, downcase, capitalize };

/** A span's text in another case. Atomic ranges stay as they are; `shift` is how far other cursors have moved it. */
export function recased({ hidden, doc }: Emacs, casing: Casing, { from, to }: Span, shift = 0): string {
  let [text, start] = ['', from - shift];
  for (let pos = start; !hidden.isEmpty && pos < to - shift; pos++) {
    const atom = hidden.atomAt(pos);
    if (!atom) continue;
    pos = Math.min(atom.to, to - shift);
    text += casing(doc.sliceString(start, atom.from)) + doc.sliceString(Math.max(start, atom.from), pos);
    start = pos;
  }
  return text + casing(doc.sliceString(start, to - shift));
}

/** Changes the words after the point and moves over them; a negative argument changes those before it. */
const ofWords =
  (casing: Casing): EmacsCommand =>
  (emacs) =>
    emacs.edit((draft, point) => {
      const { count, hidden, doc } = emacs;
      // The cursors before this one may have changed the text's length.
      const shift = draft.doc.length - doc.length;
      const end = Math.max(0, stepBy(emacs.word, draft.doc, point, count) - shift);
      // A word that is hidden is passed over, and stays as it is.
      const span = between(point, hidden.visible(end, -count) + shift);
      const text = casing(draft.slice(span.from, span.to));
      draft.replace(span, text);
      draft.select(span.from + text.length + (count > 0 ? hidden.visible(end, 1) + shift - span.to : 0));
    });

const ofRegion =
  (casing: Casing): EmacsCommand =>
  (emacs) =>
    emacs.edit((draft, point) => {
      const span = emacs.marks.active ? draft.range : emacs.region();
      const text = recased(emacs, casing, span, draft.doc.length - emacs.doc.length);
      draft.replace(span, text);
      draft.select(span.from + (point > span.from ? text.length : 0));
    });

/** Upper and lower case. */
export const caseCommands: CommandGroup = {
  category: 'Editing',
  commands: {
    'upcase-word': ofWords(upcase),
    'downcase-word': ofWords(downcase),
    'capitalize-word': ofWords(capitalize),
    'upcase-region': ofRegion(upcase),
    'downcase-region': ofRegion(downcase),
    'capitalize-region': ofRegion(capitalize),
  },
  keys: {
    'M-u': 'upcase-word',
    'M-l': 'downcase-word',
    'M-c': 'capitalize-word',
    'C-x C-u': 'upcase-region',
    'C-x C-l': 'downcase-region',
  },
};
