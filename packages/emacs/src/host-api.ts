// What a host calls. It does not load the keymap.
import type { Extension } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { keymapDriver } from '@markeys/keymap-core';
import { type EmacsAdditions, type EmacsDriver, emacsAdditions } from './base/additions.ts';
import { emacsStrokes } from './base/notation.ts';

/** Adds commands and keys to one editor, for whenever its keymap is Emacs. Throws on a malformed key. */
export function extendEmacs(additions: EmacsAdditions): Extension {
  for (const keys of Object.keys(additions.keys ?? {})) emacsStrokes(keys);
  return emacsAdditions.of(additions);
}

/** Presses keys, in Emacs's notation: `execEmacs(view, 'M-f C-c C-s b')`. Throws unless the keymap is Emacs. */
export function execEmacs(view: EditorView, keys: string): void {
  const driver = view.state.facet(keymapDriver);
  if (driver?.name !== 'emacs') throw new Error('execEmacs needs an editor whose active keymap is Emacs.');
  for (const stroke of emacsStrokes(keys)) (driver as EmacsDriver).feed(view, stroke);
}
