import { fail, isRunning } from '@markeys/vimscript';
import { controlCharacter, isText, type Key } from '../base/notation.ts';

/**
 * What a command waits for: a key that the mappings of a mode apply to (`n`, `x`, `o`, `i`, `c`), a `key` of a command,
 * a `char` as typed, or a promise.
 */
export type Wanted = 'n' | 'x' | 'o' | 'i' | 'c' | 'key' | 'char' | Promise<unknown>;

/** A command in progress, which yields whenever it needs another key. */
export type Reading<Result = void> = Generator<Wanted, Result, Key>;

/** Runs a command's result to its end, if it goes on to read keys. */
export function* finish<Result>(result: Result | Reading<Result>): Reading<Result> {
  return isRunning(result) ? yield* result as Reading<Result> : (result as Result);
}

/** Reads the character that a command takes as its argument. Escape gives the command up. */
export function* readChar(): Reading<string> {
  const key = yield 'char';
  if (key === '<C-v>' || key === '<C-q>') return yield* readLiteral();
  return isText(key) ? key : key === '<Tab>' ? '\t' : key === '<CR>' || key === '<C-j>' ? '\n' : fail();
}

/** Reads a key as the character that it sends. */
export function* readLiteral(): Reading<string> {
  const key = yield 'char';
  return controlCharacter(key) ?? key;
}

/** The keys that a command reads: typed ones, or those of `:normal` or `.`. */
export interface KeyInput {
  /** Whether they run inside another command. */
  readonly isNested: boolean;
  /** The keys that the current command has read. */
  readonly keys: readonly Key[];
  /** Whether the last key came from the keyboard. */
  readonly wasTyped: boolean;
  /** Whether `.` may repeat the current command. */
  isRepeatable: boolean;
  /** Puts keys before all the others, as a macro or mapping does. */
  prepend(keys: readonly Key[], remap: boolean): void;
}
