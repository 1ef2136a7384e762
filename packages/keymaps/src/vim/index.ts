import { Prec } from '@codemirror/state';
import { closeGuard } from '@markeys/keymap-core';
import { libraryBridge, vimDialect, vimDriver, vimView } from '@markeys/vim';
import type { KeymapFactory } from '../api/types.ts';
import { keymapBase } from '../shortcuts/keymap-base.ts';
import { markdownDialect } from './dialect.ts';

/** The Vim keymap. */
export const vimKeymap: KeymapFactory = async (onSave) => {
  const extension = [
    keymapBase(vimDriver, onSave),
    vimDialect.of(markdownDialect),
    vimView(),
    libraryBridge,
    closeGuard,
  ];
  return { extension, precedence: Prec.high, overrides: [] };
};
