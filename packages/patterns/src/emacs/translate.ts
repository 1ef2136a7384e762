import { Search } from '../matcher/search.ts';
import { emacsWordCharacters } from './words.ts';

const word = `[${emacsWordCharacters}]`;
const wordStart = `(?<!${word})(?=${word})`;
const wordEnd = `(?<=${word})(?!${word})`;
const escapes: Record<string, string> = {
  '|': '|',
  '(?:': '(?:',
  ')': ')',
  '`': '(?<![^])',
  "'": '(?![^])',
  w: word,
  W: `[^${emacsWordCharacters}]`,
  sw: word,
  's-': '\\s',
  's ': '\\s',
  's.': '\\p{P}',
  'S-': '\\S',
  'S ': '\\S',
  b: `(?:${wordStart}|${wordEnd})`,
  B: `(?!${wordStart}|${wordEnd})`,
  '<': wordStart,
  '>': wordEnd,
  '_<': `(?<![_-])${wordStart}`,
  '_>': `${wordEnd}(?![_-])`,
};
const classes: Record<string, string> = {
  alpha: '\\p{L}',
  alnum: '\\p{L}\\p{N}',
  digit: '0-9',
  xdigit: '0-9a-fA-F',
  space: '\\s',
  blank: ' \\t',
  upper: '\\p{Lu}',
  lower: '\\p{Ll}',
  punct: '\\p{P}\\p{S}',
  word: emacsWordCharacters,
  ascii: '\\0-\\x7f',
  nonascii: '\\x80-\\u{10FFFF}',
};
const token = /\\(\(\?:|\{\d*,?\d*\\\}|[sS].|_[<>]|.)|\[(\^?)(\]?(?:\[:\w+:\]|[^\]])*)\]|./gsu;

const literal = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&').replace(/[⟨⟩]/g, '[$&]');

/** Translates an Emacs regular expression, in which an operator with nothing to act on is an ordinary character. */
function translate(source: string): string {
  let atStart = true;
  let groups = 0;
  return source.replace(token, (written, escaped?: string, negation?: string, set?: string, index = 0) => {
    const wasAtStart = atStart;
    atStart = /^(\\[(|]|\^$)/.test(written);
    if (escaped?.startsWith('{')) return escaped.replace('\\', '').replace(/^\{(?=[,}])/, '{0');
    if (escaped === '(') return `(?<g${++groups}>`;
    if (Number(escaped) > groups) throw new SyntaxError('Invalid back reference');
    if (escaped) return escapes[escaped] ?? (/^[1-9]$/.test(escaped) ? `\\k<g${escaped}>` : literal(escaped));
    if (set)
      return `[${negation}${set.replace(/\[:(\w+):\]|[\\[\]]/g, (part, name) => (name ? (classes[name] ?? '\\p{}') : `\\${part}`))}]`;
    if (written === '^') return wasAtStart ? '(?<![^\\n])' : '\\^';
    if (written === '$') return /^($|\\[)|])/.test(source.slice(index + 1)) ? '(?![^\\n])' : '\\$';
    if (written === '.') return '[^\\n]';
    // A lone `[` or `\` is left for RegExp to refuse.
    return /[[\\]/.test(written) || (/[*+?]/.test(written) && !wasAtStart) ? written : literal(written);
  });
}

/** Whether a search ignores case: it does unless it has a capital letter. */
export function emacsFoldsCase(source: string, regexp?: boolean): boolean {
  return !/\p{Lu}/u.test(regexp ? source.replace(/\\./g, '') : source);
}

/** Writes text as an Emacs regular expression that matches only it. */
export const quoteEmacsPattern = (text: string): string => text.replace(/[\\^$.*+?[]/g, '\\$&');

/** How the text of a search is read. */
export interface EmacsPatternOptions {
  readonly regexp?: boolean;
  /** Whether a space in plain text matches any run of spaces and tabs. */
  readonly lax?: boolean;
  readonly wholeWords?: boolean;
  /** By default, what `emacsFoldsCase` says. */
  readonly foldCase?: boolean;
}

/** Compiles a search. Throws on a bad regular expression. */
export function compileEmacsPattern(
  source: string,
  { regexp, lax, wholeWords, foldCase = emacsFoldsCase(source, regexp) }: EmacsPatternOptions = {},
): Search {
  const body = regexp ? translate(source) : lax ? literal(source).replace(/ +/g, '[ \\t]+') : literal(source);
  return new Search(wholeWords ? `${wordStart}(?:${body})${wordEnd}` : body, foldCase);
}
