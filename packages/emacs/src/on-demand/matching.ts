import { causeOf } from '@markeys/keymap-core';
import { compileEmacsPattern, type EmacsPatternOptions, type Search } from '@markeys/patterns';
import type { Span } from '@markeys/text-edits';
import type { Emacs, Reading } from '../context/emacs.ts';
import { historyOf, readString } from '../reading/minibuffer.ts';
import { type Match, searchWithin } from '../text/search.ts';

/** Compiles a pattern that a person gave. A fault in it ends the command. */
export function compile(emacs: Emacs, source: string, options: EmacsPatternOptions = { regexp: true }): Search {
  try {
    return compileEmacsPattern(source, options);
  } catch (failure) {
    return emacs.fail('Invalid regexp: $', causeOf(failure).split(': ').at(-1));
  }
}

/** Asks for a regular expression. An empty answer means the last one. */
export function* readRegexp(emacs: Emacs, label: string): Reading<string> {
  const source = yield* readString(emacs, label, { history: 'regexp' });
  return source || (historyOf('regexp')[0] ?? emacs.fail('No regexp was given'));
}

/** The nearest match in a span. A pattern that is too slow ends the command. */
export function findMatch(emacs: Emacs, span: Span, pattern: Search, pos: number, forward = true): Match | undefined {
  try {
    return searchWithin(emacs.doc, span, pattern, pos, forward);
  } catch (failure) {
    return emacs.fail(causeOf(failure));
  }
}

/** All the matches that start in a span. */
export function matchesIn(emacs: Emacs, span: Span, pattern: Search): Match[] {
  const matches: Match[] = [];
  for (let pos = span.from; pos < span.to; ) {
    const match = findMatch(emacs, span, pattern, pos);
    if (!match || (match.from === span.to && !emacs.doc.lineAt(span.to).length)) break;
    matches.push(match);
    pos = Math.max(match.to, match.from + 1);
  }
  return matches;
}

/** The active region, or else the text from the point on. */
export const regionOrRest = (emacs: Emacs): Span =>
  emacs.marks.active ? emacs.region() : { from: emacs.point, to: emacs.bounds.to };
