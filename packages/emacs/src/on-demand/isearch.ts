import type { Prompt, Stroke } from '@markeys/keymap-core';
import type { Search } from '@markeys/patterns';
import { compileEmacsPattern, emacsFoldsCase, PatternError, quoteEmacsPattern } from '@markeys/patterns';
import type { Commands, Emacs, Reading } from '../context/emacs.ts';
import { rotateKills } from '../context/kill-ring.ts';
import { fromInput, historyOf, inputChanged, openMinibuffer, remember, toInput } from '../reading/minibuffer.ts';
import { readKey, readQuoted } from '../reading/read-keys.ts';
import { type Match, searchWithin } from '../text/search.ts';
import { character } from '../text/units.ts';
import { showMatches } from './highlighting.ts';

/** The search after one more key. DEL goes back to the step before. */
export interface Step {
  readonly text: string;
  readonly forward: boolean;
  readonly regexp: boolean;
  /** Makes a regular expression of the text, in a search for words or symbols. */
  readonly syntax?: { readonly name: string; readonly toRegexp: (text: string, isPartial?: boolean) => string };
  /** Whether the text has just changed, so that its last word need not be whole. */
  readonly isPartial?: boolean;
  /** Whether a space matches only one space. */
  readonly strictSpaces?: boolean;
  /** Set by `M-c`; otherwise the text decides. */
  readonly foldCase?: boolean;
  /** The last match, which a failing step keeps. */
  readonly match?: Match;
  /** Where the search for this match began. */
  readonly origin: number;
  readonly trouble?: 'failing' | 'incomplete' | 'too slow';
  readonly wrapped?: boolean;
  /** The step that a kill was last yanked onto, and the text that this made. */
  readonly yank?: { readonly onto: Step; readonly text: string };
}

/** A search that waits for one of the commands that its rarer keys run. */
export interface OpenSearch {
  step: Step;
  readonly key: Stroke;
  readonly prompt: Prompt;
  /** Set by a command that ends the search. It runs once the prompt is closed. */
  afterwards?: () => Reading;
}

/** Each editor's open search. */
export const openSearches = new WeakMap<Emacs, OpenSearch>();

/** What a step searches for, unless its text is empty or no whole pattern. */
export function patternOf({
  text,
  regexp,
  syntax,
  isPartial,
  strictSpaces,
  foldCase = emacsFoldsCase(text, regexp),
}: Step): Search | undefined {
  try {
    return text
      ? compileEmacsPattern(syntax?.toRegexp(text, isPartial) ?? text, {
          regexp: regexp || !!syntax,
          lax: !strictSpaces,
          foldCase,
        })
      : undefined;
  } catch {
    return undefined;
  }
}

/** Looks for a step's text: at the match that it has, if it still fits there, or else further on. */
function findNow({ doc, bounds }: Emacs, step: Step): Step {
  const { forward, match, origin, text } = step;
  const pattern = patternOf(step);
  if (!pattern) return text ? { ...step, trouble: 'incomplete' } : { ...step, match: undefined, trouble: undefined };
  // A longer regular expression may match earlier than the shorter one did.
  const start = match && !step.regexp ? match.from : origin;
  const inPlace = !forward && match ? searchWithin(doc, bounds, pattern, match.from, true) : undefined;
  const fits = inPlace && inPlace.from === match?.from && inPlace.to <= origin;
  const found = fits
    ? inPlace
    : searchWithin(
        doc,
        bounds,
        pattern,
        forward || !match || step.regexp ? start : Math.min(origin, match.to + 1),
        forward,
      );
  return found ? { ...step, match: found, trouble: undefined } : { ...step, trouble: 'failing' };
}

/** A pattern that is too slow may be only half typed, so the search stays open. */
export function find(emacs: Emacs, step: Step): Step {
  try {
    return findNow(emacs, step);
  } catch (failure) {
    if (!(failure instanceof PatternError)) throw failure;
    return emacs.playing ? emacs.fail(failure.message) : { ...step, trouble: 'too slow' };
  }
}

/** The step to the next match in a direction. */
export function repeat(emacs: Emacs, step: Step, forward: boolean): Step {
  const { match, text, trouble } = step;
  if (!text)
    return find(emacs, {
      ...step,
      forward,
      text: forward === step.forward ? (historyOf(`search ${step.regexp}`)[0] ?? '') : '',
    });
  // Turning round only moves the point to the match's other end.
  if (forward !== step.forward && match)
    return { ...step, forward, origin: forward ? match.from : match.to, trouble: undefined };
  const wraps = trouble === 'failing' && forward === step.forward;
  const past = match
    ? forward
      ? Math.max(match.to, match.from + 1)
      : Math.min(match.from, match.to - 1)
    : step.origin;
  const origin = wraps ? (forward ? 0 : emacs.doc.length) : Math.max(past, 0);
  const next = find(emacs, {
    ...step,
    forward,
    origin,
    isPartial: false,
    match: undefined,
    wrapped: step.wrapped || wraps,
  });
  return { ...next, match: next.match ?? match };
}

function labelOf({ trouble, wrapped, regexp, syntax, forward }: Step): string {
  const label = `${trouble ? `${trouble} ` : ''}${wrapped ? 'wrapped ' : ''}${syntax?.name ?? (regexp ? 'regexp ' : '')}I-search${forward ? '' : ' backward'}: `;
  return label.replace(/./, (first) => first.toUpperCase());
}

/** The step that has some text added to what is searched for. */
export function yanked(emacs: Emacs, step: Step, text = ''): Step {
  const folded = (step.foldCase ?? emacsFoldsCase(step.text, step.regexp)) ? text.toLowerCase() : text;
  const { match = { from: emacs.point, to: emacs.point, groups: [] } } = step;
  const origin = step.forward ? step.origin : Math.max(step.origin, match.to + text.length);
  return find(emacs, { ...step, text: step.text + (step.regexp ? quoteEmacsPattern(folded) : folded), match, origin });
}

/** The step that a key leads to, unless it is a key that ends or rewinds the search. */
function advance(emacs: Emacs, step: Step, name: string, typed: string | undefined): Step | undefined {
  const { doc, point } = emacs;
  const end = step.match?.to ?? point;
  const changed = (change: Partial<Step>): Step => find(emacs, { ...step, ...change });
  if (typed !== undefined)
    return changed({ text: typed, isPartial: true, match: typed.startsWith(step.text) ? step.match : undefined });
  if (/^Ctrl-(Alt-)?[sr]$/.test(name)) return repeat(emacs, step, name.endsWith('s'));
  if (name === 'Ctrl-w') {
    const next = /^[^\p{L}\p{N}]{2}/u.test(doc.sliceString(end, end + 2))
      ? character(doc, end, 1)
      : emacs.word(doc, end, 1);
    return yanked(emacs, step, doc.sliceString(end, next));
  }
  if (name === 'Ctrl-y' || name === 'Alt-y') {
    const isPop = name === 'Alt-y' && step.yank?.text === step.text;
    const onto = (isPop && step.yank?.onto) || step;
    const next = yanked(emacs, onto, rotateKills(Number(isPop)));
    return { ...next, yank: { onto, text: next.text } };
  }
  if (name === 'Alt-r') return changed({ regexp: !step.regexp, syntax: undefined });
  if (name === 'Alt-c') return changed({ foldCase: !(step.foldCase ?? emacsFoldsCase(step.text, step.regexp)) });
  return undefined;
}

/** The keys that `search-keys.ts` takes. */
const rareKeys = /^(Alt-([enps%\d-]|Shift-%|Tab)|Ctrl-([hux]|Alt-[diwyz%]))$/;

/** Searches as keys are typed, from a first step that may have more than a direction. */
export function* isearch(emacs: Emacs, forward: boolean, regexp: boolean, first?: Partial<Step>): Reading {
  const { point: origin } = emacs;
  const steps: Step[] = [find(emacs, { text: '', forward, regexp, origin, ...first })];
  const prompt = openMinibuffer(emacs, '');
  let step = steps[0] as Step;
  let exitKey: Stroke;
  let afterwards: OpenSearch['afterwards'];
  try {
    for (;;) {
      step = steps.at(-1) as Step;
      const { match, text, trouble } = step;
      const pattern = patternOf(step);
      prompt.setLabel(emacs.state.phrase(labelOf(step)));
      prompt.input.value = toInput(text);
      emacs.moveTo(() => (match ? (step.forward ? match.to : match.from) : origin));
      showMatches(emacs, pattern ? { pattern, match } : null);
      if (trouble === 'failing' && emacs.playing) emacs.fail('Search failed: "$"', text);
      exitKey = yield* readKey();
      const { name, key } = exitKey;
      if (rareKeys.test(name) || (name === 'Enter' && !text)) {
        const open: OpenSearch = { step, key: exitKey, prompt };
        openSearches.set(emacs, open);
        yield* emacs.callOnDemand('isearch-other-key');
        step = open.step;
        afterwards = open.afterwards;
        if (afterwards) break;
        steps.push(step);
        continue;
      }
      const added =
        name === 'Ctrl-q' ? yield* readQuoted(emacs) : (exitKey.text ?? { 'Ctrl-j': '\n', Tab: '\t' }[name]);
      const next = advance(emacs, step, name, name === inputChanged ? fromInput(key) : added && text + added);
      if (next) steps.push(next);
      else if (name === 'Backspace') steps.length = Math.max(steps.length - 1, 1);
      else if (name !== 'Ctrl-g') break;
      else if (trouble && key !== 'Escape' && steps.length > 1)
        steps.length = Math.max(1, steps.findLastIndex((earlier) => !earlier.trouble) + 1);
      else {
        emacs.moveTo(() => origin);
        emacs.fail('Quit');
      }
    }
  } finally {
    showMatches(emacs, null);
    prompt.close();
  }
  remember(`search ${step.regexp}`, step.text);
  if (emacs.point !== origin && !emacs.marks.active) {
    emacs.pushMark(Math.min(origin, emacs.doc.length));
    emacs.say('Mark saved where search started');
  }
  if (afterwards) yield* afterwards();
  else if (!/^(Enter|Ctrl-m)$/.test(exitKey.name)) emacs.unread.unshift(exitKey);
}

/** Incremental search. */
export const searchCommands: Commands = {
  'isearch-forward': (emacs) => isearch(emacs, true, !!emacs.argument),
  'isearch-backward': (emacs) => isearch(emacs, false, !!emacs.argument),
  'isearch-forward-regexp': (emacs) => isearch(emacs, true, !emacs.argument),
  'isearch-backward-regexp': (emacs) => isearch(emacs, false, !emacs.argument),
};
