import { checkSize, fail } from '../base/errors.ts';
import { expandPath } from '../base/paths.ts';
import type { Reader } from '../base/reader.ts';
import { toDisplay } from '../base/values.ts';
import { ExpressionParser } from '../expressions/expression.ts';
import type { CommandParser, CommandTable, Expression, Interpreter } from '../run/interpreter.ts';
import { letCommand, unletCommand } from './assignment.ts';
import { setOptions } from './set.ts';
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

const set: CommandParser = (reader) => {
  const settings = readWords(reader);
  return (vim) => setOptions(vim, settings);
};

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
  'se[t]': set,
  'setl[ocal]': set,
  'setg[lobal]': set,
  'so[urce]': eachWord(sourceFile),
  'ru[ntime]': (reader, bang) => {
    const paths = readWords(reader);
    return (vim) => paths.some((path) => vim.source(path) && !bang);
  },
  'com[mand]': defineCommand,
  'delc[ommand]': eachWord(
    (vim, name) =>
      name[0] === '-' || vim.userCommands.delete(name) || fail(`E184: No such user-defined command: ${name}`),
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
