/** A command in progress. One of the editor's may ask for a key, and what it yields is passed up to the editor. */
export type Running<Result = unknown> = Generator<unknown, Result, string>;

/** Whether a command's result is the command itself, still in progress. */
export const isRunning = (result: unknown): result is Running =>
  typeof (result as Running | undefined)?.next === 'function';

/** Runs a command to its end. Unless there is another `answer`, a question gets Escape. */
export function complete<Result>(running: Running<Result>, answer = (_wanted: unknown): string => '<Esc>'): Result {
  let step = running.next();
  while (!step.done) {
    let key: string;
    try {
      key = answer(step.value);
    } catch (failure) {
      step = running.throw(failure);
      continue;
    }
    step = running.next(key);
  }
  return step.value;
}
