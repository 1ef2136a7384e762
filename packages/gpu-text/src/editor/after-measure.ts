import type { EditorView } from '@codemirror/view';

/**
 * Runs a job once CodeMirror has finished measuring, before the browser paints. A plain measure request is too early:
 * CodeMirror scrolls the cursor into view after it, and the canvas would be a frame late.
 */
export class AfterMeasure {
  private queued = false;
  private stopped = false;
  private readonly measure = { read: (): void => this.soon() };

  constructor(
    private readonly view: EditorView,
    private readonly job: () => void,
  ) {}

  /** Asks for one run in the coming frame. */
  request(): void {
    this.view.requestMeasure(this.measure);
  }

  /** Cancels this run and all later ones. */
  destroy(): void {
    this.stopped = true;
  }

  private soon(): void {
    if (this.queued) return;
    this.queued = true;
    queueMicrotask(() => {
      this.queued = false;
      if (!this.stopped) this.job();
    });
  }
}
