import type { Stroke } from '@markeys/keymap-core';
import { clearEcho, fuzzyFilter, hideHints, openPrompt, type Prompt, showHints } from '@markeys/keymap-core';
import type { Emacs, Reading } from '../context/emacs.ts';
import { rotateKills } from '../context/kill-ring.ts';
import { readKey } from './read-keys.ts';

/** The name of the stroke that stands for a paste or a composition. Its `key` is the whole text of the prompt. */
export const inputChanged = 'input';

/** Opens a prompt whose keys go to the running command, and so into a macro too. */
export function openMinibuffer(emacs: Emacs, label: string, initial?: string): Prompt {
  const sendText = ({ input }: Prompt) =>
    input.isConnected && emacs.press({ key: input.value, name: inputChanged, names: [] });
  clearEcho(emacs.view);
  return openPrompt(emacs.view, {
    label: emacs.state.phrase(label),
    initial,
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
  if (edit && !(name === inputChanged && key === value)) input.setRangeText(edit[0], edit[1], edit[2], 'end');
  if (move !== undefined) input.setSelectionRange(move, move);
  return edit !== undefined || move !== undefined;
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

/** Reads a line, with history on `M-p` and `M-n`. Choices are listed as they match, and TAB completes. */
export function* readString(
  emacs: Emacs,
  label: string,
  { initial, history = label, choices }: ReadOptions = {},
): Reading<string> {
  const prompt = openMinibuffer(emacs, label, initial);
  const { input } = prompt;
  let recalled = -1;
  let chosen = 0;
  try {
    for (;;) {
      const matches = fuzzyFilter(choices ?? [], input.value, ({ name }) => [name]);
      chosen = Math.max(0, Math.min(chosen, matches.length - 1));
      const first = Math.max(0, chosen - choicesShown + 1);
      const rows = matches.slice(first, first + choicesShown);
      showHints(
        emacs.view,
        rows.map(({ name, note = '' }, index) => ({ keys: name, title: note, chosen: first + index === chosen })),
      );
      const stroke = yield* readKey();
      const { name } = stroke;
      const listStep = choices ? { ArrowDown: 1, 'Ctrl-n': 1, ArrowUp: -1, 'Ctrl-p': -1 }[name] : undefined;
      const historyStep = { 'Alt-p': 1, ArrowUp: 1, 'Alt-n': -1, ArrowDown: -1 }[name];
      if (name === 'Ctrl-g') emacs.fail('Quit');
      if (/^(Enter|Ctrl-[mj])$/.test(name)) {
        const answer = choices ? matches[chosen]?.name : input.value;
        if (answer !== undefined) {
          remember(history, answer);
          return answer;
        }
        emacs.say('[No match]');
      } else if (listStep) chosen += listStep;
      else if (historyStep) {
        recalled = Math.max(-1, Math.min(recalled + historyStep, historyOf(history).length - 1));
        input.value = historyOf(history)[recalled] ?? initial ?? '';
        chosen = 0;
      } else if (name === 'Tab') {
        const starting = matches.map((match) => match.name).filter((match) => match.startsWith(input.value));
        input.value = starting.length && !chosen ? commonStart(starting) : (matches[chosen]?.name ?? input.value);
        chosen = 0;
      } else if (editInput(input, stroke)) chosen = 0;
      else if (!stroke.ctrl || /^(v|Arrow\w+)$/.test(stroke.key)) emacs.pass();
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
    const { name, key, text } = yield;
    const special = { Enter: '\n', 'Ctrl-j': '\n', Tab: '\t', 'Ctrl-i': '\t', [inputChanged]: [...key][0] }[name];
    return text ?? special ?? emacs.fail('Quit');
  } finally {
    prompt.close();
  }
}
