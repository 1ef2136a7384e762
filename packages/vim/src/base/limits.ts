import { LimitError } from '@markeys/vimscript';

/** How much one key press may do before it is taken for a runaway. */
export const limits = {
  /** Characters that the document may grow by, beyond doubling. */
  growth: 10_000_000,
  /** Keys played from macros and mappings. */
  keys: 200_000,
  /** Milliseconds of playing those keys, and of anything else. */
  playTime: 2000,
  time: 5000,
  /** What a job gets back of its keys and milliseconds each time it comes further through the text. */
  keysPerAdvance: 2000,
  timePerAdvance: 100,
  /** Steps of Vim script. */
  steps: 2_000_000,
  /** What a script gets on top of those, and of the milliseconds, for each line of the text. */
  stepsPerLine: 1000,
  timePerLine: 1,
  /** Commands that run inside each other. */
  nesting: 100,
  /** Mappings that lead to each other with no key used. */
  mappingDepth: 1000,
};

/** Fails if this many more characters would be too many. */
export function checkGrowth(length: number): void {
  if (length > limits.growth) throw new LimitError(`E1240: One command may add ${limits.growth} characters at most`);
}

/** `text.repeat(count)`, within the limit. */
export function repeatText(text: string, count: number): string {
  checkGrowth(text.length * (count - 1));
  return text.repeat(Math.max(0, count));
}
