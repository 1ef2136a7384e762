import { type Extension, type Range, StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';
import type { Span } from '@markeys/text-edits';

/** A search under way, and the match that it is at. */
export interface Highlight {
  readonly pattern: RegExp;
  readonly match?: Span;
}

/** Highlights a search's matches; null ends it. */
export const setHighlight = StateEffect.define<Highlight | null>();

/** The search whose matches are shown. */
export const highlight = StateField.define<Highlight | null>({
  create: () => null,
  update(value, { effects }) {
    const effect = effects.find((candidate) => candidate.is(setHighlight));
    return effect ? effect.value : value;
  },
});

const anyMatch = Decoration.mark({ class: 'cm-searchMatch' });
const currentMatch = Decoration.mark({ class: 'cm-searchMatch cm-searchMatch-selected' });

/** Marks the matches in view, with the classes that themes know from `@codemirror/search`. */
export const searchHighlights: Extension = [
  highlight,
  EditorView.decorations.compute([highlight], (state) => {
    const { pattern, match } = state.field(highlight) ?? {};
    if (!pattern) return Decoration.none;
    return (view) => {
      const marks: Range<Decoration>[] = [];
      const { from, to } = view.viewport;
      for (const found of view.state.sliceDoc(from, to).matchAll(new RegExp(pattern))) {
        const [start, end] = [from + found.index, from + found.index + found[0].length];
        if (start < end && marks.length < 5000)
          marks.push((start === match?.from ? currentMatch : anyMatch).range(start, end));
      }
      return Decoration.set(marks);
    };
  }),
  EditorView.baseTheme({
    '&light .cm-searchMatch': { backgroundColor: '#ffff0054' },
    '&dark .cm-searchMatch': { backgroundColor: '#00ffff5a' },
    '&light .cm-searchMatch-selected': { backgroundColor: '#ff6a0054' },
    '&dark .cm-searchMatch-selected': { backgroundColor: '#ff00ff8a' },
  }),
];
