import type { StateEffect } from '@codemirror/state';
import type { DecorationSet } from '@codemirror/view';
import type { Span } from '@markeys/text-edits';
import type { Key } from '../base/notation.ts';
import type { Context } from './context.ts';
import type { Region } from './definitions.ts';
import type { CommandLine, Insertion } from './modes.ts';
import { awaitExtras, type Reading } from './reading.ts';

/** Words that can stand in a line from an offset on. */
export interface Choices {
  readonly start: number;
  readonly words: readonly string[];
}

/** Where the rarely needed part of Vim steps into the everyday commands. Until an option or key asks, it changes nothing. */
export interface Editing {
  /** The key that a command's first key stands for, in Select mode and with `keymodel`. */
  commandKey(vim: Context, key: Key): Key;
  /** Follows a command of normal or visual mode. */
  afterCommand(vim: Context, hasEdited: boolean): void;
  /** Sees each key of insert mode first. Returns whether it has dealt with it. */
  insertKey(vim: Context, insertion: Insertion, key: Key): Reading<boolean>;
  /** Whether it has to see the next typed character. */
  watchesTyping(vim: Context): boolean;
  /** Types text if there is more to that than inserting it, and returns whether it did. */
  type(vim: Context, insertion: Insertion, text: string): boolean;
  /** Sees the keys of the command line that are no everyday ones. Returns true if the line is finished. */
  commandLineKey(vim: Context, line: CommandLine, key: Key): Reading<boolean>;
  /** Completes the last word of a line of commands. */
  completeLine(vim: Context, text: string): Choices;
  /** Reads the two characters of a digraph. */
  readDigraph(vim: Context): Reading<string>;
  /** The visual block, with corners where there is no text. */
  virtualBlock(vim: Context): Region;
  /** A region of characters, with ends where there is no text, if it has such. */
  virtualRange(vim: Context, region: Region): Region | undefined;
  /** The marks of `:match` and `matchadd()`, if there are any. */
  matchMarks(vim: Context): DecorationSet | undefined;
  /** Deals with a press of the completion key as `wildmode` says, unless that is to go through the choices. */
  completeByMode(vim: Context, line: CommandLine, choices: Choices, earlierPresses: number): boolean;
  /** Goes so many changes forward in time, or back, across the branches of the undo tree. */
  travelInTime(vim: Context, changes: number): void;
  /** Goes to the text after the change with a number. */
  undoTo(vim: Context, number: string): void;
  /** With `virtualedit`, how many columns the one aimed for is into the tab at a position, or past its line's end. */
  virtualOffset(vim: Context, pos: number, goal?: number): number;
  /** Puts whole lines above the cursor's, in an insert. */
  putLines(vim: Context, text: string, indents: boolean): void;
  /** The folds that `foldmethod` finds, unless that leaves them to the person and the document. */
  folds(vim: Context): readonly Span[] | undefined;
  /** What the view has to be told after a key. */
  effects(vim: Context): StateEffect<unknown>[];
}

/** Filled when that part is loaded. */
export const rare: { editing?: Editing } = {};

/** Waits for it. */
export function* awaitEditing(vim: Context): Reading<Editing> {
  yield* awaitExtras(vim.settings);
  return rare.editing as Editing;
}
