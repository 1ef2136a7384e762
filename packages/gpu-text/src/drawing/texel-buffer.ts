/** The width of every integer texture. A buffer's texels fill it row by row. */
export const TEXTURE_WIDTH = 512;

/** Reads a buffer's texel by its index, for shaders. */
export const bufferGlsl: string = `
uvec4 fetch(usampler2D source, int index) {
  return texelFetch(source, ivec2(index & ${TEXTURE_WIDTH - 1}, index >> ${Math.log2(TEXTURE_WIDTH)}), 0);
}`;

/** Takes the texels `from` up to `to` of one texture row. */
export type SpanSink = (row: number, from: number, to: number) => void;

/** The copy in memory of an integer texture. It notes which values really changed, so that only those are uploaded. */
export class TexelBuffer {
  /** The texture's contents, `channels` values a texel. */
  values: Uint32Array;
  private readonly rowLength: number;
  private readonly changedSpans = new Map<number, { from: number; to: number }>();

  constructor(readonly channels: 1 | 4) {
    this.rowLength = TEXTURE_WIDTH * channels;
    this.values = new Uint32Array(this.rowLength);
  }

  /** The texture's height. */
  get rows(): number {
    return this.values.length / this.rowLength;
  }

  /** Whether anything waits for `flush`. */
  get changed(): boolean {
    return this.changedSpans.size > 0;
  }

  /** Stores `source` from the value at `offset` on, growing as needed. */
  write(offset: number, source: ArrayLike<number>): void {
    const { length } = source;
    if (offset + length > this.values.length) this.grow(offset + length);
    const { values } = this;
    let first = -1;
    let last = -1;
    for (let index = 0; index < length; index++) {
      const value = source[index] as number;
      if (values[offset + index] === value) continue;
      values[offset + index] = value;
      last = offset + index;
      if (first < 0) first = last;
    }
    if (first >= 0) this.noteChange(Math.floor(first / this.channels), Math.floor(last / this.channels) + 1);
  }

  /** Hands over what changed since the last call. */
  flush(sink: SpanSink): void {
    for (const [row, { from, to }] of this.changedSpans) sink(row, from, to);
    this.changedSpans.clear();
  }

  private grow(length: number): void {
    const grown = new Uint32Array(Math.ceil((length * 1.25) / this.rowLength) * this.rowLength);
    grown.set(this.values);
    this.values = grown;
  }

  private noteChange(firstTexel: number, endTexel: number): void {
    for (let row = Math.floor(firstTexel / TEXTURE_WIDTH); row * TEXTURE_WIDTH < endTexel; row++) {
      const from = Math.max(0, firstTexel - row * TEXTURE_WIDTH);
      const to = Math.min(TEXTURE_WIDTH, endTexel - row * TEXTURE_WIDTH);
      const known = this.changedSpans.get(row) ?? { from, to };
      this.changedSpans.set(row, { from: Math.min(from, known.from), to: Math.max(to, known.to) });
    }
  }
}
