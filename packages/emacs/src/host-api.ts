// What a host calls. It does not load the keymap.
import type { Extension } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { keymapDriver } from '@markeys/keymap-core';
import { type EmacsAdditions, emacsAdditions } from './base/additions.ts';
import { emacsStrokes } from './base/notation.ts';
import type { Commands, EmacsDriver } from './context/emacs.ts';

/** Adds commands and keys to one editor, for whenever its keymap is Emacs. Throws on a malformed key. */
export function extendEmacs(additions: EmacsAdditions): Extension {
  for (const keys of Object.keys(additions.keys ?? {})) emacsStrokes(keys);
  return emacsAdditions.of(additions);
}

/** Presses keys, with the dialect's `commands` at hand so that none has to wait. Throws unless the keymap is Emacs. */
export function pressKeys(view: EditorView, keys: string, commands: Commands): void {
  const driver = view.state.facet(keymapDriver);
  if (driver?.name !== 'emacs') throw new Error('execEmacs needs an editor whose active keymap is Emacs.');
  for (const stroke of emacsStrokes(keys)) (driver as EmacsDriver).feed(view, stroke, commands);
}
