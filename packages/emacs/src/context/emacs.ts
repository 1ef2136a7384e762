// What a command is, and what it may use.
import type { Command } from '@codemirror/view';
import type { KeyTable, Stroke } from '@markeys/keymap-core';
import type { Draft } from '@markeys/text-edits';
import type { Prose } from '../text/prose.ts';
import type { Unit } from '../text/units.ts';
import type { Buffer } from './buffer.ts';

/** A command that waits for keys: each `yield` gives it the next one, from the keyboard or from a macro. */
export type Reading<Result = void> = Generator<void, Result, Stroke>;

/** An Emacs command. One that reads keys is a generator. */
export type EmacsCommand = (emacs: Emacs) => unknown;

/** A file's worth of commands, with their keys in Emacs's notation. */
export interface CommandGroup {
  readonly category: string;
  readonly commands: Readonly<Record<string, EmacsCommand>>;
  readonly keys: KeyTable;
}

/** What a language tells Emacs, as a major mode does. */
export interface Dialect extends Prose {
  readonly page: Unit;
  /** Fills the paragraphs of the draft's range. Returns false if there is none. */
  readonly fill: (draft: Draft, width: number) => boolean;
  /** Opens the outline, for `imenu`. */
  readonly outline?: Command;
  /** The registry command that one of Emacs's stands for here. If the host has replaced that, the host's runs. */
  readonly standsFor?: (emacs: Emacs, id: string) => string | undefined;
  /** Its own commands. Their keys win over Emacs's. */
  readonly groups?: readonly CommandGroup[];
}

/** A prefix argument. It is `raw` if it was given with `C-u` alone. */
export interface Argument {
  readonly value: number;
  readonly raw: boolean;
}

/** A command's context: the buffer, and what the command loop knows of the keys and the command before. */
export interface Emacs extends Buffer {
  readonly dialect: Dialect;
  /** The running command's argument, and the one being given for the next. */
  argument: Argument | undefined;
  nextArgument: Argument | undefined;
  /** The numeric argument. */
  readonly count: number;
  /** The kinds of the previous and the running command: a name, or `kill` for all that kill. */
  last: string;
  current: string;
  /** The key that ran the command. */
  key: Stroke | undefined;
  /** The last command, for `repeat`. */
  repeatable: { id: string; argument?: Argument; key?: Stroke } | undefined;
  /** The keys of the macro being defined, and how many there were when the running command's keys began. */
  recording: Stroke[] | undefined;
  readonly recordedBefore: number;
  /** Keys to be read before the next real one. */
  unread: Stroke[];
  /** Whether those keys are a macro's. */
  readonly playing: boolean;
  fillColumn: number;
  /** Text as many times as the argument says. */
  repeated(text: string): string;
  /** Plays a macro's keys once the running command is over. */
  play(keys: readonly Stroke[], times: number): void;
  /** Runs a command within the running one, with its argument. */
  call(id: string): Reading;
  /** Runs a command as if from a key. Returns false if it refused. */
  start(id: string): boolean;
  /** Takes a key from the keyboard. Returns false if it is left to the browser or the host. */
  press(stroke: Stroke): boolean;
  /** Leaves the key to the browser or the host if it is a real one, and says whether it was. */
  pass(): boolean;
  /** Types the command's key. */
  typeKey(): void;
  /** Lets a command's last key, pressed at once, run it again. */
  offerAgain(id: string, key: Stroke | undefined): void;
  /** Counts what has happened to the editor since the last command as part of that command. */
  carryOn(): void;
  /** Drops whatever has begun. */
  abort(): void;
}
