import { currentPlatform, formatKeys, type KeyReference, type Platform, parseKeys } from '@markeys/keymap-core';

/** The moving, selecting and deleting keys that the default and VS Code keymaps leave to CodeMirror and the browser. */
function standardKeyTitles(platform: Platform): Record<string, string> {
  const mac = platform === 'mac';
  const byWord = mac ? 'Alt' : 'Ctrl';
  return {
    [`${byWord}-ArrowLeft`]: 'Previous word',
    [`${byWord}-ArrowRight`]: 'Next word',
    [mac ? 'Cmd-ArrowLeft' : 'Home']: 'Start of the line',
    [mac ? 'Cmd-ArrowRight' : 'End']: 'End of the line',
    [mac ? 'Cmd-ArrowUp' : 'Ctrl-Home']: 'Start of the document',
    [mac ? 'Cmd-ArrowDown' : 'Ctrl-End']: 'End of the document',
    [`${byWord}-Backspace`]: 'Delete the word before',
    [`${byWord}-Delete`]: 'Delete the word after',
    'Shift-Enter': 'New line without a list marker',
    'Mod-a': 'Select all',
    'Mod-c': 'Copy',
    'Mod-x': 'Cut',
    'Mod-v': 'Paste; a URL links the selection, and cells make a table',
    'Mod-Shift-v': 'Paste as plain text',
    'Escape Tab': 'Leave the editor',
  };
}

/** The standard keys, as the help lists them on this platform. */
export function standardReference(): KeyReference[] {
  const platform = currentPlatform();
  return Object.entries(standardKeyTitles(platform)).map(([keys, title]) => ({
    keys: formatKeys(parseKeys(keys, platform), platform),
    title,
    category: 'Text',
  }));
}
