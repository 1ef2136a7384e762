import type { Line } from '@codemirror/state';
import { fail } from '@markeys/vimscript';
import type { VimInput } from '../base/types.ts';
import type { Context } from '../context/context.ts';
import type { Definitions, Motion, Target } from '../context/definitions.ts';
import { byArrows } from './bidi.ts';

/** The screen column that a vertical motion aims for. In normal mode the cursor sits at the end of a tab. */
export function goalColumn(vim: Context): number {
  if (vim.goal !== undefined) return vim.goal;
  const { left, right } = vim.cell();
  const isAtStart = vim.insertion || vim.isVirtual || (vim.visualKind && vim.cursor <= vim.anchor);
  return vim.char() === '\t' && !isAtStart ? right - 1 : left;
}

/** The line `count` below the cursor's, or above if negative, or as far as there are lines. A closed fold is one. */
export function lineBy(vim: Context, count: number, mayStay = false): Line {
  let line = vim.line();
  for (let left = Math.abs(count); left > 0; left--) {
    const next = vim.lineBeside(line, count);
    if (!next) return left === Math.abs(count) && !mayStay ? fail() : line;
    line = next;
  }
  return line;
}

function atGoal(vim: Context, goal: number, line: Line): Target {
  const to = vim.atColumn(line, goal);
  return { to: goal === Infinity && !vim.visualKind ? vim.onCharacter(to) : vim.resting(to), kind: 'linewise', goal };
}

/** `j`, or `k` for a negative count. */
export const vertically = (vim: Context, count: number): Target => atGoal(vim, goalColumn(vim), lineBy(vim, count));

const toLineStart = (vim: Context, line: Line): Target => ({ to: vim.firstNonBlank(line), kind: 'linewise' });

/** A jump to a line by its number. */
export function toLine(vim: Context, number: number): Target {
  const line = vim.lineNumbered(number);
  return { ...(vim.options.startofline ? toLineStart(vim, line) : atGoal(vim, goalColumn(vim), line)), jump: true };
}

/** The target of a doubled operator, and of `_`: this line and `count - 1` more. */
export function wholeLines(vim: Context, { count, operator }: VimInput): Target {
  const line = lineBy(vim, count - 1);
  return { to: operator === 'y' && count === 1 ? vim.cursor : vim.firstNonBlank(line), kind: 'linewise' };
}

/** Moves by characters, and across lines if `whichwrap` has `flag`. */
function sideways(direction: 1 | -1, flag: string): Motion {
  return (vim, { count, operator }) => {
    const onScreen = /[<>]/.test(flag) && !operator ? byArrows(vim, direction * count, false) : undefined;
    if (onScreen !== undefined) return onScreen !== vim.cursor && { to: onScreen };
    const wraps = vim.options.whichwrap.includes(flag);
    // Only a selection or an operator can end on a line break.
    const stopsOnBreak =
      vim.has('virtualedit', 'onemore') ||
      (vim.visualKind && vim.options.selection !== 'old') ||
      (direction > 0 ? operator : /^[dc]$/.test(operator));
    let to = vim.cursor;
    for (let left = count; left > 0; left--) {
      let next = wraps ? (direction > 0 ? vim.next(to) : vim.previous(to)) : vim.along(to, direction);
      if (!stopsOnBreak && !vim.char(next) && vim.line(next).length) {
        next = direction < 0 ? vim.previous(next) : wraps && next < vim.doc.length ? next + 1 : to;
      }
      if (next === to) break;
      to = next;
    }
    return to !== vim.cursor || operator
      ? { to, takesBreak: direction < 0 && !vim.char(to) && vim.line(to).length > 0 }
      : null;
  };
}

function toLineEnd(vim: Context, { count, operator }: VimInput): Target {
  const { to } = lineBy(vim, count - 1);
  return {
    to: vim.visualKind || (operator && vim.cursor === to) ? vim.resting(to) : vim.onCharacter(to),
    kind: 'inclusive',
    goal: Infinity,
  };
}

function findInLine(vim: Context, command: string, char: string, count: number, isRepeat: boolean): Target | null {
  const direction = command >= 'a' ? 1 : -1;
  const stopsShort = /t/i.test(command);
  // A repeated `t` would find the character that it is already next to.
  let to = isRepeat && stopsShort && count === 1 ? vim.along(vim.cursor, direction) : vim.cursor;
  for (let left = count; left > 0; ) {
    const next = vim.along(to, direction);
    if (next === to) return null;
    to = next;
    if (vim.char(to).startsWith(char)) left--;
  }
  return { to: stopsShort ? vim.along(to, -direction) : to, kind: direction > 0 ? 'inclusive' : 'exclusive' };
}

function find(command: string): Motion {
  return (vim, { char, count }) => {
    vim.memory.lastFind = { command, char };
    return findInLine(vim, command, char, count, false);
  };
}

function findAgain(reversed: boolean): Motion {
  return (vim, { count }) => {
    const { command, char } = vim.memory.lastFind ?? fail();
    return findInLine(vim, reversed ? 'FTft'.charAt('ftFT'.indexOf(command)) : command, char, count, true);
  };
}

const down: Motion = (vim, { count }) => vertically(vim, count);
const up: Motion = (vim, { count }) => vertically(vim, -count);
const nextLine: Motion = (vim, { count }) => toLineStart(vim, lineBy(vim, count));
const lineStart: Motion = (vim) => ({ to: vim.line().from });
const firstLine: Motion = (vim, { count }) => toLine(vim, count);
const lastLine: Motion = (vim, { count, hasCount }) => toLine(vim, hasCount ? count : Infinity);

/** Motions within a line and between lines. */
export const basicMotions: Definitions = {
  motions: {
    h: sideways(-1, 'h'),
    l: sideways(1, 'l'),
    '<Left>': sideways(-1, '<'),
    '<Right>': sideways(1, '>'),
    '<BS>': sideways(-1, 'b'),
    '<C-h>': sideways(-1, 'b'),
    '<Space>': sideways(1, 's'),
    j: down,
    '<Down>': down,
    '<C-n>': down,
    '<C-j>': down,
    k: up,
    '<Up>': up,
    '<C-p>': up,
    '+': nextLine,
    '<CR>': nextLine,
    '-': (vim, { count }) => toLineStart(vim, lineBy(vim, -count)),
    _: wholeLines,
    '0': lineStart,
    '<Home>': lineStart,
    '^': (vim) => ({ to: vim.firstNonBlank() }),
    $: toLineEnd,
    '<End>': toLineEnd,
    g_: (vim, { count }) => {
      const { from, text } = lineBy(vim, count - 1);
      return { to: vim.onCharacter(from + Math.max(0, text.trimEnd().length - 1)), kind: 'inclusive' };
    },
    '|': (vim, { count }) => {
      const to = vim.atColumn(vim.line(), count - 1);
      return { to: vim.resting(to), goal: count - 1 };
    },
    gM: (vim, { count, hasCount }) => {
      const column = Math.floor((vim.width(vim.line().text) * (hasCount && count <= 100 ? count : 50)) / 100);
      return { to: vim.onCharacter(vim.atColumn(vim.line(), column)) };
    },
    gg: firstLine,
    '<C-Home>': firstLine,
    G: lastLine,
    '<C-End>': (vim, { count, hasCount }) => ({
      to: vim.onCharacter(vim.lineNumbered(hasCount ? count : Infinity).to),
      kind: 'inclusive',
      jump: true,
    }),
    go: (vim, { count }) => ({
      to: vim.onCharacter(count - 1),
      jump: true,
      goal: count > vim.doc.length + 1 ? Infinity : undefined,
    }),
    'f{char}': find('f'),
    'F{char}': find('F'),
    't{char}': find('t'),
    'T{char}': find('T'),
    ';': findAgain(false),
    ',': findAgain(true),
  },
};
