// The picture is preserved so that a frame can redraw only a part of it.
const contextOptions: WebGLContextAttributes = {
  antialias: false,
  depth: false,
  powerPreference: 'low-power',
  preserveDrawingBuffer: true,
};

/** Those whose context the browser has taken. It gives one back only when another is collected, which may be never. */
const waiting = new Set<Context>();

function lose(gl: WebGL2RenderingContext): void {
  gl.getExtension('WEBGL_lose_context')?.loseContext();
}

function isOnScreen({ canvas }: Context): boolean {
  const box = canvas.parentElement?.getBoundingClientRect();
  return !!box?.width && box.bottom > 0 && box.top < (canvas.ownerDocument.defaultView?.innerHeight ?? 0);
}

/** A canvas, and its share of the few WebGL contexts that a page may have. */
export class Context {
  private gl: WebGL2RenderingContext | null | undefined;
  private listeners = new AbortController();

  /** `onChange` hears when all that was in the context has gone. The canvas may then be another. */
  constructor(
    public canvas: HTMLCanvasElement,
    private readonly onChange: () => void,
  ) {}

  /** Whether a context has been asked for. */
  get isOpened(): boolean {
    return this.gl !== undefined;
  }

  /** Whether the browser has taken the context away. */
  get lost(): boolean {
    return !!this.gl?.isContextLost();
  }

  /** The context, if the browser has WebGL2. */
  open(): WebGL2RenderingContext | null {
    if (this.gl !== undefined) return this.gl;
    const changed = (event: Event): void => {
      // Without this the browser never restores a lost context.
      event.preventDefault();
      if (this.lost) waiting.add(this);
      else waiting.delete(this);
      this.onChange();
    };
    this.canvas.addEventListener('webglcontextlost', changed, this.listeners);
    this.canvas.addEventListener('webglcontextrestored', changed, this.listeners);
    this.gl = this.canvas.getContext('webgl2', contextOptions);
    return this.gl;
  }

  /** Frees the context now, and has a layer that waits for one start again. */
  destroy(): void {
    const freesOne = this.gl && !this.lost;
    this.release();
    if (freesOne) ([...waiting].findLast(isOnScreen) ?? [...waiting].at(-1))?.renew();
  }

  private release(): void {
    const { gl } = this;
    waiting.delete(this);
    this.listeners.abort();
    // A lost one could come back later, and would then hold a place for nothing.
    if (gl?.isContextLost()) gl.canvas.addEventListener('webglcontextrestored', () => lose(gl));
    else if (gl) lose(gl);
  }

  /** A canvas has one context for life, so this takes a new canvas. */
  private renew(): void {
    const { canvas } = this;
    this.release();
    this.canvas = canvas.cloneNode() as HTMLCanvasElement;
    canvas.replaceWith(this.canvas);
    this.listeners = new AbortController();
    this.gl = undefined;
    this.onChange();
  }
}
