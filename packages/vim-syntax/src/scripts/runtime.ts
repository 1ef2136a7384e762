/** Gives the text of a file in Vim's runtime, such as `syntax/c.vim`, or undefined if there is none. */
export type VimRuntimeReader = (runtimePath: string) => string | undefined | Promise<string | undefined>;

const mostFiles = 200;

/** The files that scripts have asked for. Scripts cannot wait, so they run again once what they missed has come. */
export class Runtime {
  /** The reads that failed, and why. */
  readonly warnings: string[] = [];
  readonly #files = new Map<string, string | undefined>();
  readonly #pending = new Set<Promise<unknown>>();

  constructor(private readonly reader: VimRuntimeReader) {}

  /** Whether a file is still on its way. */
  get isWaiting(): boolean {
    return this.#pending.size > 0;
  }

  /** A file's text, or undefined if there is none or it has not come yet. */
  read(path: string): string | undefined {
    if (this.#files.has(path) || this.#files.size >= mostFiles) return this.#files.get(path);
    const keep = (text: unknown): unknown => this.#files.set(path, typeof text === 'string' ? text : undefined);
    const report = (failure: unknown): unknown =>
      this.warnings.push(`${path} could not be read: ${failure instanceof Error ? failure.message : failure}`);
    keep(undefined);
    if (this.#files.size === mostFiles) this.warnings.push(`No more than ${mostFiles} files are read`);
    try {
      const result = this.reader(path);
      if (typeof result !== 'object') keep(result);
      else {
        const arrival: Promise<unknown> = Promise.resolve(result)
          .then(keep, report)
          .then(() => this.#pending.delete(arrival));
        this.#pending.add(arrival);
      }
    } catch (failure) {
      report(failure);
    }
    return this.#files.get(path);
  }

  /** The result of `work` once it has had every file that it asks for. It is no promise if none had to be waited for. */
  settle<Result>(work: () => Result): Result | Promise<Result> {
    const result = work();
    return this.isWaiting ? Promise.all(this.#pending).then(() => this.settle(work)) : result;
  }
}
