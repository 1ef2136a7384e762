import type { KeyTable } from '@markeys/keymap-core';
import type { ShortcutCategory } from '../api/types.ts';

/** Keys that every keymap gets, unless it overrides their category. */
export interface ShortcutGroup {
  readonly category: ShortcutCategory | null;
  readonly keys: KeyTable;
}

const formatting: KeyTable = {
  'Mod-b': 'toggleBold',
  'Mod-Shift-b': 'toggleBold',
  'Mod-i': 'toggleItalic',
  'Mod-Shift-i': 'toggleItalic',
  'Mod-Shift-x': 'toggleStrikethrough',
  'Mod-Shift-c': 'toggleInlineCode',
};

const structural: KeyTable = {
  'Mod-Shift-7': 'toggleNumberedList',
  'Mod-Shift-8': 'toggleBulletList',
  'Mod-Shift-9': 'toggleQuote',
  'Mod-Shift-u': 'insertLink',
};

const navigation: KeyTable = {
  'Mod-Alt-n': 'nextHeading',
  'Mod-Alt-p': 'previousHeading',
};

const alwaysOn: KeyTable = {
  'Mod-Alt-ArrowUp': 'addCursorAbove',
  'Mod-Alt-ArrowDown': 'addCursorBelow',
  'Mod-Shift-Alt-c': 'toggleCodeBlock',
  F1: 'openCommandPalette',
  'Shift-F1': 'openKeyHelp',
  'Mod-Shift-o': 'openHeadingPicker',
};

/** All the shortcut groups. */
export const shortcutGroups: readonly ShortcutGroup[] = [
  { category: 'formatting', keys: formatting },
  { category: 'structural', keys: structural },
  { category: 'navigation', keys: navigation },
  { category: null, keys: alwaysOn },
];
