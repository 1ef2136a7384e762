import type { Extension, Range } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';
import { type Search, withPatience } from '@markeys/patterns';
import type { Emacs } from '../context/emacs.ts';
import { type Highlight, highlight, setHighlight } from '../state/highlights.ts';

/** The search itself says so; highlighting only gives up. */
const tooSlow = new WeakSet<Search>();

const anyMatch = Decoration.mark({ class: 'cm-searchMatch' });
const currentMatch = Decoration.mark({ class: 'cm-searchMatch cm-searchMatch-selected' });

/** Marks the matches in view, with the classes that themes know from `@codemirror/search`. */
export const searchHighlights: Extension = [
  EditorView.decorations.compute([highlight], (state) => {
    const { pattern, match } = state.field(highlight) ?? {};
    if (!pattern) return Decoration.none;
    return (view) => {
      const marks: Range<Decoration>[] = [];
      const { from, to } = view.viewport;
      const text = view.state.doc.sliceString(from, to);
      const markAll = (): void => {
        for (
          let found = pattern.find(text, 0);
          found && marks.length < 5000;
          found = pattern.find(text, Math.max(found.to, found.from + 1))
        ) {
          const start = from + found.from;
          if (found.from < found.to)
            marks.push((start === match?.from ? currentMatch : anyMatch).range(start, from + found.to));
        }
      };
      try {
        if (!tooSlow.has(pattern)) withPatience(50, markAll);
      } catch {
        tooSlow.add(pattern);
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

/** Shows a search's matches; null ends that. */
export function showMatches(emacs: Emacs, shown: Highlight | null): void {
  if (shown) emacs.install('highlights', searchHighlights);
  emacs.dispatch({ effects: setHighlight.of(shown) });
}
