import { Machine, PatternError, type PatternMatch } from '@markeys/patterns';
import type { Offset } from '../rules/items.ts';
import type { Grammar, Matcher, Rule } from './grammar.ts';
import { LineGivenUp, lexerLimits } from './limits.ts';

/** A place that is not known yet. It is after every other, and small enough to stay an integer for the engine. */
export const unknown = 0x3fffffff;

/** Where an item ends, where its own colour ends, and where that of the pattern which closes it does. */
export interface Ending {
  readonly end: number;
  readonly colorEnd: number;
  readonly closerEnd: number;
  readonly closer: Matcher | undefined;
}

const noCaptures: readonly string[] = [];

/** The line being lexed, and searches in it. Places are offsets into a text that ends with a line break. */
export class Line {
  readonly machine: Machine;
  start = 0;
  end = 0;
  /** The matchers that were too slow on an earlier line, by id. */
  disabled: readonly number[] = [];
  /** For each matcher, where its last search began and what it found. */
  readonly #searchedFrom: Int32Array;
  readonly #found: (PatternMatch | null)[];

  constructor(
    private readonly grammar: Grammar,
    readonly text: string,
  ) {
    this.machine = new Machine(text);
    this.#searchedFrom = new Int32Array(grammar.matchers.length).fill(-1);
    this.#found = grammar.matchers.map(() => null);
  }

  /** Goes to the line that starts at an offset. Patterns see the line before it, and a stretch after it. */
  moveTo(start: number, number: number): void {
    const { machine, text } = this;
    this.start = start;
    this.end = text.indexOf('\n', start);
    machine.floor = start > 1 ? text.lastIndexOf('\n', start - 2) + 1 : 0;
    machine.ceiling = Math.min(text.length, this.end + lexerLimits.lookahead);
    machine.line = number;
    machine.survey(start, this.end);
    machine.fuel = lexerLimits.lineSteps + lexerLimits.characterSteps * (this.end - start);
  }

  /** A matcher's first match in this line, from a place less its leading context. */
  search(matcher: Matcher, at: number, external = noCaptures): PatternMatch | null {
    const { id } = matcher;
    const from = Math.max(this.start, at - matcher.context);
    const searchedFrom = this.#searchedFrom[id] as number;
    const earlier = this.#found[id] as PatternMatch | null;
    if (searchedFrom >= this.start && searchedFrom <= from && (!earlier || earlier.start >= from)) return earlier;
    if (this.disabled.length && this.disabled.includes(id)) return null;
    try {
      const match = this.grammar.patternOf(matcher, external).search(this.machine, from, this.end);
      if (!matcher.pattern.usesExternal) {
        this.#searchedFrom[id] = from;
        this.#found[id] = match;
      }
      return match;
    } catch (failure) {
      if (!(failure instanceof PatternError)) throw failure;
      throw new LineGivenUp(`${matcher.rule.item.place}${failure.message}, and is left out: ${matcher.source}`, id);
    }
  }

  /** Moves by characters, but not out of the line that the place is in. */
  #shifted(place: number, count: number): number {
    const { text } = this;
    let at = place;
    for (let left = count; left > 0 && at < this.machine.ceiling && text[at] !== '\n'; left--) {
      at += (text.codePointAt(at) as number) > 0xffff ? 2 : 1;
    }
    for (let left = count; left < 0 && at > 0 && text[at - 1] !== '\n'; left++) {
      at -= (text.codePointAt(at - 2) ?? 0) > 0xffff ? 2 : 1;
    }
    this.machine.reach = Math.max(this.machine.reach, at);
    return at;
  }

  /** A match's start after `ms` or `hs`, for which `e` is the last character. */
  startOf(match: PatternMatch, offset: Offset | undefined): number {
    if (!offset) return match.from;
    // The last line has a break to match, but no line after it to start in.
    const end = Math.min(match.to, this.text.length - 1);
    return offset.fromEnd ? this.#shifted(end, offset.count - 1) : this.#shifted(match.from, offset.count);
  }

  /** A match's end after `me`, `he` or `rs`. For a region's end, `s` takes in the first character: `extra` is 1. */
  endOf(match: PatternMatch, offset: Offset | undefined, extra = 0): number {
    if (!offset) return match.to;
    return offset.fromEnd ? this.#shifted(match.to, offset.count) : this.#shifted(match.from, offset.count + extra);
  }

  /** Where a `oneline` region ends, if it does in the line that the match of its start ends in. */
  findEndingAfter(rule: Rule, { to, external }: PatternMatch): Ending | undefined {
    const { start, end, text, machine } = this;
    if (to <= end) return this.findEnding(rule, to, external);
    this.start = text.lastIndexOf('\n', to - 1) + 1;
    this.end = Math.max(to, text.indexOf('\n', to));
    machine.reach = Math.max(machine.reach, Math.min(this.end, machine.ceiling));
    try {
      return this.end >= end + lexerLimits.lookahead ? undefined : this.findEnding(rule, to, external);
    } finally {
      this.start = start;
      this.end = end;
    }
  }

  /** Where a region ends in this line, if it does, looking from a place and past what it skips. */
  findEnding({ item, ends, skip }: Rule, from: number, external: readonly string[]): Ending | undefined {
    for (let at = from; ; ) {
      let closer: Matcher | undefined;
      let best: PatternMatch | undefined;
      for (const matcher of ends) {
        const match = this.search(matcher, at, external);
        if (!match || (best && best.from <= match.from)) continue;
        best = match;
        closer = matcher;
      }
      if (!best || !closer) return undefined;
      const skipped = skip && this.search(skip, at, external);
      if (skipped && skipped.from <= best.from) {
        at = Math.max(at + 1, this.endOf(skipped, skip.offsets.me, 1));
        if (at >= this.end) return undefined;
        continue;
      }
      const { me, he, re } = closer.offsets;
      const end = Math.max(from, this.endOf(best, me, 1));
      const colorEnd = Math.min(end, Math.max(from, this.endOf(best, he, 1)));
      if (!closer.matchGroup || closer.matchGroup === item.group) return { end, colorEnd, closerEnd: -1, closer };
      const bodyEnd = Math.min(end, Math.max(from, (re?.fromEnd ? best.to : best.from) + (re?.count ?? 0)));
      return { end: bodyEnd, colorEnd: bodyEnd, closerEnd: colorEnd, closer };
    }
  }
}
