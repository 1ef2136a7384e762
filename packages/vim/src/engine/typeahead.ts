import { TooSlowError } from '@markeys/patterns';
import { fail, Interruption, LimitError, NestingError } from '@markeys/vimscript';
import { limits } from '../base/limits.ts';
import { hasFlag } from '../base/mappings.ts';
import { isText, type Key } from '../base/notation.ts';
import { meaningOf, remapOf } from '../context/mapped-keys.ts';
import type { CommandLine } from '../context/modes.ts';
import type { Reading, Remap, Wanted } from '../context/reading.ts';
import type { KeyQueue, Machine } from './machine.ts';
import { matchedMark, matchPattern, startsPattern } from './pattern-commands.ts';
import { nextStep } from './step.ts';
import { lacksPlugin } from './tables.ts';

interface Queued {
  readonly key: Key;
  readonly remap: Remap;
  /** A typed key survives a failure, and starts a new undo step. */
  readonly typed: boolean;
  /** Whether it comes from `feedkeys()`, and so belongs to the job that is running. */
  readonly isFed?: boolean;
}

/** A script waits for a key. It cannot be paused, so its job is taken back, and runs again with one key more. */
class KeyWanted extends Interruption {
  constructor(readonly commandLine: CommandLine | undefined) {
    super();
  }
}

const isPressed = ({ typed, isFed }: Queued): boolean => typed && !isFed;

const isOpen = ({ remap }: Queued): boolean => !!remap && remap !== 'script';

/** The most keys that a mapping or a pattern command can wait for. */
const lookahead = 50;

/** Keys that wait their turn, and the command that is reading them. `:normal` and `.` each get one of their own. */
export class Typeahead implements KeyQueue {
  /** The next key is last. */
  #queue: Queued[] = [];
  #step: Reading | undefined;
  /** Whether the command is running just now, as when it has the host swap the state, and so cannot be ended. */
  #isFeeding = false;
  wanted: Wanted | undefined;
  keys: Key[] = [];
  repeatable: Key[] = [];
  /** Keys that may start an insert-mode mapping, and have been typed as text meanwhile. */
  shown: Key[] = [];
  /** Whether any command has failed. */
  failed = false;
  wasTyped = false;
  mayAbbreviate = false;
  isRepeatable = true;
  isInCount = false;
  operator: KeyQueue['operator'];
  /** The keys that have been pressed since the job began. */
  #pressed: Queued[] = [];

  constructor(
    private readonly vim: Machine,
    readonly isNested: boolean,
  ) {}

  /** Whether a command has read some of its keys. */
  get isBusy(): boolean {
    return this.#step !== undefined && this.keys.length > 0;
  }

  get waiting(): Key[] {
    return this.#queue
      .slice(-lookahead)
      .reverse()
      .map(({ key }) => key);
  }

  /** Adds typed keys after all the others. */
  append(keys: readonly Key[], remap: boolean): void {
    const earlier = this.#queue;
    this.#queue = [];
    this.prepend(keys, remap, !this.isNested);
    for (const each of earlier) this.#queue.push(each);
  }

  prepend(keys: readonly Key[], remap: Remap, typed = false): void {
    for (let index = keys.length; index--; ) this.#queue.push({ key: keys[index] as Key, remap, typed });
  }

  feedKeys(keys: readonly Key[], { remap, asTyped, isFirst }: Parameters<KeyQueue['feedKeys']>[1]): void {
    const fed = keys.map((key) => ({ key, remap, typed: asTyped, isFed: true })).reverse();
    this.vim.allowance.spend(keys.length);
    // Keys that were pressed while the job was held up come after all of it.
    const pressed = this.isNested ? [] : this.#queue.filter(isPressed);
    this.#queue = isFirst ? [...this.#queue, ...fed] : [...pressed, ...fed, ...this.#queue.slice(pressed.length)];
  }

  /** Takes over the keys that another has waiting, but for those from the keyboard. */
  adopt(other: Typeahead): void {
    this.#queue = other.#queue.filter((each) => !isPressed(each));
    other.#queue = other.#queue.filter(isPressed);
  }

  pull(wanted: Wanted = 'char'): Key {
    // Neither can it wait for the clipboard.
    if (typeof wanted === 'object') return '';
    while (this.#queue.length) {
      const key = this.#mapped(wanted, true);
      if (key) return key;
    }
    if (this.isNested || this.vim.memory.isInVimrc) return '<Esc>';
    throw new KeyWanted(this.vim.commandLine && { ...this.vim.commandLine });
  }

  /** Shows what the script showed, and at the next key starts its job again. */
  *#awaitKey({ commandLine }: KeyWanted, pressed: readonly Queued[]): Reading {
    this.vim.commandLine = commandLine;
    try {
      yield 'char';
    } finally {
      this.vim.commandLine = undefined;
    }
    this.vim.recording?.keys.pop();
    this.#queue.push(...this.#pressed.slice(-1), ...[...pressed].reverse());
  }

  takeWhile(test: (key: Key) => boolean): string {
    let text = '';
    for (
      let next = this.#queue.at(-1);
      next && !next.typed && !this.shown.length && test(next.key);
      next = this.#queue.at(-1)
    ) {
      text += this.#pop(next);
      this.keys.push(next.key);
    }
    return text;
  }

  abandon(): void {
    this.#queue = this.#queue.filter(({ typed }) => typed);
  }

  forget(count: number): void {
    this.keys.splice(-count);
    this.repeatable.splice(-count);
  }

  /** Drops the command in progress and every key that waits. */
  clear(): void {
    this.#queue = [];
    this.shown = [];
    this.cancel();
  }

  /** Drops the command in progress. */
  cancel(): void {
    const step = this.#step;
    this.#step = this.wanted = this.operator = undefined;
    this.keys = [];
    if (!this.#isFeeding) step?.return();
  }

  /** Runs commands until the keys are used up or one has to wait. With `timedOut`, no mapping waits for more. */
  drain(timedOut: boolean): void {
    while (this.#queue.length && typeof this.wanted !== 'object') {
      const key = this.#guarded(() => this.#takeKey(timedOut));
      if (key === null) return;
      if (key !== undefined && key !== '<Ignore>') this.feed(key);
    }
  }

  /** Gives the command its next key, or with none, tells it that its promise has settled. */
  feed(key?: Key): void {
    if (key !== undefined) {
      this.keys.push(key);
      this.repeatable.push(key);
    }
    this.#guarded(() => {
      this.#isFeeding = true;
      let result = this.#step?.next(key as Key);
      // Keys that run inside a command cannot wait for the clipboard.
      while (this.isNested && typeof result?.value === 'object') result = this.#step?.next('');
      this.wanted = (this.#step && result?.value) || undefined;
      if (!this.wanted) this.#step = undefined;
    });
    this.#isFeeding = false;
  }

  #guarded<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (failure) {
      this.cancel();
      this.failed = true;
      // As in Vim, `:silent!` lets the keys go on.
      if (!this.vim.isSilenced) this.abandon();
      const endsJob = [LimitError, TooSlowError, Interruption].some((kind) => failure instanceof kind);
      if (this.isNested && endsJob) throw failure;
      if (endsJob) this.#queue = this.#queue.filter(isPressed);
      if (failure instanceof KeyWanted) {
        this.vim.rollBack(true);
        this.#step = this.#awaitKey(failure, this.#pressed.splice(0));
        [this.wanted, this.keys] = [this.#step.next().value as Wanted, ['']];
      } else this.vim.report(failure);
      return undefined;
    }
  }

  /** The next key after mappings. Null if it takes more keys to tell; undefined if a mapping left none. */
  #takeKey(timedOut: boolean): Key | null | undefined {
    const { vim } = this;
    if (!this.#step) {
      this.keys = [];
      this.repeatable = [];
      this.#step = nextStep(vim);
      this.wanted = this.#step.next().value as Wanted;
    }
    const first = this.#queue.at(-1) as Queued;
    if (first.typed && !this.keys.length) {
      if (!vim.insertion) vim.closeUndoStep();
      if (!first.isFed) vim.startJob();
      if (!first.isFed) this.#pressed = [];
      if (vim.recording) vim.recording.lastTaken = vim.recording.keys.length;
    }
    return this.#mapped(this.wanted as string, timedOut);
  }

  #mapped(mode: string, timedOut: boolean): Key | null | undefined {
    const { vim } = this;
    for (let depth = 0; depth < limits.mappingDepth; depth++) {
      const first = this.#queue.at(-1);
      if (!first) return undefined;
      // Nobody can type these, so they are looked up wherever they come from.
      const isName = first.key === '<Plug>' || (first.key === '<SNR>' && !!first.remap);
      if (!(isName || isOpen(first)) || mode.length > 1 || (this.isInCount && first.key === '0'))
        return this.#pop(first);
      // Most keys start no mapping, and need no look ahead.
      if (!isName && !vim.settings.mappings.hasStart(mode, first.key) && !startsPattern(vim.tables, first.key))
        return this.#pop(first);
      const ahead = this.#queue.slice(isName ? -2 * lookahead : -lookahead).reverse();
      const fixed = isName ? -1 : ahead.findIndex((each) => !isOpen(each));
      const keys = (fixed < 0 ? ahead : ahead.slice(0, fixed)).map(({ key }) => key);
      const mapping = vim.settings.mappings.longest(mode, keys);
      const canWait = !timedOut && keys.length === this.#queue.length && !(mapping && hasFlag(mapping, 'nowait'));
      if (canWait && vim.settings.mappings.longerThan(mode, keys).length) {
        if (mapping || mode !== 'i' || !keys.every(isText)) return null;
        this.shown = keys;
        this.#queue = this.#queue.map((each) => ({ ...each, remap: false }));
        return this.#pop(first);
      }
      if (!mapping && isName && lacksPlugin(vim.tables, vim.settings.mappings, mode, keys))
        fail(`It needs a plugin: ${keys.join('')}`);
      // A single key, or typed text, is more use with its own meaning than with none.
      const isIdle =
        mapping &&
        (mapping.from.length === 1 || mode === 'i') &&
        lacksPlugin(vim.tables, vim.settings.mappings, mode, mapping.to);
      if (!mapping || isIdle) return /[nx]/.test(mode) ? this.#takeMatched(first, keys, canWait) : this.#pop(first);
      const { from } = mapping;
      this.#take(from.length);
      const [to, remap] = [meaningOf(vim, mapping), remapOf(mapping)];
      vim.allowance.spend(to.length);
      // As in Vim, a mapping that starts with its own keys does not meet itself again.
      const own = from.every((key, index) => to[index] === key) ? 1 : 0;
      // A mapping that visual mode has too is written for that, and runs there.
      const isVisual = mode === 's' && vim.settings.mappings.longest('x', from)?.command === mapping.command;
      if (isVisual) this.prepend(['<Select>'], false);
      this.prepend(to.slice(own), remap);
      this.prepend([...(isVisual ? ['<C-g>'] : []), ...to.slice(0, own)], false);
    }
    throw new NestingError('E223: Recursive mapping');
  }

  #takeMatched(first: Queued, keys: readonly Key[], canWait: boolean): Key | null {
    const { tables } = this.vim;
    for (let length = 1; length <= keys.length; length++) {
      const text = keys.slice(0, length).join('');
      if (!startsPattern(tables, text)) return this.#pop(first);
      if (matchPattern(tables, text)) {
        this.#take(length);
        return matchedMark + text;
      }
    }
    return canWait ? null : this.#pop(first);
  }

  #pop({ key }: Queued): Key {
    this.#take(1);
    return key;
  }

  /** Removes keys from the queue. A macro records them as they were typed, before any mapping. */
  #take(count: number): void {
    for (let left = count; left > 0; left--) {
      const each = this.#queue.pop() as Queued;
      const { key, typed, remap } = each;
      this.wasTyped = typed;
      this.mayAbbreviate = remap === true;
      if (isPressed(each)) this.#pressed.push(each);
      if (typed) this.vim.recording?.keys.push(key);
      else this.vim.allowance.spend();
    }
  }
}
