/** A command that cannot be run. The message starts with Vim's error number where Vim has one; none is Vim's beep. */
export class ScriptError extends Error {
  override name = 'ScriptError';
  /** `file:line: `, once it has left a script that it began in. */
  place: string | undefined;
}

/** A script that went past one of the limits. It ends every function on its way, and no `:try` catches it. */
export class LimitError extends ScriptError {}

/** Calls inside calls without end. `:try` does catch this one, as in Vim. */
export class NestingError extends LimitError {}

/** An exception on its way to a `:catch`. The message is what is shown if none takes it. */
export class Thrown extends ScriptError {
  constructor(
    readonly exception: string,
    message = `E605: Exception not caught: ${exception}`,
  ) {
    super(message);
  }
}

/** Leaves a script at once, with no `:finally`, because the editor is going to take it back and run it again. */
export class Interruption extends Error {}

/** Gives up the current command. */
export function fail(message = ''): never {
  throw new ScriptError(message);
}

/** How much a script may do. */
export const scriptLimits = {
  /** Commands run where there is no editor, with large values and slow patterns counting for more. */
  steps: 200_000,
  /** Files, functions and commands that run inside each other, or brackets or values inside each other. */
  nesting: 100,
  /** Blocks inside each other, in all the running functions together. */
  blocks: 500,
  /** Characters in a string, or items in a list. */
  size: 10_000_000,
};

/** Fails if a string or list of this size would be too large. */
export function checkSize(size: number): void {
  if (size > scriptLimits.size) throw new LimitError(`E342: A value is larger than the limit of ${scriptLimits.size}`);
}

/** Fails if this depth is too great. */
export function checkNesting(depth: number, number = 'E169', most = scriptLimits.nesting): void {
  if (depth > most) throw new NestingError(`${number}: Nested more than ${most} deep`);
}
