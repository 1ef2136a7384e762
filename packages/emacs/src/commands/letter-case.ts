import type { ChangeSpec } from '@codemirror/state';
import { emacsWordCharacters } from '@markeys/patterns';
import type { Span } from '@markeys/text-edits';
import { rewrite } from '@markeys/text-edits';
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

/** The changes that give a span another case. They pass atomic ranges by; `shift` is how far other cursors have moved it. */
export function recasing({ hidden, doc }: Emacs, casing: Casing, { from, to }: Span, shift = 0): ChangeSpec {
  const pieces: Span[] = [];
  let start = hidden.outsideAtoms(from - shift, 1);
  for (let pos = start; !hidden.isEmpty && pos <= to - shift; pos++) {
    const atom = hidden.atomAt(pos);
    if (!atom) continue;
    pieces.push({ from: start, to: atom.from });
    start = pos = atom.to;
  }
  return [...pieces, { from: start, to: to - shift }].map((piece) => {
    const text = doc.sliceString(piece.from, piece.to);
    return text ? rewrite(piece.from + shift, text, casing(text)) : [];
  });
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
      const step = draft.apply(recasing(emacs, casing, span, shift));
      draft.select(step.mapPos(count > 0 ? hidden.visible(end, 1) + shift : span.to, 1));
    });

/** Changes the region. */
export const ofRegion =
  (casing: Casing): EmacsCommand =>
  (emacs) =>
    emacs.edit((draft, point) => {
      const span = emacs.marks.active ? draft.range : emacs.region();
      const step = draft.apply(recasing(emacs, casing, span, draft.doc.length - emacs.doc.length));
      draft.select(point > span.from ? step.mapPos(span.to, 1) : span.from);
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
