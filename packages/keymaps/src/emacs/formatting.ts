import { type CommandGroup, type EmacsCommand, wordAround } from '@markeys/emacs';
import {
  contentOf,
  isVerbatim,
  type MarkupKind,
  markers,
  markupAround,
  removeEmptyPair,
  surround,
  toggleMarkup,
  unwrap,
  wrap,
} from '@markeys/markdown-utils';
import type { Draft } from '@markeys/text-edits';

const inCode = 'There is no inline markup in a code block';

/** Unlike the other keymaps' toggles, this takes Emacs's word, and never just steps out of the markup. */
function toggleAtPoint(draft: Draft, point: number, kind: MarkupKind, repeated: boolean): boolean {
  if (removeEmptyPair(draft, kind)) return true;
  if (isVerbatim(draft.doc, draft.line)) return false;
  const node = markupAround(draft.doc, draft.range, kind);
  if (node) {
    const inText = point < contentOf(node).to;
    unwrap(draft, node);
    // The point goes to the start of the text, unless this only takes back the toggle before.
    return kind === 'InlineCode' || !inText || repeated || draft.select(node.from);
  }
  const word = wordAround(draft.doc, point);
  const marker = markers[kind];
  if (!word) return surround(draft, point, point, marker, marker);
  // With the word selected, the point stays inside the markers.
  draft.select(word.from, word.to);
  if (!wrap(draft, word, kind)) return draft.select(point) && surround(draft, point, point, marker, marker);
  return draft.select(draft.range.from + point - word.from);
}

const toggle =
  (kind: MarkupKind): EmacsCommand =>
  (emacs) =>
    emacs.edit(
      (draft, point) =>
        draft.range.empty ? toggleAtPoint(draft, point, kind, emacs.last === emacs.current) : toggleMarkup(draft, kind),
      inCode,
    );

/** markdown-mode's inline markup. */
export const formattingCommands: CommandGroup = {
  category: 'Formatting',
  commands: {
    'markdown-insert-bold': toggle('StrongEmphasis'),
    'markdown-insert-italic': toggle('Emphasis'),
    'markdown-insert-code': toggle('InlineCode'),
    'markdown-insert-strike-through': toggle('Strikethrough'),
  },
  keys: {
    'C-c C-s b': 'markdown-insert-bold',
    'C-c C-s B': 'markdown-insert-bold',
    'C-c C-s i': 'markdown-insert-italic',
    'C-c C-s I': 'markdown-insert-italic',
    'C-c C-s e': 'markdown-insert-italic',
    'C-c C-s c': 'markdown-insert-code',
    'C-c C-s s': 'markdown-insert-strike-through',
    'C-c C-s d': 'markdown-insert-strike-through',
  },
};
