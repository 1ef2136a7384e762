import type { EditorState } from '@codemirror/state';
import { listBindings } from '../keys/active-keys.ts';
import { type KeyReference, keymapDriver } from '../keys/driver.ts';
import { findCommand } from './registry.ts';

/** The keys in the active keymap's tables. */
export function describeBindings(state: EditorState): KeyReference[] {
  return listBindings(state).flatMap(({ label, id }) => {
    const command = findCommand(state, id);
    return command ? { keys: label, title: command.title, category: command.category, id } : [];
  });
}

/** Every key of the active keymap: those of its tables, and those that it handles itself. */
export async function describeKeys(state: EditorState): Promise<KeyReference[]> {
  return [...describeBindings(state), ...((await state.facet(keymapDriver)?.reference?.(state)) ?? [])];
}

/** Gives the labels of the keys that run a command, or the keymap's own version of it. */
export function keysByCommand(state: EditorState, keys: readonly KeyReference[]): (id: string) => string[] {
  const equivalents = state.facet(keymapDriver)?.equivalents ?? {};
  return (id) =>
    keys.filter((entry) => entry.id === id || equivalents[entry.id ?? ''] === id).map((entry) => entry.keys);
}
