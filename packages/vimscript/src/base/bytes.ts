// Vim counts offsets in a string in bytes of UTF-8.

const isAscii = (text: string): boolean => !/[^\0-\x7f]/.test(text);

/** The bytes of a UTF-16 unit. The first half of a pair counts for both. */
function bytesOf(unit: number): number {
  if (unit < 0x800) return unit < 0x80 ? 1 : 2;
  return unit >> 11 !== 27 ? 3 : unit < 0xdc00 ? 4 : 0;
}

/** How many bytes a text has. */
export function byteLength(text: string): number {
  if (isAscii(text)) return text.length;
  let bytes = 0;
  for (let index = 0; index < text.length; index++) bytes += bytesOf(text.charCodeAt(index));
  return bytes;
}

/** The index of the first character that starts at or after a byte offset. */
export function indexOfByte(text: string, offset: number): number {
  if (isAscii(text)) return Math.max(0, Math.min(offset, text.length));
  let index = 0;
  for (let bytes = 0; index < text.length && (bytes < offset || !bytesOf(text.charCodeAt(index))); index++)
    bytes += bytesOf(text.charCodeAt(index));
  return index;
}

/** The characters that start between two byte offsets, so that none is ever cut in two. */
export const sliceBytes = (text: string, from: number, to: number): string =>
  text.slice(indexOfByte(text, from), indexOfByte(text, to));
