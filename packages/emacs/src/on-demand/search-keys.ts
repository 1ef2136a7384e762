// The rarer keys of an incremental search, and the searches for words and symbols.
import type { Stroke } from '@markeys/keymap-core';
import { emacsFoldsCase, emacsWordCharacters, quoteEmacsPattern } from '@markeys/patterns';
import type { Commands, Emacs, Reading } from '../context/emacs.ts';
import { editLine, fromInput, historyOf, toInput } from '../reading/minibuffer.ts';
import { readKey } from '../reading/read-keys.ts';
import { textOf } from '../text/search.ts';
import { character, skip, stepBy, symbolCharacter } from '../text/units.ts';
import { characterLabel, readComposed } from './characters.ts';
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

const latinLetters = Array.from({ length: 0x1f00 - 0xc0 }, (_, index) => String.fromCharCode(0xc0 + index)).filter(
  (char) => /\p{sc=Latin}/u.test(char),
);

/** A letter matches itself with any accent, and a straight quote the curly ones. */
const foldedCharacters: Step['syntax'] = {
  name: 'char-fold ',
  toRegexp: (text) =>
    quoteEmacsPattern(text).replace(/[a-z'"]/gi, (char) => {
      const others =
        { "'": '‘’', '"': '“”„«»' }[char] ??
        latinLetters.filter((other) => other.normalize('NFD')[0] === char).join('');
      return `[${char}${others}][\u0300-\u036f]*`;
    }),
};

const help =
  'C-s and C-r repeat, DEL goes back, RET ends. C-w, C-M-y, M-s C-e and C-y add a word, a character, the line and the kill. ' +
  "M-e edits, M-p recalls. M-c, M-r, M-s w, M-s _ and M-s ' switch case, regexp, words, symbols and accents. M-% replaces, M-s o lists.";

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

/** Reads a line in the search's own prompt. Gives it with the key that ended it, or nothing after `C-g`. */
function* readLine(
  emacs: Emacs,
  { prompt }: OpenSearch,
  label: string,
  history: readonly string[],
  start = 0,
): Reading<{ text: string; stroke: Stroke } | undefined> {
  let index = start;
  prompt.setLabel(emacs.state.phrase(label));
  prompt.input.value = toInput(history[index] ?? '');
  for (;;) {
    const stroke = yield* readKey();
    const by = { 'Alt-p': 1, 'Alt-n': -1 }[stroke.name];
    if (stroke.name === 'Ctrl-g') return undefined;
    if (/^(Enter|Ctrl-[sr])$/.test(stroke.name)) return { text: fromInput(prompt.input.value), stroke };
    if (by && history[index + by] !== undefined) {
      index += by;
      prompt.input.value = toInput(history[index] ?? '');
    } else yield* editLine(emacs, prompt.input, stroke);
  }
}

/** Lets a person edit the search's text, or an earlier search's, until a key that searches for it. */
function* editText(emacs: Emacs, open: OpenSearch, keys: string): Reading<Step> {
  const { step } = open;
  const earlier = historyOf(`search ${step.regexp}`);
  const start = { 'Alt-p': Math.min(1, earlier.length), 'Alt-n': earlier.length }[keys];
  const answer = yield* readLine(emacs, open, 'Search: ', [step.text, ...earlier], start);
  if (!answer) return step;
  const text = answer.text || (earlier[0] ?? '');
  const forward = answer.stroke.name === 'Enter' ? step.forward : answer.stroke.key === 's';
  return find(emacs, { ...step, text, forward, match: forward === step.forward && !start ? step.match : undefined });
}

function repeatTimes(emacs: Emacs, first: Step, forward: boolean, times: number): Step {
  let step = first.forward === forward ? first : repeat(emacs, first, forward);
  for (let left = times; left > 0 && !(step.trouble && step !== first); left--) step = repeat(emacs, step, forward);
  return step;
}

/** The step that a key leads to, unless it is none of the search's. A key after `M-s` or `C-x` is named with it. */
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
  const completed = (): Step =>
    changed({ text: historyOf(`search ${step.regexp}`).find((old) => old.startsWith(step.text)) ?? step.text });
  const steps: Record<string, () => Step> = {
    'Ctrl-s': () => repeatTimes(emacs, step, count >= 0, Math.abs(count)),
    'Ctrl-r': () => repeatTimes(emacs, step, count < 0, Math.abs(count)),
    'Ctrl-w': () => yankTo(stepBy(emacs.word, doc, end, count)),
    'Ctrl-Alt-w': () => yankTo(Math.max(skip(doc, end, 1, symbolCharacter), character(doc, end, 1))),
    'Ctrl-Alt-y': () => yankTo(stepBy(character, doc, end, count)),
    'Ctrl-Alt-d': () => changed({ text: [...step.text].slice(0, -count).join('') }),
    'Ctrl-Alt-i': completed,
    'Alt-Tab': completed,
    'Alt-s Ctrl-e': () => yankTo(doc.lineAt(Math.min(end + Number(end === doc.lineAt(end).to), doc.length)).to),
    'Alt-s w': () => toggled(words),
    'Alt-s _': () => toggled(symbols),
    "Alt-s '": () => toggled(foldedCharacters),
    'Alt-s o'() {
      const pattern = patternOf({ ...step, isPartial: false });
      if (pattern) listMatches(emacs, step.text, pattern);
      return step;
    },
    'Ctrl-h'() {
      emacs.say(help);
      return step;
    },
    'Alt-s r': () => changed({ regexp: !step.regexp, syntax: undefined }),
    'Alt-s c': () => changed({ foldCase: !(step.foldCase ?? emacsFoldsCase(step.text, step.regexp)) }),
    'Alt-s Space': () => changed({ strictSpaces: !step.strictSpaces }),
    'Alt-s Alt-<': () => fromEdge(true),
    'Alt-s Alt->': () => fromEdge(false),
  };
  if (/^(Alt-[enp]|Alt-s e|Enter)$/.test(keys)) return yield* editText(emacs, open, keys);
  if (keys === 'Ctrl-x 8') {
    const char = yield* readComposed(emacs, function* () {
      return (yield* readLine(emacs, open, characterLabel, []))?.text ?? emacs.fail('Quit');
    });
    return changed({ text: step.text + char });
  }
  if (keys === 'Ctrl-Alt-z') return yankTo(textOf(doc).indexOf((yield).key, end));
  return steps[keys]?.();
}

function* takeKey(emacs: Emacs): Reading {
  const open = openSearches.get(emacs) as OpenSearch;
  const [count, stroke] = yield* readCount(open.key);
  const strokes = /^(Alt-s|Ctrl-x)$/.test(stroke.name) ? [stroke, yield* readKey()] : [stroke];
  const keys = strokes.map(({ name }) => name).join(' ');
  const next = yield* follow(emacs, open, keys, Math.min(count ?? 1, emacs.doc.length + 1));
  const step = next ?? open.step;
  const { text, match, regexp } = step;
  open.step = step;
  // RET in an empty search reads the text and searches once.
  if (next && keys !== 'Enter') return;
  if (next && match) emacs.moveTo(() => (step.forward ? match.to : match.from));
  open.afterwards = function* () {
    const pattern = patternOf({ ...step, isPartial: false });
    if (stroke.key === '%') {
      emacs.place(match?.from ?? emacs.point, { active: undefined });
      const source = text || undefined;
      yield* replaceMatches(emacs, {
        query: true,
        regexp: regexp || stroke.ctrl,
        source,
        pattern: stroke.ctrl ? undefined : pattern,
      });
    } else if (!next) {
      emacs.nextArgument = count === undefined ? undefined : { value: count, raw: false };
      emacs.unread.unshift(...strokes);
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
