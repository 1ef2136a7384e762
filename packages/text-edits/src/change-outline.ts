import { ChangeDesc } from '@codemirror/state';

/** Notes where changes are and how much each puts in, with no object for each. They come in the text's order. */
export class ChangeOutline {
  /** As in the JSON of a `ChangeDesc`. */
  readonly #pairs: number[] = [];
  #end = 0;

  /** Takes a text of this length. */
  constructor(readonly length: number) {}

  add(from: number, to: number, size: number): void {
    const pairs = this.#pairs;
    const last = pairs.length - 2;
    // As in CodeMirror, deletions that touch are one, and so are insertions.
    const joins =
      from === this.#end && last >= 0 && ((!size && pairs[last + 1] === 0) || (from === to && pairs[last] === 0));
    if (from > this.#end) this.#put(from - this.#end, -1);
    if (joins) this.#put(to - from + (pairs[last] as number), size + (pairs[last + 1] as number), last);
    else this.#put(to - from, size);
    this.#end = to;
  }

  /** `push` with two values is several times slower. */
  #put(length: number, size: number, index = this.#pairs.length): void {
    this.#pairs[index] = length;
    this.#pairs[index + 1] = size;
  }

  /** Ends the outline. */
  finish(): ChangeDesc {
    if (this.length > this.#end) this.#put(this.length - this.#end, -1);
    return ChangeDesc.fromJSON(this.#pairs);
  }
}
