import { checkGrowth, LimitReached, limits } from './failure.ts';

/** What is left of the limits of one key press. Each method throws when one is reached. */
export class Allowance {
  private keys = 0;
  private start = 0;
  private length = 0;
  private depth = 0;

  /** Starts a key press, in a text of this length. */
  renew(length: number): void {
    [this.keys, this.start, this.length] = [limits.keys, performance.now(), length];
  }

  checkLength(length: number): void {
    checkGrowth(length - this.length);
  }

  /** Counts replayed keys, and checks the time. */
  spend(keys = 0): void {
    this.keys -= keys;
    if (this.keys < 0) throw new LimitReached(`Stopped: macros and mappings may play ${limits.keys} keys at most`);
    const time = keys ? limits.playTime : limits.time;
    if (performance.now() - this.start > time) throw new LimitReached(`Stopped after ${time / 1000} seconds`);
  }

  /** Starts a command inside the current one. `leave` ends it. */
  enter(): void {
    if (this.depth >= limits.nesting) throw new LimitReached('E169: Command too recursive');
    this.depth++;
  }

  leave(): void {
    this.depth--;
  }
}
