type Reply<Result> = { result: Result } | { problem: string };

/** In a worker, answers each text that a `Background` sends. */
export function answerWith<Result>(work: (text: string) => Result | Promise<Result>): void {
  addEventListener('message', async ({ data }: MessageEvent<string>) => {
    try {
      postMessage({ result: await work(data) });
    } catch (failure) {
      postMessage({ problem: (failure as Error).message });
    }
  });
}

/** Work on texts in a worker, one at a time, so that typing never waits for it. */
export class Background<Result> {
  private worker: Worker | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly start: () => Worker,
    private readonly seconds: number,
  ) {}

  /** Rejects if the work fails, takes too long, or its code cannot be loaded. The next call starts afresh. */
  run(text: string): Promise<Result> {
    const done = this.queue.then(() => this.send(text));
    this.queue = done.catch(() => {});
    return done;
  }

  private send(text: string): Promise<Result> {
    this.worker ??= this.start();
    const { worker } = this;
    let timer: ReturnType<typeof setTimeout>;
    return new Promise<Result>((resolve, reject) => {
      const giveUp = (cause: string): void => {
        worker.terminate();
        this.worker = undefined;
        reject(new Error(cause));
      };
      timer = setTimeout(giveUp, this.seconds * 1000, `It took over ${this.seconds} seconds.`);
      worker.onerror = () => giveUp('Its code could not be loaded.');
      worker.onmessage = ({ data }: MessageEvent<Reply<Result>>) =>
        'result' in data ? resolve(data.result) : reject(new Error(data.problem));
      worker.postMessage(text);
    }).finally(() => clearTimeout(timer));
  }
}
