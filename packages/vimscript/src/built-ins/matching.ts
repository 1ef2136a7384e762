import { expandReplacement, type PatternMatch } from '@markeys/patterns';
import { byteLength, indexOfByte } from '../base/bytes.ts';
import { checkSize, fail } from '../base/errors.ts';
import { fixed } from '../base/locking.ts';
import { Funcref, toText, type Value } from '../base/values.ts';
import { toDisplay } from '../base/writing.ts';
import { call } from '../run/calls.ts';
import type { BuiltIn, Interpreter } from '../run/interpreter.ts';
import { type BuiltIns, takes } from './signature.ts';

const afterCharacter = (text: string, at: number): number => at + ((text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1);
const allGroups = (groups: readonly string[]): string[] =>
  Array.from({ length: 10 }, (_, index) => groups[index] ?? '');

function replacementFor(vim: Interpreter, how: Value, groups: readonly string[]): string {
  const written = how instanceof Funcref ? undefined : toText(how);
  if (written !== undefined && !written.startsWith('\\=')) {
    checkSize((written.split(/&|\\\d/).length - 1) * (groups[0]?.length ?? 0));
    return expandReplacement(written, groups, '\r');
  }
  const outer = vim.submatches;
  vim.submatches = groups;
  try {
    if (written) {
      const value = vim.parseExpression(written.slice(2))(vim);
      return Array.isArray(value) ? value.map((item) => `${toDisplay(item)}\n`).join('') : toText(value);
    }
    // A function that has no parameter for the groups is not given them.
    const { name, target = vim.functions.get(name), values } = how as Funcref;
    const takesNone = target && target.most <= values.length;
    return toText(call(vim, how, takesNone ? [] : [fixed(allGroups(groups))]));
  } finally {
    vim.submatches = outer;
  }
}

const substitute = takes('ssvs', (vim, text, pattern, how, flags) => {
  if (!(how instanceof Funcref)) toText(how);
  let [result, done, lastEmpty] = ['', 0, -1];
  for (let at = 0; at <= text.length; ) {
    const match = vim.match(text, pattern, at);
    if (!match) break;
    const { from, to, groups } = match;
    if (from === to && from === lastEmpty) {
      at = afterCharacter(text, at);
      continue;
    }
    if (from === to) lastEmpty = from;
    result += text.slice(done, from) + replacementFor(vim, how, groups);
    checkSize(result.length);
    at = done = to;
    if (flags[0] !== 'g' || to === text.length) break;
  }
  return result + text.slice(done);
});

const split = takes('s?sb', (vim, text, pattern, keepsEmpty = false) => {
  const pieces: string[] = [];
  for (let [rest, skip] = [text, 0]; rest || keepsEmpty; ) {
    const match = rest ? vim.match(rest, pattern || '[\\x01- ]\\+', skip, false) : null;
    const piece = rest.slice(0, match?.from);
    if (keepsEmpty || piece || (pieces.length && match && match.to > 0)) pieces.push(piece);
    if (!match) break;
    skip = match.to ? 0 : afterCharacter(rest, 0);
    rest = rest.slice(match.to);
  }
  return pieces;
});

/** A match with its offsets in bytes. In a list, `index` is the item's. */
interface Found extends Pick<PatternMatch, 'from' | 'to' | 'groups'> {
  readonly index?: number;
}

function find(vim: Interpreter, where: Value, pattern: string, start: number, count?: number): Found | undefined {
  let left = count ?? 1;
  const inBytes = (text: string, { from, to, groups }: PatternMatch, base = 0): Found => ({
    from: byteLength(text.slice(0, base + from)),
    to: byteLength(text.slice(0, base + to)),
    groups,
  });
  if (Array.isArray(where)) {
    for (let index = start < 0 ? start + where.length : start; index >= 0 && index < where.length; index++) {
      const text = toDisplay(where[index] as Value);
      const match = vim.match(text, pattern);
      if (match && --left <= 0) return { ...inBytes(text, match), index };
    }
    return undefined;
  }
  const text = toText(where);
  if (start > byteLength(text)) return undefined;
  // With a count, `^` still means the start of the whole string.
  const base = count === undefined ? indexOfByte(text, start) : 0;
  for (let at = indexOfByte(text, start) - base; at <= text.length; ) {
    const match = vim.match(text.slice(base), pattern, at);
    if (!match || --left <= 0) return match ? inBytes(text, match, base) : undefined;
    at = afterCharacter(text, match.from);
  }
  return undefined;
}

const matching = (answer: (found: Found | undefined, where: Value) => Value): BuiltIn =>
  takes('vs?nn', (vim, where, pattern, start = 0, count) => answer(find(vim, where, pattern, start, count), where));

/** The functions that match patterns in strings. */
export const matchingFunctions: BuiltIns = {
  substitute,
  split,
  submatch: takes('n?b', (vim, index, asList) => {
    if (index < 0 || index > 9) fail(`E935: Invalid submatch number: ${index}`);
    const text = vim.submatches[index] ?? '';
    return !asList ? text : vim.submatches.length ? text.split('\n') : [];
  }),
  match: matching((found) => found?.index ?? found?.from ?? -1),
  matchend: matching((found) => found?.index ?? found?.to ?? -1),
  matchstr: matching((found, where) => (Array.isArray(where) ? where[found?.index ?? -1] : found?.groups[0]) ?? ''),
  matchlist: matching((found) => (found ? allGroups(found.groups) : [])),
  matchstrpos: matching((found, where) => [
    found?.groups[0] ?? '',
    ...(Array.isArray(where) ? [found?.index ?? -1] : []),
    found?.from ?? -1,
    found?.to ?? -1,
  ]),
};
