import type { ChangeSpec, EditorState, Text } from '@codemirror/state';
import type { Command, EditorView } from '@codemirror/view';

/** Whether text is a run of characters, whole lines or a rectangle. */
export type VimRangeKind = 'char' | 'line' | 'block';

/** The value of an option. */
export type VimOptionValue = string | number | boolean;

/** What a register holds. Whole lines end in a line break. */
export interface VimRegister {
  readonly text: string;
  readonly kind: VimRangeKind;
}

/** One editor's Vim, as a command sees it. A command that throws shows the message, and stops the macro it is in. */
export interface VimEditor {
  /** The view and its state, with every edit so far applied. */
  readonly view: EditorView;
  readonly state: EditorState;
  /** The text. Cheaper than `state.doc` in a macro, since edits reach the view together. */
  readonly doc: Text;
  /** The offset of the character under the cursor. */
  cursor: number;
  /** In a visual mode, the offset of the character at the area's other end. */
  anchor: number;
  /** `normal`, `insert`, `replace`, `visual`, `visual-line`, `visual-block` or a custom mode's name. */
  readonly mode: string;
  setMode(mode: string): void;
  /** Starts insert mode at the cursor. What is typed goes in `count` times, with `newLines` each on a new line. */
  insert(options?: { count?: number; newLines?: boolean }): void;
  /** The whole lines from the one at `from` to the one at `to`, with the rest of any closed fold among them. */
  withFolds(from: number, to?: number): { readonly from: number; readonly to: number };
  /** Changes the text, as part of the command's undo step, and makes the command one that `.` repeats. */
  edit(changes: ChangeSpec): void;
  /** Runs a CodeMirror command at the cursor, or with a range selected. */
  run(command: Command, range?: { from: number; to: number }): boolean;
  /** The same for a command of the registry, by its id. Throws if there is none. */
  runCommand(id: string, range?: { from: number; to: number }): boolean;
  /** Runs keys in Vim's notation with their built-in meanings. Returns false if one failed. */
  keys(keys: string): boolean;
  /** Runs an ex command line. */
  ex(line: string): void;
  option(name: string): VimOptionValue | undefined;
  register(name: string): VimRegister;
  setRegister(name: string, content: VimRegister): void;
  /** Shows a message under the editor. */
  echo(message: string): void;
}

/** What was typed with a command. */
export interface VimInput {
  /** The count; 1 if there was none. */
  readonly count: number;
  readonly hasCount: boolean;
  /** The register named with `"`, or empty. */
  readonly register: string;
  /** The character typed for `{char}` at the end of the command's keys. */
  readonly char: string;
  /** For a motion or text object, the keys of the operator that waits for it, or empty. */
  readonly operator: string;
}

/** Where a motion leads, or with `from`, what a text object covers. */
export interface VimTarget {
  readonly from?: number;
  readonly to: number;
  /** Whether an operator leaves the character at `to` (the default), takes it, or takes whole lines. */
  readonly kind?: 'exclusive' | 'inclusive' | 'linewise';
  /** Whether the place left joins the jump list. */
  readonly jump?: boolean;
}

/** What an operator works on. For whole lines, `to` is the end of the last one, before its line break. */
export interface VimRange {
  readonly from: number;
  readonly to: number;
  readonly kind: VimRangeKind;
  /** For a block, its part of each line; else the range itself. */
  readonly parts: readonly { readonly from: number; readonly to: number }[];
}

/** A parsed ex command. */
export interface VimExCall {
  /** Its full name. */
  readonly name: string;
  readonly bang: boolean;
  readonly argument: string;
  /** The first and last line of its range; the cursor's line if `addresses` is 0. */
  readonly first: number;
  readonly last: number;
  /** How many addresses were given: 0, 1 or 2. */
  readonly addresses: number;
}

/** Gives the target of a motion or text object, or nothing where there is none. */
export type VimMotion = (vim: VimEditor, input: VimInput) => VimTarget | false | null | undefined;

/** Works on the range of a motion, a text object or the visual area. The cursor is at its start. */
export type VimOperator = (vim: VimEditor, range: VimRange, input: VimInput) => unknown;

/** A command that needs no motion. */
export type VimAction = (vim: VimEditor, input: VimInput) => unknown;

/** Runs an ex command. What follows a `|` waits for the promise that it may return. */
export type VimExCommand = (vim: VimEditor, call: VimExCall) => unknown;

/** An option for `:set`. The type of `initial` is the option's. */
export interface VimOption {
  readonly initial: VimOptionValue;
  readonly short?: string;
  /** Throw to refuse the value. */
  readonly onChange?: (vim: VimEditor, value: VimOptionValue) => unknown;
}

/** A mode of one's own, entered with `setMode`. Escape leaves it. */
export interface VimMode {
  /** Keys in Vim's notation, or other keys that they stand for in normal mode. */
  readonly actions: Readonly<Record<string, VimAction | string>>;
  /** Takes every other key. */
  readonly otherKey?: (vim: VimEditor, key: string) => unknown;
}

/** Delimiters that `ys`, `cs`, `ds` and visual `S` know by a key. */
export interface VimSurrounding {
  /** What goes before and after the text; the key itself by default. */
  readonly delimiters?: readonly [open: string, close: string];
  /** Whether they always stand on lines of their own. */
  readonly ownLines?: boolean;
  /** Finds the `count`th pair round the cursor: the whole of it, and what lies between its delimiters. */
  readonly find?: (
    vim: VimEditor,
    count: number,
  ) => { from: number; innerFrom: number; innerTo: number; to: number } | undefined;
}

/** The host's files, for `:edit`, `:write name`, `:read` and `:source`. A throw or a rejection is shown. */
export interface VimFileSystem {
  /** Gives undefined if there is no such file. */
  read(name: string): string | undefined | Promise<string | undefined>;
  /** `force` is true for `:write!`. */
  write(name: string, text: string, options: { force: boolean }): unknown;
  /** Takes over `:edit`, for a host with several documents. Without it, the file's text replaces the editor's. */
  open?(name: string, view: EditorView, options: { force: boolean }): unknown;
}

/**
 * What an extension adds to one editor's Vim. Keys are in Vim's notation and may end in `{char}`. A command that
 * returns false leaves its keys the meaning that they had before, if any.
 */
export interface VimExtension {
  readonly motions?: Readonly<Record<string, VimMotion>>;
  readonly textObjects?: Readonly<Record<string, VimMotion>>;
  readonly operators?: Readonly<Record<string, VimOperator>>;
  /** Operators that exist in visual mode only. */
  readonly visualOperators?: Readonly<Record<string, VimOperator>>;
  /** Normal-mode commands. A string is other keys, which get the count and register. */
  readonly actions?: Readonly<Record<string, VimAction | string>>;
  readonly visualActions?: Readonly<Record<string, VimAction | string>>;
  /** Insert-mode commands, of one key each. */
  readonly insertActions?: Readonly<Record<string, VimAction>>;
  /** Commands whose keys, as written in Vim's notation, match an expression as a whole. */
  readonly patterns?: readonly {
    readonly pattern: RegExp;
    readonly run: (vim: VimEditor, match: RegExpExecArray, input: VimInput) => unknown;
  }[];
  readonly surroundings?: Readonly<Record<string, VimSurrounding>>;
  readonly modes?: Readonly<Record<string, VimMode>>;
  /** By name, with the part that may be left out in brackets: `sy[ntax]`. `wholeLine` keeps `|` in the argument. */
  readonly exCommands?: Readonly<Record<string, VimExCommand | { run: VimExCommand; wholeLine: true }>>;
  readonly options?: Readonly<Record<string, VimOption>>;
  /** Sees each command line before it is parsed. Returns true, or a promise, if it has dealt with it. */
  readonly onCommandLine?: (vim: VimEditor, line: string) => boolean | Promise<unknown>;
  /** Sees each file that `:source` has read. Returns true, or a promise, if it has dealt with it. */
  readonly onSource?: (vim: VimEditor, text: string, name: string) => boolean | Promise<unknown>;
  readonly files?: VimFileSystem;
  /** Closes the document, for `:q`, `:wq`, `:x`, `ZZ` and `ZQ`. */
  readonly onQuit?: (view: EditorView, options: { force: boolean }) => unknown;
  /** What the hint panel calls these commands, by their keys. */
  readonly titles?: Readonly<Record<string, string>>;
}

/** A line of a vimrc that was not applied. */
export interface SkippedLine {
  /** Counted from 1. */
  readonly line: number;
  readonly text: string;
  readonly reason: string;
}
