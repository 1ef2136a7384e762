export { isCommandActive, listCommands, runCommand } from '@markeys/keymap-core';
export { getKeymap, keymapNames } from './get-keymap.ts';
export { lockBrowserKeys } from '@markeys/keymap-core';
export { type Binding, keyName, listBindings } from '@markeys/keymap-core';
export { findConflicts } from '@markeys/keymap-core';
export { activeKeymap, markeys, setKeymap, setOptions } from './markeys.ts';
export { shortcutBindings } from './shortcuts/index.ts';
export type {
  Bindings,
  CategorizedKeyBindings,
  EditorCommand,
  EditorOptions,
  KeymapFactory,
  KeymapName,
  KeymapResult,
  MarkeysOptions,
  SaveHandler,
  ShortcutCategory,
} from './api/types.ts';
