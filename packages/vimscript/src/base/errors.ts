/** A command that cannot be run. The message starts with Vim's error number where Vim has one; none is Vim's beep. */
export class ScriptError extends Error {
  override name = 'ScriptError';
}

/** A script that went past one of the limits. No `:try` catches it. */
export class LimitError extends ScriptError {}

/** Gives up the current command. */
export function fail(message = ''): never {
  throw new ScriptError(message);
}

/** How much a script may do. */
export const scriptLimits = {
  /** Commands run, with large values and slow patterns counting for more. */
  steps: 200_000,
  /** Files, functions and commands that run inside each other, and brackets or blocks inside each other. */
  nesting: 50,
  /** Characters in a string, or items in a list. */
  size: 10_000_000,
};

/** Fails if a string or list of this size would be too large. */
export function checkSize(size: number): void {
  if (size > scriptLimits.size) throw new LimitError(`E342: A value is larger than the limit of ${scriptLimits.size}`);
}

/** Fails if this depth is too great. */
export function checkNesting(depth: number): void {
  if (depth > scriptLimits.nesting) throw new LimitError(`E169: Nested more than ${scriptLimits.nesting} deep`);
}
