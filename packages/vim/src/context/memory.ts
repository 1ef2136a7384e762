import { characterClassifier } from '@markeys/patterns';
import { Buffer } from '../base/buffer.ts';
import { Mappings } from '../base/mappings.ts';
import type { Key } from '../base/notation.ts';
import type { SkippedLine, VimInput } from '../base/types.ts';
import type { Insertion } from '../commands/insert.ts';
import type { Search } from '../commands/search.ts';
import type { VisualSize } from '../engine/grammar.ts';
import type { Value } from '../ex/expression.ts';
import type { Script } from '../ex/run.ts';
import type { Substitution } from '../ex/substitute.ts';

/** The command that `.` repeats. */
export interface Change {
  readonly keys: readonly Key[];
  readonly input: VimInput;
  readonly size?: VisualSize;
  /** The insert that it started, and how many of that one's keys the command typed itself. */
  readonly insertion?: Insertion;
  readonly skipped: number;
}

/** One editor's settings, and what it remembers from one command to the next. */
export abstract class Memory extends Buffer {
  mappings = new Mappings();
  abbreviations = new Mappings();
  variables = new Map<string, Value>();
  userCommands = new Map<string, { attributes: string; text: string }>();

  /** What the script that is running may do, which holds for its `:execute` too. */
  scriptCheck: Script['check'];
  skippedLines: readonly SkippedLine[] = [];
  /** What was typed at each kind of prompt, the latest first. */
  readonly histories = new Map<string, string[]>();
  /** Whether a `:global` is running, in which a pattern that is not found is no error. */
  isInGlobal = false;
  /** How many files `:source` has read since the last key. */
  sourcedFiles = 0;

  lastChange: Change | undefined;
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
  private classifier = { iskeyword: '', classOf: (_char: string): number => 0 };

  /** The class of the character at a position: 0 for a blank or a line's end, and with `big`, 1 for all others. */
  classAt(pos: number, big = false): number {
    return Math.min(this.classOf(this.char(pos)), big ? 1 : Infinity);
  }

  classOf(char: string): number {
    const { iskeyword } = this.options;
    if (this.classifier.iskeyword !== iskeyword)
      this.classifier = { iskeyword, classOf: characterClassifier(iskeyword) };
    return this.classifier.classOf(char);
  }
}
