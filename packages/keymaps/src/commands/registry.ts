// These work in any editor, also one that has no keymap of ours.
import type { EditorState } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import {
  type EditorCommand,
  listCommands as listCommandsOver,
  requireCommand,
  runCommand as runCommandOver,
} from '@markeys/keymap-core';
import { builtInCommands } from './built-in.ts';

/** Every command of an editor: the host's, the keymap's and the built-in ones. */
export function listCommands(state: EditorState): EditorCommand[] {
  return listCommandsOver(state, builtInCommands());
}

/** Runs a command by its id. Returns false where it does not apply, and throws if there is no such command. */
export function runCommand(view: EditorView, id: string): boolean {
  return runCommandOver(view, id, builtInCommands());
}

/** Whether a command's markup is in force at the cursor, for a toolbar's pressed state. */
export function isCommandActive(state: EditorState, id: string): boolean {
  return requireCommand(state, id, builtInCommands()).isActive?.(state) ?? false;
}
