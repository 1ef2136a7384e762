import type { ChangeDesc, Text } from '@codemirror/state';
import type { DecorationSet, EditorView } from '@codemirror/view';
import type { BuiltIn, Interpreter, Library, OptionStore, Value } from '@markeys/vimscript';
import type { Allowance } from '../base/allowance.ts';
import type { Buffer } from '../base/buffer.ts';
import type { Dialect } from '../base/dialect.ts';
import type { Mappings } from '../base/mappings.ts';
import type { Key } from '../base/notation.ts';
import type { RuntimeFiles } from '../base/plugins.ts';
import type {
  VimEditor,
  VimExCall,
  VimExtension,
  VimInput,
  VimOption,
  VimOptionValue,
  VimRangeKind,
} from '../base/types.ts';
import type { Memory } from './memory.ts';
import type { CommandLine, Insertion } from './modes.ts';
import type { KeyInput, Reading } from './reading.ts';

/** What a built-in command is a function of: the text and cursor, the mode, the settings, and its keys. */
export interface Context extends Buffer, Omit<VimEditor, 'doc'> {
  /** The view as it is, without the edits that the job has yet to send. */
  readonly host: EditorView;
  readonly memory: Memory;
  readonly settings: Settings;
  readonly allowance: Allowance;
  readonly input: KeyInput;

  mode: string;
  readonly visualKind: VimRangeKind | undefined;
  insertion: Insertion | undefined;
  /** The mode to go back to after the one command of `<C-o>`, and the line's number if the cursor was at its end. */
  pausedInsert: { mode: string; input: KeyInput; lineEnd?: number; isVirtual?: boolean } | undefined;
  /** The Vim of the command-line window, while that is open. */
  inner: Context | undefined;
  commandLine: CommandLine | undefined;
  /** The key being pressed, while the browser could still type it. */
  readonly pressedKey: Key | undefined;
  /** The macro being recorded, and how many keys it had when the current command began. */
  recording: { register: string; keys: Key[]; lastTaken: number } | undefined;
  otherCursors: number[];
  /** The screen column that `j` and `k` aim for, where it is not the cursor's, and the one that an action asks to keep. */
  goal: number | undefined;
  keptGoal: number | undefined;
  /** The width of the block that `.` has selected. */
  repeatedWidth: number | undefined;
  /** Where a command has put the cursor by what is on the screen, which then has no need to scroll. */
  placedCursor: number | undefined;
  /** What is drawn over the text until the next key. */
  overlay: DecorationSet | undefined;
  /** They follow each edit, as `:global` does. */
  readonly editWatchers: Set<(changes: ChangeDesc, before: Text) => void>;

  /** Goes up with each change of the text, as `b:changedtick`. */
  changeCount: number;

  /** Shows a script's message, after the others of the same key press; with `continues`, in the same line. */
  show(text: string, continues?: boolean, kind?: 'error'): void;
  /** Shows a question in place of all that, even after `:silent`. */
  prompt(text: string): void;
  /** Runs the keys that wait, as `feedkeys()` does with `x`. */
  runWaiting(): void;
  /** Runs keys now, inside the current command. An unfinished command is dropped. Returns false if one failed. */
  play(keys: readonly Key[], remap: boolean): boolean;
  /** Leaves a key to the browser and the host, if it is the one being pressed. */
  passOn(key?: Key): void;
  /** Runs `work` as one key press, or as part of the current one. A failure is shown, and gives undefined. */
  act<Result>(work: () => Result): Result | undefined;
  /** The view, with the edits so far, and scrolled to the cursor if that has moved. */
  showCursor(): EditorView;
  checkWritable(): void;
  /** Makes the current command one that `.` repeats, whether or not it edits. */
  countAsChange(): void;
  /** The undo step that edits now join. */
  undoStep: object | undefined;
  openUndoStep(): unknown;
  closeUndoStep(): void;
  /** Undoes or redoes. */
  travel(back: boolean, count: number): void;
}

/** What a vimrc and the host's extensions have made of an editor. */
export interface Settings {
  readonly mappings: Mappings;
  readonly abbreviations: Mappings;
  /** Holds variables, functions and user commands, and runs the ex line. */
  readonly script: Interpreter;
  /** The same, if anything has needed it. */
  readonly interpreter: Interpreter | undefined;
  readonly dialect: Dialect;
  /** The first wins. */
  readonly extensions: readonly Hooks[];
  readonly exCommands: readonly ExEntry[];
  /** The extensions' `onCommandLine`. */
  readonly lineHooks: readonly NonNullable<Hooks['onCommandLine']>[];
  /** The options that extensions add. */
  readonly addedOptions: Readonly<Record<string, AddedOption>>;
  readonly files: RuntimeFiles;
  /** Whether Vim's own keys win over the dialect's: in a script's function, and with another `filetype`. */
  readonly isPlain: boolean;
  /** The part of Vim that is loaded on first use, if it is here. */
  readonly extras: Extras | undefined;
  /** A promise for that part, unless it is here. It is fulfilled after a failure too. */
  loadExtras(): Promise<void> | undefined;
  /** The keys whose commands are in that part. */
  readonly lazyKeys: readonly string[];
  /** While there is an `indentexpr`: indents after a command, or after a key of an insert. */
  indenter: ((keys: readonly Key[], wasInserting: boolean) => void) | undefined;
  /** The autocommands, once there is one. */
  events: Events | undefined;
}

/** What the rarely needed part of Vim does for the rest. */
export interface Extras {
  readonly library: Library;
  /** Vim script's functions. */
  functions(vim: Context): ReadonlyMap<string, BuiltIn>;
  /** A variable such as `v:count`. */
  variable(vim: Context, name: string): Value | undefined;
  /** The options that the editor does not act on. */
  options(vim: Context): OptionStore;
  listMappings(vim: Context, store: Mappings, modes: string, start: readonly Key[], noun: string): void;
  /** Fails if Vim would refuse a value. */
  checkOption(name: string, value: string): void;
  /** Reads a character and a label, and gives the place. */
  jumpByLabel(vim: Context): Reading<number>;
  /** Runs the plugins, after the vimrc. */
  start(vim: Context): void;
  /** Runs the files and autocommands for the `filetype`. */
  applyFiletype(vim: Context): void;
}

/** An editor's autocommands. */
export interface Events {
  has(event: string): boolean;
  /** Runs those of an event whose pattern matches `name`, or else the document's, with some variables of `v:` set. */
  fire(event: string, name?: string, values?: Record<string, Value>): void;
  /** Fires the events for what a command has changed. */
  settle(): void;
}

/** An option of an extension's. With `read`, the extension keeps the value itself. */
export interface AddedOption extends VimOption {
  /** Its value until it is set, where that is not the `initial` one that `:set name&` gives. */
  readonly unset?: VimOptionValue;
  readonly read?: (vim: Context) => VimOptionValue | undefined;
}

/** What an extension has beside its commands. */
export interface Hooks extends Pick<VimExtension, 'surroundings' | 'files' | 'onQuit' | 'onCommandLine' | 'onSource'> {
  /** Takes keys that are no command. Returns whether it knew them. */
  readonly otherKeys?: (vim: Context, keys: readonly Key[], input: VimInput) => Reading<boolean>;
  /** Takes an ex command that is not known, with its range in numbers. Returns whether it knew it. */
  readonly otherCommand?: (vim: Context, line: string) => boolean;
  /** Saves for an editor that has no handler. Returns whether it did. */
  readonly otherSave?: (vim: Context) => boolean;
}

/** A parsed ex command, with the way it was written. */
export interface ExCall extends VimExCall {
  /** All of it, the name in it, and what follows the name. */
  readonly written: { readonly line: string; readonly name: string; readonly tail: string };
  /** In a script, the lines that follow an `:append`. */
  readonly document?: readonly string[];
  readonly modifiers?: readonly string[];
}

/** A built-in ex command. */
export type ExCommand = (vim: Context, call: ExCall) => unknown;

/** An ex command under its full name. */
export interface ExEntry {
  readonly name: string;
  /** The shortest name that it answers to. */
  readonly shortest: string;
  readonly run: ExCommand;
  readonly wholeLine?: boolean;
  /** Whether it does so little here that a command of the same name in the library comes first. */
  readonly givesWay?: boolean;
  /** Whether its range is a count, which need not be a line of the text. */
  readonly counts?: boolean;
  /** Whether it comes from the host. */
  readonly added: boolean;
}
