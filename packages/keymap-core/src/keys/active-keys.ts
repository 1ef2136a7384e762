import { type EditorState, type Extension, Facet } from '@codemirror/state';
import { editorOptions } from '../base/options.ts';
import type { KeyTable } from '../base/types.ts';
import { keymapDriver } from './driver.ts';
import { parseKeys } from './notation.ts';
import { readStroke, type Stroke } from './stroke.ts';
import { bindSequence, type KeyTrie } from './trie.ts';

/** Keys below a keymap's own table, such as the shortcut groups. */
export const baseKeys = Facet.define<KeyTable>();

/** Keys that extensions add to a keymap, above its own table and below a person's bindings. */
export const addedKeys = Facet.define<KeyTable>();

/** Every key of the editor that runs a registry command. */
export const activeKeys = Facet.define<KeyTrie, KeyTrie>({ combine: (tries) => tries[0] ?? new Map() });

/** Layers key tables into one trie; a later table wins. */
export function buildTrie(tables: readonly KeyTable[], trie: KeyTrie = new Map()): KeyTrie {
  for (const [sequence, id] of tables.flatMap((table) => Object.entries(table))) {
    bindSequence(trie, parseKeys(sequence), id);
  }
  return trie;
}

/** The options that bear on keys, as text, so that other options and equal copies rebuild nothing. */
const keyOptions = Facet.define<string>();

const computeKeyOptions = keyOptions.compute([editorOptions], (state) => {
  const { bindings, reservedKeys } = state.facet(editorOptions);
  return JSON.stringify([bindings, reservedKeys]);
});

const computeTrie = activeKeys.compute([keymapDriver, baseKeys, addedKeys, keyOptions], (state) => {
  const driver = state.facet(keymapDriver);
  const { bindings, reservedKeys = [] } = state.facet(editorOptions);
  const trie = buildTrie(state.facet(baseKeys));
  for (const key of driver?.ownKeys ?? []) trie.delete(parseKeys(key).join(' '));
  const reserved = Object.fromEntries(reservedKeys.map((key) => [key, null]));
  const personal = (driver && bindings?.[driver.name]) ?? {};
  return buildTrie([driver?.keys ?? {}, ...[...state.facet(addedKeys)].reverse(), personal, reserved], trie);
});

/** Keeps `activeKeys` in step with the keymap and the options. */
export const computeActiveKeys: Extension = [computeKeyOptions, computeTrie];

/** Reads a key press as the active keymap does. */
export function strokeIn(state: EditorState, event: KeyboardEvent): Stroke | undefined {
  return readStroke(
    event,
    state.facet(keymapDriver)?.optionIsMeta && state.facet(editorOptions).optionIsMeta !== false,
  );
}
