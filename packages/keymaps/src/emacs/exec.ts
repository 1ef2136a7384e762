import type { EditorView } from '@codemirror/view';
import { pressKeys } from '@markeys/emacs';
import { commandsOnDemand } from './on-demand.ts';

/** Presses keys, written as in Emacs: `execEmacs(view, 'M-f C-c C-s b')`. Throws unless the keymap is Emacs. */
export function execEmacs(view: EditorView, keys: string): void {
  pressKeys(view, keys, commandsOnDemand);
}
