import type { EditorView } from '@codemirror/view';
import { addSpan, describeStyle, effectProperties, scratchContext, withProbeLine } from './probe.ts';
import { HIGHLIGHT_LIMIT } from './texel.ts';
import { TexelBuffer } from './texel-buffer.ts';

/** How many pairs of slant and weight can be drawn. */
export const FACE_LIMIT = 8;

/** The face of a highlight that only the DOM can draw. */
export const NO_FACE = -1;

const UNDERLINE = 1;
const STRIKE = 2;
const SKIP_INK = 4;

/** Reads a palette, for shaders. A look's x, y and z are the colours of its text, its background and its lines. */
export const paletteGlsl: string = `
uniform usampler2D palette;
uvec4 lookOf(uint texel) { return fetch(palette, highlightOf(texel)); }
int faceOf(uvec4 look) { return int(look.w >> 3); }
bool isUnderlined(uvec4 look) { return (look.w & ${UNDERLINE}u) != 0u; }
bool isStruck(uvec4 look) { return (look.w & ${STRIKE}u) != 0u; }
bool skipsInk(uvec4 look) { return (look.w & ${SKIP_INK}u) != 0u; }
vec4 premultiplied(uint bits) {
  vec4 color = vec4(ivec4(uvec4(bits, bits >> 8, bits >> 16, bits >> 24) & 255u)) * (1.0 / 255.0);
  return vec4(color.rgb * color.a, color.a);
}`;

const undrawnProperties = effectProperties.concat(
  ['font-family', 'font-size', 'font-feature-settings', 'font-variation-settings', 'letter-spacing', 'line-height'],
  ['text-decoration-style', 'text-decoration-thickness', 'text-underline-offset', 'text-underline-position'],
  ['display', 'visibility', 'padding', 'margin', 'border-width', 'border-radius', 'outline-style', 'box-shadow'],
  ['background-image', 'position'],
);

/** Whether CSS adds content of its own to `element`. */
export function hasGeneratedContent(element: Element): boolean {
  return ['::before', '::after'].some((part) => !/^(none|normal)$/.test(getComputedStyle(element, part).content));
}

/** Numbers the class lists of highlighted text and asks the page's CSS how each looks. Number 0 is plain text. */
export class Palette {
  /** One texel a highlight: colour, background, line colour, and face with line flags. */
  readonly buffer: TexelBuffer = new TexelBuffer(4);
  /** Slants and weights, as the start of a CSS `font`. */
  readonly faces: string[] = [];
  /** For each highlight, its index in `faces`, or `NO_FACE`. */
  readonly faceOf: number[] = [];
  /** Whether any highlight has a background. */
  hasBackgrounds = false;
  private readonly numbers = new Map<string, number>([['', 0]]);
  private colorContext: CanvasRenderingContext2D | undefined;

  constructor(private readonly view: EditorView) {}

  /** The number for `classes`. Once all are taken, it is the last one, which has no face. */
  numberOf(classes: string): number {
    const known = this.numbers.get(classes);
    if (known !== undefined) return known;
    if (this.numbers.size === HIGHLIGHT_LIMIT - 1) return HIGHLIGHT_LIMIT - 1;
    this.numbers.set(classes, this.numbers.size);
    return this.numbers.size - 1;
  }

  /** Forgets the looks but keeps the numbers, for when the CSS may have changed. */
  expire(): void {
    this.faceOf.length = 0;
    this.hasBackgrounds = false;
  }

  /** Finds the look of every highlight that has none yet. */
  resolve(): void {
    if (this.faceOf.length >= this.numbers.size) return;
    withProbeLine(this.view, (line) => {
      const plain = addSpan(line, '');
      const spans = [...this.numbers.keys()].slice(this.faceOf.length).map((classes) => addSpan(line, '', classes));
      const plainEffects = describeStyle(getComputedStyle(plain), undrawnProperties);
      for (const span of spans) this.addLook(span, plainEffects);
      if (this.faceOf.length === HIGHLIGHT_LIMIT - 1) this.addLook(plain, 'unlike any');
    });
  }

  private addLook(span: HTMLElement, plainEffects: string): void {
    const style = getComputedStyle(span);
    const lines = style.textDecorationLine;
    const drawable =
      describeStyle(style, undrawnProperties) === plainEffects &&
      !lines.includes('overline') &&
      !hasGeneratedContent(span);
    const face = drawable ? this.faceFor(`${style.fontStyle} ${style.fontWeight}`) : NO_FACE;
    const flags =
      (lines.includes('underline') ? UNDERLINE : 0) |
      (lines.includes('line-through') ? STRIKE : 0) |
      (style.textDecorationSkipInk === 'none' ? 0 : SKIP_INK);
    const colors = [style.color, style.backgroundColor, style.textDecorationColor].map((color) => this.pack(color));
    this.buffer.write(this.faceOf.length * 4, [...colors, (Math.max(face, 0) << 3) | flags]);
    this.faceOf.push(face);
    this.hasBackgrounds ||= (colors[1] as number) >>> 24 > 0;
  }

  private faceFor(face: string): number {
    if (!this.faces.includes(face) && this.faces.length < FACE_LIMIT) this.faces.push(face);
    return this.faces.indexOf(face);
  }

  private pack(color: string): number {
    const [red = 0, green = 0, blue = 0, alpha = 0] = this.channelsOf(color);
    return (red | (green << 8) | (blue << 16) | (alpha << 24)) >>> 0;
  }

  private channelsOf(color: string): Iterable<number> {
    const legacy = /^rgba?\((\d+), (\d+), (\d+)(?:, ([\d.]+))?\)$/.exec(color);
    if (legacy) return [...legacy.slice(1, 4).map(Number), Math.round(Number(legacy[4] ?? 1) * 255)];
    // oklch(), color() and whatever comes next: paint a pixel and look.
    this.colorContext ??= scratchContext(this.view.dom.ownerDocument, 1, 1);
    this.colorContext.clearRect(0, 0, 1, 1);
    this.colorContext.fillStyle = color;
    this.colorContext.fillRect(0, 0, 1, 1);
    return this.colorContext.getImageData(0, 0, 1, 1).data;
  }
}
