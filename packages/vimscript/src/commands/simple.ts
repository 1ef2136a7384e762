import { checkSize, fail, ScriptError } from '../base/errors.ts';
import { expandPath, findPaths } from '../base/file-names.ts';
import { runtimePath } from '../base/paths.ts';
import { Reader, readWords } from '../base/reader.ts';
import { specials, toText, type Value } from '../base/values.ts';
import { toDisplay } from '../base/writing.ts';
import { ExpressionParser } from '../expressions/expression.ts';
import type { CommandParser, CommandTable, Expression, Interpreter } from '../run/interpreter.ts';
import { letCommand, lockCommand, store, unletCommand } from './assignment.ts';
import { callCommand, deleteFunction } from './functions.ts';
import { readTarget } from './targets.ts';
import { defineCommand } from './user-commands.ts';

/** The expressions after `:execute` or `:echo`, as one text. */
function readMessage(reader: Reader, write: (value: Value) => string = toDisplay, separator = ' '): Expression<string> {
  const parts: Expression[] = [];
  while (!'|\n'.includes(reader.skipBlanks().char)) {
    // A quote that is never closed can only be a comment.
    if (parts.length && reader.take(/"[^"]*$|#(?!\{).*/y)) break;
    parts.push(new ExpressionParser(reader).expression());
  }
  return (vim) => {
    const texts = parts.map((part) => write(part(vim)));
    checkSize(texts.reduce((size, { length }) => size + length, 0));
    return texts.join(separator);
  };
}

const echo: CommandParser = (reader) => {
  const text = readMessage(reader);
  return (vim) => vim.print(text(vim));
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

const redirect: CommandParser = (reader) => {
  const arrow = reader.take(/=>>?/y);
  const register = arrow ? undefined : reader.take(/@[\w"*+](?:>>?)?/y);
  if (!arrow && !register && !reader.take(/END/iy))
    fail('E475: Messages can go to a variable or a register, not to a file');
  const target = arrow ? readTarget(reader) : register && readTarget(new Reader(register));
  const appends = /^@[A-Z]|>>/.test(arrow ?? register ?? '');
  return (vim) => {
    const { output } = vim;
    const { redirection } = output;
    output.redirection = undefined;
    if (redirection && output.captures.delete(redirection)) redirection.deliver(redirection.text);
    if (!target) return;
    const { frame } = vim.variables;
    if (!appends) store(vim, target, '');
    const deliver = (text: string): void =>
      vim.within({ onError: 'all' }, frame, () => store(vim, target, text, /^@[A-Z]/.test(target.written) ? '' : '.'));
    output.redirection = { text: '', deliver };
    output.captures.add(output.redirection);
  };
};

/** The commands that are no part of a block. */
export const builtInCommands: CommandTable = {
  let: letCommand(false),
  'cons[t]': letCommand(true),
  'unl[et]': unletCommand,
  'lockv[ar]': lockCommand(true),
  'unlo[ckvar]': lockCommand(false),
  'cal[l]': callCommand,
  'ev[al]': (reader) => {
    const value = new ExpressionParser(reader).expression();
    return (vim) => void value(vim);
  },
  'exe[cute]': (reader) => {
    const text = readMessage(reader, toText);
    return (vim) => vim.execute(text(vim));
  },
  'so[urce]': eachWord(sourceFile),
  'ru[ntime]': (reader, bang) => {
    const paths = readWords(reader);
    return (vim) => {
      const found = paths
        .flatMap((path) => (runtimePath(path) ? [path, `after/${path}`] : []))
        .flatMap((path) => findPaths(path, vim.host.paths?.()));
      found.some((path) => vim.source(path) && !bang);
    };
  },
  'com[mand]': defineCommand,
  'delc[ommand]': (reader) => {
    const name = readWords(reader).at(-1) ?? fail('E471: Argument required');
    return (vim) =>
      vim.journal.note(vim.userCommands).delete(name) || fail(`E184: No such user-defined command: ${name}`);
  },
  'delf[unction]': deleteFunction,
  'echoe[rr]': (reader) => {
    const text = readMessage(reader);
    return (vim) => {
      // As in Vim, the commands after it still run.
      const { hasFailed } = vim;
      vim.raise(new ScriptError(text(vim)));
      vim.hasFailed = hasFailed;
    };
  },
  'ec[ho]': echo,
  echon: (reader) => {
    const text = readMessage(reader, toDisplay, '');
    return (vim) => vim.print(text(vim), true);
  },
  'echom[sg]': (reader) => {
    const text = readMessage(reader);
    return (vim) => {
      const message = text(vim);
      vim.host.editor?.keep(message);
      vim.print(message);
    };
  },
  'echow[indow]': echo,
  'echoc[onsole]': echo,
  'comc[lear]': () => (vim) => vim.journal.note(vim.userCommands).clear(),
  'echoh[l]': ignored(readWords),
  'scripte[ncoding]': ignored(readWords),
  'scriptv[ersion]': ignored(readWords),
  vim9script: (reader) => {
    readWords(reader);
    return (vim) => {
      // What little of it syntax files use reads like the older language. An editor's scripts use far more.
      if (vim.host.editor) vim.jump = 'finish';
      if (vim.host.editor) fail('Vim9 script is not supported');
      vim.variables.set('true', specials.true);
      vim.variables.set('false', specials.false);
    };
  },
  'redi[r]': redirect,
};
