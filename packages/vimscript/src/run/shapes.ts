// What scripts are made of. `Vim` is the interpreter that runs them, which is declared above these.

import type { Line } from '../base/lines.ts';
import type { Reader } from '../base/reader.ts';
import type { Running } from '../base/running.ts';
import type { Value } from '../base/values.ts';
import type { OptionStore } from './options.ts';
import type { StringMatcher } from './string-matcher.ts';
import type { Lent } from './variables.ts';

/** What a command does when it is reached. It may give a `Running`, or a promise that the rest of its line waits for. */
export type ActionOf<Vim> = (vim: Vim, statement: StatementOf<Vim>) => unknown;

/** Reads a command's argument up to its end, and gives what the command does. It must change nothing itself. */
export type CommandParserOf<Vim> = (reader: Reader, bang: boolean, line: Line) => ActionOf<Vim>;

/** A function that scripts can call. */
export type BuiltInOf<Vim> = (vim: Vim, values: Value[], name: string) => Value;

/** Finds the first and last line of a command's range. */
export type RangeFinder = () => readonly [first: number, last: number];

/** A parsed command. One that opens a block has its `body`, and the `next` part of the block, such as an `else`. */
export interface StatementOf<Vim> {
  /** In full. */
  readonly name: string;
  readonly line: Line;
  /** Its line from the command on, unless it is part of a block's frame. */
  readonly text?: string;
  /** The full names of `:silent!`, `:keepjumps` and the like before it. */
  readonly modifiers?: readonly string[];
  readonly range?: RangeFinder;
  readonly action: ActionOf<Vim>;
  readonly body: StatementOf<Vim>[];
  next?: StatementOf<Vim>;
  /** The line that closes its block. */
  end?: Line;
  /** Whether it only says that a block is never closed. */
  readonly lacksEnd?: boolean;
}

/** The grammar of the language. */
export interface LanguageOf<Vim> {
  /** A script as a tree. It never throws: what cannot be read fails when it is reached. */
  parse(script: string): StatementOf<Vim>[];
  /** The same for lines that have been split. */
  parseLines(lines: readonly Line[]): StatementOf<Vim>[];
  /** The full name of the language's command that a word names. */
  commandName(word: string): string | undefined;
  /** The full names of all of them, and of the modifiers. */
  commandNames(): string[];
}

/** How a user command was called. */
export interface UserCall {
  readonly bang: boolean;
  readonly argument: string;
  /** Its range, and how many addresses that was given by. */
  readonly first?: number;
  readonly last?: number;
  readonly addresses?: number;
  /** The full names of the modifiers before it. */
  readonly modifiers?: readonly string[];
}

/** All of the language but command lines and `:set`, which an editor may load later. */
export interface LibraryOf<Vim> {
  readonly commands: Readonly<Record<string, CommandParserOf<Vim>>>;
  readonly StringMatcher: typeof StringMatcher;
  parseExpression(reader: Reader): (vim: Vim) => Value;
  runUserCommand(vim: Vim, name: string, call: UserCall): Running;
}

/** What an editor adds to a script's world. */
export interface EditorOf<Vim> {
  readonly variables: Lent;
  /**
   * Reads a command of the editor's, with its range. For a word that `isScript` claims, it reads the range alone, if
   * there is one.
   */
  readCommand(
    reader: Reader,
    isScript: (word: string) => boolean,
  ): { name?: string; action?: ActionOf<Vim>; range?: RangeFinder };
  /** The full name of the editor's command that a word names. */
  commandName(word: string): string | undefined;
  /** Sees the rest of a line before a command runs. Returns true, or a promise, if it has dealt with all of it. */
  intercept(text: string): unknown;
  /** Carries on when a command's promise is fulfilled. The result is fulfilled too, with false after a failure. */
  after(promise: Promise<unknown>, carryOn: () => unknown): Promise<unknown>;
  /** Hears of an error that nothing has caught or silenced. */
  report(failure: Error): void;
  /** Counts work in place of the script's own limit, and throws when there has been too much. */
  spend(steps: number): void;
  show(text: string, continues: boolean): void;
  /** Keeps a message for `:messages`. */
  keep(text: string): void;
  /** The text that stands for a key in a string, such as `"\<CR>"`. */
  keyText(notation: string): string;
  /** Hears of a call of a function that is not there, which it may then define. */
  missFunction(name: string): void;
  /** The next key, for a command inside a function that asks a question. */
  readKey(wanted: unknown): string;
  /** Starts a call of a function, which leaves the last search and `.` as they were. Gives what ends it. */
  enterFunction(): () => void;
  /** The cursor's line, after moving to the start of one if that is given. */
  cursorLine(moveTo?: number): number;
}

/** What a script can reach. There is no other way out of it. */
export interface HostOf<Vim> {
  /** A file's text by its path in the runtime, or undefined if there is none. */
  read(path: string): string | undefined;
  /** The paths of all the files, where they are known. */
  paths?(): readonly string[];
  /** A line of the buffer, counted from 1, or undefined past its end. */
  line?(number: number): string | undefined;
  /** Hears of each option that `:set` gives a value. */
  onSet?(vim: Vim, name: string, value: string): void;
  /** By name, with the part that may be left out in brackets: `sy[ntax]`. */
  readonly commands?: Readonly<Record<string, CommandParserOf<Vim>>>;
  /** Undefined until it has been loaded. */
  library(): LibraryOf<Vim> | undefined;
  builtIn(name: string): BuiltInOf<Vim> | undefined;
  readonly options: OptionStore;
  readonly editor?: EditorOf<Vim>;
}
