import type { GpuLayerStats } from '../editor/stats.ts';
import { Context } from './context.ts';
import { linkProgram, QUAD_BLOCK, type Shaders } from './program.ts';
import type { Span } from './span.ts';
import { TEXTURE_WIDTH, type TexelBuffer } from './texel-buffer.ts';

/** A square colour texture that is filled patch by patch. */
export interface PatchedImage {
  readonly size: number;
  /** Patches that wait to be uploaded. The surface empties this list. */
  readonly patches: { x: number; y: number; pixels: ImageData }[];
}

/** All that a frame depends on. Keys are the names in the shader. */
export interface Frame {
  width: number;
  height: number;
  buffers: Record<string, TexelBuffer>;
  atlas?: PatchedImage;
  uniforms: Record<string, readonly [number, number, number, number]>;
  /** The only rows of pixels, from the top, that differ from the last frame's. Without it, any may. */
  damage?: Span | undefined;
  /** The quads that may reach some rows of pixels. */
  quadsIn(rows: Span): readonly Span[];
  /** The quads are drawn once for each of these values of the uniform `pass`. */
  passes: readonly number[];
}

interface Slot {
  unit: number;
  /** What the texture's storage was made for. */
  source?: object;
}

/** A WebGL2 context with one program, which keeps its textures in step with buffers in memory. */
export class Surface {
  private program: WebGLProgram | undefined;
  private readonly slots = new Map<string, Slot>();
  private readonly locations = new Map<string, WebGLUniformLocation | null>();
  private drawnWith = '';
  /** The canvas and its context. */
  readonly context: Context;

  /** `onChange` hears of the context's loss and its return. */
  constructor(
    canvas: HTMLCanvasElement,
    private readonly shaders: Shaders,
    private readonly stats: GpuLayerStats,
    onChange: () => void,
  ) {
    this.context = new Context(canvas, () => {
      this.program = undefined;
      this.slots.clear();
      this.locations.clear();
      this.drawnWith = '';
      stats.textureBytes = stats.atlasBytes = 0;
      onChange();
    });
  }

  private get gl(): WebGL2RenderingContext {
    return this.context.open() as WebGL2RenderingContext;
  }

  /** Whether the browser gave the last frame all the pixels that it asked for. */
  get whole(): boolean {
    const { width, height } = this.context.canvas;
    return this.gl.drawingBufferWidth === width && this.gl.drawingBufferHeight === height;
  }

  /** Draws `frame` unless the canvas shows it already. `startedAt` is when the work for it began. */
  draw(frame: Frame, startedAt: number): void {
    const { gl, stats } = this;
    const { canvas } = this.context;
    this.program ??= linkProgram(gl, this.shaders);
    const uploadedBefore = stats.uploadedBytes;
    stats.textureBytes = 0;
    for (const [name, buffer] of Object.entries(frame.buffers)) this.uploadBuffer(name, buffer);
    if (frame.atlas) this.uploadAtlas(frame.atlas);
    const drawnWith = `${frame.width} ${frame.height} ${Object.values(frame.uniforms)}`;
    if (!frame.damage && drawnWith === this.drawnWith && stats.uploadedBytes === uploadedBefore) return;
    const { from, to } = (this.drawnWith && frame.damage) || { from: 0, to: frame.height };
    if (from >= to) return;
    this.drawnWith = drawnWith;
    if (canvas.width !== frame.width) canvas.width = frame.width;
    if (canvas.height !== frame.height) canvas.height = frame.height;
    gl.viewport(0, 0, frame.width, frame.height);
    gl.enable(gl.SCISSOR_TEST);
    gl.scissor(0, frame.height - to, frame.width, to - from);
    for (const [name, value] of Object.entries(frame.uniforms)) gl.uniform4f(this.locate(name), ...value);
    gl.clear(gl.COLOR_BUFFER_BIT);
    gl.enable(gl.BLEND);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
    const quads = frame.quadsIn({ from, to });
    for (const pass of frame.passes) this.drawQuads(quads, pass);
    stats.frames++;
    stats.frameBytes = stats.uploadedBytes - uploadedBefore;
    stats.frameMs = performance.now() - startedAt;
  }

  /** Not as instances, which software renderers draw one by one. */
  private drawQuads(spans: readonly Span[], pass: number): void {
    const { gl } = this;
    let base = -1;
    for (const span of spans) {
      for (let { from } = span; from < span.to; from = base + QUAD_BLOCK) {
        const block = from - (from % QUAD_BLOCK);
        if (block !== base) gl.uniform4f(this.locate('pass'), pass, block, 0, 0);
        base = block;
        const count = Math.min(span.to, base + QUAD_BLOCK) - from;
        gl.drawElements(gl.TRIANGLES, count * 6, gl.UNSIGNED_SHORT, (from - base) * 12);
      }
    }
  }

  private locate(name: string): WebGLUniformLocation | null {
    if (!this.locations.has(name)) this.locations.set(name, this.gl.getUniformLocation(this.program ?? {}, name));
    return this.locations.get(name) ?? null;
  }

  /** Makes the named texture the target of uploads. Each keeps a unit of its own. */
  private select(name: string): Slot {
    const { gl } = this;
    const known = this.slots.get(name);
    const slot = known ?? { unit: this.slots.size };
    gl.activeTexture(gl.TEXTURE0 + slot.unit);
    if (known) return known;
    gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
    gl.uniform1i(this.locate(name), slot.unit);
    this.slots.set(name, slot);
    return slot;
  }

  private uploadBuffer(name: string, buffer: TexelBuffer): void {
    const { gl, stats } = this;
    const { values, channels } = buffer;
    stats.textureBytes += values.byteLength;
    if (!buffer.changed && this.slots.get(name)?.source === values) return;
    const slot = this.select(name);
    const [storage, format] = channels === 1 ? [gl.R32UI, gl.RED_INTEGER] : [gl.RGBA32UI, gl.RGBA_INTEGER];
    if (slot.source !== values) {
      slot.source = values;
      gl.texImage2D(gl.TEXTURE_2D, 0, storage, TEXTURE_WIDTH, buffer.rows, 0, format, gl.UNSIGNED_INT, values);
      stats.uploadedBytes += values.byteLength;
      buffer.flush(() => {});
    }
    buffer.flush((row, from, to) => {
      const span = values.subarray((row * TEXTURE_WIDTH + from) * channels, (row * TEXTURE_WIDTH + to) * channels);
      gl.texSubImage2D(gl.TEXTURE_2D, 0, from, row, to - from, 1, format, gl.UNSIGNED_INT, span);
      stats.uploadedBytes += span.byteLength;
    });
  }

  private uploadAtlas(atlas: PatchedImage): void {
    const { gl, stats } = this;
    if (atlas.patches.length === 0 && this.slots.get('atlas')?.source === atlas) return;
    const slot = this.select('atlas');
    if (slot.source !== atlas) {
      slot.source = atlas;
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, atlas.size, atlas.size, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
      stats.atlasBytes = atlas.size ** 2 * 4;
    }
    for (const { x, y, pixels } of atlas.patches.splice(0)) {
      gl.texSubImage2D(gl.TEXTURE_2D, 0, x, y, pixels.width, pixels.height, gl.RGBA, gl.UNSIGNED_BYTE, pixels.data);
      stats.uploadedBytes += pixels.data.byteLength;
    }
  }
}
