import { LimitError } from '@markeys/vimscript';
import { limits } from '../base/limits.ts';
import { isText, type Key } from '../base/notation.ts';
import type { Reading, Wanted } from '../context/reading.ts';
import type { KeyQueue, Machine } from './machine.ts';
import { matchedMark, matchPattern, startsPattern } from './pattern-commands.ts';
import { nextStep } from './step.ts';

interface Queued {
  readonly key: Key;
  readonly remap: boolean;
  /** A typed key survives a failure, and starts a new undo step. */
  readonly typed: boolean;
}

/** The most keys that a mapping or a pattern command can wait for. */
const lookahead = 50;

/** Keys that wait their turn, and the command that is reading them. `:normal` and `.` each get one of their own. */
export class Typeahead implements KeyQueue {
  /** The next key is last. */
  private queue: Queued[] = [];
  private step: Reading | undefined;
  /** Whether the command is running just now, as when it has the host swap the state, and so cannot be ended. */
  private isFeeding = false;
  wanted: Wanted | undefined;
  keys: Key[] = [];
  repeatable: Key[] = [];
  /** Keys that may start an insert-mode mapping, and have been typed as text meanwhile. */
  shown: Key[] = [];
  /** Whether any command has failed. */
  failed = false;
  wasTyped = false;
  isRepeatable = true;

  constructor(
    private readonly vim: Machine,
    readonly isNested: boolean,
  ) {}

  /** Whether a command has read some of its keys. */
  get isBusy(): boolean {
    return this.step !== undefined && this.keys.length > 0;
  }

  get waiting(): Key[] {
    return this.queue
      .slice(-lookahead)
      .reverse()
      .map(({ key }) => key);
  }

  /** Adds typed keys after all the others. */
  append(keys: readonly Key[], remap: boolean): void {
    this.queue = [...keys.map((key) => ({ key, remap, typed: !this.isNested })).reverse(), ...this.queue];
  }

  prepend(keys: readonly Key[], remap: boolean): void {
    for (let index = keys.length; index--; ) this.queue.push({ key: keys[index] as Key, remap, typed: false });
  }

  forget(count: number): void {
    this.keys.splice(-count);
    this.repeatable.splice(-count);
  }

  /** Drops the command in progress and every key that waits. */
  clear(): void {
    this.queue = [];
    this.shown = [];
    this.cancel();
  }

  /** Drops the command in progress. */
  cancel(): void {
    const { step } = this;
    this.step = this.wanted = undefined;
    this.keys = [];
    if (!this.isFeeding) step?.return();
  }

  /** Runs commands until the keys are used up or one has to wait. With `timedOut`, no mapping waits for more. */
  drain(timedOut: boolean): void {
    while (this.queue.length && typeof this.wanted !== 'object') {
      const key = this.guarded(() => this.takeKey(timedOut));
      if (key === null) return;
      if (key !== undefined) this.feed(key);
    }
  }

  /** Gives the command its next key, or with none, tells it that its promise has settled. */
  feed(key?: Key): void {
    if (key !== undefined) {
      this.keys.push(key);
      this.repeatable.push(key);
    }
    this.guarded(() => {
      this.isFeeding = true;
      let result = this.step?.next(key as Key);
      // Keys that run inside a command cannot wait for the clipboard.
      while (this.isNested && typeof result?.value === 'object') result = this.step?.next('');
      this.wanted = (this.step && result?.value) || undefined;
      if (!this.wanted) this.step = undefined;
    });
    this.isFeeding = false;
  }

  private guarded<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (failure) {
      this.cancel();
      this.failed = true;
      this.queue = this.queue.filter(({ typed }) => typed);
      if (this.isNested && failure instanceof LimitError) throw failure;
      this.vim.report(failure);
      return undefined;
    }
  }

  /** The next key after mappings. Null if it takes more keys to tell; undefined if a mapping left none. */
  private takeKey(timedOut: boolean): Key | null | undefined {
    const { vim } = this;
    if (!this.step) {
      this.keys = [];
      this.repeatable = [];
      this.step = nextStep(vim);
      this.wanted = this.step.next().value as Wanted;
    }
    const mode = this.wanted as string;
    for (let depth = 0; depth < limits.mappingDepth; depth++) {
      const first = this.queue.at(-1);
      if (!first) return undefined;
      if (first.typed && !this.keys.length && !vim.insertion) {
        vim.closeUndoStep();
        vim.startJob();
        if (vim.recording) vim.recording.lastTaken = vim.recording.keys.length;
      }
      if (!first.remap || mode.length > 1) return this.pop(first);
      const ahead = this.queue.slice(-lookahead).reverse();
      const fixed = ahead.findIndex(({ remap }) => !remap);
      const keys = (fixed < 0 ? ahead : ahead.slice(0, fixed)).map(({ key }) => key);
      const mapping = vim.settings.mappings.longest(mode, keys);
      const canWait = !timedOut && keys.length === this.queue.length;
      if (canWait && vim.settings.mappings.longerThan(mode, keys).length) {
        if (mapping || mode !== 'i' || !keys.every(isText)) return null;
        this.shown = keys;
        this.queue = this.queue.map((each) => ({ ...each, remap: false }));
        return this.pop(first);
      }
      if (!mapping) return /[nx]/.test(mode) ? this.takeMatched(first, keys, canWait) : this.pop(first);
      const { from, to, remap } = mapping;
      this.take(from.length);
      vim.allowance.spend(to.length);
      // As in Vim, a mapping that starts with its own keys does not meet itself again.
      const own = from.every((key, index) => to[index] === key) ? 1 : 0;
      this.prepend(to.slice(own), remap);
      this.prepend(to.slice(0, own), false);
    }
    throw new LimitError('E223: Recursive mapping');
  }

  private takeMatched(first: Queued, keys: readonly Key[], canWait: boolean): Key | null {
    const { tables } = this.vim;
    for (let length = 1; length <= keys.length; length++) {
      const text = keys.slice(0, length).join('');
      if (!startsPattern(tables, text)) return this.pop(first);
      if (matchPattern(tables, text)) {
        this.take(length);
        return matchedMark + text;
      }
    }
    return canWait ? null : this.pop(first);
  }

  private pop({ key }: Queued): Key {
    this.take(1);
    return key;
  }

  /** Removes keys from the queue. A macro records them as they were typed, before any mapping. */
  private take(count: number): void {
    for (const { key, typed } of this.queue.splice(-count).reverse()) {
      this.wasTyped = typed;
      if (typed) this.vim.recording?.keys.push(key);
      else this.vim.allowance.spend();
    }
  }
}
