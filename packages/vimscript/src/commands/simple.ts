import { checkSize, fail } from '../base/errors.ts';
import { expandPath } from '../base/paths.ts';
import type { Reader } from '../base/reader.ts';
import { toDisplay, toNumber, toText, type Value } from '../base/values.ts';
import { type Expression, ExpressionParser } from '../expressions/expression.ts';
import type { Interpreter } from '../run/interpreter.ts';
import { initialOption } from '../run/variables.ts';
import { letCommand, unletCommand } from './assignment.ts';
import type { CommandParser, CommandTable } from './parser.ts';
import { defineCommand } from './user-commands.ts';

/** The blank-separated words of a command, in which a backslash takes the meaning from the next character. */
function readWords(reader: Reader): string[] {
  const words: string[] = [];
  while (!reader.endsCommand()) words.push(reader.take(/(?:\\.|[^ \t|"])+|"/sy)?.replace(/\\(.)/gs, '$1') ?? '');
  return words;
}

/** The expressions after `:execute` or `:echo`, as one text. */
function readMessage(reader: Reader): Expression<string> {
  const parts: Expression[] = [];
  while (!'|'.includes(reader.skipBlanks().char)) {
    // A quote that is never closed can only be a comment.
    if (parts.length && reader.take(/"[^"]*$|#(?!\{).*/y)) break;
    parts.push(new ExpressionParser(reader).expression());
  }
  return (vim) => {
    const texts = parts.map((part) => toDisplay(part(vim)));
    checkSize(texts.reduce((size, { length }) => size + length, 0));
    return texts.join(' ');
  };
}

const echo: CommandParser = (reader) => {
  const text = readMessage(reader);
  return (vim) => vim.print(text(vim));
};

function combineOption(old: Value, operator: string, text: string): Value {
  if (typeof old === 'number') {
    const number = toNumber(text);
    return operator === '+' ? old + number : operator === '-' ? old - number : operator ? old * number : number;
  }
  if (!operator) return text;
  checkSize(toText(old).length + text.length);
  const rest = `,${toText(old)},`.replace(`,${text},`, ',').slice(1, -1);
  return (operator === '-' ? [rest] : operator === '+' ? [rest, text] : [text, rest]).filter(Boolean).join(',');
}

function setOption(vim: Interpreter, setting: string): void {
  const [, prefix, name, suffix, operator = '', text] =
    /^(no|inv)?(\w+)(?:([!?<]|&\w*)|([-+^]?)[=:](.*))?$/s.exec(setting) ?? fail(`E518: Unknown option: ${setting}`);
  const old = vim.variables.find(`&${name}`) ?? (text === undefined ? 0 : '');
  let value = old;
  if (text !== undefined) value = combineOption(old, operator, text);
  else if (/^[&<]/.test(suffix ?? '')) value = initialOption(name ?? '') ?? old;
  else if (typeof old === 'number' && suffix !== '?') value = Number(suffix || prefix === 'inv' ? !old : !prefix);
  vim.spendOn(value);
  vim.variables.set(`&${name}`, value);
  if (text !== undefined) vim.host.onSet?.(vim, name ?? '', toText(value));
}

/** A command that does something with each of its words. */
function eachWord(act: (vim: Interpreter, word: string, bang: boolean) => unknown): CommandParser {
  return (reader, bang) => {
    const words = readWords(reader);
    return (vim) => words.map((word) => act(vim, word, bang));
  };
}

/** A command whose effect has no place where there is no screen. */
function ignored(read: (reader: Reader) => unknown): CommandParser {
  return (reader) => {
    read(reader);
    return () => {};
  };
}

/** Sources a file, and fails if there is none. */
function sourceFile(vim: Interpreter, written: string): void {
  const path = expandPath(written, vim.file);
  if (!vim.source(path)) fail(`E484: Can't open file ${path}`);
}

/** The commands that are no part of a block. */
export const builtInCommands: CommandTable = {
  let: letCommand,
  'cons[t]': letCommand,
  'unl[et]': unletCommand,
  'cal[l]': (reader) => new ExpressionParser(reader).expression(),
  'exe[cute]': (reader) => {
    const text = readMessage(reader);
    return (vim) => vim.execute(text(vim));
  },
  'se[t]': eachWord(setOption),
  'setl[ocal]': eachWord(setOption),
  'setg[lobal]': eachWord(setOption),
  'so[urce]': eachWord(sourceFile),
  'ru[ntime]': (reader, bang) => {
    const paths = readWords(reader);
    return (vim) => paths.some((path) => vim.source(path) && !bang);
  },
  'com[mand]': defineCommand,
  'delc[ommand]': eachWord(
    (vim, name) => name[0] === '-' || vim.userCommands.delete(name) || fail(`E184: No such command: ${name}`),
  ),
  'delf[unction]': eachWord(
    (vim, name, bang) => vim.functions.delete(vim.functionKey(name)) || bang || fail(`E117: Unknown function: ${name}`),
  ),
  'echoe[rr]': (reader) => {
    const text = readMessage(reader);
    return (vim) => fail(text(vim));
  },
  'ec[ho]': echo,
  echon: echo,
  'echom[sg]': echo,
  'echoh[l]': ignored(readWords),
  'scripte[ncoding]': ignored(readWords),
  'lockv[ar]': ignored(readWords),
  'unlo[ckvar]': ignored(readWords),
  // No event ever fires here, so an autocommand has nothing to do.
  'aug[roup]': ignored(readWords),
  'au[tocmd]': ignored((reader) => reader.take(/.*/sy)),
  'pa[ckadd]': ignored(readWords),
  vim9script: (reader) => {
    readWords(reader);
    return (vim) => {
      vim.variables.set('true', 1);
      vim.variables.set('false', 0);
    };
  },
  'redi[r]': (reader) => {
    const name = reader.next(/=>/y) && reader.expect(/[\w:]+/y, 'a variable');
    if (!name) reader.expect(/END/iy, '"=>" or "END"');
    return (vim) => {
      const { redirection } = vim;
      if (redirection) vim.variables.set(redirection.name, vim.takeOutput(redirection.from));
      vim.redirection = name ? { name, from: vim.output.length } : undefined;
    };
  },
};
