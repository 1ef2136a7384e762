import { fail } from '@markeys/vimscript';
import type { Context } from '../context/context.ts';
import type { Definitions, Motion, Target } from '../context/definitions.ts';
import { noInput } from '../context/modes.ts';
import type { Reading } from '../context/reading.ts';
import { proseCommands } from './prose.ts';

/** Where a mark is. */
export function markPosition(vim: Context, written: string): number {
  // The visual area's start is whichever of its ends comes first.
  const { '<': start = 0, '>': end = Infinity } = vim.marks.named;
  const name = start > end && /[<>]/.test(written) ? (written === '<' ? '>' : '<') : written;
  if (/^[(){}]$/.test(name)) {
    return (proseCommands.motions?.[name]?.(vim, noInput) as Target | null)?.to ?? fail('E20: Mark not set');
  }
  const named = vim.marks.named[name === '`' ? "'" : name] ?? (/['`"]/.test(name) ? 0 : fail('E20: Mark not set'));
  const { from, to } = vim.line(named);
  if (vim.memory.lastVisual?.mode === 'visual-line' && /[<>]/.test(name)) return name === '<' ? from : to;
  return named >= to ? to : vim.onCharacter(named);
}

/** Sets a mark that a person may set. */
export function setMark(vim: Context, name: string, pos: number): void {
  if (!/^[a-zA-Z\d'`"[\]<>]$/.test(name)) fail('E191: Argument must be a letter or forward/backward quote');
  if (/['`]/.test(name)) vim.rememberJump(pos);
  else vim.setMarks({ [name]: pos });
}

function markTarget(vim: Context, pos: number, linewise: boolean, jump: boolean): Target {
  if (linewise) return { to: vim.firstNonBlank(vim.line(pos)), kind: 'linewise', jump };
  return { to: vim.visualKind ? pos : vim.onCharacter(pos), jump };
}

function toMark(linewise: boolean, jump: boolean): Motion {
  return function* (vim: Context): Reading<Target> {
    return markTarget(vim, markPosition(vim, yield 'key'), linewise, jump);
  };
}

function toNextMark(direction: number, linewise: boolean): Motion {
  return (vim, { count }) => {
    const from = linewise ? vim.line()[direction > 0 ? 'to' : 'from'] : vim.cursor;
    const ahead = Object.entries(vim.marks.named)
      .flatMap(([name, pos]) => (/[a-z]/.test(name) && (pos - from) * direction > 0 ? pos : []))
      .sort((a, b) => (a - b) * direction);
    return markTarget(vim, ahead.slice(0, count).at(-1) ?? vim.cursor, linewise, true);
  };
}

/** Moves along the jump list or the change list. A new entry puts one back at its end. */
function walk(vim: Context, list: 'jumps' | 'changes', by: number): void {
  const place = vim.memory.listPlaces[list];
  const isAtEnd = place?.version !== vim.marks.versions[list];
  if (list === 'jumps') {
    // Of the entries in one line, the latest stays.
    const lines = vim.marks.jumps.map((pos) => vim.line(pos).number);
    const stays = (index: number): boolean => !lines.includes(lines[index] as number, index + 1);
    if (place) place.index = lines.filter((_, index) => index < place.index && stays(index)).length;
    vim.marks = { ...vim.marks, jumps: vim.marks.jumps.filter((_, index) => stays(index)) };
    if (isAtEnd && (by > 0 || vim.marks.jumps.length < -by)) fail();
    if (isAtEnd) vim.rememberJump();
  }
  const entries = vim.marks[list];
  const current = place && !isAtEnd ? place.index : entries.length - (list === 'jumps' ? 1 : 0);
  const index = list === 'changes' ? Math.max(0, Math.min(entries.length - 1, current + by)) : current + by;
  vim.memory.listPlaces[list] = { version: vim.marks.versions[list], index: current };
  if (entries[index] === undefined || (index - current) * by <= 0)
    fail(list === 'changes' ? 'E662: No further change' : '');
  vim.memory.listPlaces[list] = { version: vim.marks.versions[list], index };
  vim.cursor = entries[index];
}

/** Marks, the jump list and the change list. */
export const jumpCommands: Definitions = {
  motions: {
    '`': toMark(false, true),
    "'": toMark(true, true),
    'g`': toMark(false, false),
    "g'": toMark(true, false),
    ']`': toNextMark(1, false),
    '[`': toNextMark(-1, false),
    "]'": toNextMark(1, true),
    "['": toNextMark(-1, true),
  },
  actions: {
    *m(vim): Reading {
      setMark(vim, yield 'key', vim.cursor);
    },
    '<C-o>': (vim, { count }) => walk(vim, 'jumps', -count),
    '<Tab>': (vim, { count }) => walk(vim, 'jumps', count),
    'g;': (vim, { count }) => walk(vim, 'changes', -count),
    'g,': (vim, { count }) => walk(vim, 'changes', count),
  },
};
