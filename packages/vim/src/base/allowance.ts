import type { Text } from '@codemirror/state';
import { LimitError, NestingError } from '@markeys/vimscript';
import { checkGrowth, limits } from './limits.ts';

/** What is left of the limits of one key press. Each method throws when one is reached. */
export class Allowance {
  #keys = 0;
  #steps = 0;
  #mostSteps = 0;
  #start = 0;
  #length = 0;
  #depth = 0;
  /** The clock is slow to read. These are the calls that have gone without, and the milliseconds earned meanwhile. */
  #untimed = 0;
  #earned = 0;
  /** The least text that there has been before the cursor, and after it. */
  #before = 0;
  #after = 0;

  constructor(private readonly buffer: { readonly doc: Text; readonly cursor: number }) {}

  /** Starts a key press. */
  renew(): void {
    [this.#keys, this.#start, this.#length] = [limits.keys, performance.now(), this.buffer.doc.length];
    this.#steps = this.#earned = 0;
    [this.#before, this.#after] = [this.buffer.cursor, this.#length - this.buffer.cursor];
  }

  checkLength(length: number): void {
    checkGrowth(length - 2 * this.#length);
  }

  /** Counts replayed keys, and checks the time. A job that comes further through the text is no runaway. */
  spend(keys = 0): void {
    const { doc, cursor } = this.buffer;
    if (cursor < this.#before || doc.length - cursor < this.#after) {
      this.#before = Math.min(this.#before, cursor);
      this.#after = Math.min(this.#after, doc.length - cursor);
      this.advance();
    }
    this.#keys -= keys;
    if (this.#keys < 0) throw new LimitError(`Stopped after ${limits.keys} keys and commands that got no further`);
    if (keys >= 1) this.#checkTime(limits.playTime);
    else if (++this.#untimed > 15) this.#checkTime(limits.time);
  }

  #checkTime(time: number): void {
    const now = performance.now();
    this.#start = Math.max(this.#start, Math.min(now, this.#start + this.#earned));
    this.#untimed = this.#earned = 0;
    if (now - this.#start > time) throw new LimitError(`Stopped after ${time / 1000} seconds`);
  }

  /** Counts the work of a script, which may well go through the text without moving the cursor. */
  spendSteps(steps: number): void {
    const { lines } = this.buffer.doc;
    if (!this.#steps)
      [this.#mostSteps, this.#start] = [
        limits.steps + lines * limits.stepsPerLine,
        this.#start + lines * limits.timePerLine,
      ];
    this.#steps += steps;
    if (this.#steps > this.#mostSteps) throw new LimitError(`Stopped after ${this.#mostSteps} steps of Vim script`);
    this.spend();
    this.#checkTime(limits.time);
  }

  /** Notes that one more of a known number of lines is done. */
  advance(): void {
    this.#keys = Math.min(limits.keys, this.#keys + limits.keysPerAdvance);
    this.#earned += limits.timePerAdvance;
    if (++this.#untimed > 15) this.#checkTime(Infinity);
  }

  /** Starts a command inside the current one. `leave` ends it. */
  enter(number = 'E169'): void {
    if (this.#depth >= limits.nesting) throw new NestingError(`${number}: Command too recursive`);
    this.#depth++;
  }

  leave(): void {
    this.#depth--;
  }
}
