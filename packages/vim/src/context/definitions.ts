// The kinds of built-in command, and what they work on.
import type { VimExtension, VimInput, VimRange, VimTarget } from '../base/types.ts';
import type { AddedOption, Context, ExCommand, Hooks } from './context.ts';
import type { Reading } from './reading.ts';

/** A block's share of one line: every character that it touches. */
export interface BlockPart {
  readonly from: number;
  readonly to: number;
  /** The screen columns that those characters cover. A tab or wide character may stick out of the block. */
  readonly left: number;
  readonly right: number;
}

/** A range, with what only built-in operators need. */
export interface Region extends VimRange {
  /** Where the cursor goes before the operator runs, and where it was. */
  readonly start: number;
  readonly origin: number;
  /** A block's first screen column, and the one after its last. `right` is infinite after `$`. */
  readonly left: number;
  readonly right: number;
  readonly isVisual?: boolean;
  /** The motion was one after which a delete goes to `"1` however small. */
  readonly isJump?: boolean;
  /** The motion ended at the start of the line after the region. */
  readonly stopsShort?: boolean;
  /** Where the motion led, and the count that it used up. */
  readonly motion?: { readonly to: number; readonly count: number; readonly goal?: number };
  /** With `virtualedit`: the screen column of its start, and its text, where that has blanks for what is not there. */
  readonly startColumn?: number;
  readonly text?: string;
}

/** A target, with what only built-in motions need. */
export interface Target extends VimTarget {
  /** The screen column that `j` and `k` then aim for. */
  readonly goal?: number;
  /** The cursor moves, but not as far as it was asked to, and so the command fails. */
  readonly fellShort?: boolean;
  /** An exclusive motion to the start of a line takes the line break before it. */
  readonly takesBreak?: boolean;
  /** The closed fold that it leads to opens. */
  readonly opensFold?: boolean;
  /** In a closed fold, the cursor stays just there. */
  readonly keepsPlace?: boolean;
  /** An operator takes just this, with none of Vim's rules for the ends of lines. */
  readonly isExact?: boolean;
  /** An operator takes the rectangle between its ends. */
  readonly isBlock?: boolean;
}

/** A built-in motion or text object. */
export type Motion = (vim: Context, input: VimInput) => Target | false | null | undefined | Reading<Target | undefined>;
/** A built-in operator. */
export type Operator = (vim: Context, region: Region, input: VimInput) => unknown;
/** A built-in action. */
export type Action = (vim: Context, input: VimInput) => unknown;

/** Commands by their keys or names. */
export type Table<Entry> = Readonly<Record<string, Entry>>;

/** An extension whose commands get the whole context, and may read keys of their own. */
export interface Definitions extends Hooks, Pick<VimExtension, 'patterns' | 'modes' | 'titles'> {
  readonly options?: Table<AddedOption>;
  readonly motions?: Table<Motion>;
  readonly textObjects?: Table<Motion>;
  readonly operators?: Table<Operator>;
  readonly visualOperators?: Table<Operator>;
  readonly actions?: Table<Action | string>;
  readonly visualActions?: Table<Action | string>;
  readonly insertActions?: Table<Action>;
  readonly exCommands?: Table<ExCommand | { run: ExCommand; wholeLine?: true; givesWay?: true }>;
}
