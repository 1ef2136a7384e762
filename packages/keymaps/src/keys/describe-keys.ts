import type { EditorState } from '@codemirror/state';
import { findCommand } from '../commands/registry.ts';
import { listBindings } from './active-keys.ts';
import { type KeyReference, keymapDriver } from './driver.ts';

/** Every key of the active keymap: those of its tables, and those that it handles itself. */
export async function describeKeys(state: EditorState): Promise<KeyReference[]> {
  const bound = listBindings(state).flatMap(({ label, id }) => {
    const command = findCommand(state, id);
    return command ? { keys: label, title: command.title, category: command.category, id } : [];
  });
  return [...bound, ...((await state.facet(keymapDriver)?.reference?.()) ?? [])];
}
