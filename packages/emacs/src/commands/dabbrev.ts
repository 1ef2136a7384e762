import { matchCase } from '@markeys/patterns';
import type { CommandGroup, Emacs } from '../context/emacs.ts';
import { textOf } from '../text/search.ts';
import { skip, symbolCharacter } from '../text/units.ts';

interface Candidate {
  readonly text: string;
  /** Where it was found. */
  readonly index: number;
}

/** The expansion that was made last: of what, where, with which candidate, and what is left to try. */
const expansions = new WeakMap<Emacs, { typed: string; from: number; untried: Candidate[]; taken?: Candidate }>();

const isMixed = (text: string): boolean => text !== text.toLowerCase() && text !== text.toUpperCase();

/** A word takes the case of what was typed, unless it has a case of its own that starts the same way. */
function adapt(found: string, typed: string): string {
  const keepsCase = (isMixed(found.slice(1)) || /^\p{Lu}$/u.test(typed)) && found.startsWith(typed);
  return keepsCase ? found : matchCase(found.toLowerCase(), typed);
}

/** The texts that go on from what is typed: the nearest above first, then those below. */
function candidates({ doc, point, bounds, count }: Emacs, from: number, typed: string): Candidate[] {
  const symbol = symbolCharacter.source;
  const pattern = new RegExp(`(?<!${symbol})(?=(${typed.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&')}${symbol}+))`, 'giu');
  const all = [...textOf(doc).matchAll(pattern)]
    .map(({ index, 1: text = '' }) => ({ index, text }))
    .filter(({ index }) => index >= bounds.from && index < bounds.to);
  const above = count < 0 ? [] : all.filter(({ index }) => index < from).reverse();
  const seen = new Set<string>();
  return [...above, ...all.filter(({ index }) => index >= point)].filter(
    ({ text }) => !seen.has(text.toLowerCase()) && seen.add(text.toLowerCase()),
  );
}

function begin(emacs: Emacs): { typed: string; from: number; untried: Candidate[] } {
  const { doc, point } = emacs;
  // After a space, the word before it is what to go on from.
  const wordEnd = skip(doc, point, -1, new RegExp(`(?!${symbolCharacter.source}).`, 'u'));
  const from = skip(doc, wordEnd, -1, symbolCharacter);
  if (from === wordEnd) emacs.fail('No possible abbreviation preceding point');
  const typed = doc.sliceString(from, point);
  const { taken, from: last = -1 } = expansions.get(emacs) ?? {};
  if (taken && last + taken.text.length === point - 1 && typed.endsWith(' ')) {
    // Straight after an expansion, the text goes on as it does where that came from.
    const index = taken.index + taken.text.length;
    const after = doc.sliceString(index, index + 200).replace(/\s+/g, ' ');
    const text = new RegExp(`^.+?${symbolCharacter.source}+`, 'u').exec(after)?.[0];
    const isUpper = /^\P{Ll}*\p{Lu}{2}\P{Ll}*$/u.test(typed);
    if (text && taken.index < last)
      return { typed: ' ', from: point - 1, untried: [{ text: isUpper ? text.toUpperCase() : text, index }] };
  }
  return { typed, from, untried: candidates(emacs, from, typed) };
}

function expandWord(emacs: Emacs): void {
  const earlier = emacs.last === 'dabbrev-expand' ? expansions.get(emacs) : undefined;
  const { typed, from, untried } = earlier ?? begin(emacs);
  const taken = untried.splice(0, Math.max(Math.abs(emacs.count), 1)).at(-1);
  expansions.set(emacs, { typed, from, untried, taken });
  const text = taken ? (typed.trim() ? adapt(taken.text, typed) : taken.text) : typed;
  if (taken || earlier)
    emacs.editOnce((draft, point) => draft.replace({ from, to: point }, text) && draft.select(from + text.length));
  if (taken) return;
  emacs.current = '';
  emacs.fail(earlier ? 'No further dynamic expansion for "$" found' : 'No dynamic expansion for "$" found', typed);
}

/** Completing a word from the others in the text. */
export const dabbrevCommands: CommandGroup = {
  category: 'Editing',
  commands: { 'dabbrev-expand': expandWord },
  keys: { 'M-/': 'dabbrev-expand' },
};
