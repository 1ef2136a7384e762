import type { Line } from '@codemirror/state';
import { patternEnd } from '@markeys/patterns';
import { fail } from '@markeys/vimscript';
import { usePattern } from '../commands/search.ts';
import type { ExCommand } from '../context/context.ts';
import { rangeOf } from '../ex/lines.ts';

/** `:sort`. */
export const sort: ExCommand = (vim, call) => {
  const [, before = '', delimiter, rest = ''] = /^([\w\s]*)(\S?)(.*)/s.exec(call.argument) ?? [];
  const end = delimiter ? patternEnd(rest, 0, delimiter) : 0;
  const flags = before + rest.slice(end + 1);
  if (/[^bfilnorux\s]/.test(flags)) fail(`E475: Invalid argument: ${call.argument}`);
  if (delimiter && end >= rest.length) fail(`E654: Missing delimiter after search pattern: ${rest}`);
  if ((flags.match(/[nfbox]/g)?.length ?? 0) > 1) fail('E474: Invalid argument');
  const matcher = delimiter ? usePattern(vim, rest.slice(0, end), {}, vim.options.ignorecase) : undefined;
  const fold = flags.includes('i') ? (text: string): string => text.toLowerCase() : (text: string): string => text;
  const radix = { n: 10, x: 16, o: 8, b: 2 }[/[nxob]/.exec(flags)?.[0] ?? ''];
  const number = radix === 16 ? /-?(?:0x)?[\da-f]+/i : /-?\d+/;
  const isFloat = flags.includes('f');
  const keyText = (line: Line): string => {
    if (!matcher) return line.text;
    const [match] = matcher.inLine(line);
    return !match ? '' : flags.includes('r') ? vim.slice(match.from, match.to) : vim.slice(match.to, line.to);
  };
  const keyOf = (line: Line): string | number => {
    const key = keyText(line);
    if (isFloat) return key.trim() ? Number.parseFloat(key.replace(/^\s*\+/, '')) || 0 : -Infinity;
    if (!radix) return fold(key);
    const digits = number.exec(radix === 2 ? key.replace(/0b/i, '') : key);
    return digits ? Number.parseInt(digits[0], radix) || 0 : -Infinity;
  };
  const isLocal = flags.includes('l');
  const region = rangeOf(vim, call, '', true);
  const lines: string[] = [];
  const keys: (string | number)[] = [];
  vim.eachLine(region, (line) => {
    lines.push(line.text);
    keys.push(keyOf(line));
  });
  const order = [...keys.keys()].sort((one, other) => {
    const [a, b] = [keys[one] as string | number, keys[other] as string | number];
    return isLocal && typeof a === 'string' ? a.localeCompare(`${b}`) : a < b ? -1 : a > b ? 1 : 0;
  });
  const sorted = (call.bang ? order.reverse() : order).map((index) => lines[index] as string);
  const kept = flags.includes('u')
    ? sorted.filter((text, index) => !index || fold(text) !== fold(sorted[index - 1] as string))
    : sorted;
  if (kept.length < lines.length) vim.replace(region.from, region.to, kept.join('\n'));
  else vim.rewriteLines(region, (_, index) => kept[index] as string);
  if (lines.length - kept.length > vim.options.report) vim.echo(`${lines.length - kept.length} fewer lines`);
  if (lines.length > 1) vim.cursor = vim.firstNonBlank(vim.line(region.from));
};
