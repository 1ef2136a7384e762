// The rarer keys of an incremental search, and the searches for words and symbols.
import type { Stroke } from '@markeys/keymap-core';
import { emacsFoldsCase, emacsWordCharacters, quoteEmacsPattern } from '@markeys/patterns';
import type { Commands, Emacs, Reading } from '../context/emacs.ts';
import { rotateKills } from '../context/kill-ring.ts';
import { editLine, fromInput, historyOf, toInput } from '../reading/minibuffer.ts';
import { readKey } from '../reading/read-keys.ts';
import { textOf } from '../text/search.ts';
import { character, skip, stepBy, symbolCharacter } from '../text/units.ts';
import { find, isearch, type OpenSearch, openSearches, patternOf, repeat, type Step, yanked } from './isearch.ts';
import { listMatches } from './occur.ts';
import { replaceMatches } from './replace.ts';

const nonWords = new RegExp(`[^${emacsWordCharacters}]+`, 'gu');

const words: Step['syntax'] = {
  name: 'word ',
  toRegexp: (text, isPartial) =>
    `\\<${text.split(nonWords).map(quoteEmacsPattern).join('\\W+')}${isPartial ? '' : '\\b'}`,
};
const symbols: Step['syntax'] = {
  name: 'symbol ',
  toRegexp: (text, isPartial) => `\\_<${quoteEmacsPattern(text)}${isPartial ? '' : '\\_>'}`,
};

const isDigit = ({ key }: Stroke): boolean => /^\d$/.test(key);

/** Reads a prefix argument if the key starts one, and gives the key that it is for. */
function* readCount(first: Stroke): Reading<[count: number | undefined, key: Stroke]> {
  if (first.name !== 'Ctrl-u' && first.key !== '-' && !isDigit(first)) return [undefined, first];
  let [digits, times, stroke] = ['', 1, first];
  for (; stroke.name === 'Ctrl-u' || stroke.key === '-' || isDigit(stroke); stroke = yield* readKey()) {
    if (stroke.name === 'Ctrl-u') times *= 4;
    else digits += stroke.key;
  }
  return [digits === '-' ? -1 : digits ? Number(digits) || 0 : times, stroke];
}

/** Lets a person edit the search's text, until a key that searches for it. */
function* editText(emacs: Emacs, { step, prompt }: OpenSearch): Reading<Step> {
  prompt.setLabel(emacs.state.phrase('Search: '));
  prompt.input.value = toInput(step.text);
  for (;;) {
    const stroke = yield* readKey();
    if (stroke.name === 'Ctrl-g') return step;
    if (/^(Enter|Ctrl-[sr])$/.test(stroke.name)) {
      const text = fromInput(prompt.input.value) || (historyOf(`search ${step.regexp}`)[0] ?? '');
      const forward = stroke.name === 'Enter' ? step.forward : stroke.key === 's';
      return find(emacs, { ...step, text, forward, match: forward === step.forward ? step.match : undefined });
    }
    yield* editLine(emacs, prompt.input, stroke);
  }
}

function repeatTimes(emacs: Emacs, first: Step, forward: boolean, times: number): Step {
  let step = first.forward === forward ? first : repeat(emacs, first, forward);
  for (let left = times; left > 0 && !(step.trouble && step !== first); left--) step = repeat(emacs, step, forward);
  return step;
}

/** The step that a key leads to, unless it is none of the search's. A key after `M-s` is named with it. */
function* follow(emacs: Emacs, open: OpenSearch, keys: string, count: number): Reading<Step | undefined> {
  const { step } = open;
  const { doc, bounds } = emacs;
  const end = step.match?.to ?? emacs.point;
  const changed = (change: Partial<Step>): Step => find(emacs, { ...step, ...change });
  const yankTo = (pos: number): Step => yanked(emacs, step, doc.sliceString(end, Math.max(end, pos)));
  const toggled = (syntax: Step['syntax']): Step => ({
    ...step,
    regexp: false,
    syntax: step.syntax?.name === syntax?.name ? undefined : syntax,
  });
  const fromEdge = (forward: boolean): Step => {
    const origin = forward ? bounds.from : bounds.to;
    const found = repeatTimes(emacs, changed({ forward, origin, match: undefined }), forward, count - 1);
    return found.forward === step.forward ? found : repeat(emacs, found, step.forward);
  };
  const steps: Record<string, () => Step> = {
    'Ctrl-s': () => repeatTimes(emacs, step, count >= 0, Math.abs(count)),
    'Ctrl-r': () => repeatTimes(emacs, step, count < 0, Math.abs(count)),
    'Ctrl-w': () => yankTo(stepBy(emacs.word, doc, end, count)),
    'Ctrl-Alt-w': () => yankTo(Math.max(skip(doc, end, 1, symbolCharacter), character(doc, end, 1))),
    'Ctrl-Alt-y': () => yankTo(stepBy(character, doc, end, count)),
    'Ctrl-Alt-d': () => changed({ text: [...step.text].slice(0, -count).join('') }),
    'Alt-y': () => yanked(emacs, step, rotateKills(0)),
    'Alt-s Ctrl-e': () => yankTo(doc.lineAt(Math.min(end + Number(end === doc.lineAt(end).to), doc.length)).to),
    'Alt-s w': () => toggled(words),
    'Alt-s _': () => toggled(symbols),
    'Alt-s r': () => changed({ regexp: !step.regexp, syntax: undefined }),
    'Alt-s c': () => changed({ foldCase: !(step.foldCase ?? emacsFoldsCase(step.text, step.regexp)) }),
    'Alt-s Space': () => changed({ strictSpaces: !step.strictSpaces }),
    'Alt-s Alt-<': () => fromEdge(true),
    'Alt-s Alt->': () => fromEdge(false),
  };
  if (/^(Alt-e|Alt-s e|Enter)$/.test(keys)) return yield* editText(emacs, open);
  if (keys === 'Ctrl-Alt-z') return yankTo(textOf(doc).indexOf((yield).key, end));
  return steps[keys]?.();
}

function* takeKey(emacs: Emacs): Reading {
  const open = openSearches.get(emacs) as OpenSearch;
  const [count, stroke] = yield* readCount(open.key);
  const keys = stroke.name === 'Alt-s' ? `Alt-s ${(yield* readKey()).name}` : stroke.name;
  const next = yield* follow(emacs, open, keys, Math.min(count ?? 1, emacs.doc.length + 1));
  const step = next ?? open.step;
  const { text, match, regexp } = step;
  open.step = step;
  // RET in an empty search reads the text and searches once.
  if (next && keys !== 'Enter') return;
  if (next && match) emacs.moveTo(() => (step.forward ? match.to : match.from));
  open.afterwards = function* () {
    const pattern = patternOf({ ...step, isPartial: false });
    if (keys === 'Alt-s o') {
      if (pattern) listMatches(emacs, text, pattern);
    } else if (stroke.key === '%') {
      emacs.place(match?.from ?? emacs.point, { active: undefined });
      const source = text || undefined;
      yield* replaceMatches(emacs, {
        query: true,
        regexp: regexp || stroke.ctrl,
        source,
        pattern: stroke.ctrl ? undefined : pattern,
      });
    } else if (!next && !keys.startsWith('Alt-s')) {
      emacs.nextArgument = count === undefined ? undefined : { value: count, raw: false };
      emacs.unread.unshift(stroke);
    }
  };
}

function searchSymbolAtPoint(emacs: Emacs): Reading {
  const { doc, point } = emacs;
  const [from, to] = [skip(doc, point, -1, symbolCharacter), skip(doc, point, 1, symbolCharacter)];
  if (from === to) emacs.fail('No symbol at point');
  return isearch(emacs, true, false, { syntax: symbols, text: doc.sliceString(from, to), origin: from });
}

/** What incremental search does beyond its common keys. */
export const searchKeyCommands: Commands = {
  'isearch-other-key': takeKey,
  'isearch-forward-word': (emacs) => isearch(emacs, true, false, { syntax: words }),
  'isearch-forward-symbol': (emacs) => isearch(emacs, true, false, { syntax: symbols }),
  'isearch-forward-symbol-at-point': searchSymbolAtPoint,
};
