import { rewriteRectangle } from '../commands/rectangles.ts';
import type { Commands, Emacs, Reading } from '../context/emacs.ts';
import { readString } from '../reading/minibuffer.ts';

function* fillWithString(emacs: Emacs, keepText: boolean): Reading {
  emacs.mark();
  const text = yield* readString(emacs, 'String rectangle: ');
  rewriteRectangle(emacs, ({ lead }) => lead + text, { keepText, after: !keepText });
}

/** Putting a string in each line of a rectangle. */
export const rectangleStringCommands: Commands = {
  'string-rectangle': (emacs) => fillWithString(emacs, false),
  'string-insert-rectangle': (emacs) => fillWithString(emacs, true),
};
