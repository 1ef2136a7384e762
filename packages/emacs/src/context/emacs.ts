// What a command is, and what it may use.
import type { Extension } from '@codemirror/state';
import type { Command, EditorView } from '@codemirror/view';
import type { KeymapDriver, KeyTable, Stroke } from '@markeys/keymap-core';
import type { Draft } from '@markeys/text-edits';
import type { Prose } from '../text/prose.ts';
import type { Unit } from '../text/units.ts';
import type { Buffer } from './buffer.ts';
import type { EditLog } from './edit-log.ts';

/** A command that waits for keys: each `yield` gives it the next one, from the keyboard or from a macro. */
export type Reading<Result = void> = Generator<void, Result, Stroke>;

/** An Emacs command. One that reads keys is a generator. */
export type EmacsCommand = (emacs: Emacs) => unknown;

/** Commands by their names. */
export type Commands = Readonly<Record<string, EmacsCommand>>;

/** Sees each command before it runs, and may give another to run in its place. */
export type MinorMode = (emacs: Emacs, id: string) => EmacsCommand | undefined;

/** A file's worth of commands, with their keys in Emacs's notation. */
export interface CommandGroup {
  readonly category: string;
  readonly commands: Commands;
  readonly keys: KeyTable;
}

/** What a language tells Emacs, as a major mode does. */
export interface Dialect extends Prose {
  readonly page: Unit;
  /** Fills the paragraphs of the draft's range. Returns false if there is none. */
  readonly fill: (draft: Draft, width: number) => boolean;
  /** What comments are written with where the editor's language does not say. */
  readonly comment?: { readonly open: string; readonly close: string };
  /** Loads the code of the commands that are named with `onDemand`: Emacs's and its own. */
  readonly loadCommands: () => Promise<Commands>;
  /** The registry's ids among those. Emacs waits for their code itself, which keeps a macro in order. */
  readonly idsOnDemand?: readonly string[];
  /** Opens the outline, for `imenu`. */
  readonly outline?: Command;
  /** The registry command that one of Emacs's stands for here. If the host has replaced that, the host's runs. */
  readonly standsFor?: (emacs: Emacs, id: string) => string | undefined;
  /** Its own commands. Their keys win over Emacs's. */
  readonly groups?: readonly CommandGroup[];
}

/** The Emacs keymap's driver. */
export interface EmacsDriver extends KeymapDriver {
  /** Takes a key that no browser event stands behind, with the commands that would otherwise be loaded on demand. */
  readonly feed: (view: EditorView, stroke: Stroke, commands: Commands) => void;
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
  /** What the word commands go by. */
  word: Unit;
  /** The minor modes that are on, by name. */
  readonly modes: Map<string, MinorMode>;
  readonly edits: EditLog;
  /** Makes the edit that follows one undo step with those of the same command just before it. */
  amalgamate(): void;
  /** Adds an extension to the editor for as long as the keymap stays, in place of the one of that name. */
  install(name: string, extension: Extension): void;
  /** Runs a command whose code is loaded on demand, once that is there. */
  callOnDemand(id: string): Reading;
  /** Text as many times as the argument says. */
  repeated(text: string): string;
  /** Plays a macro's keys, round by round, once the running command is over. */
  play(rounds: Iterator<readonly Stroke[]>): void;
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
  /** Gives keys, by stroke name, other commands for the next press only, as the second `z` of `C-x z z` has. */
  offer(keys: Readonly<Record<string, string>>): void;
  /** Counts what has happened to the editor since the last command as part of that command. */
  carryOn(): void;
  /** Drops whatever has begun. */
  abort(): void;
}
