import { keysToText } from '../../base/notation.ts';
import type { Context } from '../../context/context.ts';

const visualLetters = { char: 'v', line: 'V', block: '\x16' };

/** What `mode(1)` gives. */
export function modeOf(vim: Context): string {
  const { visualKind, input, pausedInsert, insertion } = vim;
  if (vim.commandLine) return 'c';
  if (visualKind) return visualLetters[visualKind];
  if (input.operator) return `no${keysToText([input.operator.forced])}`;
  if (insertion) return (vim.mode === 'insert' ? 'i' : 'R') + (insertion.completion?.end === vim.cursor ? 'c' : '');
  return pausedInsert ? `ni${pausedInsert.mode === 'insert' ? 'I' : 'R'}` : 'n';
}
