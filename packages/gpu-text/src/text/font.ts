import type { EditorView } from '@codemirror/view';
import { addSpan, withProbeLine } from '../drawing/probe.ts';
import { windowOf } from '../editor/environment.ts';

/** The editor's font as the DOM sets it. Lengths are in CSS pixels. */
export interface Font {
  family: string;
  size: number;
  /** Device pixels to a CSS pixel. */
  ratio: number;
  /** The step from one ASCII character to the next, with `letterSpacing`. */
  advance: number;
  letterSpacing: number;
  /** The parts of a text box above and below its baseline. */
  ascent: number;
  descent: number;
  /** Whether text is light. Browsers give light and dark glyphs different weights. */
  light: boolean;
  /** The editor's language, which picks between the regional forms of Han characters. */
  language: string;
  monospace: boolean;
  /** Whether CSS turns on font features or variations, which a canvas cannot. */
  customized: boolean;
}

// Boxes are measured in 64ths of a pixel, so a long sample is needed for an advance that holds over a long line.
const SAMPLE_LENGTH = 256;

function isLight(color: string): boolean {
  const [first = 0, second = 0, third = 0] = color.match(/[\d.]+/g)?.map(Number) ?? [];
  if (color.startsWith('rgb')) return first + second + third > 384;
  return first > (/^l(ab|ch)/.test(color) ? 50 : 0.5);
}

/** Measures the font of the editor's lines. */
export function measureFont(view: EditorView): Font {
  return withProbeLine(view, (line) => {
    const samples = ['0', 'i', 'W', ' '].map((letter) => addSpan(line, letter.repeat(SAMPLE_LENGTH)));
    const baseline = addSpan(line, '');
    baseline.style.display = 'inline-block';
    const boxes = samples.map((sample) => sample.getBoundingClientRect());
    const box = boxes[0] as DOMRect;
    const ascent = baseline.getBoundingClientRect().bottom - box.top;
    const style = getComputedStyle(line);
    const features = style.fontFeatureSettings.split(',');
    return {
      family: style.fontFamily,
      size: Number.parseFloat(style.fontSize),
      ratio: windowOf(view).devicePixelRatio,
      advance: box.width / SAMPLE_LENGTH,
      letterSpacing: Number.parseFloat(style.letterSpacing) || 0,
      ascent,
      descent: box.height - ascent,
      light: isLight(style.color),
      language: view.contentDOM.closest('[lang]')?.getAttribute('lang') ?? '',
      monospace: boxes.every(({ width }) => Math.abs(width - box.width) < 1),
      customized:
        style.fontVariationSettings !== 'normal' || features.some((feature) => !/(normal| 0| off)$/.test(feature)),
    };
  });
}

/** Chromium's lines of automatic thickness and position, in device pixels: their tops from the baseline. */
export function rulesOf({ size, ratio, ascent }: Font): { underline: number; strike: number; thickness: number } {
  const thickness = Math.max(1, (size * ratio) / 10);
  return {
    underline: Math.max(1, Math.ceil(thickness / 2)),
    strike: Math.round((-ascent * ratio) / 3 - thickness / 2),
    thickness: Math.floor(thickness),
  };
}
