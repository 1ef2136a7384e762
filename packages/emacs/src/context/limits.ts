import type { EditorState } from '@codemirror/state';

/** The limits that keep a slip of the hand from hanging the page. */
export const limits = {
  /** An argument, beyond the document's length. */
  count: 100_000,
  insertion: 10_000_000,
  /** Keys or commands, and milliseconds, with which a job gets no further through the text. */
  steps: 100_000,
  milliseconds: 2000,
  /** What a job gets back of each when it does get further. */
  stepsPerAdvance: 2000,
  millisecondsPerAdvance: 100,
};

/** What is left of the limits of one job. One that keeps coming further through the text is no runaway. */
export class Allowance {
  #steps = limits.steps;
  #start = performance.now();
  /** The least text that there has been before the point, and after it. */
  #before = Infinity;
  #after = Infinity;

  /** Counts a step from a state. Returns false if it is one too many. */
  spend({ doc, selection }: EditorState): boolean {
    const [before, after] = [selection.main.head, doc.length - selection.main.head];
    const now = performance.now();
    if (before < this.#before || after < this.#after) {
      [this.#before, this.#after] = [Math.min(this.#before, before), Math.min(this.#after, after)];
      this.#steps = Math.min(limits.steps, this.#steps + limits.stepsPerAdvance);
      this.#start = Math.min(now, this.#start + limits.millisecondsPerAdvance);
    }
    return this.#steps-- > 0 && now - this.#start <= limits.milliseconds;
  }
}
