import { findClusterBreak } from '@codemirror/state';

/** Whether `text` is all printable ASCII, where a code unit is a glyph one cell wide. */
export function isPlainAscii(text: string): boolean {
  return !/[^ -~]/.test(text);
}

// A list of what is known to stand alone, so that a script we have not thought of is left to the browser.
const standsAlone =
  /^[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Armenian}\p{sc=Georgian}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Bopomofo}\p{sc=Braille}\p{sc=Common}\p{sc=Inherited}\p{Co}]*$/u;
// Controls, format characters (bar the joiner and tags in emoji), conjoining jamo and Arabic's common signs.
const needsContext = /(?!\t|\u200d|[\u{e0020}-\u{e007f}])[\p{Cc}\p{Cf}\p{Zl}\p{Zp}\u1100-\u11ff\u0600-\u06ff]/u;

/** Whether each cluster of `text` looks the same alone as in its line, and they run from left to right. */
export function isUnshaped(text: string): boolean {
  return standsAlone.test(text) && !needsContext.test(text);
}

// CodeMirror's clusters leave out the tag characters that make regional flags.
const tagCharacter = /^[\u{e0020}-\u{e007f}]/u;

/** The offset of each user-perceived character of `text`, and then its length. */
export function clusterOffsets(text: string): number[] {
  const offsets = [0];
  for (let at = 0; at < text.length; offsets.push(at)) {
    do at = findClusterBreak(text, at);
    while (text.charCodeAt(at) === 0xdb40 && tagCharacter.test(text.slice(at, at + 2)));
  }
  return offsets;
}
