import { keepsToLine, stepsFromOneStart } from './cost.ts';
import { PatternError } from './error.ts';
import { Machine } from './machine.ts';
import { checkTiming, startTiming } from './patience.ts';
import { compileProgram, type Program } from './program.ts';
import { type Node, readTree } from './tree.ts';

/** A match. The lists go by `Search.names`, in which the whole match comes first. */
export interface Found {
  readonly from: number;
  readonly to: number;
  readonly texts: readonly (string | undefined)[];
  /** Where each group starts, if that was asked for. */
  readonly starts?: readonly (number | undefined)[];
}

/** A RegExp cannot be stopped, so one call gets no more than this: in all, or from each start. */
const mostSteps = 30_000_000;
const mostStepsAtEach = 600;
/** The machine looks at the clock after this many steps. */
const tankful = 100_000;

/** The line last searched, since finding the ends of a huge one again for each match would cost its square. */
let lastLine = { text: '', from: 0, to: 0 };

function lineAt(text: string, pos: number): { from: number; to: number } {
  if (lastLine.text !== text || pos < lastLine.from || pos > lastLine.to) {
    const end = text.indexOf('\n', pos);
    lastLine = { text, from: pos && text.lastIndexOf('\n', pos - 1) + 1, to: end < 0 ? text.length : end };
  }
  return lastLine;
}

/**
 * Searches with the RegExp source that a translator has written, in bounded time. A real RegExp gets the stretches of
 * text on which its cost is proven small, and the machine gets the rest.
 */
export class Search {
  /** The names of the groups, after an empty one for the whole match. */
  readonly names = [''];
  readonly #regexp: RegExp;
  readonly #tree: Node;
  readonly #keepsToLine: boolean;
  /** Steps from one start, by the power of two that the length is under. */
  readonly #steps: number[] = [];
  #program: Program | undefined;

  /** Throws a `SyntaxError` if the source is no RegExp. With `wantsStarts`, a match tells where its groups are. */
  constructor(
    source: string,
    private readonly ignoreCase: boolean,
    wantsStarts = false,
  ) {
    const { names } = this;
    // Numbered groups match faster than named ones.
    const numbered = source
      .replace(/\\.|\[(?:\\.|[^\]])*\]|\(\?<(\w+)>/gs, (piece, name?: string) =>
        name && names.push(name) ? '(' : piece,
      )
      .replace(/\\k<(\w+)>|\\./gs, (piece, name?: string) =>
        !name ? piece : names.includes(name) ? `(?:\\${names.indexOf(name)})` : '',
      );
    this.#regexp = new RegExp(numbered, `gu${ignoreCase ? 'i' : ''}${wantsStarts ? 'd' : ''}`);
    this.#tree = readTree(source, ignoreCase);
    this.#keepsToLine = keepsToLine(this.#tree);
  }

  #stepsFor(length: number): number {
    const power = 32 - Math.clz32(length);
    this.#steps[power] ??= stepsFromOneStart(this.#tree, 2 ** power);
    return this.#steps[power];
  }

  /** The first match that starts at or after `from`. Throws a `TooSlowError` when patience runs out. */
  find(text: string, from: number): Found | null {
    if (from > text.length) return null;
    const steps = this.#stepsFor(text.length);
    if (steps <= mostStepsAtEach) return this.#natively(text, from, 0);
    startTiming();
    const isCheap = steps * (text.length - from + 1) <= mostSteps;
    if (!isCheap) return this.#keepsToLine ? this.#byLines(text, from) : this.#byMachine(text, from, text.length);
    const found = this.#natively(text, from, 0);
    checkTiming((found?.to ?? text.length) - from);
    return found;
  }

  /** Takes ever more lines at a time, so that a match nearby costs little. */
  #byLines(text: string, first: number): Found | null {
    for (let from = first, reach = 0; from <= text.length; reach = reach * 4 + 100) {
      const line = lineAt(text, from);
      let to = line.to;
      let steps = (to - from + 1) * this.#stepsFor(to - line.from);
      let found: Found | null;
      if (steps > mostSteps) found = this.#byMachine(text, from, to);
      else {
        while (to < text.length && to - from < reach) {
          const end = (text.indexOf('\n', to + 1) + 1 || text.length + 1) - 1;
          steps += (end - to) * this.#stepsFor(end - to);
          if (steps > mostSteps) break;
          to = end;
        }
        const base = Math.max(0, line.from - 1);
        found = this.#natively(text.slice(base, to + 1), from - base, base);
        if (found && found.from > to) found = null;
        checkTiming((found?.to ?? to) - from);
      }
      if (found) return found;
      from = to + 1;
    }
    return null;
  }

  /** `base` is where `text` starts in the whole. */
  #natively(text: string, from: number, base: number): Found | null {
    const regexp = this.#regexp;
    let match: RegExpExecArray | null;
    try {
      regexp.lastIndex = from;
      match = regexp.exec(text);
      // V8 steps back from between the halves of a surrogate pair, and tries a pattern that can match nothing there.
      while (match && (match.index < from || (text.codePointAt(match.index - 1) ?? 0) > 0xffff)) {
        regexp.lastIndex = Math.max(from, match.index) + 1;
        match = regexp.exec(text);
      }
    } catch (cause) {
      throw new PatternError('E363: Pattern is too large or uses too much memory', { cause });
    }
    if (!match) return null;
    const start = base + match.index;
    const starts = match.indices?.map((span) => span && base + span[0]);
    return { from: start, to: start + match[0].length, texts: match, starts };
  }

  #byMachine(text: string, from: number, last: number): Found | null {
    this.#program ??= { ...compileProgram(this.#tree, this.ignoreCase), startsLine: false };
    const machine = new Machine(text);
    let counted = from;
    const countTo = (pos: number): number => {
      checkTiming(pos - counted);
      counted = pos;
      return tankful;
    };
    [machine.fuel, machine.refuel] = [tankful, countTo];
    const start = machine.search(this.#program, from, last);
    countTo(start < 0 ? last : machine.end);
    if (start < 0) return null;
    const { slots, end } = machine;
    const spans = this.names.map((name) => {
      const slot = this.#program?.groups.get(name) ?? -1;
      return !name ? [start, end] : (slots[slot] ?? -1) < 0 ? undefined : slots.slice(slot, slot + 2);
    });
    return {
      from: start,
      to: end,
      texts: spans.map((span) => span && text.slice(...span)),
      starts: spans.map((span) => span?.[0]),
    };
  }
}
