import type { KeyTable, Platform } from '@markeys/keymap-core';
import { editorKeys } from '@markeys/vscode';
import { markdownKeys } from '../shortcuts/markdown-keys.ts';

/** The keymap's tables; a later one wins. */
export function vscodeKeys(platform: Platform): KeyTable[] {
  const markdown = {
    ...markdownKeys(platform),
    'Shift-Alt-f': 'formatDocument',
    'Mod-k Mod-f': 'vscode.formatSelection',
    'Mod-F12': 'goToLinkOrDefinition',
  };
  return [markdown, ...editorKeys(platform)];
}
