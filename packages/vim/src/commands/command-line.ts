import { findClusterBreak } from '@codemirror/state';
import { fail } from '@markeys/vimscript';
import { isText, type Key, literalMark } from '../base/notation.ts';
import type { Context } from '../context/context.ts';
import { evaluate } from '../context/expressions.ts';
import { expandAbbreviation } from '../context/mapped-keys.ts';
import type { CommandLine } from '../context/modes.ts';
import { awaitExtras, type Reading, readLiteral } from '../context/reading.ts';
import { fetchRegister } from '../context/registers.ts';
import { wordAtCursor, wordStart } from './words.ts';

const historyLength = 200;

function* registerText(vim: Context): Reading<string> {
  const key = yield 'key';
  if (key === '<C-w>' || key === '<C-a>') return wordAtCursor(vim, key === '<C-a>').text;
  if (key === '<C-l>') return vim.line().text;
  if (key === '=') yield* readExpression(vim);
  return (yield* fetchRegister(vim, key, true)).text.replace(/\n$/, '').replaceAll('\n', '\r');
}

function* editLine(vim: Context, line: CommandLine, key: Key): Reading {
  const { text, caret } = line;
  const back = findClusterBreak(text, caret, false);
  const forward = findClusterBreak(text, caret);
  const splice = (from: number, to: number, insert = ''): void => {
    line.text = text.slice(0, from) + insert + text.slice(to);
    line.caret = from + insert.length;
  };
  if (isText(key) || key === '<SNR>') splice(caret, caret, key.replace(literalMark, ''));
  else if (key === '<BS>' || key === '<C-h>') splice(text ? back : fail(), caret);
  else if (key === '<Del>') splice(caret, forward);
  else if (key === '<C-w>' || key === '<C-BS>') splice(wordStart(vim, text.slice(0, caret)), caret);
  else if (key === '<C-u>') splice(0, caret);
  else if (key === '<C-r>') splice(caret, caret, yield* registerText(vim));
  else if (key === '<C-v>' || key === '<C-q>') splice(caret, caret, yield* readLiteral());
  else if (key === '<Tab>') splice(caret, caret, '\t');
  else {
    const carets = {
      '<Left>': back,
      '<Right>': forward,
      '<Home>': 0,
      '<C-b>': 0,
      '<End>': text.length,
      '<C-e>': text.length,
    };
    line.caret = carets[key as keyof typeof carets] ?? caret;
    if (!(key in carets)) vim.passOn(key);
  }
}

interface LineOptions {
  readonly initial?: string;
  /** Ends the line as Enter does. */
  readonly endKey?: Key;
  /** The names that Tab completes. */
  readonly names?: () => string[];
  /** Reads and runs what follows `<Cmd>`. */
  readonly onCommand?: (vim: Context) => Reading;
}

/** Reads a line, with editing keys, history and completion. Escape gives the command up. */
export function* readLine(
  vim: Context,
  label: string,
  { initial = '', endKey, names, onCommand }: LineOptions = {},
): Reading<string> {
  const outer = vim.commandLine;
  const line: CommandLine = { label, text: initial, caret: initial.length };
  const kind = label === '?' ? '/' : label;
  const history = vim.memory.histories.get(kind) ?? [];
  /** What repeated presses of one sort of key go through; the first is what was typed. */
  let cycle: { isHistory: boolean; choices: string[]; index: number } | undefined;
  vim.commandLine = line;
  try {
    vim.settings.events?.fire('CmdlineEnter', label);
    for (;;) {
      const key = yield 'c';
      const typed = (): string => line.text.slice(0, line.caret).replace(/^\s*'.(,'.)?/, '');
      if (key !== '<Esc>' && expandAbbreviation(vim, 'c', typed, key)) continue;
      if (key === '<CR>' || key === '<C-j>' || key === endKey) break;
      if (key === '<Cmd>' && onCommand) {
        yield* onCommand(vim);
        continue;
      }
      if (key === '<Esc>' || key === '<C-c>') fail();
      const isHistory = /^<(Up|Down|C-[pn])>$/.test(key);
      if (!isHistory && !(names && /^<(S-)?Tab>$/.test(key) && /^\w*$/.test(line.text))) {
        cycle = undefined;
        yield* editLine(vim, line, key);
        continue;
      }
      if (cycle?.isHistory !== isHistory) {
        const choices = (isHistory ? history : (names?.() ?? [])).filter((choice) => choice.startsWith(line.text));
        cycle = { isHistory, choices: [line.text, ...choices], index: 0 };
      }
      const index = cycle.index + (/Up|C-p|<Tab/.test(key) ? 1 : -1);
      const { length } = cycle.choices;
      cycle.index = isHistory ? Math.max(0, Math.min(index, length - 1)) : (index + length) % length;
      line.text = cycle.choices[cycle.index] as string;
      line.caret = line.text.length;
    }
    vim.settings.events?.fire('CmdlineLeave', label);
  } finally {
    vim.commandLine = outer;
  }
  if (line.text && vim.input.wasTyped) {
    vim.memory.histories.set(
      kind,
      [line.text, ...history.filter((entry) => entry !== line.text)].slice(0, historyLength),
    );
  }
  return line.text;
}

/** Asks for the expression of the `=` register. */
export function* readExpression(vim: Context): Reading {
  const text = yield* readLine(vim, '=');
  if (text) vim.memory.lastExpression = text;
  yield* awaitExtras(vim.settings);
  vim.memory.expressionResult = vim.memory.lastExpression && evaluate(vim, vim.memory.lastExpression);
}
