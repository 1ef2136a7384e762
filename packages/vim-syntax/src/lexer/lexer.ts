import type { Frame } from './frame.ts';
import type { Grammar, Rule } from './grammar.ts';
import { LineGivenUp, lexerLimits } from './limits.ts';
import { Line, unknown } from './line.ts';
import { type Candidate, Stack } from './stack.ts';
import { Starts } from './starts.ts';

/** All that lexing a line takes from the lines before it. Places count from the line's start. */
export interface LexerState {
  readonly frames: readonly Frame[];
  readonly previous: Rule | undefined;
  /** The line's number, up to one past the last that any pattern tests for. */
  readonly number: number;
  readonly disabled: readonly number[];
}

/** The state at the top of a text. */
export const initialState: LexerState = { frames: [], previous: undefined, number: 1, disabled: [] };

/** Whether the same text would be lexed in the same way from two states. */
export function statesAgree(a: LexerState, b: LexerState): boolean {
  if (a === b) return true;
  if (a.previous !== b.previous || a.number !== b.number || `${a.disabled}` !== `${b.disabled}`) return false;
  return (
    a.frames.length === b.frames.length && a.frames.every((frame, index) => frame.equals(b.frames[index] as Frame))
  );
}

/** A stretch of a line in one group, which is given by its key. */
export interface Run {
  from: number;
  to: number;
  group: string;
}

/** Gives each character of a text its group, a line at a time. */
export class Lexer {
  /** The start of the next line to lex. */
  position: number;
  /** The steps that patterns have taken so far. */
  steps = 0;
  readonly runs: Run[] = [];
  /** Hears of each place from which on other items may be open, with the group that shows there. */
  watcher: ((at: number, frames: readonly Frame[], group: string) => void) | undefined;
  readonly #line: Line;
  readonly #stack: Stack;
  readonly #starts: Starts;
  #number: number;
  /** The next item to start, which holds while the stack's count of changes is `#searchedAt`. */
  #candidate: Candidate | undefined;
  #searchedAt = -1;

  /** `text` ends with a line break. It may be a part of the file: from the line before `position`, and to any line. */
  constructor(
    private readonly grammar: Grammar,
    text: string,
    private readonly warn: (message: string) => void,
    { position = 0, state = initialState, endsFile = true } = {},
  ) {
    this.position = position;
    this.#line = new Line(grammar, text);
    this.#stack = new Stack(grammar, this.#line);
    this.#starts = new Starts(grammar, this.#line, this.#stack);
    this.#stack.frames = state.frames.map((frame) => frame.moved(position, 0));
    this.#stack.previous = state.previous;
    this.#line.disabled = state.disabled;
    this.#number = state.number;
    this.#line.machine.fileStart = state.number === 1 ? position : -1;
    this.#line.machine.fileEnd = endsFile ? text.length - 1 : -1;
  }

  /** The state at `position`. */
  get state(): LexerState {
    const frames = this.#stack.frames.map((frame) => frame.moved(-this.position, this.position));
    return { frames, previous: this.#stack.previous, number: this.#number, disabled: this.#line.disabled };
  }

  /** The furthest offset that the runs so far depend on. */
  get reach(): number {
    return Math.max(this.position - 1, this.#line.machine.reach);
  }

  /** Lexes the next line. One that goes past a limit is left plain, with a warning. */
  lexLine(): void {
    const line = this.#line;
    const runCount = this.runs.length;
    line.moveTo(this.position, this.#number);
    const { fuel } = line.machine;
    try {
      if (line.end - line.start > lexerLimits.lineLength) {
        throw new LineGivenUp(`A line of more than ${lexerLimits.lineLength} characters is not highlighted`);
      }
      this.#lexColumns();
    } catch (failure) {
      if (!(failure instanceof LineGivenUp)) throw failure;
      this.warn(failure.message);
      this.runs.length = runCount;
      this.#stack.frames = this.#stack.frames.filter(({ start }) => start < line.start);
      this.#stack.previous = undefined;
      if (failure.culprit !== undefined) line.disabled = [...line.disabled, failure.culprit];
    }
    this.steps += fuel - line.machine.fuel;
    this.position = line.end + 1;
    this.#number = Math.min(this.#number, this.grammar.lastLine) + 1;
  }

  #lexColumns(): void {
    const stack = this.#stack;
    const { start, end } = this.#line;
    let run: Run | undefined;
    this.#starts.startLine();
    stack.startLine();
    this.#searchedAt = -1;
    // An empty line has one place to try. Any other line has none after its last character.
    for (let at = start; at < end || at === start; at++) {
      this.#openItems(at);
      const group = at < end ? stack.groupAt(at) : '';
      const from = at;
      this.watcher?.(at, stack.frames, group);
      at = this.#quietUntil(at) - 1;
      if (run?.group === group && run.to === from) run.to = at + 1;
      else if (group) {
        run = { from, to: at + 1, group };
        this.runs.push(run);
      }
      stack.close(at);
      if (at < end) stack.close(at + 1);
      const options = at + 1 === end ? stack.previous?.item.options : undefined;
      if (options && !options.skipnl && !options.skipempty) stack.previous = undefined;
    }
  }

  /** The first place after `at` where an item may start or end, or the group change. */
  #quietUntil(at: number): number {
    const stack = this.#stack;
    const { top } = stack;
    if (stack.previous || this.#starts.shouldRetry || (top?.ends && top.end === unknown)) return at + 1;
    let limit = Math.min(this.#line.end, top?.ends ? top.end : unknown, stack.nextColorChange(at));
    if (this.#canHold()) {
      if (this.#searchedAt !== stack.changes) return at + 1;
      limit = Math.min(limit, this.#candidate?.start ?? unknown);
      if (stack.context.keywords.size) limit = this.#starts.nextWord(at + 1, limit);
    }
    return Math.max(at + 1, limit);
  }

  /** Whether anything can start inside the innermost item. */
  #canHold(): boolean {
    const { top } = this.#stack;
    return !top || top.contains !== undefined || this.grammar.hasContainedin;
  }

  /** Opens every item that starts at a place. */
  #openItems(at: number): void {
    const stack = this.#stack;
    const starts = this.#starts;
    if (starts.shouldRetry) this.#searchedAt = -1;
    starts.shouldRetry = false;
    if (starts.passed.length) starts.passed.length = 0;
    for (let goesOn = true; goesOn; ) {
      const { previous } = stack;
      const context = previous ? this.grammar.context(previous.item.options.nextgroup) : stack.context;
      goesOn = false;
      if (this.#canHold() && !starts.openKeyword(context, at)) {
        if (this.#searchedAt !== stack.changes || (this.#candidate?.start ?? unknown) < at) {
          this.#candidate = starts.find(context, at);
          this.#searchedAt = stack.changes;
        }
        const candidate = this.#candidate;
        if (candidate?.start === at) {
          goesOn = true;
          const { opener, ending, openerEnd } = candidate;
          if ((ending?.end ?? openerEnd) === at && opener.rule.item.options.nextgroup) {
            starts.passed.push(opener);
            stack.previous = opener.rule;
            stack.changes++;
            continue;
          }
          stack.open(candidate);
        }
      }
      if (!previous) continue;
      if (!goesOn && this.#skips(previous, at)) return;
      stack.previous = undefined;
      stack.changes++;
      goesOn ||= !starts.passed.length;
    }
  }

  /** Whether the search for an item's `nextgroup` goes on past a place. */
  #skips({ item: { options } }: Rule, at: number): boolean {
    const { text, start, end } = this.#line;
    return (options.skipwhite && (text[at] === ' ' || text[at] === '\t')) || (options.skipempty && start === end);
  }
}
