import { Prec } from '@codemirror/state';
import { keymapBase } from './keymap-base.ts';
import type { KeymapFactory } from './types.ts';

export const vscodeKeymap: KeymapFactory = async (onSave) => ({
  extension: keymapBase({ name: 'vscode', overrides: [], keys: {} }, onSave),
  precedence: Prec.high,
  overrides: [],
});
