import { toDisplay, toText } from '@markeys/vimscript';
import type { Context } from './context.ts';

/** The text that an expression gives. A list is lines. `groups` are for `submatch()`. */
export function evaluate({ settings: { script } }: Context, source: string, groups: readonly string[] = []): string {
  const outer = script.submatches;
  script.submatches = groups;
  try {
    const value = script.parseExpression(source)(script);
    return Array.isArray(value) ? value.map((item) => `${toDisplay(item)}\n`).join('') : toText(value);
  } finally {
    script.submatches = outer;
  }
}

/** The value of `mapleader`, or of another such variable. */
export function leaderOf({ settings }: Context, name = 'mapleader'): string {
  const value = settings.script.variables.find(`g:${name}`);
  return (typeof value === 'string' || typeof value === 'number' ? `${value}` : '') || '\\';
}
