import type { PatternMatch } from '@markeys/patterns';
import { longestKeyword } from '../rules/items.ts';
import type { Context, Grammar, Matcher } from './grammar.ts';
import { type Ending, type Line, unknown } from './line.ts';
import type { Candidate, Stack } from './stack.ts';

/** Finds the items that start in a line, by Vim's order of priority. */
export class Starts {
  /** Whether the last search passed over a match that may be usable one column on. */
  shouldRetry = false;
  /** The matches of no width that have handed over to their `nextgroup` at the present place. */
  readonly passed: Matcher[] = [];
  /** For each matcher, where it was last found to start. Without a match, that is past the end of the line. */
  readonly #knownStart: Int32Array;

  constructor(
    private readonly grammar: Grammar,
    private readonly line: Line,
    private readonly stack: Stack,
  ) {
    this.#knownStart = new Int32Array(grammar.matchers.length).fill(-1);
  }

  /** Forgets the line before. */
  startLine(): void {
    this.#knownStart.fill(-1);
    this.shouldRetry = false;
  }

  /** Whether the code unit at a place belongs to a keyword character. */
  isWordAt(at: number): boolean {
    return (
      at >= this.line.start && at < this.line.end && this.grammar.keywordCharacters.has(this.line.text.charCodeAt(at))
    );
  }

  /** The first place from `from` at which a word starts, or `limit`. */
  nextWord(from: number, limit: number): number {
    let at = from;
    if (this.isWordAt(at - 1)) while (at < limit && this.isWordAt(at)) at++;
    while (at < limit && !this.isWordAt(at)) at++;
    return at;
  }

  /** Opens the keyword that starts at a place, if there is one. One that matches case wins. */
  openKeyword({ keywords }: Context, at: number): boolean {
    if (!keywords.size || !this.isWordAt(at) || this.isWordAt(at - 1)) return false;
    let end = at + 1;
    while (this.isWordAt(end)) end++;
    if (end - at > longestKeyword) return false;
    const word = this.line.text.slice(at, end);
    const [cased, caseless] = this.grammar.keywords;
    const rule =
      cased.get(word)?.find((each) => keywords.has(each)) ??
      (caseless.size ? caseless.get(word.toLowerCase())?.find((each) => keywords.has(each)) : undefined);
    if (rule) this.stack.openKeyword(rule, at, end);
    return rule !== undefined;
  }

  /** The match or region that starts first from a place; of those that start together, the one defined last. */
  find({ starts }: Context, at: number): Candidate | undefined {
    const { line } = this;
    const knownStart = this.#knownStart;
    let best: Candidate | undefined;
    let bestStart = unknown;
    line.machine.fuel -= starts.length >> 2;
    for (let index = 0; index < starts.length && bestStart > line.start; index++) {
      const opener = starts[index] as Matcher;
      if ((knownStart[opener.id] as number) >= bestStart) continue;
      const match = line.search(opener, at);
      const start = match ? line.startOf(match, opener.offsets.ms) : unknown;
      knownStart[opener.id] = start > line.end ? unknown : start;
      if (!match || start > line.end || start >= bestStart) continue;
      const candidate = this.#candidate(opener, match, start, at);
      if (!candidate) continue;
      best = candidate;
      bestStart = start;
    }
    return best;
  }

  #candidate(opener: Matcher, match: PatternMatch, start: number, at: number): Candidate | undefined {
    const { line } = this;
    const { rule, offsets } = opener;
    // An item that starts inside itself at the same place would do so for ever.
    if (this.passed.includes(opener) || this.stack.hasOpened(opener, at)) {
      this.shouldRetry = true;
      return undefined;
    }
    let ending: Ending | undefined;
    if (rule.item.kind === 'match') {
      const end = line.endOf(match, offsets.me);
      if (end < start) {
        this.shouldRetry ||= match.from === match.to;
        return undefined;
      }
      ending = { end, colorEnd: Math.min(end, line.endOf(match, offsets.he)), closerEnd: -1, closer: opener };
    } else if (rule.item.options.oneline) {
      ending = line.findEndingAfter(rule, match);
      if (!ending) return undefined;
    }
    const colorStart = Math.max(start, line.startOf(match, offsets.hs));
    const bodyStart = line.endOf(match, offsets.rs);
    return { opener, start, colorStart, openerEnd: match.to, bodyStart, ending, external: match.external };
  }
}
