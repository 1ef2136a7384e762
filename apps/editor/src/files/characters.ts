// Reads bytes a character at a time, for files that are not wholly valid or that spell a character in a rare way.
import type { Codec } from './encodings.ts';

/** A byte that is no character is held as a lone surrogate, as in Python, so that it moves and is undone with the text. */
export const strayByte = /[\udc80-\udcff]/gu;

/** The byte that such a surrogate stands for. */
export const strayValue = (char: string): number => char.charCodeAt(0) - 0xdc00;

const longestCharacter = 4;

/** Calls back with each run of ASCII and each other character, in an encoding that has ASCII in it. */
export function eachCharacter(
  bytes: Uint8Array,
  codec: Codec,
  visit: (text: string, from: number, to: number) => void,
): void {
  const ascii = new TextDecoder();
  const known = new Map<number, string | undefined>();
  const characterAt = (from: number): [text: string, to: number] => {
    let key = 0;
    for (let to = from + 1; to <= Math.min(from + longestCharacter, bytes.length); to++) {
      key = key * 256 + (bytes[to - 1] as number);
      if (!known.has(key)) known.set(key, codec.decode(bytes.subarray(from, to)));
      const text = known.get(key);
      if (text) return [text, to];
    }
    return [String.fromCharCode(0xdc00 + (bytes[from] as number)), from + 1];
  };
  for (let from = 0; from < bytes.length; ) {
    let end = from;
    while (end < bytes.length && (bytes[end] as number) < 0x80) end++;
    const [text, to] = end > from ? [ascii.decode(bytes.subarray(from, end)), end] : characterAt(from);
    visit(text, from, to);
    from = to;
  }
}

/** The text of some bytes, with those that are no character kept as stray bytes. */
export function decodeKeepingStrays(bytes: Uint8Array, codec: Codec): string {
  const whole = codec.decode(bytes);
  if (whole !== undefined) return whole;
  // Halving at a line end leaves the slow way to the few lines that need it.
  const middle = bytes.length > 4096 ? bytes.indexOf(10, bytes.length >> 1) + 1 : 0;
  if (middle > 0 && middle < bytes.length)
    return decodeKeepingStrays(bytes.subarray(0, middle), codec) + decodeKeepingStrays(bytes.subarray(middle), codec);
  const pieces: string[] = [];
  eachCharacter(bytes, codec, (text) => pieces.push(text));
  return pieces.join('');
}
