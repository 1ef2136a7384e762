import { findClusterBreak } from '@codemirror/state';
import { fail } from '../base/failure.ts';
import { isText, type Key, literalMark } from '../base/notation.ts';
import type { VimInput } from '../base/types.ts';
import { visualRegion } from '../context/region.ts';
import { writeRegister } from '../context/registers.ts';
import type { Engine } from '../engine/engine.ts';
import { readLiteral } from '../engine/grammar.ts';
import type { Definitions, Reading, Target } from '../engine/tables.ts';
import { commandNames, executeLine } from '../ex/run.ts';
import { wordStart } from './insert-keys.ts';
import { fetchRegister } from './put.ts';
import { wordAtCursor } from './search.ts';

/** The line being typed after `:`, `/` or the like. The prompt only mirrors it, so that macros can type here too. */
export interface CommandLine {
  readonly label: string;
  text: string;
  caret: number;
}

const historyLength = 200;

function* registerText(vim: Engine): Reading<string> {
  const key = yield 'key';
  if (key === '<C-w>' || key === '<C-a>') return wordAtCursor(vim, key === '<C-a>').text;
  if (key === '<C-l>') return vim.line().text;
  if (key === '=') yield* vim.readExpression();
  return (yield* fetchRegister(vim, key, true)).text.replace(/\n$/, '').replaceAll('\n', '\r');
}

function* editLine(vim: Engine, line: CommandLine, key: Key): Reading {
  const { text, caret } = line;
  const back = findClusterBreak(text, caret, false);
  const forward = findClusterBreak(text, caret);
  const splice = (from: number, to: number, insert = ''): void => {
    line.text = text.slice(0, from) + insert + text.slice(to);
    line.caret = from + insert.length;
  };
  if (isText(key)) splice(caret, caret, key.replace(literalMark, ''));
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
    vim.keyIsUnused = !(key in carets) && key === vim.pressedKey;
  }
}

/** Reads a line, with editing keys, history, and for `:` the completion of names. Escape gives the command up. */
export function* readLine(vim: Engine, label: string, initial = '', endKey?: Key): Reading<string> {
  const outer = vim.commandLine;
  const line: CommandLine = { label, text: initial, caret: initial.length };
  const kind = label === '?' ? '/' : label;
  const history = vim.histories.get(kind) ?? [];
  /** What repeated presses of one sort of key go through; the first is what was typed. */
  let cycle: { isHistory: boolean; choices: string[]; index: number } | undefined;
  vim.commandLine = line;
  try {
    for (let key = yield 'c'; key !== '<CR>' && key !== '<C-j>' && key !== endKey; key = yield 'c') {
      if (key === '<Esc>' || key === '<C-c>') fail();
      const isHistory = /^<(Up|Down|C-[pn])>$/.test(key);
      if (!isHistory && !(label === ':' && /^<(S-)?Tab>$/.test(key) && /^\w*$/.test(line.text))) {
        cycle = undefined;
        yield* editLine(vim, line, key);
        continue;
      }
      if (cycle?.isHistory !== isHistory) {
        const choices = (isHistory ? history : commandNames(vim)).filter((choice) => choice.startsWith(line.text));
        cycle = { isHistory, choices: [line.text, ...choices], index: 0 };
      }
      const index = cycle.index + (/Up|C-p|<Tab/.test(key) ? 1 : -1);
      const { length } = cycle.choices;
      cycle.index = isHistory ? Math.max(0, Math.min(index, length - 1)) : (index + length) % length;
      line.text = cycle.choices[cycle.index] as string;
      line.caret = line.text.length;
    }
  } finally {
    vim.commandLine = outer;
  }
  if (line.text && vim.input.wasTyped) {
    vim.histories.set(kind, [line.text, ...history.filter((entry) => entry !== line.text)].slice(0, historyLength));
  }
  return line.text;
}

/** Reads and runs the command after `<Cmd>`, with no change of mode. */
export function* runEmbeddedCommand(vim: Engine): Reading {
  let text = '';
  for (let key = yield 'char'; key !== '<CR>'; key = yield 'char') {
    text += isText(key) ? key : fail(`E1255: <Cmd> cannot hold ${key}, and must end with <CR>`);
  }
  if (!vim.insertion) vim.unrepeatable.add(vim.input);
  yield* executeLine(vim, text);
}

function* exLine(vim: Engine, { count, hasCount, operator }: VimInput): Reading<Target> {
  const range = vim.visualKind ? "'<,'>" : hasCount ? (count > 1 ? `.,.+${count - 1}` : '.') : '';
  const origin = vim.cursor;
  const start = vim.visualKind ? visualRegion(vim).start : origin;
  vim.setMode('normal');
  vim.cursor = start;
  if (!operator) vim.unrepeatable.add(vim.input);
  const text = yield* readLine(vim, ':', range);
  const { wasTyped } = vim.input;
  try {
    yield* executeLine(vim, text);
  } finally {
    if (text && wasTyped) writeRegister(':', { text, kind: 'char' });
  }
  // After an operator, the command is a motion; or a text object, if it selects something.
  const { anchor, cursor, visualKind } = vim;
  if (!operator) return { to: cursor };
  vim.mode = 'normal';
  return visualKind
    ? { from: anchor, to: cursor, kind: visualKind === 'line' ? 'linewise' : 'inclusive' }
    : { from: origin, to: cursor };
}

/** The way to the ex line. */
export const commandLineCommands: Definitions = { motions: { ':': exLine } };
