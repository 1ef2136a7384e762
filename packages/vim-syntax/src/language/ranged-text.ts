import type { Input } from '@lezer/common';

/** The ranges of an input as one text: a fence in a quote leaves out the `>` of each line. */
export class RangedText {
  readonly length: number;
  /** Where each range starts in this text. */
  readonly #starts: number[] = [];

  constructor(
    private readonly input: Input,
    private readonly ranges: readonly { from: number; to: number }[],
  ) {
    this.length = ranges.reduce((start, { from, to }) => {
      this.#starts.push(start);
      return start + to - from;
    }, 0);
  }

  #rangeAt(offset: number): number {
    let [low, high] = [0, this.#starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.#starts[middle] as number) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** The input's position of the character at an offset. */
  positionOf(offset: number): number {
    const index = this.ranges.length > 1 ? this.#rangeAt(offset) : 0;
    return (this.ranges[index]?.from ?? 0) + offset - (this.#starts[index] ?? 0);
  }

  /** The text between two offsets. */
  read(from: number, to: number): string {
    let text = '';
    for (let index = this.#rangeAt(from); (this.#starts[index] ?? to) < to; index++) {
      const range = this.ranges[index] as { from: number; to: number };
      const shift = range.from - (this.#starts[index] as number);
      text += this.input.read(Math.max(range.from, from + shift), Math.min(range.to, to + shift));
    }
    return text;
  }

  /** The offset of the first line break at or after an offset, or the length if there is none. */
  lineEnd(from: number): number {
    for (let at = from, size = 256; at < this.length; at += size, size *= 2) {
      const index = this.read(at, at + size).indexOf('\n');
      if (index >= 0) return at + index;
    }
    return this.length;
  }
}
