const CHARACTER_BITS = 21;

/** How many highlights the 11 high bits of a texel can tell apart. */
export const HIGHLIGHT_LIMIT: number = 1 << (32 - CHARACTER_BITS);

/** Packs a code point, or the number of an interned cluster, with the number of its highlight. */
export function packTexel(character: number, highlight: number): number {
  return (character | (highlight << CHARACTER_BITS)) >>> 0;
}

/** The inverse of `packTexel`, for shaders. */
export const texelGlsl: string = `
int characterOf(uint texel) { return int(texel & ${(1 << CHARACTER_BITS) - 1}u); }
int highlightOf(uint texel) { return int(texel >> ${CHARACTER_BITS}); }`;
