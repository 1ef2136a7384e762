// This works in any editor, also one that has no keymap of ours.
import type { EditorView } from '@codemirror/view';
import { runCommand as runCommandOver } from '@markeys/keymap-core';
import { builtInCommands } from './built-in.ts';

/** Runs a command by its id. Returns false where it does not apply, and throws if there is no such command. */
export function runCommand(view: EditorView, id: string): boolean {
  return runCommandOver(view, id, builtInCommands());
}
