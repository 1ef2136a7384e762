import type { Key } from '../base/notation.ts';
import type { Context } from '../context/context.ts';
import type { KeyInput } from '../context/reading.ts';
import type { Tables } from './tables.ts';

/** The keys that a command reads, as the grammar sees them. */
export interface KeyQueue extends KeyInput {
  /** Those of the current command's keys that `.` repeats. */
  readonly repeatable: Key[];
  /** Whether a count has begun. */
  isInCount: boolean;
  /** Takes the played keys that come next, as long as they pass a test, and gives them as text. */
  takeWhile(test: (key: Key) => boolean): string;
}

/** What the parts that read keys and find commands need, beyond a command's context. */
export interface Machine extends Context {
  readonly tables: Tables;
  /** The innermost keys, and those from the keyboard. */
  readonly input: KeyQueue;
  readonly typeahead: KeyQueue;
  /** The keys so far of a longer command, for hints. */
  prefix: { table: string; keys: readonly Key[] } | undefined;
  /** Whether that key is left to the browser and the host. */
  keyIsUnused: boolean;
  /** Whether the browser is about to type the key that was last pressed. */
  awaitsTyping: boolean;
  readonly editCount: number;
  /** In visual mode, the other end of the area at each of `otherCursors`. */
  otherAnchors: number[];
  leaveVisual(): void;
  /** Starts a job: what a limit takes back, and `u` undoes, is what follows. */
  startJob(): void;
  /** Takes back all that the job has done. With `isExact`, the mode too is as it was. */
  rollBack(isExact?: boolean): void;
  /** Whether a `:silent!` is running. */
  readonly isSilenced: boolean;
  /** Shows why a command failed. */
  report(failure: unknown): void;
}
