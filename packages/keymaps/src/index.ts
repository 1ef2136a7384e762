export { isCommandActive, listCommands, runCommand } from './commands/registry.ts';
export { getKeymap, keymapNames } from './get-keymap.ts';
export { lockBrowserKeys } from './host/browser-keys.ts';
export { type Binding, keyName, listBindings } from './keys/active-keys.ts';
export { findConflicts } from './keys/conflicts.ts';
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
} from './types.ts';
