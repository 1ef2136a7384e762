import { PatternError } from '../matcher/error.ts';
import { escapeCode, namedRanges } from './characters.ts';

/** The control characters that a backslash and a letter stand for. */
export const controlCodes: Readonly<Record<string, number>> = { e: 27, t: 9, r: 13, b: 8, n: 10 };

const collectionSyntax = /\^?\]?(?:\[:\w+:\]|\[([=.]).\1\]|\\[\]\\^-]|[^\]])*/uy;
const numberSyntax = /d(\d+)|o([0-3]?[0-7]{1,2})|x([\da-fA-F]{1,2})|u([\da-fA-F]{1,4})|U([\da-fA-F]{1,8})/y;

/** The offset of the `]` that closes a collection whose inside starts at `from`, or -1. */
export function collectionEnd(pattern: string, from: number): number {
  collectionSyntax.lastIndex = from;
  collectionSyntax.test(pattern);
  return pattern[collectionSyntax.lastIndex] === ']' ? collectionSyntax.lastIndex : -1;
}

/** Reads a character given by number, such as `d65` or `u20ac`. */
export function readNumberedCharacter(text: string, from: number): { code: number; end: number } | undefined {
  numberSyntax.lastIndex = from;
  const found = numberSyntax.exec(text);
  if (!found) return undefined;
  const code = Number.parseInt(found[0].slice(1), found[1] ? 10 : found[2] ? 8 : 16);
  if (code > 0x10ffff) throw new PatternError(`E678: No character has the number ${found[0]}`);
  return { code, end: numberSyntax.lastIndex };
}

/** The inside of a RegExp class for the characters from `first` to `last`, with their other case if `fold`. */
export function characterRange(first: number, last: number, fold: boolean): string {
  let ranges = escapeCode(first) + (last > first ? `-${escapeCode(last)}` : '');
  for (let code = first; fold && code <= Math.min(last, first + 0x500); code++) {
    const char = String.fromCodePoint(code);
    for (const other of [char.toLowerCase(), char.toUpperCase()]) {
      if (other !== char && other.length === 1) ranges += escapeCode(other.charCodeAt(0));
    }
  }
  return ranges;
}

/** Letters with a stroke or hook, which Unicode does not take apart, each after its plain one. */
const struckLetters =
  'AȺ BƁɃ CƇȻ DĐƊ EɆ FƑ GƓǤ HĦ IƗ JɈ KƘ LĿŁȽ OØƟ PƤ RɌ TŦƬƮȾ UɄ VƲ YƳɎ ZƵ bƀɓ cƈȼ dđɗ eɇ fƒ gǥɠ hħ iɨ jɉ kƙ lŀłƚ nŉ oøɵ pƥ rɍɽ sȿ tŧƫƭʈ uʉ vʋ yƴɏ zƶ'.split(
    ' ',
  );

function equivalents(char: string): string {
  const base = (text: string): string | undefined =>
    struckLetters.find((letters) => letters.includes(text.normalize('NFD').charAt(0)))?.[0] ?? text.normalize('NFD')[0];
  let ranges = escapeCode(char.codePointAt(0) ?? 0);
  for (let code = 0x41; code < 0x1f00; code++) {
    if (base(String.fromCharCode(code)) === base(char)) ranges += escapeCode(code);
  }
  return ranges;
}

/** Translates the inside of `[…]`, after any `^`, to the inside of a RegExp class. */
export function translateCollection(inside: string, fold: boolean, iskeyword?: string): string {
  let at = 0;
  const readCode = (): number => {
    const next = inside[at + 1] ?? '';
    if (inside[at] === '\\' && next) {
      const numbered = readNumberedCharacter(inside, at + 1);
      const code = numbered?.code ?? controlCodes[next] ?? (']^-\\'.includes(next) ? next.charCodeAt(0) : -1);
      if (code >= 0) {
        at = numbered?.end ?? at + 2;
        return code;
      }
    }
    const code = inside.codePointAt(at) ?? 0;
    at += code > 0xffff ? 2 : 1;
    return code;
  };
  let ranges = '';
  while (at < inside.length) {
    const [whole = '', name, kind, char = ''] = /^\[(?::(\w+):|([=.])(.)\2)\]/u.exec(inside.slice(at, at + 14)) ?? [];
    const named = name
      ? namedRanges(name, iskeyword)
      : kind && (kind === '=' ? equivalents(char) : escapeCode(char.codePointAt(0) ?? 0));
    if (named) {
      ranges += named;
      at += whole.length;
      continue;
    }
    const first = readCode();
    let last = first;
    if (inside[at] === '-' && at + 1 < inside.length && !inside.startsWith('\\n', at + 1)) {
      at++;
      last = readCode();
      if (last < first) throw new PatternError('E944: Reverse range in character class');
    }
    ranges += characterRange(first, last, fold);
    // A range that happens to span the line break does not match one; only `\n` does.
    if (first === 10 && last === 10) ranges += '\\n';
  }
  return ranges;
}

/** The offset of the `delimiter` that ends a pattern starting at `from`, or the text's length if none does. */
export function patternEnd(text: string, from: number, delimiter: string): number {
  let bareBrackets = true;
  let at = from;
  for (; at < text.length && text[at] !== delimiter; at++) {
    const escaped = text[at] === '\\';
    const char = text[escaped ? ++at : at] ?? '';
    if (escaped && /[vV]/.test(char)) bareBrackets = char === 'v';
    else if (char === '[' && escaped !== bareBrackets) at = Math.max(at, collectionEnd(text, at + 1));
  }
  return Math.min(at, text.length);
}
