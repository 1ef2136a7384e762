/** Vim's default `iskeyword`, which is also its default `isident`. */
export const defaultKeywordOption = '@,48-57,_,192-255';

// What is neither blank nor punctuation beyond Latin-1. Short ranges compile far faster than `\p{L}`.
const wideWordRanges =
  '\\u0100-\\u1fff\\u2070-\\u209f\\u2800-\\u28ff\\u2999-\\u2dff\\u2e80-\\u2fff\\u3021-\\ufe2f\\ufe6c-\\ufeff' +
  '\\uff10-\\uff19\\uff21-\\uff3a\\uff41-\\uff5a\\uff66-\\u{10ffff}';

/** Kinds of word that end where another kind starts, with no space between: emoji, kana, Han and Hangul. */
export const wordScripts: readonly string[] = [
  '(?![\\0-\\xff])[\\p{Emoji}]',
  '[\\u3040-\\u309f]',
  '[\\u30a0-\\u30ff]',
  '[\\u3300-\\u9fff\\uf900-\\ufaff\\u{20000}-\\u{2fa1f}]',
  '[\\uac00-\\ud7a3]',
  '[\\u2070-\\u207f]',
  '[\\u2080-\\u2094]',
];

/** A code point as RegExp source that is literal both inside and outside a class. */
export function escapeCode(code: number): string {
  const char = String.fromCodePoint(code);
  return /\w/.test(char) ? char : `\\u{${code.toString(16)}}`;
}

/** The inside of a RegExp class for an option in the form of `iskeyword`, such as `@,48-57,_,^x`. */
export function optionRanges(option: string): string {
  const members: boolean[] = [];
  const codeOf = (part: string): number => (/\d/.test(part) ? Number(part) : part.charCodeAt(0));
  for (const [, without, first = '', last] of option.matchAll(/(\^(?=.))?(\d+|.)(?:-(\d+|.))?(?:,|$)/g)) {
    const letters = first === '@' && !last;
    const end = letters ? 255 : Math.min(255, codeOf(last ?? first));
    for (let code = letters ? 0 : codeOf(first); code <= end; code++) {
      if (!letters || /[\p{Lu}\p{Ll}]/u.test(String.fromCharCode(code))) members[code] = !without;
    }
  }
  let ranges = '';
  for (let code = 0; code < 256; code++) {
    if (!members[code]) continue;
    ranges += escapeCode(code);
    while (members[code + 1]) code++;
    ranges += `-${escapeCode(code)}`;
  }
  return ranges;
}

const keywordClasses = new Map<string, string>();

/** The inside of a RegExp class (for the `u` flag) of the keyword characters under an `iskeyword` value. */
export function keywordRanges(iskeyword: string = defaultKeywordOption): string {
  const ranges = keywordClasses.get(iskeyword) ?? optionRanges(iskeyword) + wideWordRanges;
  keywordClasses.set(iskeyword, ranges);
  return ranges;
}

/** A function that gives a character's class: 0 for a blank, 1 for punctuation, more for each kind of word. */
export function characterClassifier(iskeyword?: string): (char: string) => number {
  const keyword = new RegExp(`^[${keywordRanges(iskeyword)}]`, 'u');
  const scripts = wordScripts.map((source) => new RegExp(`^${source}`, 'u'));
  return (char) => {
    if (/^(?:[ \t\n\xa0\u1680\u2000-\u200b\u2028\u2029\u202f\u205f\u3000]|$)/.test(char)) return 0;
    const script = char > '\u2000' ? scripts.findIndex((test) => test.test(char)) : -1;
    return script >= 0 ? script + 3 : keyword.test(char) ? 2 : 1;
  };
}

/** The classes written as a backslash and a letter. The capital letter matches every other character. */
export const letterClasses: Readonly<Record<string, string>> = {
  s: ' \\t',
  d: '0-9',
  x: '0-9A-Fa-f',
  o: '0-7',
  w: '0-9A-Za-z_',
  h: 'A-Za-z_',
  a: 'A-Za-z',
  l: 'a-z',
  u: 'A-Z',
};

/** The inside of a class for `[:name:]`, or undefined if Vim has no such class. */
export function namedRanges(name: string, iskeyword?: string): string | undefined {
  if (name === 'keyword') return keywordRanges(iskeyword);
  if (name === 'ident') return optionRanges(defaultKeywordOption);
  return Object.hasOwn(posixClasses, name) ? posixClasses[name] : undefined;
}

const posixClasses: Readonly<Record<string, string>> = {
  alnum: '0-9A-Za-z',
  alpha: 'A-Za-z',
  blank: ' \\t',
  cntrl: '\\x01-\\t\\v-\\x1f\\x7f',
  digit: '0-9',
  graph: '!-~',
  lower: '\\p{Ll}',
  print: ' -~\\xa0-\\u{10ffff}',
  punct: '!-\\/:-@\\[-`\\{-~',
  space: ' \\t\\v-\\r',
  upper: '\\p{Lu}\\p{Lt}',
  xdigit: '0-9A-Fa-f',
  return: '\\r',
  tab: '\\t',
  escape: '\\x1b',
  backspace: '\\x08',
  fname: '\\w#$%+-\\/=~\\xa0-\\u{10ffff}',
};
