import { toNumber, toText, type Value } from '../base/values.ts';
import { call } from '../run/calls.ts';
import type { BuiltIn, Interpreter } from '../run/interpreter.ts';
import { type BuiltIns, takes } from './signature.ts';

/** The buffer's lines from `first` to `last`, as far as there are any. */
export function bufferLines(vim: Interpreter, first: number, last: number): string[] {
  const lines: string[] = [];
  for (let number = Math.max(1, first); number <= last; number++) {
    const line = vim.host.line?.(number);
    if (line === undefined) break;
    vim.spendOn(line);
    lines.push(line);
  }
  return lines;
}

/** A line's number, or that of a place such as `.`, which the host's `line()` knows. */
export function lineNumber(vim: Interpreter, place: Value): number {
  return toNumber(typeof place === 'string' && !/^-?\d/.test(place) ? call(vim, 'line', [place]) : place);
}

const nonBlank = (direction: number): BuiltIn =>
  takes('v', (vim, first) => {
    let number = lineNumber(vim, first);
    while (bufferLines(vim, number, number)[0]?.trim() === '') number += direction;
    return vim.host.line?.(number) === undefined ? 0 : number;
  });

/** Whether a name or number stands for the one buffer that there is. */
export const isTheBuffer = (name: Value): boolean => /^[%$01]?$/.test(toText(name));

/** The functions that read lines of the buffer. */
export const lineFunctions: BuiltIns = {
  getline: takes('v?v', (vim, first, last) => {
    const from = lineNumber(vim, first);
    return last === undefined ? (bufferLines(vim, from, from)[0] ?? '') : bufferLines(vim, from, lineNumber(vim, last));
  }),
  nextnonblank: nonBlank(1),
  prevnonblank: nonBlank(-1),
  bufnr: (_, [name = '']) => (isTheBuffer(name) ? 1 : -1),
};
