import type { EditorState } from '@codemirror/state';
import { activeKeys } from '../keys/active-keys.ts';
import { type KeyReference, keymapDriver } from '../keys/driver.ts';
import { keysLabel } from '../keys/labels.ts';
import type { KeyTrie } from '../keys/trie.ts';
import { findCommand } from './registry.ts';

/** Every bound sequence below a node. */
export function listSequences(node: KeyTrie, prefix: readonly string[] = []): { names: string[]; id: string }[] {
  return [...node].flatMap(([name, next]) => {
    const names = [...prefix, name];
    return next instanceof Map ? listSequences(next, names) : next ? [{ names, id: next }] : [];
  });
}

/** The keys in the active keymap's tables. */
export function describeBindings(state: EditorState): KeyReference[] {
  return listSequences(state.facet(activeKeys)).flatMap(({ names, id }) => {
    const command = findCommand(state, id);
    return command ? { keys: keysLabel(state, names), title: command.title, category: command.category, id } : [];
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
