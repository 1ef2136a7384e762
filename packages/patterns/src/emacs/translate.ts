import type { Text } from '@codemirror/state';
import type { Span } from '@markeys/text-edits';
import { wordCharacters } from '../../../emacs/src/text/units.ts';

const word = `[${wordCharacters}]`;
const wordStart = `(?<!${word})(?=${word})`;
const wordEnd = `(?<=${word})(?!${word})`;
const escapes: Record<string, string> = {
  '|': '|',
  '(': '(',
  '(?:': '(?:',
  ')': ')',
  '`': '(?<![^])',
  "'": '(?![^])',
  w: word,
  W: `[^${wordCharacters}]`,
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
  word: wordCharacters,
  ascii: '\\0-\\x7f',
  nonascii: '\\x80-\\u{10FFFF}',
};
const token = /\\(\(\?:|\{\d*,?\d*\\\}|[sS].|_[<>]|.)|\[(\^?)(\]?(?:\[:\w+:\]|[^\]])*)\]|./gsu;

const literal = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

/** Translates an Emacs regular expression, in which an operator with nothing to act on is an ordinary character. */
function translate(source: string): string {
  let atStart = true;
  return source.replace(token, (written, escaped?: string, negation?: string, set?: string, index = 0) => {
    const wasAtStart = atStart;
    atStart = /^(\\[(|]|\^$)/.test(written);
    if (escaped?.startsWith('{')) return escaped.replace('\\', '').replace(/^\{(?=[,}])/, '{0');
    if (escaped) return escapes[escaped] ?? (/^[1-9]$/.test(escaped) ? written : literal(escaped));
    if (set)
      return `[${negation}${set.replace(/\[:(\w+):\]|[\\[\]]/g, (part, name) => (name ? (classes[name] ?? '\\p{}') : `\\${part}`))}]`;
    if (written === '^') return wasAtStart ? '^' : '\\^';
    if (written === '$') return /^($|\\[)|])/.test(source.slice(index + 1)) ? '$' : '\\$';
    // A lone `[` or `\` is left for RegExp to refuse.
    return /[.[\\]/.test(written) || (/[*+?]/.test(written) && !wasAtStart) ? written : literal(written);
  });
}

/** Whether a search ignores case: it does unless it has a capital letter. */
export function foldsCase(source: string, regexp?: boolean): boolean {
  return !/\p{Lu}/u.test(regexp ? source.replace(/\\./g, '') : source);
}

/** Compiles a search. With `lax`, a space matches any run of spaces and tabs. Throws on a bad regular expression. */
export function searchPattern(
  source: string,
  { regexp = false, lax = false, foldCase = foldsCase(source, regexp) } = {},
): RegExp {
  const body = regexp ? translate(source) : lax ? literal(source).replace(/ +/g, '[ \\t]+') : literal(source);
  return new RegExp(body, foldCase ? 'gimu' : 'gmu');
}

/** A match, with its groups. */
export interface Match extends Span {
  readonly groups: readonly (string | undefined)[];
}

let flattened: { doc: WeakRef<Text>; text: string } | undefined;

/** A document as one string, kept for the many searches of one command. */
export function textOf(doc: Text): string {
  if (flattened?.doc.deref() !== doc) flattened = { doc: new WeakRef(doc), text: doc.toString() };
  return flattened.text;
}

function matchFrom(text: string, pattern: RegExp, from: number): Match | undefined {
  // A Unicode pattern would step back from the middle of a pair, and find the same match again.
  pattern.lastIndex = from + Number(/[\udc00-\udfff]/.test(text[from] ?? ''));
  const groups = pattern.exec(text);
  return groups ? { from: groups.index, to: groups.index + groups[0].length, groups } : undefined;
}

/** The first match that starts at or after a position, or the last one that ends at or before it. */
export function search(doc: Text, pattern: RegExp, pos: number, forward: boolean): Match | undefined {
  const text = textOf(doc);
  if (forward) return matchFrom(text, pattern, pos);
  const before = text.slice(0, pos);
  for (let reach = 1000; ; reach *= 8) {
    let last: Match | undefined;
    for (
      let next = matchFrom(before, pattern, Math.max(0, pos - reach));
      next;
      next = matchFrom(before, pattern, next.from + 1)
    ) {
      // `$` and `\>` must not take the cut for an end.
      if (next.to < pos || (matchFrom(text, pattern, next.from)?.from ?? -1) === next.from) last = next;
    }
    if (last || reach >= pos) return last;
  }
}
