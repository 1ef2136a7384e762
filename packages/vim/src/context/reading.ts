import { fail, isRunning } from '@markeys/vimscript';
import { controlCharacter, isText, type Key } from '../base/notation.ts';

/**
 * What a command waits for: a key that the mappings of a mode apply to (`n`, `x`, `s`, `o`, `i`, `c`), a `key` of a command,
 * a `char` as typed, or a promise.
 */
export type Wanted = 'n' | 'x' | 's' | 'o' | 'i' | 'c' | 'key' | 'char' | Promise<unknown>;

/** A command in progress, which yields whenever it needs another key. */
export type Reading<Result = void> = Generator<Wanted, Result, Key>;

/** Runs a command's result to its end, if it goes on to read keys. */
export function* finish<Result>(result: Result | Reading<Result>): Reading<Result> {
  return isRunning(result) ? yield* result as Reading<Result> : (result as Result);
}

/** Reads the character that a command takes as its argument. Escape gives the command up. */
export function* readChar(readDigraph?: () => Reading<string>, input?: KeyInput): Reading<string> {
  const key = yield 'char';
  if (key === '<C-k>' && readDigraph) return yield* readDigraph();
  // With the key after it, this goes back to normal mode.
  if (key === '<C-\\>') yield 'key';
  if (key === '<C-v>' || key === '<C-q>') return yield* readLiteral(input);
  return isText(key) ? key : key === '<Tab>' ? '\t' : key === '<CR>' || key === '<C-j>' ? '\n' : fail();
}

/** Reads a key as the character that it sends; or with `input`, a number as the character that it is the code of. */
export function* readLiteral(input?: KeyInput): Reading<string> {
  const key = yield 'char';
  const forms: Record<Key, number[]> = { u: [16, 4], U: [16, 8], x: [16, 2], X: [16, 2], o: [8, 3], O: [8, 3] };
  const [radix, length] = forms[key] ?? (/^\d$/.test(key) ? [10, 3] : []);
  if (!input || !length) return controlCharacter(key) ?? key;
  let digits = radix === 10 ? key : '';
  while (digits.length < length) {
    const next = yield 'key';
    if (next.length > 1 || Number.isNaN(Number.parseInt(next, radix))) {
      input.prepend([next], false);
      break;
    }
    digits += next;
  }
  const code = Math.min(Number.parseInt(digits, radix), length > 3 ? Infinity : 255);
  return code <= 0x10ffff && (code & ~0x7ff) !== 0xd800 ? String.fromCodePoint(code) : key;
}

/** Which mappings apply to a key: all, none, those that start with `<SID>`, or all but abbreviations. */
export type Remap = boolean | 'script' | 'unabbreviated';

/** The keys that a command reads: typed ones, or those of `:normal` or `.`. */
export interface KeyInput {
  /** Whether they run inside another command. */
  readonly isNested: boolean;
  /** The keys that the current command has read. */
  readonly keys: readonly Key[];
  /** Whether a command has read some of its keys. */
  readonly isBusy: boolean;
  /** Whether the last key came from the keyboard. */
  readonly wasTyped: boolean;
  /** Whether `.` may repeat the current command. */
  isRepeatable: boolean;
  /** Leaves the last keys out of the command's record, since others stand in for them. */
  forget(count: number): void;
  /** Puts keys before all the others, as a macro or mapping does. */
  prepend(keys: readonly Key[], remap: Remap): void;
  /** Whether the last key may end an abbreviation. */
  readonly mayAbbreviate: boolean;
  /** The next few keys. */
  readonly waiting: readonly Key[];
  /** The operator that waits for its motion, and the `v`, `V` or `<C-v>` typed after it. */
  operator: { readonly name: string; readonly forced: string } | undefined;
  /** Adds keys for `feedkeys()`, before or after the others. */
  feedKeys(keys: readonly Key[], how: { remap: boolean; asTyped: boolean; isFirst: boolean }): void;
  /** Takes the next key for a script. If there is none, the script is run again once the person has pressed one. */
  pull(wanted?: Wanted): Key;
  /** Drops the rest of the running mappings and macros, as an error does. */
  abandon(): void;
}

/** Says that the part of Vim that is loaded on first use cannot be had. */
export const failToLoad = (): never =>
  fail('This part of Vim could not be loaded. Check the connection and try again.');

/** Waits for that part. Fails if it cannot be had. */
export function* awaitExtras<Extras>(settings: {
  readonly extras: Extras | undefined;
  loadExtras(): Promise<void> | undefined;
}): Reading<Extras> {
  const loading = settings.loadExtras();
  if (loading) yield loading;
  return settings.extras ?? failToLoad();
}
