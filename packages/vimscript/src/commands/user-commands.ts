import { fail } from '../base/errors.ts';
import { toSource } from '../base/values.ts';
import type { Interpreter } from '../run/interpreter.ts';
import type { CommandParser } from './parser.ts';

/** `:command`. */
export const defineCommand: CommandParser = (reader) => {
  reader.take(/(?:-\S+\s+)*/y);
  const name = reader.expect(/[A-Z][A-Za-z\d]*/y, 'a name that starts with a capital');
  const text = reader.next(/.*/sy) ?? '';
  return (vim) => vim.userCommands.set(name, { text, s: vim.variables.frame.s });
};

/** Runs a command that a script has defined. */
export function runUserCommand(vim: Interpreter, name: string, bang: boolean, argument: string): void {
  const { text, s } = vim.userCommands.get(name) ?? fail(`E492: Not an editor command: ${name} ${argument}`.trim());
  const words = (): string[] => argument.match(/(?:\\ |\S)+/g) ?? [];
  const fill: Readonly<Record<string, () => string>> = {
    args: () => argument,
    'q-args': () => toSource(argument),
    'f-args': () => toSource(words().map((word) => word.replaceAll('\\ ', ' '))).slice(1, -1),
    bang: () => (bang ? '!' : ''),
    lt: () => '<',
    bar: () => '|',
  };
  const filled = text.replace(/<((?:[qf]-)?args|bang|lt|bar)>/gi, (_, word: string) => {
    vim.spendOn(argument);
    return fill[word.toLowerCase()]?.() ?? '';
  });
  vim.within(vim.file, { ...vim.variables.frame, s }, () => vim.execute(filled));
}
