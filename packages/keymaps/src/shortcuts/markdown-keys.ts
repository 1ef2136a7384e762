import type { KeyReference, KeyTable, Platform } from '@markeys/keymap-core';

/** The Markdown keys of the default and VS Code keymaps, after VS Code's Markdown All in One. */
export function markdownKeys(platform: Platform): KeyTable {
  return {
    'Mod-s': 'save',
    'Mod-z': 'undo',
    'Mod-Shift-z': 'redo',
    Enter: 'continueMarkup',
    Backspace: 'deleteMarkupBackward',
    Tab: 'tabForward',
    'Shift-Tab': 'tabBackward',
    'Mod-]': 'indent',
    'Mod-[': 'outdent',
    'Alt-ArrowUp': 'moveLineUp',
    'Alt-ArrowDown': 'moveLineDown',
    'Shift-Alt-ArrowUp': 'copyLineUp',
    'Shift-Alt-ArrowDown': 'copyLineDown',
    'Alt-c': 'toggleTask',
    'Alt-s': 'toggleStrikethrough',
    'Mod-m': 'toggleMath',
    'Ctrl-Shift-]': 'increaseHeadingLevel',
    'Ctrl-Shift-[': 'decreaseHeadingLevel',
    'Shift-Alt-f': 'formatTable',
    // On a Mac, Option may be typing characters, and Cmd-m minimises the window.
    ...(platform === 'mac'
      ? { 'Ctrl-Alt-c': 'toggleTask', 'Ctrl-Alt-f': 'formatTable', 'Ctrl-m': 'toggleMath' }
      : { 'Mod-y': 'redo' }),
  };
}

/** Loads the keys that both keymaps leave to CodeMirror, for the help dialog. */
export async function loadStandardReference(): Promise<KeyReference[]> {
  return (await import('./standard-reference.ts')).standardReference();
}
