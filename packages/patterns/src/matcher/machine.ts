import { type CharacterSet, wideSlot } from './character-set.ts';
import { PatternError } from './error.ts';
import type { Program, Step } from './program.ts';

/** A search used up the steps that it was allowed. */
export class TooSlowError extends PatternError {
  constructor() {
    super('The pattern is too slow');
  }
}

/** After this many steps a search remembers its dead ends, which makes an exponential pattern polynomial. */
const stepsBeforeMemory = 5000;
/** What remembering one place costs, in steps. */
const memoryCost = 8;

const hasAscii = ({ ascii }: CharacterSet, code: number): boolean => code < wideSlot && ascii[code] === 1;

/** A text being searched by backtracking. Unlike a RegExp it can be stopped, and it tells how far it has looked. */
export class Machine {
  /** The part of the text that patterns see. */
  floor = 0;
  ceiling: number;
  /** Where the file starts and ends, for `\%^` and `\%$`, and the number of the line being searched. */
  fileStart = 0;
  fileEnd: number;
  line = 1;
  /** The steps left. A search throws a `TooSlowError` when there are none. */
  fuel = 0;
  /** Gives more steps, or none, to a search that has come as far as this start. */
  refuel: ((start: number) => number) | undefined;
  /** The furthest offset that any search has looked at. */
  reach = 0;
  /** The group offsets of the last match, and its end. */
  readonly slots: number[] = [];
  end = 0;
  /** Ways left to try: a step and two offsets, or no step, a slot and the value to put back in it. */
  readonly #steps: (Step | undefined)[] = [];
  readonly #numbers: number[] = [];
  /** The characters of the line that ends at `#surveyedTo`, as bits. */
  readonly #present = new Int32Array(4);
  #surveyedTo = -1;
  #ignoreCase = false;
  #start = 0;
  #memoryBelow = 0;
  #tried: Set<number> | undefined;

  constructor(readonly text: string) {
    this.ceiling = this.fileEnd = text.length;
  }

  /** Notes which characters a line has, for `lacks`. One that is not all ASCII may have any. */
  survey(from: number, to: number): void {
    const present = this.#present.fill(0);
    this.#surveyedTo = to;
    for (let at = from; at < to; at++) {
      const code = this.text.charCodeAt(at);
      if (code >= wideSlot) this.#surveyedTo = -1;
      else present[code >> 5] = (present[code >> 5] as number) | (1 << code);
    }
  }

  /** Whether the line that ends at `last` is known to lack something of a pattern's `lineNeeds`. */
  lacks(needs: Int32Array, last: number): boolean {
    if (last !== this.#surveyedTo) return false;
    for (let index = 0; index < needs.length; index += 4) {
      let shared = 0;
      for (let word = 0; word < 4; word++) shared |= (needs[index + word] as number) & (this.#present[word] as number);
      if (shared === 0) return true;
    }
    return false;
  }

  /** The start of the first match that begins from `from` to `last`, or -1. */
  search(program: Program, from: number, last: number): number {
    const { text, slots } = this;
    const { first, start, slotCount, startsLine, notAfter, leadingRun } = program;
    for (let slot = 0; slot < slotCount; slot++) slots[slot] = -1;
    this.#ignoreCase = program.ignoreCase;
    this.#memoryBelow = program.hasReferences ? -Infinity : this.fuel - stepsBeforeMemory;
    this.#tried = undefined;
    const stop = startsLine ? Math.min(from, last) : last;
    for (let at = from; at <= stop; at++) {
      const code = at < text.length ? text.charCodeAt(at) : wideSlot;
      if (code < wideSlot ? first[code] === 0 : first[wideSlot] === 0 || this.#splitsPair(at)) continue;
      if (notAfter && at > this.floor && hasAscii(notAfter, text.charCodeAt(at - 1))) continue;
      if (at > this.reach && !program.hasReferences) {
        // The dead ends so far all lie behind.
        this.#memoryBelow = this.fuel - stepsBeforeMemory;
        this.#tried = undefined;
      }
      this.#start = at;
      this.end = this.#run(start, at, 0);
      if (this.end >= 0) return at;
      // Starting later in the same run could only reach the places that have just failed.
      while (leadingRun && at < stop && hasAscii(leadingRun, text.charCodeAt(at))) at++;
    }
    return -1;
  }

  #fillUp(): void {
    const more = this.refuel?.(this.#start);
    if (!more) throw new TooSlowError();
    this.fuel += more;
    this.#memoryBelow += more;
  }

  #splitsPair(at: number): boolean {
    return at > 0 && (this.text.codePointAt(at - 1) as number) > 0xffff;
  }

  /** The offset past the next character if it is in the step's set, else -1. */
  #over({ set, backward }: Step, at: number): number {
    if (backward ? at <= this.floor : at >= this.ceiling) return -1;
    const code = this.text.charCodeAt(backward ? at - 1 : at);
    if (code < wideSlot) return set.ascii[code] === 0 ? -1 : backward ? at - 1 : at + 1;
    const width = this.#splitsPair(backward ? at - 1 : at + 1) ? 2 : 1;
    if (!set.has(this.text.codePointAt(backward ? at - width : at) as number)) return -1;
    return backward ? at - width : at + width;
  }

  #allows(first: Uint8Array, at: number): boolean {
    return first[at < this.ceiling ? Math.min(this.text.charCodeAt(at), wideSlot) : wideSlot] === 1;
  }

  #isAt(place: string, at: number): boolean {
    if (place === '^' || place === '$') return at === (place === '^' ? this.fileStart : this.fileEnd);
    const line = Number.parseInt(place.replace(/^[<>]/, ''), 10);
    return place[0] === '<' ? this.line < line : place[0] === '>' ? this.line > line : this.line === line;
  }

  #overReference({ slot, backward }: Step, at: number): number {
    const wanted = this.text.slice(
      Math.max(0, this.slots[slot] as number),
      Math.max(0, this.slots[slot + 1] as number),
    );
    const from = backward ? at - wanted.length : at;
    const to = from + wanted.length;
    this.fuel -= wanted.length >> 3;
    this.reach = Math.max(this.reach, to);
    if (from < this.floor || to > this.ceiling) return -1;
    const found = this.text.slice(from, to);
    if (found !== wanted && !(this.#ignoreCase && found.toLowerCase() === wanted.toLowerCase())) return -1;
    return backward ? from : to;
  }

  /** Whether this search has been here before, and so failed from here. */
  #wasTried(step: Step, at: number): boolean {
    this.fuel -= memoryCost;
    this.#tried ??= new Set();
    return this.#tried.size === this.#tried.add((at - this.floor) * 0x10000 + step.id).size;
  }

  #push(top: number, step: Step | undefined, first: number, second: number): number {
    this.#steps[top] = step;
    this.#numbers[2 * top] = first;
    this.#numbers[2 * top + 1] = second;
    return top + 1;
  }

  /** Runs from a step to the end of a match, or -1. The stack under `base` is that of the runs around a look. */
  #run(start: Step, from: number, base: number, isLook = false): number {
    const { slots } = this;
    let step = start;
    let at = from;
    let top = base;
    for (;;) {
      if (--this.fuel < 0) this.#fillUp();
      if (at > this.reach) this.reach = at;
      const { operation } = step;
      if (operation === 'set') at = this.#over(step, at);
      else if (operation === 'peek') at = this.#over(step, at) < 0 === step.negated ? at : -1;
      else if (operation === 'fork') {
        if (this.fuel < this.#memoryBelow && !isLook && this.#wasTried(step, at)) at = -1;
        else if (this.#allows(step.first, at)) top = this.#push(top, step, at, at);
        else {
          step = step.other;
          continue;
        }
      } else if (operation === 'run') {
        let count = 0;
        let least = step.min ? -1 : at;
        for (let next = at; count < step.max; at = next) {
          next = this.#over(step, at);
          if (next < 0) break;
          if (++count === step.min) least = next;
        }
        this.fuel -= count >> 1;
        if (at > this.reach) this.reach = at;
        if (least >= 0) top = this.#push(top, step, at, least);
        at = -1;
      } else if (operation === 'save') {
        top = this.#push(top, undefined, step.slot, slots[step.slot] as number);
        slots[step.slot] = at;
      } else if (operation === 'done') return at;
      else if (operation === 'look') {
        // A look that matches drops its own stack, so what undoes its captures has to lie under that.
        if (step.captures) for (const [slot, value] of slots.entries()) top = this.#push(top, undefined, slot, value);
        at = this.#run(step.other, at, top, true) < 0 === step.negated ? at : -1;
      } else if (operation === 'reference') at = this.#overReference(step, at);
      else if (operation === 'progress' ? (slots[step.slot] === at) !== step.negated : !this.#isAt(step.name, at))
        at = -1;

      if (at >= 0) step = step.next;
      while (at < 0) {
        if (top === base) return -1;
        const saved = this.#steps[--top];
        const first = this.#numbers[2 * top] as number;
        const second = this.#numbers[2 * top + 1] as number;
        if (!saved) slots[first] = second;
        else if (saved.operation === 'fork') {
          step = saved.other;
          at = first;
        } else {
          // A run gives back characters until what follows it can start.
          const back = saved.backward ? 1 : -1;
          for (at = first; !this.#allows(saved.first, at) || this.#splitsPair(at); at += back) {
            if (at !== second) continue;
            at = -1;
            break;
          }
          if (at >= 0 && at !== second) top = this.#push(top, saved, at + back, second);
          step = saved.next;
          if (at >= 0 && this.fuel < this.#memoryBelow && !isLook && this.#wasTried(saved, at)) at = -1;
        }
      }
    }
  }
}
