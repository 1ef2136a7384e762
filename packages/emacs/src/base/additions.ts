import { Facet } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';

/** What a host's Emacs command is given. */
export interface EmacsContext {
  readonly view: EditorView;
  /** The numeric argument; 1 without one. */
  readonly count: number;
  /** Whether a prefix argument was given. */
  readonly hasArgument: boolean;
  /** Shows text in the echo area. */
  message(text: string): void;
}

/** A host's Emacs command. It returns false where it does not apply. */
export type EmacsAction = (context: EmacsContext) => unknown;

/** A command that first asks for a line in the minibuffer. */
export interface EmacsPrompt {
  readonly prompt: string;
  /** The answers that are allowed, for completion. */
  readonly choices?: () => readonly string[];
  /** What TAB completes to, where any answer will do. */
  readonly suggestions?: () => readonly string[];
  readonly run: (context: EmacsContext, answer: string) => unknown;
}

/** Commands and keys that a host adds to one editor's Emacs keymap. */
export interface EmacsAdditions {
  /** By the name that `M-x` knows them under. */
  readonly commands?: Readonly<Record<string, EmacsAction | EmacsPrompt>>;
  /** Keys in Emacs's notation (`C-c w`), each with a command's name or a registry id. Null unbinds. */
  readonly keys?: Readonly<Record<string, string | null>>;
}

/** Inert until the Emacs keymap reads it, so that a host can add to Emacs without loading it. */
export const emacsAdditions = Facet.define<EmacsAdditions>();
