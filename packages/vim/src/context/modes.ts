// What a mode keeps while it lasts.
import type { Key } from '../base/notation.ts';
import type { VimInput } from '../base/types.ts';

/** What a command is given when nothing was typed with it. */
export const noInput: VimInput = { count: 1, hasCount: false, register: '', char: '', operator: '' };

/** How an insert was started. */
export interface InsertOptions {
  readonly mode?: string;
  readonly count?: number;
  /** Each repeat goes on a new line. */
  readonly newLines?: boolean;
  /** The line's indent is automatic, and goes again if nothing is typed after it. */
  autoIndented?: boolean;
  /** The text goes into more lines too: at a column of those that reach `reaches`. */
  readonly block?: { column: number; lines: number; reaches: number; returnsTo?: number };
  /** It replaces screen columns rather than characters, as `gR` does. */
  readonly isVirtual?: boolean;
  /** It carries on after a cursor key or `<C-o>`, and becomes what `.` repeats once something is typed. */
  resumed?: boolean;
}

/** An insert in progress. */
export interface Insertion extends InsertOptions {
  start: number;
  /** What was typed, as keys that would do it again. */
  keys: Key[];
  /** In replace mode, what each typed character took the place of. */
  readonly replaced: string[];
  /** In replace mode, where text starts that the browser has typed and that has replaced nothing yet. */
  typedFrom?: number;
  /** Text has been selected during the insert, as with Shift and an arrow key, and typing will replace it. */
  hasSelection?: boolean;
  /** The indent that `^<C-d>` took away, which the next line gets again. */
  keptIndent?: string;
  completion?: Completion;
}

/** One of the things that completion offers. `abbr` stands for the word in the menu, before `kind` and `menu`. */
export interface Candidate {
  readonly word: string;
  readonly abbr?: string;
  readonly kind?: string;
  readonly menu?: string;
}

/** A completion in progress. */
export interface Completion {
  /** Where the text starts that a candidate replaces, and what was typed of it. */
  readonly start: number;
  readonly typed: string;
  readonly candidates: readonly Candidate[];
  /** Which is chosen, or -1. */
  index: number;
  /** The key after `<C-x>` that it was started with. */
  readonly source?: Key;
}

/** The line being typed after `:`, `/` or the like. The prompt only mirrors it, so that macros can type here too. */
export interface CommandLine {
  readonly label: string;
  text: string;
  caret: number;
  /** Whether it is a line of ex commands, which Tab completes. */
  readonly isCommand?: boolean;
  /** Where a search starts, once `<C-g>` or `<C-t>` has moved that. */
  origin?: number;
  /** Whether typing replaces what is there. */
  overstrikes?: boolean;
}
