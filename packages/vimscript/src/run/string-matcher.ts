import { BoundedPattern, Machine, type PatternMatch } from '@markeys/patterns';
import { fail } from '../base/errors.ts';

const mostPatterns = 500;
const fuel = 2_000_000;
/** The steps of a pattern that count as one of a script's. */
const fuelPerStep = 50;

/** Matches patterns in strings, as `=~` does, and counts the work. */
export class StringMatcher {
  readonly #patterns = new Map<string, BoundedPattern>();

  constructor(private readonly spend: (steps: number) => void) {}

  /** The first match from an offset on. */
  match(text: string, source: string, from: number, ignoreCase: boolean, iskeyword: string): PatternMatch | null {
    // A character goes with its combining marks.
    const unicode = /\p{M}/u.test(text);
    const key = `${Number(unicode)}${Number(ignoreCase)}${iskeyword} ${source}`;
    let pattern = this.#patterns.get(key);
    if (!pattern) {
      this.spend(source.length);
      const external = /(?<!\\)\\z([(1-9])/.exec(source.replace(/\[[^\]]*\]/g, ''))?.[1];
      if (external) fail(`E${external === '(' ? 66 : 67}: \\z${external} not allowed here`);
      if (this.#patterns.size > mostPatterns) this.#patterns.clear();
      pattern = new BoundedPattern(source, { ignoreCase, iskeyword, unicode, singleLine: true });
      this.#patterns.set(key, pattern);
    }
    const machine = new Machine(text);
    const given = fuel + 20 * text.length;
    machine.fuel = given;
    try {
      return pattern.search(machine, from, text.length);
    } finally {
      this.spend(0.2 + (given - machine.fuel) / fuelPerStep);
    }
  }
}
