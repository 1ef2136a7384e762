/** A command in progress. One of the editor's may ask for a key, and what it yields is passed up to the editor. */
export type Running<Result = unknown> = Generator<unknown, Result, string>;

/** Whether a command's result is the command itself, still in progress. */
export const isRunning = (result: unknown): result is Running =>
  typeof (result as Running | undefined)?.next === 'function';

/** Runs a command to its end. A question gets Escape for an answer. */
export function complete<Result>(running: Running<Result>): Result {
  for (;;) {
    const step = running.next('<Esc>');
    if (step.done) return step.value;
  }
}
