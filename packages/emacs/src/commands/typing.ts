import { toggleComment } from '@codemirror/commands';
import type { CommandGroup, Emacs } from '../context/emacs.ts';
import { readCharacter } from '../reading/minibuffer.ts';
import { textOf } from '../text/search.ts';
import { skip } from '../text/units.ts';

const symbol = /[\p{L}\p{N}\p{M}_-]/u;
const expansions = new WeakMap<Emacs, { typed: string; from: number; untried: string[] }>();

/** The words that start with the one before the point: the nearest above first, then those below. */
function candidates({ doc, point }: Emacs, from: number, typed: string): string[] {
  const text = textOf(doc);
  const pattern = new RegExp(`(?<!${symbol.source})${typed}${symbol.source}+`, /\p{Lu}/u.test(typed) ? 'gu' : 'giu');
  const found = [...(text.slice(0, from).match(pattern) ?? []).reverse(), ...(text.slice(point).match(pattern) ?? [])];
  // A word in capitals takes the case of what was typed; one in mixed case keeps its own.
  const adapted = found.map((word) =>
    word === word.toUpperCase() && typed !== typed.toUpperCase() ? word.toLowerCase() : word,
  );
  return [...new Set(adapted.map((word) => typed + word.slice(typed.length)))];
}

function expandWord(emacs: Emacs): void {
  const start = skip(emacs.doc, emacs.point, -1, symbol);
  const word = emacs.doc.sliceString(start, emacs.point);
  const earlier = emacs.last === 'dabbrev-expand' ? expansions.get(emacs) : undefined;
  if (!earlier && !word) emacs.fail('No possible abbreviation preceding point');
  const expansion = earlier ?? { typed: word, from: start, untried: candidates(emacs, start, word) };
  const { typed, from, untried } = expansion;
  const next = untried.splice(0, Math.max(emacs.count, 1)).at(-1);
  expansions.set(emacs, expansion);
  if (next || earlier)
    emacs.editOnce(
      (draft, point) => draft.select(from + typed.length, point) && draft.insert(next?.slice(typed.length) ?? ''),
    );
  if (next) return;
  emacs.current = '';
  emacs.fail(earlier ? 'No further dynamic expansion for "$" found' : 'No dynamic expansion for "$" found', typed);
}

/** Putting text in. */
export const typingCommands: CommandGroup = {
  category: 'Editing',
  commands: {
    'self-insert-command': (emacs) => emacs.typeKey(),
    'dabbrev-expand': expandWord,
    'comment-dwim': (emacs) => emacs.run(toggleComment, 'No comment syntax is defined'),
    *'quoted-insert'(emacs) {
      const text = emacs.repeated(yield* readCharacter(emacs, 'C-q-'));
      emacs.edit((draft) => draft.insert(text));
    },
  },
  keys: { 'M-/': 'dabbrev-expand', 'M-;': 'comment-dwim', 'C-q': 'quoted-insert' },
};
