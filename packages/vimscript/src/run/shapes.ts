// What scripts are made of. `Vim` is the interpreter that runs them, which is declared above these.

import type { Line } from '../base/lines.ts';
import type { Reader } from '../base/reader.ts';
import type { Value } from '../base/values.ts';
import type { OptionStore } from './options.ts';
import type { Registers } from './variables.ts';

/** What a command does when it is reached. It may give a `Running`, or a promise that the rest of its line waits for. */
export type ActionOf<Vim> = (vim: Vim, statement: StatementOf<Vim>) => unknown;

/** Reads a command's argument up to its end, and gives what the command does. It must change nothing itself. */
export type CommandParserOf<Vim> = (reader: Reader, bang: boolean, line: Line) => ActionOf<Vim>;

/** A function that scripts can call. An argument that was not given is undefined. */
export type BuiltInOf<Vim> = (vim: Vim, ...values: (Value | undefined)[]) => Value;

/** A parsed command. One that opens a block has its `body`, and the `next` part of the block, such as an `else`. */
export interface StatementOf<Vim> {
  /** As in its table. */
  readonly name: string;
  readonly line: Line;
  /** Its line from the command on, unless it is part of a block's frame. */
  readonly text?: string;
  /** Whether `:silent!` hides its errors. */
  readonly isSilent?: boolean;
  readonly action: ActionOf<Vim>;
  readonly body: StatementOf<Vim>[];
  next?: StatementOf<Vim>;
}

/** The grammar and the functions of the language. */
export interface LanguageOf<Vim> {
  /** A script as a tree. It never throws: what cannot be read fails when it is reached. */
  parse(script: string): StatementOf<Vim>[];
  /** The same for a line that was typed, in which nothing starts another. */
  parseLine(text: string): StatementOf<Vim>[];
  parseExpression(reader: Reader): (vim: Vim) => Value;
  hasCommand(word: string): boolean;
  readonly functions: Readonly<Record<string, BuiltInOf<Vim>>>;
}

/** What an editor adds to a script's world. */
export interface EditorOf<Vim> {
  readonly options: OptionStore;
  readonly registers: Registers;
  /** Matches what `has()` admits to. */
  readonly features: RegExp;
  /** Reads a command of the editor's, with its range. `isScript` tells the words that the language has a command for. */
  readCommand(reader: Reader, isScript: (word: string) => boolean): ActionOf<Vim> | undefined;
  hasCommand(word: string): boolean;
  /** Sees the rest of a line before a command runs. Returns true, or a promise, if it has dealt with all of it. */
  intercept(text: string): unknown;
  /** Carries on when a command's promise is fulfilled. The result is fulfilled too, with false after a failure. */
  after(promise: Promise<unknown>, carryOn: () => unknown): Promise<unknown>;
  /** Hears of a command in a file that failed, before the file goes on. */
  report(failure: Error, statement: StatementOf<Vim>): void;
  /** Counts work in place of the script's own limit, and throws when there has been too much. */
  spend(steps: number): void;
  show(text: string): void;
  /** The text that stands for a key in a string, such as `"\<CR>"`. */
  keyText(notation: string): string;
}

/** What a script can reach. There is no other way out of it. */
export interface HostOf<Vim> {
  /** A file's text by its path in the runtime, or undefined if there is none. */
  read(path: string): string | undefined;
  /** A line of the buffer, counted from 1, or undefined past its end. */
  line?(number: number): string | undefined;
  /** Hears of each option that `:set` gives a value. */
  onSet?(vim: Vim, name: string, value: string): void;
  /** By name, with the part that may be left out in brackets: `sy[ntax]`. */
  readonly commands?: Readonly<Record<string, CommandParserOf<Vim>>>;
  readonly functions?: Readonly<Record<string, BuiltInOf<Vim>>>;
  readonly editor?: EditorOf<Vim>;
}
