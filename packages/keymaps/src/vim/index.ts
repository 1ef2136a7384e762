import { type Extension, Prec } from '@codemirror/state';
import { keymapBase } from '@markeys/keymap-core';
import type { KeymapFactory } from '../api/types.ts';
import { vimDriver } from '@markeys/vim';
import { vimView } from '@markeys/vim';

// One instance, so that a host which loads the keymap again with another handler keeps its mode and pending keys.
let view: Extension | undefined;

/** The Vim keymap. */
export const vimKeymap: KeymapFactory = async (onSave) => {
  view ??= vimView();
  return { extension: [keymapBase(vimDriver, onSave), view], precedence: Prec.high, overrides: [] };
};
