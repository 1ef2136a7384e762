import { FACE_LIMIT } from '../drawing/palette.ts';
import { scratchContext } from '../drawing/probe.ts';
import type { PatchedImage } from '../drawing/surface.ts';
import { TexelBuffer } from '../drawing/texel-buffer.ts';
import type { Font } from './font.ts';

/** How many positions within a pixel a glyph is drawn at, so that letters are evenly spaced. */
export const PHASES = 4;

const ASCII_END = 128;
const CLUSTER_LIMIT = 8192;
const WIDTH_LIMIT = 255;
const NO_INK = 1;

/** Reads the glyph table, for shaders. A glyph without ink has a width of 0. */
export const glyphGlsl: string = `
uniform usampler2D glyphs;
struct Glyph { ivec2 corner; int width; bool phased; bool colored; };
Glyph glyphOf(int character, int face) {
  uint bits = fetch(glyphs, character * ${FACE_LIMIT} + face).x;
  return Glyph(ivec2(bits & 2047u, (bits >> 11) & 2047u), int((bits >> 22) & 255u), (bits & 0x40000000u) != 0u,
    bits >= 0x80000000u);
}`;

/** Draws glyphs on demand into one texture. When it is full, its owner starts a new one. */
export class Atlas implements PatchedImage {
  readonly size: number;
  readonly patches: PatchedImage['patches'] = [];
  /** For each character and face, where its glyph is. */
  readonly table: TexelBuffer = new TexelBuffer(1);
  /** A glyph's room in device pixels: over and under the baseline, and to each side of its advance. */
  readonly room: { above: number; below: number; side: number };
  /** Whether a glyph or a cluster was turned away for want of space. */
  full = false;
  private readonly context: CanvasRenderingContext2D;
  private readonly numbers = new Map<string, number>();
  private readonly clusters: string[] = [];
  private readonly oversized = new Set<number>();
  private nextX = 0;
  private nextY = 0;

  /** `faces` may grow while the atlas lives. A `compact` atlas holds more: it puts wide glyphs on whole pixels. */
  constructor(
    document: Document,
    private readonly font: Font,
    private readonly faces: readonly string[],
    private readonly compact: boolean,
  ) {
    const em = font.size * font.ratio;
    this.size = em <= 16 ? 1024 : 2048;
    this.room = {
      above: Math.ceil(font.ascent * font.ratio + em / 5),
      below: Math.ceil(font.descent * font.ratio + em / 8),
      side: Math.ceil(em / 4),
    };
    this.context = scratchContext(document, WIDTH_LIMIT * PHASES, this.room.above + this.room.below);
    this.context.canvas.lang = font.language;
    this.context.fillStyle = font.light ? '#fff' : '#000';
  }

  /** The number that stands for `cluster` in texels: its code point if it is ASCII. Is -1 when none is left. */
  intern(cluster: string): number {
    if (cluster.length === 1 && cluster.charCodeAt(0) < ASCII_END) return cluster.charCodeAt(0);
    const known = this.numbers.get(cluster);
    if (known !== undefined) return known;
    if (this.clusters.length === CLUSTER_LIMIT) {
      this.full = true;
      return -1;
    }
    const number = ASCII_END + this.clusters.push(cluster) - 1;
    this.numbers.set(cluster, number);
    return number;
  }

  /** The advance of `cluster` alone in the plain face, in CSS pixels. */
  advanceOf(cluster: string): number {
    this.selectFace(0);
    return this.context.measureText(cluster).width / this.font.ratio + this.font.letterSpacing;
  }

  /** Makes sure that a glyph is in the atlas. Returns false if it cannot be. */
  ensure(character: number, face: number): boolean {
    const index = character * FACE_LIMIT + face;
    if (this.table.values[index]) return true;
    if (this.full || this.oversized.has(index)) return false;
    const entry = this.draw(this.clusters[character - ASCII_END] ?? String.fromCharCode(character), face);
    if (entry) this.table.write(index, [entry]);
    else if (!this.full) this.oversized.add(index);
    return entry !== 0;
  }

  private selectFace(face: number): void {
    this.context.font = `${this.faces[face]} ${this.font.size * this.font.ratio}px ${this.font.family}`;
  }

  private draw(cluster: string, face: number): number {
    if (cluster === ' ' || cluster === '\t') return NO_INK;
    const { context, font } = this;
    const { above, below, side } = this.room;
    this.selectFace(face);
    const ink = context.measureText(cluster);
    const width = side + Math.ceil(Math.max(ink.actualBoundingBoxRight, 0)) + 2;
    const fitsHeight = ink.actualBoundingBoxAscent <= above && ink.actualBoundingBoxDescent <= below;
    if (!fitsHeight || ink.actualBoundingBoxLeft > side || width > WIDTH_LIMIT) return 0;
    const phased = !this.compact || ink.width < font.advance * font.ratio * 1.2;
    const phases = phased ? PHASES : 1;
    const corner = this.allocate(width * phases);
    if (!corner) return 0;
    context.clearRect(0, 0, context.canvas.width, context.canvas.height);
    for (let phase = 0; phase < phases; phase++) context.fillText(cluster, phase * (width + 1 / PHASES) + side, above);
    const pixels = context.getImageData(0, 0, width * phases, above + below);
    this.patches.push({ ...corner, pixels });
    const flags = (phased ? 1 << 30 : 0) | (hasOwnColors(pixels, font.light ? 255 : 0) ? 1 << 31 : 0);
    return (corner.x | (corner.y << 11) | (width << 22) | flags) >>> 0;
  }

  private allocate(width: number): { x: number; y: number } | undefined {
    const height = this.room.above + this.room.below;
    if (this.nextX + width >= this.size) {
      this.nextX = 0;
      this.nextY += height;
    }
    this.full = this.nextY + height > this.size;
    if (this.full) return undefined;
    this.nextX += width;
    return { x: this.nextX - width, y: this.nextY };
  }
}

/** Whether a glyph ignored the grey `level` that it was drawn in, as a colour emoji does. */
function hasOwnColors({ data }: ImageData, level: number): boolean {
  for (let index = 0; index < data.length; index++) {
    if (index % 4 < 3 && (data[index | 3] as number) > 128 && Math.abs((data[index] as number) - level) > 16)
      return true;
  }
  return false;
}
