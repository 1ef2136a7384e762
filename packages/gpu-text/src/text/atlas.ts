import { FACE_LIMIT } from '../drawing/palette.ts';
import { scratchContext } from '../drawing/probe.ts';
import type { PatchedImage } from '../drawing/surface.ts';
import { TexelBuffer } from '../drawing/texel-buffer.ts';
import { type Font, rulesOf } from './font.ts';
import { hasOwnColors, inkBox, premultiply } from './ink.ts';

/** How many positions within a pixel a glyph is drawn at, so that letters are evenly spaced. */
export const PHASES = 4;

const ASCII_END = 128;
const CLUSTER_LIMIT = 8192;
const WIDTH_LIMIT = 255;
const NO_INK = [1];

/**
 * Reads the glyph table, for shaders. `ink` is the box round a glyph's pixels, and `gap` the columns that an underline
 * leaves out, both from its corner. A glyph without ink has a width of 0.
 */
export const glyphGlsl: string = `
uniform usampler2D glyphs;
struct Glyph { vec2 corner; float width; bool phased; bool colored; vec4 ink; vec2 gap; };
Glyph glyphOf(int character, int face) {
  ivec4 bits = ivec4(fetch(glyphs, character * ${FACE_LIMIT} + face));
  return Glyph(vec2(bits.x & 2047, (bits.x >> 11) & 2047), float((bits.x >> 22) & 255), (bits.x & 0x40000000) != 0,
    bits.x < 0, vec4(bits.y & 255, bits.z & 65535, bits.y >> 8, bits.z >> 16), vec2(bits.w & 255, bits.w >> 8));
}`;

/** Draws glyphs on demand into one texture. When it is full, its owner starts a new one. */
export class Atlas implements PatchedImage {
  readonly size: number;
  readonly patches: PatchedImage['patches'] = [];
  /** For each character and face, where its glyph is. */
  readonly table: TexelBuffer = new TexelBuffer(4);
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
    if (this.table.values[index * 4]) return true;
    if (this.full || this.oversized.has(index)) return false;
    const entry = this.draw(this.clusters[character - ASCII_END] ?? String.fromCharCode(character), face);
    if (entry) this.table.write(index * 4, entry);
    else if (!this.full) this.oversized.add(index);
    return !!entry;
  }

  private selectFace(face: number): void {
    this.context.font = `${this.faces[face]} ${this.font.size * this.font.ratio}px ${this.font.family}`;
  }

  private draw(cluster: string, face: number): readonly number[] | undefined {
    if (cluster === ' ' || cluster === '\t') return NO_INK;
    const { context, font } = this;
    const { above, below, side } = this.room;
    this.selectFace(face);
    const ink = context.measureText(cluster);
    const width = side + Math.ceil(Math.max(ink.actualBoundingBoxRight, 0)) + 2;
    const fitsHeight = ink.actualBoundingBoxAscent <= above && ink.actualBoundingBoxDescent <= below;
    if (!fitsHeight || ink.actualBoundingBoxLeft > side || width > WIDTH_LIMIT) return undefined;
    const phased = !this.compact || ink.width < font.advance * font.ratio * 1.2;
    const phases = phased ? PHASES : 1;
    const corner = this.allocate(width * phases);
    if (!corner) return undefined;
    context.clearRect(0, 0, context.canvas.width, context.canvas.height);
    for (let phase = 0; phase < phases; phase++) context.fillText(cluster, phase * (width + 1 / PHASES) + side, above);
    const pixels = context.getImageData(0, 0, width * phases, above + below);
    this.patches.push({ ...corner, pixels });
    const isColored = hasOwnColors(pixels, font.light ? 255 : 0);
    premultiply(pixels, isColored);
    const flags = (phased ? 1 << 30 : 0) | (isColored ? 1 << 31 : 0);
    const box = inkBox(pixels, width, { from: 0, to: pixels.height }, 0);
    const { underline, thickness } = rulesOf(font);
    const crossing = inkBox(pixels, width, { from: above + underline, to: above + underline + thickness }, 100);
    // Like the DOM's, the underline parts round descenders.
    const gap = crossing ? Math.max(0, crossing.left - thickness) | ((crossing.right + thickness) << 8) : 0;
    const place = (corner.x | (corner.y << 11) | (width << 22) | flags) >>> 0;
    return box ? [place, box.left | (box.right << 8), box.top | (box.bottom << 16), gap] : NO_INK;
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
