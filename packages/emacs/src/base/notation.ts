import type { KeyTable } from '@markeys/keymap-core';
import { makeStroke, parseKeys, type Stroke, splitStroke } from '@markeys/keymap-core';

const emacsNames: Record<string, string> = {
  Enter: 'RET',
  Tab: 'TAB',
  Space: 'SPC',
  Backspace: 'DEL',
  Escape: 'ESC',
  PageUp: '<prior>',
  PageDown: '<next>',
};
const modifierLetters: Record<string, string> = { Ctrl: 'C', Alt: 'M', Meta: 's', Shift: 'S' };

const keyOf = (record: Record<string, string>, value: string): string | undefined =>
  Object.keys(record).find((key) => record[key] === value);

/** Turns Emacs's notation (`C-c <left>`) into CodeMirror's. The result is not checked. */
function fromEmacs(sequence: string): string {
  return sequence.replace(/\S+/g, (stroke) => {
    // As in Emacs's `kbd`, a word that names no key stands for its characters.
    if (!/^([A-Za-z]-.|<.+>$)/.test(stroke) && !keyOf(emacsNames, stroke)) return [...stroke].join(' ');
    const [letters, key] = splitStroke(stroke.replace('<backtab>', 'S-TAB'));
    const modifiers = letters.map((letter) => keyOf(modifierLetters, letter) ?? letter);
    return [...modifiers, keyOf(emacsNames, key) ?? key.replace(/^<(.+)>$/, '$1')].join('-');
  });
}

/** Turns a table in Emacs's notation into one for the trie. */
export function emacsTable(table: KeyTable): KeyTable {
  return Object.fromEntries(Object.entries(table).map(([keys, id]) => [fromEmacs(keys), id]));
}

/** Writes stroke names as Emacs does. */
export function emacsLabel(names: readonly string[]): string {
  const label = (name: string): string => {
    const [modifiers, key] = splitStroke(name);
    const written = emacsNames[key] ?? (/^\w\w/.test(key) ? `<${key.replace('Arrow', '').toLowerCase()}>` : key);
    return [...modifiers.map((modifier) => modifierLetters[modifier]), written].join('-');
  };
  return names.map(label).join(' ');
}

/** The strokes of a sequence in Emacs's notation. Throws if it is malformed. */
export function emacsStrokes(sequence: string): Stroke[] {
  return parseKeys(fromEmacs(sequence)).map((name) => {
    const [held, key] = splitStroke(name);
    const [ctrl, alt, meta, shift] = Object.keys(modifierLetters).map((modifier) => held.includes(modifier));
    return makeStroke(key === 'Space' ? ' ' : key, { ctrl, alt, meta, shift });
  });
}
