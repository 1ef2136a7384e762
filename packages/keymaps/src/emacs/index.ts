import { Prec } from '@codemirror/state';
import { keymapBase } from '../keymap-base.ts';
import type { KeymapFactory } from '../types.ts';

export const emacsKeymap: KeymapFactory = async (onSave) => ({
  extension: keymapBase({ name: 'emacs', overrides: [], keys: {} }, onSave),
  precedence: Prec.high,
  overrides: [],
});
