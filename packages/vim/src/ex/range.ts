import { patternEnd } from '@markeys/patterns';
import { fail } from '@markeys/vimscript';
import { addToHistory, historyOf } from '../commands/command-line.ts';
import { markPosition } from '../commands/jumps.ts';
import type { Matcher } from '../commands/matcher.ts';
import { notFound, usePattern } from '../commands/search.ts';
import type { Context } from '../context/context.ts';

/** Makes a command's pattern the last one used, which the history of searches has too. */
export function useCommandPattern(vim: Context, pattern: string, ignoreCase?: boolean): Matcher {
  if (!vim.memory.isInGlobal && historyOf(vim, '/')[0] !== pattern) addToHistory(vim, '/', pattern);
  return usePattern(vim, pattern, {}, ignoreCase);
}

/** Reads the pattern that an argument starts with. Gives its delimiter too, and the offset after it. */
export function readPattern(argument: string): [pattern: string, delimiter: string, end: number] {
  if (/^[a-z]/i.test(argument)) fail("E146: Regular expressions can't be delimited by letters");
  if (argument[0] === '\\')
    return ['', /[/?&]/.exec(argument.charAt(1))?.[0] ?? fail('E10: \\ should be followed by /, ? or &'), 2];
  const end = patternEnd(argument, 1, argument.charAt(0));
  return [argument.slice(1, end), argument.charAt(0), end + 1];
}

/** The number of the line so many after another. A closed fold counts as one, and the result may be out of range. */
export function offsetBy(vim: Context, base: number, by: number): number {
  if (vim.hidden.isEmpty || base < 1 || base > vim.doc.lines) return base + by;
  let line = vim.doc.line(base);
  for (let left = Math.abs(by); left > 0; left--) {
    const next = vim.lineBeside(line, by);
    if (!next) return by > 0 ? vim.doc.lines + left : 1 - left;
    line = next;
  }
  return line.number;
}

/** Reads one address. Its line is undefined if the text starts with none. */
export function readAddress(vim: Context, text: string, current: number): [line: number | undefined, rest: string] {
  let line: number | undefined;
  let rest = text.trimStart();
  for (;;) {
    const base = line ?? current;
    const [piece, mark, sign, digits] = /^(?:[.$]|'(.)|\\?[/?]|([+-]?)(\d*))/.exec(rest) as RegExpExecArray;
    if (!piece || (line !== undefined && /^[.$']/.test(piece))) return [line, rest];
    rest = rest.slice(piece.length);
    if (mark) line = vim.line(markPosition(vim, mark)).number;
    else if (sign) line = offsetBy(vim, base, Number(sign + (digits || 1)));
    else if (digits !== undefined) line = (line ?? 0) + Number(digits);
    else if (/[.$]/.test(piece)) line = piece === '.' ? current : vim.doc.lines;
    else {
      const end = piece[1] ? 0 : patternEnd(rest, 0, piece);
      const direction = piece.endsWith('/') ? 1 : -1;
      const from = base < 1 ? -1 : vim.lineNumbered(base)[direction > 0 ? 'to' : 'from'];
      const match =
        useCommandPattern(vim, rest.slice(0, end)).find(from, direction, (each) => each.from) ??
        notFound(vim, direction);
      line = vim.line(match.from).number;
      if (!piece[1]) rest = rest.slice(end + 1);
    }
    rest = rest.trimStart();
  }
}

/** Reads the range that a command starts with. */
export function readRange(
  vim: Context,
  text: string,
): { first: number; last: number; addresses: number; rest: string } {
  let current = vim.line().number;
  if (!text) return { first: current, last: current, addresses: 0, rest: '' };
  let rest = text.replace(/^%/, '1,$').replace(/^\*/, "'<,'>");
  const lines: number[] = [];
  for (let separator = ','; separator; ) {
    const [line, after] = readAddress(vim, rest, current);
    separator = /^[,;]?/.exec(after)?.[0] ?? '';
    if (line !== undefined || separator || lines.length) lines.push(line ?? current);
    if (separator === ';') {
      current = line ?? current;
      vim.toLineNumber(current);
    }
    rest = after.slice(separator.length);
  }
  const [first = current, last = first] = lines.slice(-2);
  // A person would be asked whether to swap them; a script would not.
  const { script } = vim.settings;
  if (first > last && script.place && !script.modifiers.some((name) => name.startsWith('silent')))
    fail('E493: Backwards range given');
  return { first: Math.min(first, last), last: Math.max(first, last), addresses: Math.min(2, lines.length), rest };
}

/** How much of a command is its range. It looks at nothing but the text. */
export function rangeLength(text: string): number {
  const piece = /[\s\d.$%*,;+-]+|'.|\\[/?]|([/?])/y;
  let length = 0;
  for (let match = piece.exec(text); match; match = piece.exec(text)) {
    if (match[1]) piece.lastIndex = Math.min(text.length, patternEnd(text, piece.lastIndex, match[1]) + 1);
    length = piece.lastIndex;
  }
  return length;
}
