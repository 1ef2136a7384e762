import { defaultKeymap as codeMirrorKeys } from '@codemirror/commands';
import { Prec } from '@codemirror/state';
import { keymap } from '@codemirror/view';
import type { KeymapDriver, SaveHandler } from '@markeys/keymap-core';
import { currentPlatform } from '@markeys/keymap-core';
import type { KeymapResult } from './api/types.ts';
import { keymapBase } from './shortcuts/keymap-base.ts';
import { loadStandardReference, markdownKeys } from './shortcuts/markdown-keys.ts';
import { smartPaste } from './shortcuts/paste.ts';

/** CodeMirror's own keys, with the Markdown ones on top. It needs no loading, so `markeys` starts with it. */
export function defaultKeymap(onSave?: SaveHandler): KeymapResult {
  const driver: KeymapDriver = {
    name: 'default',
    keys: markdownKeys(currentPlatform()),
    reference: loadStandardReference,
  };
  const extension = [keymapBase(driver, onSave), smartPaste, keymap.of(codeMirrorKeys)];
  return { extension, precedence: Prec.low, overrides: [] };
}
