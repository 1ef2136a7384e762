import { codeFolding } from '@codemirror/language';
import { search } from '@codemirror/search';
import { Prec } from '@codemirror/state';
import { type KeyBinding, keymap } from '@codemirror/view';
import type { KeymapDriver, KeyTable } from '@markeys/keymap-core';
import { currentPlatform, type Platform } from '@markeys/keymap-core';
import { vscodeKeymap as libraryKeys } from '@replit/codemirror-vscode-keymap';
import type { KeymapFactory } from './api/types.ts';
import { keymapBase } from './shortcuts/keymap-base.ts';
import { loadStandardReference, markdownKeys } from './shortcuts/markdown-keys.ts';
import { smartPaste } from './shortcuts/paste.ts';

/** VS Code's keys beyond moving and deleting: those that the library lacks, and its own so that they can be found. */
export function vscodeKeys(platform: Platform): KeyTable[] {
  const ownToPlatform: Record<Platform, KeyTable> = {
    mac: { 'Mod-Alt-f': 'replace', 'Mod-g': 'findNext', 'Mod-Shift-g': 'findPrevious', 'Ctrl-j': 'joinLines' },
    windows: { 'Mod-h': 'replace' },
    linux: {
      'Mod-h': 'replace',
      'Mod-Shift-Alt-ArrowUp': 'copyLineUp',
      'Mod-Shift-Alt-ArrowDown': 'copyLineDown',
      'Mod-Shift-ArrowUp': 'addCursorAbove',
      'Mod-Shift-ArrowDown': 'addCursorBelow',
    },
  };
  const common: KeyTable = {
    'Mod-Shift-p': 'openCommandPalette',
    'Mod-f': 'find',
    F3: 'findNext',
    'Shift-F3': 'findPrevious',
    'Ctrl-g': 'goToLine',
    'Mod-d': 'selectNextOccurrence',
    'Mod-Shift-l': 'selectAllOccurrences',
    'Mod-F2': 'selectAllOccurrences',
    'Mod-l': 'selectLine',
    [platform === 'mac' ? 'Ctrl-Shift-ArrowRight' : 'Shift-Alt-ArrowRight']: 'expandSelection',
    'Shift-Alt-i': 'addCursorsToLineEnds',
    'Mod-u': 'undoCursor',
    'Mod-Enter': 'insertLineBelow',
    'Mod-Shift-Enter': 'insertLineAbove',
    'Mod-Shift-k': 'deleteLine',
    'Mod-Shift-\\': 'goToBracket',
    'Mod-/': 'toggleComment',
    'Shift-Alt-a': 'toggleComment',
    'Mod-k Mod-c': 'addComment',
    'Mod-k Mod-u': 'removeComment',
    'Mod-k Mod-x': 'trimTrailingWhitespace',
    'Mod-k Mod-s': 'openKeyHelp',
    'Mod-k Mod-[': 'fold',
    'Mod-k Mod-]': 'unfold',
    'Mod-k Mod-l': 'toggleFold',
    'Mod-k Mod-0': 'foldAll',
    'Mod-k Mod-j': 'unfoldAll',
  };
  return [markdownKeys(platform), ownToPlatform[platform], common];
}

/** The library's chords time out and its undo passes over the host's, so the table has those. */
const isLeftToLibrary = ({ key = '' }: KeyBinding): boolean => !/ |^Mod-(Shift-)?[yz]$/.test(key);

/** The VS Code keymap. */
export const vscodeKeymap: KeymapFactory = async (onSave) => {
  const driver: KeymapDriver = {
    name: 'vscode',
    keys: Object.assign({}, ...vscodeKeys(currentPlatform())),
    optionIsMeta: true,
    reference: loadStandardReference,
  };
  const extension = [
    keymapBase(driver, onSave),
    smartPaste,
    search(),
    codeFolding(),
    // Above `basicSetup`, which gives some of the same keys other meanings.
    Prec.high(keymap.of(libraryKeys.filter(isLeftToLibrary))),
  ];
  return { extension, precedence: Prec.low, overrides: [] };
};
