import type { EditorState } from '@codemirror/state';
import { currentPlatform, type Platform } from '../base/platform.ts';
import { keymapDriver } from './driver.ts';
import { splitStroke } from './notation.ts';

const macSymbols: Record<string, string> = { Ctrl: '⌃', Alt: '⌥', Shift: '⇧', Meta: '⌘' };
const arrows: Record<string, string> = { ArrowUp: '↑', ArrowDown: '↓', ArrowLeft: '←', ArrowRight: '→' };

/** Writes stroke names as the platform's menus do: `Ctrl+Shift+B`, or `⇧⌘B` on a Mac. */
export function formatKeys(names: readonly string[], platform: Platform = currentPlatform()): string {
  const format = (name: string): string => {
    const [modifiers, key] = splitStroke(name);
    const label = arrows[key] ?? (modifiers.length && key.toUpperCase().length === 1 ? key.toUpperCase() : key);
    if (platform !== 'mac') return [...modifiers, label].join('+');
    const held = Object.keys(macSymbols).filter((modifier) => modifiers.includes(modifier));
    return held.map((modifier) => macSymbols[modifier]).join('') + label;
  };
  return names.map(format).join(' ');
}

/** Writes stroke names as the active keymap's users do. */
export function keysLabel(state: EditorState, names: readonly string[]): string {
  return (state.facet(keymapDriver)?.formatKeys ?? formatKeys)(names);
}
