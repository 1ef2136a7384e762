import type { Key } from '../base/notation.ts';
import type { SkippedLine, VimInput, VimRangeKind } from '../base/types.ts';
import { UndoTree } from '../base/undo-tree.ts';
import type { Insertion } from './modes.ts';

/** The size of a visual area, by which `.` selects as much again. */
export interface VisualSize {
  readonly kind: VimRangeKind;
  readonly lines: number;
  /** The width of a block or of part of one line; else the column in the last line. */
  readonly columns: number;
}

/** What `n` repeats. */
export interface Search {
  readonly pattern: string;
  readonly direction: number;
  /** As typed after the pattern: `e+1`, `-2`. */
  readonly offset: string;
  /** False for `*` and `#`, which `smartcase` does not apply to. */
  readonly isTyped: boolean;
}

/** What `:&` repeats. */
export interface Substitution {
  readonly pattern: string;
  readonly replacement: string;
  readonly flags: string;
}

/** The command that `.` repeats. */
export interface Change {
  readonly keys: readonly Key[];
  readonly input: VimInput;
  readonly size?: VisualSize;
  /** The insert that it started, and how many of that one's keys the command typed itself. */
  readonly insertion?: Insertion;
  readonly skipped: number;
}

/** What an editor remembers from one command to the next. */
export class Memory {
  skippedLines: readonly SkippedLine[] = [];
  /** Whether the vimrc and the plugins are starting, which may change nothing but settings. */
  isInVimrc = false;
  /** What was typed at each kind of prompt, the latest first. */
  readonly histories = new Map<string, readonly { readonly number: number; readonly text: string }[]>();
  /** Whether a `:global` is running, in which a pattern that is not found is no error. */
  isInGlobal = false;
  /** How many files `:source` has read since the last key. */
  sourcedFiles = 0;

  /** Whether an `<expr>` mapping or an `indentexpr` is being evaluated, which may not change the text. */
  isTextLocked: boolean | 'but for motions' = false;
  /** The keys with which `:startinsert` takes effect, once the running command has ended. */
  comingInsert: Key[] | undefined;
  /** The errors and `:echomsg` lines so far. */
  messages: readonly string[] = [];
  /** What `v:count`, `v:prevcount`, `v:register` and `v:operator` give. */
  typed = { count: 0, prevcount: 0, register: '', operator: '' };
  /** Counts the times that a script has set the last pattern, which then outlasts its function. */
  searchesSet = 0;
  /** What was last typed for the `=` register. */
  lastExpression = '';

  readonly undoTree = new UndoTree();
  /** Whether the visual area is Select mode's: `on`, or as in visual mode for the `running` command or the `next` too. */
  select: 'on' | 'running' | 'next' | undefined;
  /** With `virtualedit`, the screen column of the visual area's fixed end. */
  anchorGoal: number | undefined;

  /** Where the cursor has been left in the hidden lines of a fold that is to stay closed. */
  foldedCursor: number | undefined;
  lastChange: Change | undefined;
  /** The change before the present insert, which `<C-o>.` repeats. */
  changeBeforeInsert: Change | undefined;
  lastVisual: { mode: string; backward: boolean; goal?: number } | undefined;
  lastVisualSize: VisualSize | undefined;
  lastFind: { command: string; char: string } | undefined;
  lastSearch: Search | undefined;
  lastSubstitution: Substitution | undefined;
  /** The line last changed as it was before, for `U`, which holds while the number of lines stays the same. */
  editedLine: { number: number; column: number; text: string; lines: number } | undefined;
  lastMacro = '';
  expressionResult = '';
  highlightsSearch = false;
  /** How far back `<C-o>` and `g;` have gone, each with the version of the list that this is true of. */
  listPlaces: Partial<Record<'jumps' | 'changes', { version: number; index: number }>> = {};
  /** Where `gj` or `gk` ended, and how far from the left, in pixels, the next one aims. */
  screenGoal: { pos: number; x: number | undefined } | undefined;
}
