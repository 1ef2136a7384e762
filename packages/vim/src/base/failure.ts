/** A command that cannot be done. With no message it is Vim's beep. Either way it stops a macro or mapping. */
export class Failure extends Error {}

/** A failure that also stops `:normal` and `:global`, which carry on after the ordinary kind. */
export class LimitReached extends Failure {}

/** Gives up the current command. */
export function fail(message = ''): never {
  throw new Failure(message);
}

/** How much one key press may do. */
export const limits = {
  /** Characters that the document may grow by. */
  growth: 10_000_000,
  /** Keys played from macros and mappings. */
  keys: 200_000,
  /** Milliseconds of playing those keys, and of anything else. */
  playTime: 2000,
  time: 5000,
  /** Commands that run inside each other. */
  nesting: 100,
  /** Mappings that lead to each other with no key used. */
  mappingDepth: 1000,
};

/** Fails if this many more characters would be too many. */
export function checkGrowth(length: number): void {
  if (length > limits.growth) throw new LimitReached(`E1240: One command may add ${limits.growth} characters at most`);
}

/** `text.repeat(count)`, within the limit. */
export function repeatText(text: string, count: number): string {
  checkGrowth(text.length * count);
  return text.repeat(Math.max(0, count));
}
