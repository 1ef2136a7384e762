import {
  type BuiltIn,
  byteLength,
  createInterpreter,
  fail,
  type Interpreter,
  toText,
  type Value,
} from '@markeys/vimscript';
import { keysToText, parseKeys } from '../base/notation.ts';
import { markPosition } from '../commands/jumps.ts';
import type { Context } from '../context/context.ts';
import { after } from '../context/later.ts';
import { isRegister, registerOf, writeRegister } from '../context/registers.ts';
import { optionStore } from './options.ts';
import { lookUp, readCommand } from './run.ts';
import { noteSkipped } from './vimrc.ts';

/** How many steps of a script count for one replayed key. */
const stepsPerKey = 10;

/** Where a place such as `.`, `$` or `'a` is, if it is anywhere. */
function positionOf(vim: Context, place: Value | undefined): number | undefined {
  const name = toText(place);
  if (name[0] === "'")
    return vim.marks.named[name.slice(1)] === undefined ? undefined : markPosition(vim, name.slice(1));
  return name === '.' ? vim.cursor : name === 'v' ? (vim.visualKind ? vim.anchor : vim.cursor) : undefined;
}

function editorFunctions(vim: Context): Record<string, BuiltIn> {
  const line = (pos: number | undefined): number => (pos === undefined ? 0 : vim.line(pos).number);
  const column = (pos: number | undefined): number =>
    pos === undefined ? 0 : byteLength(vim.slice(vim.line(pos).from, pos)) + 1;
  return {
    line: (_script, place) => (place === '$' ? vim.doc.lines : line(positionOf(vim, place))),
    col: (_script, place) => column(place === '$' ? vim.line().to : positionOf(vim, place)),
    getpos: (_script, place) => [0, line(positionOf(vim, place)), column(positionOf(vim, place)), 0],
  };
}

function setRegister(vim: Context, name: string, text: string): void {
  if (!isRegister(name)) fail(`E354: Invalid register name: '${name}'`);
  writeRegister(name, registerOf(text));
  if (name === '/')
    vim.memory.lastSearch = text ? { pattern: text, direction: 1, offset: '', isTyped: true } : undefined;
}

/** An interpreter of Vim script that sees this editor, and nothing else. */
export function scriptFor(vim: Context): Interpreter {
  const unnamed = (name: string): string => (name === '@' ? '"' : name);
  return createInterpreter({
    read: () => undefined,
    line: (number) => (number >= 1 && number <= vim.doc.lines ? vim.doc.line(number).text : undefined),
    functions: editorFunctions(vim),
    editor: {
      options: optionStore(vim),
      registers: {
        get: (name) => vim.register(unnamed(name)).text,
        set: (name, text) => setRegister(vim, unnamed(name), text),
      },
      features: /^(clipboard|unnamedplus|eval|multi_byte|langmap|extra_search|float|lambda|user_commands|markeys)$/,
      readCommand: (reader, isScript) => readCommand(vim, reader, isScript),
      hasCommand: (word) => !!lookUp(vim, word)[1],
      intercept(text) {
        for (const { onCommandLine } of vim.settings.extensions) {
          const result = onCommandLine?.(vim, text);
          if (result) return result;
        }
        return false;
      },
      after: (promise, carryOn) => after(vim, promise, carryOn),
      report: (failure, statement) => noteSkipped(vim, failure, statement),
      spend: (steps) => vim.allowance.spend(Math.min(steps / stepsPerKey, 1000)),
      show: (text) => vim.echo(text),
      keyText: (notation) => keysToText(parseKeys(notation)),
    },
  });
}
