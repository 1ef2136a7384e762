import { Prec } from '@codemirror/state';
import { keymapBase } from './keymap-base.ts';
import type { KeymapResult, SaveHandler } from './types.ts';

export function defaultKeymap(onSave?: SaveHandler): KeymapResult {
  return {
    extension: keymapBase({ name: 'default', overrides: [], keys: { 'Mod-s': 'save' } }, onSave),
    precedence: Prec.low,
    overrides: [],
  };
}
