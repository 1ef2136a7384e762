import { Prec } from '@codemirror/state';
import { keymapBase } from '../keymap-base.ts';
import type { KeymapFactory } from '../types.ts';

export const vimKeymap: KeymapFactory = async (onSave) => ({
  extension: keymapBase({ name: 'vim', overrides: [], keys: {} }, onSave),
  precedence: Prec.high,
  overrides: [],
});
