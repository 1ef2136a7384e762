import type { Line } from '@codemirror/state';
import { fail } from '@markeys/vimscript';
import { textToKeys } from '../base/notation.ts';
import type { VimExCall } from '../base/types.ts';
import { foldSpan, setFolds } from '../commands/folds.ts';
import { setMark } from '../commands/jumps.ts';
import { joinLines, remove, shiftLines, yank } from '../commands/operators.ts';
import { insertLines } from '../commands/put.ts';
import type { Context, ExCommand } from '../context/context.ts';
import type { Definitions, Region } from '../context/definitions.ts';
import { awaitEditing } from '../context/editing.ts';
import { evaluate } from '../context/expressions.ts';
import type { Reading } from '../context/reading.ts';
import { regionOf } from '../context/region.ts';
import { fetchRegister } from '../context/registers.ts';
import { offsetBy, readAddress } from './range.ts';

/** The lines of a command's range; with a count, that many from its last line. With no range, `orAll` takes all. */
export function rangeOf(vim: Context, { first, last, addresses }: VimExCall, count = '', orAll = false): Region {
  const [from, to] = count
    ? [last, offsetBy(vim, last, Number(count) - 1)]
    : orAll && !addresses
      ? [1, Infinity]
      : [first, last];
  return regionOf(vim, 'line', vim.lineNumbered(from).from, vim.lineNumbered(to).from);
}

/** The register and the count that may follow a command. */
export function readTail(
  { argument }: VimExCall,
  syntax = /^([^\d\s]?)\s*(\d+)?[\slp#]*$/,
): [name: string, count: string] {
  const [, name = '', count = ''] = syntax.exec(argument) ?? fail(`E488: Trailing characters: ${argument}`);
  return count && !Number(count) ? fail('E939: Positive count required') : [name.trim(), count];
}

/** A text with its control characters as `^I` and the like. */
export const visibly = (text: string): string =>
  text.replace(/[^ -\uffff]/g, (char) => `^${String.fromCharCode(char.charCodeAt(0) + 64)}`);

/** Shows lines: with `#` in `flags` after their numbers, and with `l` so that tabs and their ends can be seen. */
export function printLines(vim: Context, lines: readonly Line[], flags: string): void {
  for (const { text, number } of lines) {
    const shown = text.slice(0, 10_000);
    const spaced = flags.includes('l')
      ? `${shown}$`
      : shown.replace(/\t/g, (_, at) => ' '.repeat(vim.width(shown.slice(0, at + 1)) - vim.width(shown.slice(0, at))));
    vim.echo((flags.includes('#') ? `${`${number}`.padStart(3)} ` : '') + visibly(spaced));
  }
}

const print =
  (flag: string): ExCommand =>
  (vim, call) => {
    const lines = vim.lines(rangeOf(vim, call, readTail(call, /^()(\d+)?[\slp#]*$/)[1]));
    printLines(vim, lines.slice(vim.settings.script.output.captures.size ? 0 : -100), flag + call.argument);
    toLine(vim, lines.at(-1)?.number ?? 1);
  };

/** Lets a command end in `p`, `l` or `#`, which print the line that it leaves the cursor in. */
export const printing =
  (command: ExCommand): ExCommand =>
  (vim, call) => {
    const [flags = ''] = /(?<!')[lp#][\slp#]*$/.exec(call.argument) ?? [];
    command(vim, { ...call, argument: call.argument.slice(0, -flags.length || undefined) });
    if (flags) printLines(vim, [vim.line()], flags);
  };

function toLine(vim: Context, number: number): void {
  vim.cursor = vim.firstNonBlank(vim.lineNumbered(number));
}

function transfer(moves: boolean): ExCommand {
  return (vim, call) => {
    const { first, last } = call;
    const [address = -1] = readAddress(vim, call.argument, vim.line().number);
    if (address < 0 || address > vim.doc.lines) fail('E16: Invalid range');
    const target = address && vim.line(vim.withFolds(vim.doc.line(address).from).to).number;
    if (moves && target >= first && target < last) fail('E134: Cannot move a range of lines into itself');
    const { from, to } = rangeOf(vim, call);
    const size = last - first + 1;
    if (!moves || (target !== last && target !== first - 1)) {
      const carried = Object.entries(vim.marks.named).filter(
        ([name, pos]) => /[\w<>']/.test(name) && pos >= from && pos <= to,
      );
      const folds = vim.marks.folds.filter((ends) => ends.every((pos) => pos >= from && pos <= to));
      const wasClosed = folds.length > 0 && vim.withFolds(from).to === to;
      const start = insertLines(vim, target, `${vim.slice(from, to)}\n`);
      const shift = target < first ? to - from + 1 : 0;
      if (moves) {
        vim.setMarks(Object.fromEntries(carried.map(([name, pos]) => [name, start + pos - from])));
        vim.marks = {
          ...vim.marks,
          folds: [...vim.marks.folds, ...folds.map((ends) => ends.map((pos) => start + pos - from))],
        };
        vim.edit(shift ? { from: from + shift - 1, to: to + shift } : { from, to: to + 1 });
        if (wasClosed) setFolds(vim, [foldSpan(vim, vim.marks.folds.at(-folds.length) as number[])], true);
      }
    }
    toLine(vim, moves && target >= last ? target : target + size);
  };
}

const shift: ExCommand = (vim, call) => {
  const [more, count] = readTail(call, /^([<>]*)\s*([1-9]\d*)?\s*$/);
  const region = rangeOf(vim, call, count);
  const { number } = vim.line(region.to);
  toLine(vim, call.first);
  shiftLines(vim, region, (call.name === '>' ? 1 : -1) * (more.length + 1));
  toLine(vim, number);
};

const normal: ExCommand = (vim, { argument, bang, first, last, addresses }) => {
  const keys = textToKeys(argument || fail('E471: Argument required'));
  const { mode, insertion, ignoresFolds, pausedInsert, commandLine } = vim;
  if (vim.memory.isTextLocked === true) fail('E523: Not allowed here');
  vim.commandLine = undefined;
  if (insertion) Object.assign(vim, { mode: 'normal', insertion: undefined });
  vim.ignoresFolds ||= addresses > 0;
  try {
    for (let number = first; number <= (addresses ? last : first); number++) {
      if (addresses) vim.cursor = vim.lineNumbered(number).from;
      vim.goal = undefined;
      if (number > first) vim.allowance.advance();
      vim.play(keys, !bang);
      if (vim.insertion) vim.play(['<Esc>'], false);
      vim.pausedInsert = pausedInsert;
    }
  } finally {
    Object.assign(vim, { ignoresFolds, commandLine });
  }
  if (insertion) Object.assign(vim, { mode, insertion });
};

const mark: ExCommand = (vim, call) =>
  setMark(
    vim,
    readTail(call, /^(.?)\s*$/)[0] || fail('E471: Argument required'),
    vim.firstNonBlank(vim.doc.line(call.last)),
  );

/** The ex commands that work on lines. */
export const lineCommands: Definitions = {
  exCommands: {
    'd[elete]': (vim, call) => {
      const isFlag = /^[lp]/.test(call.written.tail) && call.written.name !== 'delete';
      const [register, count] = isFlag ? ['', ''] : readTail(call);
      const region = rangeOf(vim, call, count);
      vim.cursor = vim.firstNonBlank(vim.line(region.from));
      if (!vim.memory.isInGlobal) vim.rememberJump();
      remove(vim, region, register);
    },
    'y[ank]': (vim, call) => yank(vim, rangeOf(vim, call, readTail(call)[1]), readTail(call)[0]),
    *'pu[t]'(vim, call): Reading {
      const { argument, last, bang } = call;
      const text =
        argument[0] === '='
          ? evaluate(vim, argument.slice(1).replaceAll('\\"', '"') || vim.memory.lastExpression)
          : (yield* fetchRegister(vim, readTail(call)[0], argument[0] === '_')).text;
      vim.toLineNumber(last);
      const lines = text.endsWith('\n') ? text : `${text}\n`;
      vim.cursor = vim.firstNonBlank(
        vim.line(insertLines(vim, Math.max(0, last - Number(bang)), lines) + lines.length - 1),
      );
    },
    'm[ove]': printing(transfer(true)),
    'co[py]': printing(transfer(false)),
    t: printing(transfer(false)),
    'j[oin]': printing((vim, call) => {
      const count = readTail(call, /^()([1-9]\d*)?\s*$/)[1];
      const lines = vim.lines(rangeOf(vim, call, count));
      const first = lines[0]?.number ?? 1;
      vim.toLineNumber(first);
      if (first === vim.doc.lines || (lines.length === 1 && (call.addresses === 2 || (count && call.addresses))))
        return;
      joinLines(vim, first, Math.max(2, lines.length), !call.bang);
      toLine(vim, first);
    }),
    '>': printing(shift),
    '<': printing(shift),
    'norm[al]': { run: normal, wholeLine: true },
    'p[rint]': print(''),
    'P[rint]': print(''),
    'nu[mber]': print('#'),
    '#': print('#'),
    'l[ist]': print('l'),
    *'u[ndo]'(vim, { argument }): Reading {
      if (argument.trim()) (yield* awaitEditing(vim)).undoTo(vim, argument.trim());
      else vim.travel(true, 1);
    },
    'red[o]': (vim) => vim.travel(false, 1),
    'ma[rk]': mark,
    k: mark,
  },
};
