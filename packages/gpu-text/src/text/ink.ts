import type { Span } from '../drawing/span.ts';

/** The box round the pixels in `rows` whose alpha is over `floor`, in any of an image's glyphs, which are `width` apart. */
export function inkBox(
  image: ImageData,
  width: number,
  rows: Span,
  floor: number,
): { left: number; top: number; right: number; bottom: number } | undefined {
  const { data, width: stride } = image;
  let [left, top, right, bottom] = [width, rows.to, 0, 0];
  for (let y = rows.from; y < rows.to; y++) {
    for (let x = 0; x < stride; x++) {
      if (!((data[(y * stride + x) * 4 + 3] as number) > floor)) continue;
      left = Math.min(left, x % width);
      right = Math.max(right, (x % width) + 1);
      top = Math.min(top, y);
      bottom = y + 1;
    }
  }
  return right ? { left, top, right, bottom } : undefined;
}

/** Whether a glyph ignored the grey `level` that it was drawn in, as a colour emoji does. */
export function hasOwnColors({ data }: ImageData, level: number): boolean {
  for (let index = 0; index < data.length; index++) {
    if (index % 4 < 3 && (data[index | 3] as number) > 128 && Math.abs((data[index] as number) - level) > 16)
      return true;
  }
  return false;
}

/** Makes pixels ready to be multiplied by a colour: white, unless they keep their own, and scaled by their alpha. */
export function premultiply({ data }: ImageData, keepsColors: boolean): void {
  for (let index = 0; index < data.length; index++) {
    if (index % 4 < 3) data[index] = (data[index | 3] as number) * (keepsColors ? (data[index] as number) / 255 : 1);
  }
}
