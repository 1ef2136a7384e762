import { findClusterBreak } from '@codemirror/state';
import { fail } from '@markeys/vimscript';
import { controlCharacter, isText, type Key, keysToText, literalMark, textToKeys } from '../base/notation.ts';
import type { Context } from '../context/context.ts';
import type { Choices } from '../context/editing.ts';
import { awaitEditing, rare } from '../context/editing.ts';
import { evaluate } from '../context/expressions.ts';
import { expandAbbreviation } from '../context/mapped-keys.ts';
import type { CommandLine } from '../context/modes.ts';
import { awaitExtras, type Reading, readLiteral } from '../context/reading.ts';
import { fetchRegister } from '../context/registers.ts';
import { wordAtCursor, wordStart } from './words.ts';

/** How many lines a history keeps until `history` is set. */
export const historyLength = 200;

/** Opens the command-line window, whatever `cedit` is. */
export const windowKey = '<Window>';

/** The keys whose work is loaded on first use. */
const rareKeys = /^<(Window|C-[fdlagt\\]|Insert|[CS]-(Left|Right))>$/;

function* registerText(vim: Context): Reading<string> {
  const first = yield 'key';
  const key = first === '<C-r>' || first === '<C-o>' ? yield 'key' : first;
  if (/^<C-[wafp]>$/.test(key)) return wordAtCursor(vim, key !== '<C-w>').text;
  if (key === '<C-l>') return vim.line().text;
  if (key === '=') yield* readExpression(vim);
  return (yield* fetchRegister(vim, key, true)).text.replace(/\n$/, '').replaceAll('\n', '\r');
}

/** Types text at the caret of a command line, in place of what is between two offsets. */
export function spliceLine(line: CommandLine, insert: string, from = line.caret, to = line.caret): void {
  line.text = line.text.slice(0, from) + insert + line.text.slice(to);
  line.caret = from + insert.length;
}

/** Returns true if the key has finished the line. */
function* editLine(vim: Context, line: CommandLine, key: Key): Reading<boolean> {
  const { text, caret } = line;
  const back = findClusterBreak(text, caret, false);
  const forward = findClusterBreak(text, caret);
  const carets: Record<Key, number> = {
    '<Left>': back,
    '<Right>': forward,
    '<Home>': 0,
    '<C-b>': 0,
    '<End>': text.length,
    '<C-e>': text.length,
  };
  if (isText(key) || key === '<SNR>')
    spliceLine(line, key.replace(literalMark, ''), caret, line.overstrikes ? forward : caret);
  else if (/^<(S-BS|BS|C-h)>$/.test(key) || (key === '<Del>' && caret === forward))
    spliceLine(line, '', text ? back : fail());
  else if (key === '<Del>') spliceLine(line, '', caret, forward);
  else if (key === '<C-w>' || key === '<C-BS>') spliceLine(line, '', wordStart(vim, text.slice(0, caret)));
  else if (key === '<C-u>') spliceLine(line, '', 0);
  else if (key === '<C-r>') spliceLine(line, yield* registerText(vim));
  else if (key === '<C-v>' || key === '<C-q>') spliceLine(line, yield* readLiteral(vim.input));
  else if (key === '<C-k>') spliceLine(line, yield* (yield* awaitEditing(vim)).readDigraph(vim));
  else if (key in carets) line.caret = carets[key] as number;
  // Shift and an arrow key select, and Ctrl-z undoes, as in any text field.
  else if (key === vim.pressedKey && /^<(S-Left|S-Right|C-z)>$/.test(key)) vim.passOn(key);
  else if (rareKeys.test(key) || key === textToKeys(`${vim.options.cedit}`).join())
    return yield* (yield* awaitEditing(vim)).commandLineKey(vim, line, key);
  else if (controlCharacter(key)) spliceLine(line, key === '<C-]>' ? '' : keysToText([key]));
  else vim.passOn(key);
  return false;
}

/** What has been typed at a kind of prompt, the latest first. */
export const historyOf = ({ memory }: Context, label: string): string[] =>
  memory.histories.get(label === '?' ? '/' : label)?.map(({ text }) => text) ?? [];

/** Adds to that. */
export function addToHistory({ memory: { histories }, options }: Context, label: string, text: string): void {
  const kind = label === '?' ? '/' : label;
  const old = histories.get(kind) ?? [];
  const entries = [{ number: (old[0]?.number ?? 0) + 1, text }, ...old.filter((entry) => entry.text !== text)];
  if (text) histories.set(kind, entries.slice(0, Number(options.history ?? historyLength)));
}

/** The words that can take the place of what is before the caret. */
export function* completions(vim: Context, { text, caret, isCommand, label }: CommandLine): Reading<Choices> {
  const typed = text.slice(0, caret);
  if (!isCommand && label !== '=') return { start: caret, words: [] };
  const prefix = isCommand ? '' : 'echo ';
  const { start, words } = (yield* awaitEditing(vim)).completeLine(vim, prefix + typed);
  return { start: start - prefix.length, words };
}

interface LineOptions {
  readonly initial?: string;
  /** Ends the line as Enter does. */
  readonly endKey?: Key;
  readonly isCommand?: boolean;
  /** Is given the line as soon as there is one. */
  readonly onOpen?: (line: CommandLine) => void;
  /** Reads and runs what follows `<Cmd>`. */
  readonly onCommand?: (vim: Context) => Reading;
}

/** Reads a line, with editing keys, history and completion. Escape gives the command up. */
export function* readLine(
  vim: Context,
  label: string,
  { initial = '', endKey, isCommand, onCommand, onOpen }: LineOptions = {},
): Reading<string> {
  const outer = vim.commandLine;
  const line: CommandLine = { label, text: initial, caret: initial.length, isCommand };
  const history = historyOf(vim, label);
  /** What repeated presses of one sort of key go through; the first is what was typed. */
  let cycle: { isHistory: boolean; choices: string[]; rest: string; index: number } | undefined;
  vim.commandLine = line;
  onOpen?.(line);
  try {
    vim.settings.events?.fire('CmdlineEnter', label);
    for (let seen = '', presses = 0; ; ) {
      if (seen !== line.text) vim.settings.events?.fire('CmdlineChanged', label);
      seen = line.text;
      const key = yield 'c';
      const typed = (): string => line.text.slice(0, line.caret).replace(/^\s*'.(,'.)?/, '');
      if (key !== '<Esc>' && expandAbbreviation(vim, 'c', typed, key)) continue;
      if (key === '<CR>' || key === '<C-j>' || key === endKey) break;
      if (key === '<Cmd>' && onCommand) {
        yield* onCommand(vim);
        continue;
      }
      // In a macro or a mapping, Escape runs the line.
      if (key === '<Esc>' && !vim.input.wasTyped && /^[:/?]$/.test(label)) break;
      if (key === '<Esc>' || key === '<C-c>') {
        if (vim.input.wasTyped) addToHistory(vim, label, line.text);
        vim.settings.events?.fire('CmdlineLeave', label);
        fail();
      }
      const isHistory = /^<((S-|Page)?(Up|Down))>$/.test(key) || (/^<C-[pn]>$/.test(key) && cycle?.isHistory !== false);
      const isWild =
        key === '<S-Tab>' || keysToText([key]) === String.fromCharCode(Number(vim.options.wildchar ?? 9))
          ? vim.input.wasTyped
          : keysToText([key]) === String.fromCharCode(Number(vim.options.wildcharm));
      const goesOn = cycle?.isHistory === isHistory && (isHistory || isWild || /^<((S-)?Tab|C-[pn])>$/.test(key));
      const found = isWild && !goesOn ? yield* completions(vim, line) : undefined;
      presses = isWild ? presses + 1 : 0;
      if (found?.words.length && rare.editing?.completeByMode(vim, line, found, presses - 1)) continue;
      if (!isHistory && !goesOn && !found?.words.length) {
        cycle = undefined;
        if (yield* editLine(vim, line, key)) break;
        continue;
      }
      if (!cycle || !goesOn) {
        const choices = found
          ? found.words.map((word) => line.text.slice(0, found.start) + word)
          : history.filter((choice) => !/^<(Up|Down)/.test(key) || choice.startsWith(line.text));
        const rest = found ? line.text.slice(line.caret) : '';
        cycle = {
          isHistory,
          choices: [found ? line.text.slice(0, line.caret) : line.text, ...choices],
          rest,
          index: 0,
        };
      }
      const index = cycle.index + (/Up|C-p/.test(key) === isHistory && key !== '<S-Tab>' ? 1 : -1);
      const { length } = cycle.choices;
      cycle.index = isHistory ? Math.max(0, Math.min(index, length - 1)) : (index + length) % length;
      const chosen = cycle.choices[cycle.index] as string;
      [line.text, line.caret] = [chosen + cycle.rest, chosen.length];
    }
    vim.settings.events?.fire('CmdlineLeave', label);
  } finally {
    vim.commandLine = outer;
  }
  if (vim.input.wasTyped || (/^[/?]$/.test(label) && !vim.input.isNested)) addToHistory(vim, label, line.text);
  return line.text;
}

/** Asks for the expression of the `=` register. */
export function* readExpression(vim: Context): Reading {
  const text = yield* readLine(vim, '=');
  if (text) vim.memory.lastExpression = text;
  yield* awaitExtras(vim.settings);
  vim.memory.expressionResult = vim.memory.lastExpression && evaluate(vim, vim.memory.lastExpression);
}
