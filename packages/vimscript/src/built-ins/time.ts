import { Float, toNumber, type Value } from '../base/values.ts';
import { type BuiltIns, takes } from './signature.ts';

const compounds: Readonly<Record<string, string>> = {
  c: '%a %b %e %T %Y',
  D: '%m/%d/%y',
  F: '%Y-%m-%d',
  h: '%b',
  r: '%I:%M:%S %p',
  R: '%H:%M',
  T: '%H:%M:%S',
  x: '%m/%d/%y',
  X: '%H:%M:%S',
};

function writeTime(format: string, date: Date): string {
  const named = (options: Intl.DateTimeFormatOptions, type: string): string =>
    new Intl.DateTimeFormat('en-US', options).formatToParts(date).find((part) => part.type === type)?.value ?? '';
  const [year, hour, weekday, offset] = [date.getFullYear(), date.getHours(), date.getDay(), -date.getTimezoneOffset()];
  const day = (Date.UTC(year, date.getMonth(), date.getDate()) - Date.UTC(year, 0, 1)) / 864e5;
  const thursday = new Date(Date.UTC(year, 0, day + 5 - (weekday || 7)));
  /** Each with its width, which is negative where blanks pad it. */
  const numbers: Record<string, [value: number, width: number]> = {
    C: [Math.floor(year / 100), 2],
    d: [date.getDate(), 2],
    e: [date.getDate(), -2],
    G: [thursday.getUTCFullYear(), 1],
    H: [hour, 2],
    I: [hour % 12 || 12, 2],
    j: [day + 1, 3],
    k: [hour, -2],
    l: [hour % 12 || 12, -2],
    m: [date.getMonth() + 1, 2],
    M: [date.getMinutes(), 2],
    s: [Math.floor(date.getTime() / 1000), 1],
    S: [date.getSeconds(), 2],
    u: [weekday || 7, 1],
    U: [Math.floor((day + 7 - weekday) / 7), 2],
    V: [Math.floor((thursday.getTime() - Date.UTC(thursday.getUTCFullYear(), 0, 1)) / 6048e5) + 1, 2],
    w: [weekday, 1],
    W: [Math.floor((day + 8 - (weekday || 7)) / 7), 2],
    y: [year % 100, 2],
    Y: [year, 1],
  };
  return format.replace(/%([-_0^]?)(.)/g, (whole, flag: string, letter: string) => {
    const [value, width = 0] = numbers[letter] ?? [];
    if (value !== undefined)
      return `${value}`.padStart(flag === '-' ? 0 : Math.abs(width), flag === '_' || (width < 0 && !flag) ? ' ' : '0');
    const length = letter < 'a' ? 'long' : 'short';
    if (/a/i.test(letter)) return named({ weekday: length }, 'weekday');
    if (/b/i.test(letter)) return named({ month: length }, 'month');
    if (letter === 'Z') return named({ timeZoneName: 'short' }, 'timeZoneName');
    if (letter === 'z')
      return (
        (offset < 0 ? '-' : '+') +
        `${Math.floor(Math.abs(offset) / 60) * 100 + (Math.abs(offset) % 60)}`.padStart(4, '0')
      );
    const compound = compounds[letter];
    return compound
      ? writeTime(compound, date)
      : ({ p: hour < 12 ? 'AM' : 'PM', P: hour < 12 ? 'am' : 'pm', n: '\n', t: '\t', '%': '%' }[letter] ?? whole);
  });
}

const microseconds = ([seconds = 0, rest = 0]: Value[]): number => toNumber(seconds) * 1e6 + toNumber(rest);

/** The functions of the clock. */
export const timeFunctions: BuiltIns = {
  localtime: takes('', () => Math.floor(Date.now() / 1000)),
  strftime: takes('s?n', (_, format, seconds) => {
    const date = new Date(seconds === undefined ? Date.now() : seconds * 1000);
    return Number.isNaN(date.getTime()) ? '(Invalid)' : writeTime(format, date);
  }),
  reltime: takes('?ll', (_, start = [], end) => {
    const time = (end ? microseconds(end) : Math.round(performance.now() * 1000)) - microseconds(start);
    return [Math.trunc(time / 1e6), time % 1e6];
  }),
  reltimefloat: takes('l', (_, time) => new Float(microseconds(time) / 1e6)),
  reltimestr: takes('l', (_, time) => (microseconds(time) / 1e6).toFixed(6).padStart(10)),
};
