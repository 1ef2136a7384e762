/** The slot of a table that stands for every character beyond ASCII, and for the end of the text. */
export const wideSlot = 128;

/** Characters as bits, one for each slot. */
export type Mask = bigint;

/** The mask with every character. */
export const anyCharacter: Mask = (1n << BigInt(wideSlot + 1)) - 1n;

/** Whether the source of a set shows that it has ASCII characters only. */
const isAsciiOnly = (source: string): boolean =>
  !/^\.$|^\[\^|[^\0-\x7f]|\\/.test(source.replace(/\\(?:u\{[0-7]?[\da-f]\}|x[0-7].|[^pPuxsSWD])/g, '_'));

/** A set of characters: a table for ASCII, and a native class for the rest. */
export class CharacterSet {
  readonly ascii = new Uint8Array(wideSlot);
  /** Its ASCII members, and the wide slot if it may have others. */
  readonly mask: Mask;
  readonly #native: RegExp;

  constructor(source: string, ignoreCase: boolean) {
    this.#native = new RegExp(source, ignoreCase ? 'iu' : 'u');
    this.mask = isAsciiOnly(source) ? 0n : 1n << BigInt(wideSlot);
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
export function characterSet(source: string, ignoreCase = false): CharacterSet {
  if (known.size > mostKnown) known.clear();
  // Case means nothing to the set that marks the ends of lines, which is known by its identity.
  const key = ignoreCase && source !== '[^\\n]' ? `i ${source}` : source;
  const set = known.get(key) ?? new CharacterSet(source, ignoreCase);
  known.set(key, set);
  return set;
}
