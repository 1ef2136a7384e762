import { byteLength, indexOfByte, sliceBytes } from '../base/bytes.ts';
import { fail } from '../base/errors.ts';
import { clamped, Float, toNumber, type Value } from '../base/values.ts';
import { toSource } from '../base/writing.ts';
import { decodeBytes } from '../expressions/strings.ts';
import type { BuiltIn } from '../run/interpreter.ts';
import { printf } from './printf.ts';
import { type BuiltIns, takes } from './signature.ts';

/** A string's characters, each with its combining marks unless those count by themselves. */
export const charactersOf = (text: string, countsMarks = false): string[] =>
  countsMarks ? [...text] : (text.match(/.\p{M}*/gsu) ?? []);

const byteOffset = (text: string, index: number): number => (index < 0 ? index : byteLength(text.slice(0, index)));
const characterOf = (code: Value): string =>
  String.fromCodePoint(Math.min(0x10ffff, toNumber(code) >>> 0)).replace('\0', '');

const byteIndex = (countsMarks: boolean): BuiltIn =>
  takes('sn', (_, text, index) => {
    const all = charactersOf(text, countsMarks);
    return index < 0 || index > all.length ? -1 : byteLength(all.slice(0, index).join(''));
  });

/** Vim changes case one character for one. */
const recased = (how: 'toLowerCase' | 'toUpperCase'): BuiltIn =>
  takes('s', (_, text) => {
    const whole = text[how]();
    return whole.length === text.length
      ? whole
      : text.replace(/./gsu, (char) =>
          char === 'İ' && how === 'toLowerCase' ? 'i' : char[how]().length > char.length ? char : char[how](),
        );
  });

/** The functions on strings. */
export const stringFunctions: BuiltIns = {
  printf,
  string: takes('v', (_, value) => toSource(value)),
  strlen: takes('s', (_, text) => byteLength(text)),
  strchars: takes('s?b', (_, text, skipsMarks) => charactersOf(text, !skipsMarks).length),
  strcharlen: takes('s', (_, text) => charactersOf(text).length),
  strpart: takes('sn?nb', (_, text, start, length = Infinity, inCharacters) =>
    inCharacters
      ? charactersOf(sliceBytes(text, start, Infinity))
          .slice(0, Math.max(0, length + Math.min(0, start)))
          .join('')
      : sliceBytes(text, start, start + Math.max(0, length)),
  ),
  strcharpart: takes('sn?nb', (_, text, start, length = Infinity, skipsMarks) =>
    charactersOf(text, !skipsMarks)
      .slice(Math.max(0, start), Math.max(0, start + length))
      .join(''),
  ),
  strgetchar: takes('sn', (_, text, index) => [...text][index]?.codePointAt(0) ?? -1),
  byteidx: byteIndex(false),
  byteidxcomp: byteIndex(true),
  charidx: takes('sn?b', (_, text, offset, countsMarks) =>
    offset < 0 || offset >= byteLength(text)
      ? -1
      : charactersOf(sliceBytes(text, 0, offset + 1), countsMarks).length - 1,
  ),
  stridx: takes('ss?n', (_, text, part, start) =>
    (start ?? -1) >= byteLength(text) ? -1 : byteOffset(text, text.indexOf(part, indexOfByte(text, start ?? 0))),
  ),
  strridx: takes('ss?n', (_, text, part, start = Infinity) =>
    start < 0 ? -1 : byteOffset(text, text.lastIndexOf(part, indexOfByte(text, start))),
  ),
  tolower: recased('toLowerCase'),
  toupper: recased('toUpperCase'),
  trim: takes('s?sn', (_, text, mask, sides = 0) => {
    if (sides < 0 || sides > 2) fail(`E475: Invalid argument: ${sides}`);
    const all = [...text];
    const stays = (char: string): boolean =>
      mask === undefined ? char > ' ' && char !== '\xa0' : !mask.includes(char);
    return all.some(stays)
      ? all
          .slice(sides === 2 ? 0 : all.findIndex(stays), sides === 1 ? undefined : all.findLastIndex(stays) + 1)
          .join('')
      : '';
  }),
  escape: takes('ss', (_, text, chars) =>
    text.replace(/[\0-\x7f]/g, (char) => (chars.includes(char) ? `\\${char}` : char)),
  ),
  fnameescape: takes('s', (_, path) => path.replace(/[ \t\n*?[{`$\\%#'"|!<]|^[+>]|^-$/g, '\\$&')),
  shellescape: takes(
    's?b',
    (_, text, special) =>
      `'${text.replaceAll("'", "'\\''").replace(special ? /[!%#\n]/g : /$^/, (char) => char && `\\${char}`)}'`,
  ),
  strtrans: takes('s', (_, text) =>
    text
      .replace(/\x80(?=<)|[\0-\x1f\x7f]/g, (char) =>
        char === '\x80' ? '' : `^${String.fromCharCode(char === '\n' ? 64 : char.charCodeAt(0) ^ 64)}`,
      )
      .replace(
        /[\x80-\x9f\u200b-\u200f\u202a-\u202e\u2060-\u206f\ufeff]/g,
        (char) => `<${char.charCodeAt(0).toString(16)}>`,
      ),
  ),
  tr: takes('sss', (_, text, from, to) => {
    const [sources, targets] = [[...from], [...to]];
    if (sources.length !== targets.length) fail(`E475: Invalid argument: ${from}`);
    return text.replace(/./gsu, (char) => targets[sources.indexOf(char)] ?? char);
  }),
  nr2char: takes('v?b', (_, code) => characterOf(code)),
  char2nr: takes('s?b', (_, text) => text.codePointAt(0) ?? 0),
  str2list: takes('s?b', (_, text) => Array.from(text, (char) => char.codePointAt(0) ?? 0)),
  list2str: takes('l?b', (_, codes) => codes.map(characterOf).join('')),
  str2nr: takes('s?nb', (_, written, base = 10, hasQuotes) => {
    const [prefix, digit] =
      { 2: ['0b', '[01]'], 8: ['0o', '[0-7]'], 10: ['', '\\d'], 16: ['0x', '[\\da-f]'] }[base] ??
      fail('E474: Invalid argument');
    const text = hasQuotes ? written.replace(/\b'\b/g, '') : written;
    const [, sign, digits = '0'] = new RegExp(`^\\s*([-+]?)\\s*(?:${prefix})?(${digit}{1,99})`, 'i').exec(text) ?? [];
    return clamped(BigInt(prefix + digits) * (sign === '-' ? -1n : 1n));
  }),
  str2float: takes('s?b', (_, written, hasQuotes) => {
    const text = (hasQuotes ? written.replace(/\b'\b/g, '') : written).trim().replace(/^([-+]?)\s*/, '$1');
    const value = /^[-+]?0x/i.test(text)
      ? Number.parseInt(text, 16)
      : Number.parseFloat(text.replace(/inf/i, 'Infinity'));
    return new Float(Number.isNaN(value) && !/^[-+]?nan/i.test(text) ? 0 : value);
  }),
  // Every string here is Unicode. Read as Latin-1, it gives its bytes, which is how scripts reach them.
  iconv: takes('sss', (_, text, from, to) => {
    const way = `${from}>${to}`.toLowerCase().replaceAll('-', '');
    if (way === 'latin1>utf8') return Array.from(new TextEncoder().encode(text), characterOf).join('');
    return way === 'utf8>latin1' ? decodeBytes(text) : text;
  }),
  gettext: takes('s', (_, text) => text),
};
