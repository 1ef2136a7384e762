import { expandReplacement, type PatternMatch } from '@markeys/patterns';
import { byteLength, indexOfByte, sliceBytes } from '../base/bytes.ts';
import { checkSize, fail } from '../base/errors.ts';
import { isTrue, toDisplay, toNumber, toSource, toText, type Value } from '../base/values.ts';
import type { BuiltIn, Interpreter } from '../run/interpreter.ts';

/** Every match in a text. */
function* matchesOf(vim: Interpreter, text: string, pattern: string): Generator<PatternMatch> {
  for (let from = 0; from <= text.length; ) {
    const match = vim.match(text, pattern, from);
    if (!match) return;
    yield match;

    if (match.to === text.length) return;
    from = match.to + Number(match.to === match.from);
  }
}

const substitute: BuiltIn = (vim, subject, pattern, replacement, flags) => {
  const text = toText(subject);
  const replace = (groups: readonly string[]): string => {
    vim.submatches = groups;
    if (typeof replacement === 'function') return toText(replacement([Array.from(groups, (group) => group ?? '')]));
    const written = toText(replacement);
    if (written.startsWith('\\=')) return toText(vim.parseExpression(written.slice(2))(vim));
    checkSize((written.split(/&|\\\d/).length - 1) * (groups[0]?.length ?? 0));
    return expandReplacement(written, groups);
  };
  const outer = vim.submatches;
  let result = '';
  let done = 0;
  for (const { from, to, groups } of matchesOf(vim, text, toText(pattern))) {
    result += text.slice(done, from) + replace(groups);
    checkSize(result.length);
    done = to;
    if (!toText(flags).includes('g')) break;
  }
  vim.submatches = outer;
  return result + text.slice(done);
};

const split: BuiltIn = (vim, subject, pattern = '', keepEmpty = 0) => {
  const text = toText(subject);
  const pieces: string[] = [];
  let done = 0;
  for (const { from, to } of matchesOf(vim, text, toText(pattern) || '[\\x01- ]\\+')) {
    if (to === done && from === to) continue;
    pieces.push(text.slice(done, from));
    done = to;
  }
  pieces.push(text.slice(done));
  if (isTrue(keepEmpty)) return pieces;
  return pieces.slice(Number(pieces[0] === ''), pieces.at(-1) === '' ? -1 : undefined);
};

const printf: BuiltIn = (_vim, format, ...values) => {
  const next = (): Value => values.shift() ?? fail('E766: Insufficient arguments for printf()');
  return toText(format).replace(/%([-0]*)(\d{0,4})(?:\.(\d{1,2}))?([%sdxXocf])/g, (_, flags, width, digits, kind) => {
    let text = kind;
    if (kind === 's') text = toDisplay(next()).slice(0, digits && Number(digits));
    else if (kind === 'c') text = String.fromCharCode(toNumber(next()));
    else if (kind === 'f') text = toNumber(next()).toFixed(Number(digits ?? 6));
    else if (kind !== '%') text = toNumber(next()).toString(kind === 'd' ? 10 : kind === 'o' ? 8 : 16);
    if (kind === 'X') text = text.toUpperCase();
    return flags.includes('-') ? text.padEnd(Number(width)) : text.padStart(Number(width), flags ? '0' : ' ');
  });
};

const byteOffset = (text: string, index: number): number => (index < 0 ? index : byteLength(text.slice(0, index)));

/** A function of the first match in a text, from an optional offset. */
function matching(answer: (match: PatternMatch) => Value, otherwise: () => Value): BuiltIn {
  return (vim, text, pattern, start = 0) => {
    const whole = toText(text);
    const offset = indexOfByte(whole, toNumber(start));
    const match = vim.match(whole.slice(offset), toText(pattern));
    if (!match) return otherwise();
    return answer({ ...match, from: byteOffset(whole, match.from + offset), to: byteOffset(whole, match.to + offset) });
  };
}

const matchStart = matching(
  ({ from }) => from,
  () => -1,
);

/** The functions on strings and numbers. */
export const stringFunctions: Readonly<Record<string, BuiltIn>> = {
  substitute,
  split,
  printf,
  submatch: (vim, index) => vim.submatches[toNumber(index)] ?? '',
  match: (vim, text, pattern, start) =>
    Array.isArray(text)
      ? text.findIndex((item) => vim.match(toDisplay(item), toText(pattern)))
      : matchStart(vim, text, pattern, start),
  matchend: matching(
    ({ to }) => to,
    () => -1,
  ),
  matchstr: matching(
    ({ groups }) => groups[0] ?? '',
    () => '',
  ),
  matchlist: matching(
    ({ groups }) => Array.from({ length: 10 }, (_, index) => groups[index] ?? ''),
    () => [],
  ),
  string: (_vim, value = '') => toSource(value),
  strlen: (_vim, text) => byteLength(toText(text)),
  strchars: (_vim, text) => [...toText(text)].length,
  strpart: (_vim, text, start, length) =>
    sliceBytes(toText(text), toNumber(start), toNumber(start) + Math.max(0, toNumber(length ?? Infinity))),
  stridx: (_vim, text, part, start = 0) =>
    byteOffset(toText(text), toText(text).indexOf(toText(part), indexOfByte(toText(text), toNumber(start)))),
  strridx: (_vim, text, part) => byteOffset(toText(text), toText(text).lastIndexOf(toText(part))),
  tolower: (_vim, text) => toText(text).toLowerCase(),
  toupper: (_vim, text) => toText(text).toUpperCase(),
  trim: (_vim, text) => toText(text).trim(),
  escape: (_vim, text, chars) => {
    const special = new Set(toText(chars));
    return toText(text).replace(/./gsu, (char) => (special.has(char) ? `\\${char}` : char));
  },
  tr: (_vim, text, from, to) => {
    const targets = [...toText(to)];
    const pairs = new Map([...toText(from)].map((char, index) => [char, targets[index]]));
    return toText(text).replace(/./gsu, (char) => pairs.get(char) ?? char);
  },
  nr2char: (_vim, code) => String.fromCodePoint(Math.min(0x10ffff, toNumber(code) >>> 0)),
  char2nr: (_vim, text) => toText(text).codePointAt(0) ?? 0,
  str2nr: (_vim, text, base = 10) => Number.parseInt(toText(text), toNumber(base)) || 0,
  float2nr: (_vim, number) => Math.trunc(toNumber(number)),
  abs: (_vim, number) => Math.abs(toNumber(number)),
  and: (_vim, left, right) => toNumber(left) & toNumber(right),
  or: (_vim, left, right) => toNumber(left) | toNumber(right),
  xor: (_vim, left, right) => toNumber(left) ^ toNumber(right),
};
