import { fail } from '../base/errors.ts';
import type { Running } from '../base/running.ts';
import { toSource } from '../base/values.ts';
import type { CommandParser, Interpreter } from '../run/interpreter.ts';

/** `:command`. */
export const defineCommand: CommandParser = (reader, bang) => {
  const attributes = reader.take(/(?:-\S+\s+)*/y) ?? '';
  const name = reader.take(/\S*/y) ?? '';
  const text = reader.skipBlanks().take(/.*/sy) ?? '';
  if (!text) return (vim) => vim.print([...vim.userCommands].map(([each, { text }]) => `${each}  ${text}`).join('\n'));
  if (!/^[A-Z][A-Za-z\d]*$/.test(name)) fail('E183: User defined commands must start with an uppercase letter');
  return (vim) => {
    const { file } = vim;
    const old = vim.userCommands.get(name);
    // A file that is read again may define its commands again.
    if (old && !bang && !(file && old.file === file))
      fail(`E174: Command already exists: add ! to replace it: ${name}`);
    vim.userCommands.set(name, { attributes, text, file, s: vim.variables.frame.s });
  };
};

/** How a user command was called. */
export interface UserCall {
  readonly bang: boolean;
  readonly argument: string;
  /** Its range, and how many addresses that was given by. */
  readonly first?: number;
  readonly last?: number;
  readonly addresses?: number;
}

/** Runs a command that a script has defined. */
export function* runUserCommand(vim: Interpreter, name: string, call: UserCall): Running {
  const { bang, argument, first = 1, last = first, addresses = 0 } = call;
  const { text, s } = vim.userCommands.get(name) ?? fail(`E492: Not an editor command: ${name} ${argument}`.trim());
  const words = (): string[] => argument.match(/(?:\\ |\S)+/g) ?? [];
  const values = new Map<string, () => string | number>([
    ['args', () => argument],
    ['q-args', () => toSource(argument)],
    ['f-args', () => toSource(words().map((word) => word.replaceAll('\\ ', ' '))).slice(1, -1)],
    ['bang', () => (bang ? '!' : '')],
    ['line1', () => first],
    ['line2', () => last],
    ['count', () => (addresses ? last : -1)],
    ['range', () => addresses],
    ['lt', () => '<'],
    ['bar', () => '|'],
  ]);
  const filled = text.replace(/<([\w-]+)>/g, (piece, word: string) => {
    vim.spendOn(argument);
    return `${values.get(word.toLowerCase())?.() ?? vim.host.editor?.keyText(piece) ?? piece}`;
  });
  const leave = vim.enter(vim.file, { ...vim.variables.frame, s });
  try {
    return yield* vim.execute(filled);
  } finally {
    leave();
  }
}
