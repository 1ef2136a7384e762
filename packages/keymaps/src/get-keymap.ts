import type { SaveHandler } from '@markeys/keymap-core';
import type { KeymapFactory, KeymapName, KeymapResult } from './api/types.ts';
import { defaultKeymap } from './default.ts';

const loaders: Record<KeymapName, () => Promise<KeymapFactory>> = {
  default: async () => async (onSave) => defaultKeymap(onSave),
  vscode: async () => (await import('./vscode/index.ts')).vscodeKeymap,
  vim: async () => (await import('./vim/index.ts')).vimKeymap,
  emacs: async () => (await import('./emacs/index.ts')).emacsKeymap,
};

/** The names of the keymaps that come with Markeys. */
export const keymapNames = /* @__PURE__ */ Object.keys(loaders) as readonly KeymapName[];

/** Throws unless `name` is a keymap's. */
export function checkKeymapName(name: string): void {
  if (!Object.hasOwn(loaders, name)) {
    throw new RangeError(`Unknown keymap "${name}". The keymaps are ${keymapNames.join(', ')}.`);
  }
}

/** Loads a keymap. The result works alone; `markeys` adds switching and options. */
export async function getKeymap(name: KeymapName = 'default', onSave?: SaveHandler): Promise<KeymapResult> {
  checkKeymapName(name);
  return (await loaders[name]())(onSave);
}
