import { StateEffect, StateField } from '@codemirror/state';
import type { Search } from '@markeys/patterns';
import type { Span } from '@markeys/text-edits';

/** A search under way, and the match that it is at. */
export interface Highlight {
  readonly pattern: Search;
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
