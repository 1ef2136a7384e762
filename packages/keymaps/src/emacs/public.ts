// `markeys/emacs`. It does not load the keymap.
export type { EmacsAction, EmacsAdditions, EmacsContext, EmacsPrompt } from '@markeys/emacs';
export { extendEmacs } from '@markeys/emacs';
export { execEmacs } from './exec.ts';
