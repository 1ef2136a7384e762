import { fail, type Statement, Thrown } from '@markeys/vimscript';
import { keysToText } from '../base/notation.ts';
import type { VimInput } from '../base/types.ts';
import { readLine } from '../commands/command-line.ts';
import type { Context } from '../context/context.ts';
import type { Definitions, Target } from '../context/definitions.ts';
import { awaitExtras, type Reading } from '../context/reading.ts';
import { visualRegion } from '../context/region.ts';
import { fetchAhead, writeRegister } from '../context/registers.ts';
import { needsExtras } from './needs.ts';
import { executeLine, executeParsed } from './run.ts';

/** Fetches what a line may need and cannot wait for once it runs: the clipboard, and the rest of Vim. */
function* prepare(vim: Context, text: string): Reading {
  if (needsExtras(vim, text)) yield* awaitExtras(vim.settings);
  yield* fetchAhead(vim, text);
}

/** Reads and runs the command after `<Cmd>`, with no change of mode. */
export function* runEmbeddedCommand(vim: Context): Reading {
  let text = '';
  for (let key = yield 'char'; key !== '<CR>'; key = yield 'char') {
    if (key === '<Cmd>') fail('E1136: <Cmd> mapping must end with <CR> before second <Cmd>');
    text += keysToText([key]);
    if (!vim.input.waiting.length) fail('E1255: <Cmd> mapping must end with <CR>');
  }
  if (!vim.insertion && !vim.input.operator) vim.input.isRepeatable = false;
  yield* prepare(vim, text);
  yield* executeLine(vim, text);
}

/** The same while a line is being typed, which a failure leaves open. */
function* runBesideLine(vim: Context): Reading {
  try {
    yield* runEmbeddedCommand(vim);
  } catch (failure) {
    if (!(failure instanceof Thrown || vim.settings.script.isOrdinary(failure))) throw failure;
    vim.settings.script.raise(failure);
  }
}

/** After an operator, a command is a motion; or a text object, if it selects something. */
function targetAfter(vim: Context, origin: number): Target {
  const { anchor, cursor, visualKind } = vim;
  // The command has taken away the place where the operator began.
  if (origin > vim.doc.length) fail();
  if (!visualKind) return { from: origin, to: cursor };
  vim.setMode('normal');
  if (visualKind !== 'char') return { from: anchor, to: cursor, kind: 'linewise', isBlock: visualKind === 'block' };
  const { from, to } = visualRegion(vim, 'char');
  return { from, to, isExact: true };
}

/** Parses a line. If it opens a block, such as `:if`, asks for more until that is closed. */
export function* withRestOfBlock(vim: Context, text: string): Reading<Statement[]> {
  const lines = [text];
  for (;;) {
    const statements = vim.settings.script.language.parseLines(lines.map((text, at) => ({ numbers: [at + 1], text })));
    if (!statements.at(-1)?.lacksEnd || (vim.input.isNested && !vim.input.waiting.length)) return statements;
    lines.push(yield* readLine(vim, ':'));
  }
}

function* exLine(vim: Context, { count, hasCount, operator }: VimInput): Reading<Target> {
  const range = vim.visualKind ? "'<,'>" : hasCount ? (count > 1 ? `.,.+${count - 1}` : '.') : '';
  const origin = vim.cursor;
  const start = vim.visualKind ? visualRegion(vim).start : origin;
  vim.setMode('normal');
  vim.cursor = start;
  if (!operator) vim.input.isRepeatable = false;
  const text = yield* readLine(vim, ':', {
    initial: range,
    isCommand: true,
    onCommand: runBesideLine,
  });
  const { wasTyped } = vim.input;
  try {
    yield* prepare(vim, text);
    yield* executeParsed(vim, yield* withRestOfBlock(vim, text));
  } finally {
    if (text && wasTyped) writeRegister(':', { text, kind: 'char' });
  }
  if (operator && vim.settings.script.hasFailed) fail();
  return operator ? targetAfter(vim, origin) : { to: vim.cursor, goal: vim.goal, keepsPlace: true };
}

/** The ways to the ex line. */
export const commandLineCommands: Definitions = {
  motions: { ':': exLine },
  textObjects: {
    *'<Cmd>'(vim): Reading<Target> {
      const origin = vim.cursor;
      yield* runEmbeddedCommand(vim);
      return targetAfter(vim, origin);
    },
  },
};
