import { type Extension, Prec } from '@codemirror/state';
import { keymapBase } from '../keymap-base.ts';
import type { KeymapFactory } from '../types.ts';
import { vimDriver } from './view/keyboard.ts';
import { vimView } from './view/plugin.ts';

// One instance, so that a host which loads the keymap again with another handler keeps its mode and pending keys.
let view: Extension | undefined;

/** The Vim keymap. */
export const vimKeymap: KeymapFactory = async (onSave) => {
  view ??= vimView();
  return { extension: [keymapBase(vimDriver, onSave), view], precedence: Prec.high, overrides: [] };
};
