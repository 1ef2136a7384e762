import { echo } from '@markeys/keymap-core';
import type { CommandGroup, Emacs, Reading } from '../context/emacs.ts';

/** Reads the rest of a prefix argument, and leaves the key that ends it to be read again. */
function* readArgument(emacs: Emacs, start: string): Reading {
  let digits = start;
  let times = 4;
  for (;;) {
    const value = digits === '-' ? -1 : digits ? Number(digits) : times;
    emacs.nextArgument = { value, raw: !digits };
    echo(emacs.view, `${digits ? `C-u ${digits}` : 'C-u '.repeat(Math.log2(times) / 2).trim()}-`);
    const stroke = yield;
    if (/^\d$/.test(stroke.key)) digits += stroke.key;
    else if (stroke.key === '-' && !/\d/.test(digits)) digits = digits ? '' : '-';
    else if (stroke.name === 'Ctrl-u' && !digits) times = Math.min(times * 4, 4 ** 12);
    else {
      // After digits, `C-u` only ends the number, so that a digit can be the key to repeat.
      if (stroke.name !== 'Ctrl-u') emacs.unread.unshift(stroke);
      return;
    }
  }
}

/** The digits that came before a digit argument, as in `ESC 1 ESC 2` or `ESC - ESC 3`. */
function digitsBefore({ argument }: Emacs): string {
  return !argument || argument.raw ? '' : String(argument.value).replace(/^-1$/, '-');
}

/** Prefix arguments. */
export const argumentCommands: CommandGroup = {
  category: 'Arguments',
  commands: {
    'universal-argument': (emacs) => readArgument(emacs, ''),
    'digit-argument': (emacs) => readArgument(emacs, digitsBefore(emacs) + (emacs.key?.key.match(/^\d$/) ?? '')),
    'negative-argument': (emacs) => readArgument(emacs, '-'),
  },
  keys: {
    'C-u': 'universal-argument',
    'M--': 'negative-argument',
    'C--': 'negative-argument',
    ...Object.fromEntries(
      [...'0123456789'].flatMap((digit) => [`M-${digit}`, `C-${digit}`]).map((key) => [key, 'digit-argument']),
    ),
  },
};
