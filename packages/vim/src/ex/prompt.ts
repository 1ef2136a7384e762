import { fail } from '@markeys/vimscript';
import { isText } from '../base/notation.ts';
import type { VimInput } from '../base/types.ts';
import { readLine } from '../commands/command-line.ts';
import type { Context } from '../context/context.ts';
import type { Definitions, Target } from '../context/definitions.ts';
import type { Reading } from '../context/reading.ts';
import { visualRegion } from '../context/region.ts';
import { fetchAhead, writeRegister } from '../context/registers.ts';
import { commandNames, executeLine } from './run.ts';

/** Reads and runs the command after `<Cmd>`, with no change of mode. */
export function* runEmbeddedCommand(vim: Context): Reading {
  let text = '';
  for (let key = yield 'char'; key !== '<CR>'; key = yield 'char') {
    text += isText(key) ? key : fail(`E1255: <Cmd> cannot hold ${key}, and must end with <CR>`);
  }
  if (!vim.insertion) vim.input.isRepeatable = false;
  yield* fetchAhead(vim, text);
  yield* executeLine(vim, text);
}

function* exLine(vim: Context, { count, hasCount, operator }: VimInput): Reading<Target> {
  const range = vim.visualKind ? "'<,'>" : hasCount ? (count > 1 ? `.,.+${count - 1}` : '.') : '';
  const origin = vim.cursor;
  const start = vim.visualKind ? visualRegion(vim).start : origin;
  vim.setMode('normal');
  vim.cursor = start;
  if (!operator) vim.input.isRepeatable = false;
  const text = yield* readLine(vim, ':', { initial: range, names: () => commandNames(vim) });
  const { wasTyped } = vim.input;
  try {
    yield* fetchAhead(vim, text);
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
