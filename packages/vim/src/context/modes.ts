// What a mode keeps while it lasts.
import type { Key } from '../base/notation.ts';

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
  /** The words that `<C-n>` goes round, and which of them is in the text. */
  completion?: { words: string[]; index: number; end: number };
}

/** The line being typed after `:`, `/` or the like. The prompt only mirrors it, so that macros can type here too. */
export interface CommandLine {
  readonly label: string;
  text: string;
  caret: number;
}
