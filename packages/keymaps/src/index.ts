export {
  type Binding,
  type EditorCommand,
  findConflicts,
  keyName,
  listBindings,
  lockBrowserKeys,
  type SaveHandler,
} from '@markeys/keymap-core';
export type {
  Bindings,
  CategorizedKeyBindings,
  EditorOptions,
  KeymapFactory,
  KeymapName,
  KeymapResult,
  MarkeysOptions,
  ShortcutCategory,
} from './api/types.ts';
export { isCommandActive, listCommands } from './commands/listing.ts';
export { runCommand } from './commands/registry.ts';
export { getKeymap, keymapNames } from './get-keymap.ts';
export { activeKeymap, markeys, setKeymap, setOptions } from './markeys.ts';
export { shortcutBindings } from './shortcuts/index.ts';
