import { createInterpreter, fail, type Interpreter, toText, type Value } from '@markeys/vimscript';
import { keysToText, parseKeys, withCodedCharacters } from '../base/notation.ts';
import type { VimRegister } from '../base/types.ts';
import type { Context } from '../context/context.ts';
import { after } from '../context/later.ts';
import type { Wanted } from '../context/reading.ts';
import { isRegister, readRegister, registerOf, registers, storeRegister, writeRegister } from '../context/registers.ts';
import { optionStore } from './options.ts';
import { lookUp, readCommand } from './run.ts';
import { keepMessage, reportError } from './vimrc.ts';

/** Fills a register as `:let` and `setreg()` do. */
export function setRegister(vim: Context, name: string, content: VimRegister): void {
  const { memory } = vim;
  const { text } = content;
  if (!isRegister(name) || /[.:%]/.test(name)) fail(`E354: Invalid register name: '${name}'`);
  if (name === '"') registers.pointer = '0';
  if (name === '=') memory.lastExpression = text;
  else writeRegister(name === '"' ? '0' : name, content);
  if (name !== '/') return;
  memory.lastSearch = text ? { pattern: text, direction: 1, offset: '', isTyped: true } : undefined;
  memory.searchesSet++;
}

/** Gives what puts back what `.` repeats and, as in Vim only after the outermost function, the last search. */
export function saveRepeats({ memory, settings }: Context): () => void {
  const isInner = settings.script.stack.some(({ name }) => name);
  const { lastSearch, lastChange, highlightsSearch, searchesSet } = memory;
  const pattern = readRegister('/');
  return () => {
    memory.lastChange = lastChange;
    if (isInner || memory.searchesSet !== searchesSet || memory.lastSearch === lastSearch) return;
    Object.assign(memory, { lastSearch, highlightsSearch });
    storeRegister('/', pattern);
  };
}

function variable(vim: Context, name: string): Value | undefined {
  if (name === '@=') return vim.memory.lastExpression;
  return name[0] === '@'
    ? vim.register(name === '@@' ? '"' : name.slice(1)).text
    : vim.settings.extras?.variable(vim, name);
}

function setVariable(vim: Context, name: string, value: Value): boolean {
  if (name[0] === '@') setRegister(vim, name === '@@' ? '"' : name.slice(1), registerOf(toText(value)));
  else if (name === 'v:hlsearch') vim.memory.highlightsSearch = !!value;
  else if (name === 'v:searchforward' && vim.memory.lastSearch) {
    vim.memory.lastSearch = { ...vim.memory.lastSearch, direction: value ? 1 : -1 };
    vim.memory.searchesSet++;
  } else if (name !== 'v:searchforward' && variable(vim, name) !== undefined)
    fail(`E46: Cannot change read-only variable "${name}"`);
  else return false;
  return true;
}

/** An interpreter of Vim script that sees this editor, and nothing else. */
export function scriptFor(vim: Context): Interpreter {
  const { settings } = vim;
  return createInterpreter({
    read: (path) => settings.files.get(path),
    paths: () => [...settings.files.keys()],
    line: (number) => (number >= 1 && number <= vim.doc.lines ? vim.doc.line(number).text : undefined),
    library: () => settings.extras?.library,
    builtIn: (name) => settings.extras?.functions(vim).get(name),
    options: optionStore(vim),
    editor: {
      variables: { get: (name) => variable(vim, name), set: (name, value) => setVariable(vim, name, value) },
      readCommand: (reader, isScript) => readCommand(vim, reader, isScript),
      commandName: (word) => (([written, entry]) => (written === word ? entry?.name : undefined))(lookUp(vim, word)),
      intercept(text) {
        if (settings.files.has(settings.script.file)) return false;
        for (const hook of settings.lineHooks) {
          const result = hook(vim, text);
          if (result) return result;
        }
        return false;
      },
      after: (promise, carryOn) => after(vim, promise, carryOn),
      report: (failure) => reportError(vim, failure),
      spend: (steps) => vim.allowance.spendSteps(steps),
      show: (text, continues) => vim.show(text, continues),
      keep: (text) => keepMessage(vim, text),
      keyText: (notation) => keysToText(parseKeys(withCodedCharacters(notation))),
      missFunction: (name) => settings.events?.fire('FuncUndefined', name),
      readKey: (wanted) => vim.input.pull(wanted as Wanted),
      enterFunction: () => saveRepeats(vim),
      cursorLine(moveTo) {
        if (moveTo) vim.cursor = moveTo > vim.doc.lines ? fail('E16: Invalid range') : vim.doc.line(moveTo).from;
        return vim.line().number;
      },
    },
  });
}
