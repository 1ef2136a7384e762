import type { Stroke } from '@markeys/keymap-core';

/** A character, a name such as `<C-a>` or `<Esc>`, or `literalMark` and text that is inserted as it is. */
export type Key = string;

/** Starts a key that stands for text which came without key presses. */
export const literalMark = '\0';

/** Starts a key that stands for a command of the host's. A number, `>` and the command's own keys follow. */
export const hostMark = '<Host-';

const names =
  'Esc CR Tab BS Del Up Down Left Right Home End PageUp PageDown Insert Space Cmd Plug SNR Ignore Nop Nul Help Undo'.split(
    ' ',
  );
const synonyms: Readonly<Record<string, string>> = {
  escape: 'Esc',
  enter: 'CR',
  return: 'CR',
  backspace: 'BS',
  delete: 'Del',
  ins: 'Insert',
  nl: 'C-j',
  kenter: 'CR',
  khome: 'Home',
  kend: 'End',
  kdel: 'Del',
  lt: '<',
  bar: '|',
  bslash: '\\',
};
const sameKeys: Readonly<Record<string, Key>> = {
  '<C-[>': '<Esc>',
  '<C-m>': '<CR>',
  '<C-i>': '<Tab>',
  '<Space>': ' ',
  '<Nul>': '<C-@>',
};

function namedKey(modifiers: string, word: string): Key | undefined {
  const lower = word.toLowerCase();
  if (/^c-$/i.test(modifiers) && word === '?') return '<Del>';
  const synonym = Object.hasOwn(synonyms, lower) ? synonyms[lower] : undefined;
  let base = synonym ?? names.find((name) => name.toLowerCase() === lower) ?? /^(f\d\d?|.)$/iu.exec(word)?.[0];
  if (!base) return undefined;
  const held = [...'CASD'].filter((letter) => modifiers.toUpperCase().replace('M', 'A').includes(letter)).join('');
  if (/^f\d/.test(base)) base = base.toUpperCase();
  if ([...base].length === 1) {
    if (!held) return synonym;
    if (held === 'S') return base.toUpperCase();
    if (held.includes('C')) base = base.toLowerCase();
  }
  const key = `<${held.replace(/./g, '$&-')}${base}>`;
  return sameKeys[key] ?? key;
}

function controlKey(char: string): Key {
  if (char >= ' ') return char;
  return char === '\b' ? '<BS>' : (namedKey('C', String.fromCharCode(char.charCodeAt(0) + 64)) as Key);
}

/** Whether a key is a character rather than a name. */
export const isText = (key: Key): boolean => key.length === 1 || key[0] !== '<';

/** Reads Vim's key notation. A `<` that starts no key's name is itself. */
export function parseKeys(notation: string, leader = '\\', localLeader = '\\'): Key[] {
  const keys: Key[] = [];
  for (const [piece, modifiers = '', word, special] of notation.matchAll(
    /<((?:[acdms]-)*)(\w+|[^<\s])>|\x80(<.+?>)|./gisu,
  )) {
    const key = special ?? (word ? namedKey(modifiers, word) : controlKey(piece));
    if (key) keys.push(key);
    else if (/^<(local)?leader>$/i.test(piece)) keys.push(...parseKeys(piece.length > 8 ? localLeader : leader));
    else keys.push(...piece);
  }
  return keys;
}

/** Notation with the character in place of each `<Char-65>`. */
export const withCodedCharacters = (notation: string): string =>
  notation.replace(/<Char-(\w+)>/gi, (_, code) => String.fromCodePoint(Math.min(0x10ffff, Number(code) || 0)));

/** Writes keys so that `parseKeys`, and a `:map` command, read them back. */
export function writeKeys(keys: readonly Key[]): string {
  return keys.map((key) => ({ ' ': '<Space>', '<': '<lt>', '|': '<Bar>', '\\': '<Bslash>' })[key] ?? key).join('');
}

/** The control character of a key such as `<C-a>` or `<Esc>`, if it has one. */
export function controlCharacter(key: Key): string | undefined {
  const letter = { '<Esc>': '[', '<CR>': 'm', '<Tab>': 'i', '<BS>': 'h' }[key] ?? /^<C-([a-z@\\\]^_])>$/.exec(key)?.[1];
  return letter && String.fromCharCode(letter.charCodeAt(0) & 31);
}

/** Keys as the text of a register. A key with no control character is its name after U+0080. */
export function keysToText(keys: readonly Key[]): string {
  let text = '';
  for (const key of keys)
    text += key[0] === literalMark ? key.slice(1) : isText(key) ? key : (controlCharacter(key) ?? `\x80${key}`);
  return text;
}

/** The keys that the text of a register stands for. */
export function textToKeys(text: string): Key[] {
  return Array.from(text.matchAll(/\x80(<.+?>)|./gsu), ([char, name]) => name ?? controlKey(char));
}

/** A key press as a Vim key. With `asTyped`, a letter stays in the person's own script. */
export function strokeKey({ key, text, ctrl, alt, meta, shift }: Stroke, asTyped: boolean): Key {
  if (text !== undefined) return asTyped || key === 'Space' ? text : key;
  const isSymbol = /^[^a-z]$/i.test(key);
  const modifiers = `${ctrl ? 'C' : ''}${alt ? 'A' : ''}${shift && !isSymbol ? 'S' : ''}${meta ? 'D' : ''}`;
  return namedKey(modifiers, key.length === 1 ? key.toLowerCase() : key.replace('Arrow', '')) ?? `<${key}>`;
}
