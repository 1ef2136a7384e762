/** The slot of a table that stands for every character beyond ASCII, and for the end of the text. */
export const wideSlot = 128;

/** Characters as bits, one for each slot. */
export type Mask = bigint;

/** The mask with every character. */
export const anyCharacter: Mask = (1n << BigInt(wideSlot + 1)) - 1n;

/** A set of characters: a table for ASCII, and a native class for the rest. */
export class CharacterSet {
  readonly ascii = new Uint8Array(wideSlot);
  /** Its ASCII members, and the wide slot, since it may have others. */
  readonly mask: Mask = 1n << BigInt(wideSlot);
  readonly #native: RegExp;

  constructor(source: string) {
    this.#native = new RegExp(source, 'u');
    for (let code = 0; code < wideSlot; code++) {
      if (!this.#native.test(String.fromCharCode(code))) continue;
      this.ascii[code] = 1;
      this.mask |= 1n << BigInt(code);
    }
  }

  /** Whether a code point is a member. */
  has(code: number): boolean {
    return code < wideSlot ? this.ascii[code] === 1 : this.#native.test(String.fromCodePoint(code));
  }
}

const known = new Map<string, CharacterSet>();
const mostKnown = 5000;

/** The set for RegExp source that matches one character. */
export function characterSet(source: string): CharacterSet {
  if (known.size > mostKnown) known.clear();
  const set = known.get(source) ?? new CharacterSet(source);
  known.set(source, set);
  return set;
}
