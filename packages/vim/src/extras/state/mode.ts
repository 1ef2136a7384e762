import { keysToText } from '../../base/notation.ts';
import type { Context } from '../../context/context.ts';

const visualLetters = { char: 'v', line: 'V', block: '\x16' };

const selectLetters = { char: 's', line: 'S', block: '\x13' };

/** The editors that are in Ex mode, each with that mode's name. */
export const exModes = new WeakMap<Context, string>();

/** What `mode(1)` gives. */
export function modeOf(vim: Context): string {
  const { visualKind, input, pausedInsert, insertion } = vim;
  if (vim.commandLine || exModes.has(vim)) return exModes.get(vim) ?? 'c';
  if (visualKind) return vim.memory.select === 'on' ? selectLetters[visualKind] : visualLetters[visualKind];
  if (input.operator) return `no${keysToText([input.operator.forced])}`;
  if (insertion)
    return (vim.mode === 'insert' ? 'i' : insertion.isVirtual ? 'Rv' : 'R') + (insertion.completion ? 'c' : '');
  return pausedInsert ? `ni${pausedInsert.mode === 'insert' ? 'I' : 'R'}` : 'n';
}
