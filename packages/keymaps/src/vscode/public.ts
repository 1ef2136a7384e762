// `markeys/vscode`.
import { currentPlatform } from '@markeys/keymap-core';
import { type Keybindings, readKeybindingsOver } from '@markeys/vscode/keybindings';
import { shortcutGroups } from '../shortcuts/groups.ts';
import { vscodeKeys } from './keys.ts';

export type { Keybindings, SkippedKeybinding } from '@markeys/vscode/keybindings';

/**
 * Reads the text of VS Code's `keybindings.json`, which may have comments and trailing commas. Throws an error that names
 * the line if it is malformed.
 */
export function readKeybindings(text: string): Keybindings {
  const platform = currentPlatform();
  return readKeybindingsOver(text, [...shortcutGroups.map(({ keys }) => keys), ...vscodeKeys(platform)], platform);
}
