import { defaultKeymap as codeMirrorKeys } from '@codemirror/commands';
import { Prec } from '@codemirror/state';
import { keymap } from '@codemirror/view';
import { keymapBase } from './keymap-base.ts';
import type { KeymapDriver } from './keys/driver.ts';
import { currentPlatform } from './keys/platform.ts';
import { loadStandardReference, markdownKeys, smartPaste } from './markdown-keys.ts';
import type { KeymapResult, SaveHandler } from './types.ts';

/** CodeMirror's own keys, with the Markdown ones on top. It needs no loading, so `markeys` starts with it. */
export function defaultKeymap(onSave?: SaveHandler): KeymapResult {
  const driver: KeymapDriver = {
    name: 'default',
    overrides: [],
    keys: markdownKeys(currentPlatform()),
    reference: loadStandardReference,
  };
  const extension = [keymapBase(driver, onSave), smartPaste, keymap.of(codeMirrorKeys)];
  return { extension, precedence: Prec.low, overrides: driver.overrides };
}
