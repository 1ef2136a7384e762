import type { Stroke } from '@markeys/keymap-core';
import { clearEcho, fuzzyFilter, hideHints, openPrompt, type Prompt, showHints } from '@markeys/keymap-core';
import type { Emacs, Reading } from '../context/emacs.ts';
import { rotateKills } from '../context/kill-ring.ts';
import { readKey, readQuoted } from './read-keys.ts';

/** The name of the stroke that stands for a paste or a composition. Its `key` is the whole text of the prompt. */
export const inputChanged = 'input';

/** Text as a one-line input can hold it. */
export const toInput = (text: string): string => text.replaceAll('\n', '⏎');

/** The text that an input's value stands for. */
export const fromInput = (value: string): string => value.replaceAll('⏎', '\n');

/** Opens a prompt whose keys go to the running command, and so into a macro too. */
export function openMinibuffer(emacs: Emacs, label: string, initial?: string): Prompt {
  const sendText = ({ input }: Prompt) =>
    input.isConnected && emacs.press({ key: input.value, name: inputChanged, names: [] });
  clearEcho(emacs.view);
  return openPrompt(emacs.view, {
    label: emacs.state.phrase(label),
    initial: toInput(initial ?? ''),
    onKey(stroke) {
      clearEcho(emacs.view);
      return !stroke.meta && emacs.press(stroke);
    },
    onInput: (prompt, event) => event.isComposing || sendText(prompt),
    onComposed: sendText,
    onAbandon: () => emacs.abort(),
  });
}

const histories = new Map<string, string[]>();

/** What was entered before at prompts of a kind, the newest first. */
export function historyOf(kind: string): string[] {
  return histories.get(kind) ?? (histories.set(kind, []).get(kind) as string[]);
}

/** Adds to a history. */
export function remember(kind: string, text: string): void {
  if (text) histories.set(kind, [text, ...historyOf(kind).filter((old) => old !== text)].slice(0, 100));
}

/** Emacs's editing keys in a one-line input. Returns false for any other key. */
function editInput(input: HTMLInputElement, { name, text, key }: Stroke): boolean {
  const { value } = input;
  const [from, to] = [input.selectionStart ?? 0, input.selectionEnd ?? 0];
  const back = (pattern: RegExp): number => from - (pattern.exec(value.slice(0, from))?.[0].length ?? 0);
  const on = (pattern: RegExp): number => to + (pattern.exec(value.slice(to))?.[0].length ?? 0);
  const [charBack, charOn] = [back(/.$/u), on(/^./u)];
  const [wordBack, wordOn] = [back(/[\p{L}\p{N}]*[^\p{L}\p{N}]*$/u), on(/^[^\p{L}\p{N}]*[\p{L}\p{N}]*/u)];
  const moves: Record<string, number> = {
    'Ctrl-a': 0,
    'Ctrl-e': value.length,
    'Ctrl-b': charBack,
    'Ctrl-f': charOn,
    'Alt-b': wordBack,
    'Alt-f': wordOn,
  };
  const edits: Record<string, [string, number, number]> = {
    Backspace: ['', from < to ? from : charBack, to],
    'Ctrl-d': ['', from, from < to ? to : charOn],
    'Alt-Backspace': ['', wordBack, to],
    'Alt-d': ['', from, wordOn],
    'Ctrl-k': ['', from, value.length],
    'Ctrl-y': [rotateKills(0) ?? '', from, to],
    [inputChanged]: [key, 0, value.length],
  };
  const edit = text ? ([text, from, to] as const) : edits[name];
  const move = moves[name];
  // The input already has pasted text, with the caret in its place, unless a macro is playing.
  if (edit && !(name === inputChanged && key === value)) input.setRangeText(toInput(edit[0]), edit[1], edit[2], 'end');
  if (move !== undefined) input.setSelectionRange(move, move);
  return edit !== undefined || move !== undefined;
}

/** Gives a key to a prompt's input, or else leaves it to the browser. Returns whether it was one of Emacs's. */
export function* editLine(emacs: Emacs, input: HTMLInputElement, stroke: Stroke): Reading<boolean> {
  const isUsed = editInput(input, stroke.name === 'Ctrl-q' ? { ...stroke, text: yield* readQuoted(emacs) } : stroke);
  if (!isUsed && (!stroke.ctrl || /^(v|Arrow\w+)$/.test(stroke.key))) emacs.pass();
  return isUsed;
}

/** Something that a prompt can complete to. */
export interface Choice {
  readonly name: string;
  readonly note?: string;
}

/** How a prompt reads. */
export interface ReadOptions {
  readonly initial?: string;
  /** The history that it shares; by default that of its label. */
  readonly history?: string;
  /** If given, the answer is one of these. */
  readonly choices?: readonly Choice[];
  /** Whether RET takes only a choice that is named without doubt, or picked from the list, and never the best guess. */
  readonly exact?: boolean;
  /** What TAB completes to, where any answer will do. */
  readonly suggestions?: readonly string[];
  /** What `M-p` brings back before the history. */
  readonly recent?: readonly string[];
}

const choicesShown = 8;

function commonStart(names: readonly string[]): string {
  return names.reduce((common, name) =>
    common.slice(
      0,
      [...`${common}\0`].findIndex((char, index) => char !== name[index]),
    ),
  );
}

/**
 * The names that text can stand for: itself, else those that it starts, else those whose words its words start. Whole
 * words stand for no one longer name, since `align` is another command than `align-regexp`.
 */
function completions(names: readonly string[], text: string): readonly string[] {
  const words = text.split('-');
  const tests = [
    (name: string) => name === text,
    (name: string) => name.startsWith(text),
    (name: string) => words.every((word, index) => name.split('-')[index]?.startsWith(word)),
  ];
  const found = tests.map((test) => names.filter(test)).find(({ length }) => length) ?? [];
  return found.length === 1 && found[0]?.startsWith(`${text}-`) ? [] : found;
}

/** Reads a line, with history on `M-p` and `M-n`. Choices are listed as they match, and TAB completes. */
export function* readString(
  emacs: Emacs,
  label: string,
  { initial, history = label, choices, exact, suggestions, recent = [] }: ReadOptions = {},
): Reading<string> {
  const prompt = openMinibuffer(emacs, label, initial);
  const { input } = prompt;
  let recalled = -1;
  const unchosen = exact ? -1 : 0;
  let chosen = unchosen;
  try {
    for (;;) {
      const matches = fuzzyFilter(choices ?? [], input.value, ({ name }) => [name]);
      chosen = Math.max(unchosen, Math.min(chosen, matches.length - 1));
      const first = Math.max(0, chosen - choicesShown + 1);
      const rows = matches.slice(first, first + choicesShown);
      showHints(
        emacs.view,
        rows.map(({ name, note = '' }, index) => ({ keys: name, title: note, chosen: first + index === chosen })),
      );
      let stroke = yield* readKey();
      // As in Emacs, a space in a command's name is a hyphen.
      if (exact && stroke.text === ' ') stroke = { ...stroke, text: '-' };
      const { name } = stroke;
      const names = suggestions ?? matches.map((match) => match.name);
      const listStep = choices ? { ArrowDown: 1, 'Ctrl-n': 1, ArrowUp: -1, 'Ctrl-p': -1 }[name] : undefined;
      const historyStep = { 'Alt-p': 1, ArrowUp: 1, 'Alt-n': -1, ArrowDown: -1 }[name];
      if (name === 'Ctrl-g') emacs.fail('Quit');
      if (/^(Enter|Ctrl-[mj])$/.test(name)) {
        const named = chosen < 0 ? completions(names, input.value) : names.slice(chosen, chosen + 1);
        const answer = choices ? (named.length > 1 ? undefined : named[0]) : fromInput(input.value);
        if (answer !== undefined) {
          remember(history, answer);
          return answer;
        }
        emacs.say(named.length ? '[Ambiguous]' : '[No match]');
      } else if (listStep) chosen += listStep;
      else if (historyStep) {
        const earlier = [...recent, ...historyOf(history)];
        recalled = Math.max(-1, Math.min(recalled + historyStep, earlier.length - 1));
        input.value = toInput(earlier[recalled] ?? initial ?? '');
        chosen = unchosen;
      } else if (name === 'Tab') {
        const starting = names.filter((match) => match.startsWith(input.value));
        input.value =
          starting.length && chosen <= 0 ? commonStart(starting) : (matches[Math.max(chosen, 0)]?.name ?? input.value);
        chosen = unchosen;
      } else if (yield* editLine(emacs, input, stroke)) chosen = unchosen;
    }
  } finally {
    hideHints(emacs.view);
    prompt.close();
  }
}

/** The numeric argument, or else a number that is asked for. */
export function* readNumber(emacs: Emacs, label: string): Reading<number> {
  if (emacs.argument && !emacs.argument.raw) return emacs.argument.value;
  const text = yield* readString(emacs, label);
  return /^\s*-?\d+\s*$/.test(text) ? Number(text) : emacs.fail('Not a number: "$"', text);
}

/** Reads one character, which may be composed. */
export function* readCharacter(emacs: Emacs, label: string): Reading<string> {
  const prompt = openMinibuffer(emacs, label);
  try {
    const { name, key, text } = yield* readKey();
    const special = { Enter: '\n', 'Ctrl-j': '\n', Tab: '\t', 'Ctrl-i': '\t', [inputChanged]: [...key][0] }[name];
    return text ?? special ?? emacs.fail('Quit');
  } finally {
    prompt.close();
  }
}
