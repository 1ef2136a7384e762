// The units that Emacs moves by. Each gives the position one unit away, or the same one at the document's end.

import { findClusterBreak, type Line, type Text } from '@codemirror/state';
import { emacsWordCharacters } from '@markeys/patterns';
import type { Span } from '@markeys/text-edits';

/** Steps from a position. */
export type Unit = (doc: Text, pos: number, direction: 1 | -1) => number;

/** Steps `count` units, backwards if it is negative. */
export function stepBy(unit: Unit, doc: Text, start: number, count: number): number {
  let pos = start;
  for (let left = Math.abs(count), previous = -1; left > 0 && pos !== previous; left--) {
    previous = pos;
    pos = unit(doc, pos, count > 0 ? 1 : -1);
  }
  return pos;
}

/** The span between two positions. */
export const between = (a: number, b: number): Span => ({ from: Math.min(a, b), to: Math.max(a, b) });

/** The code point after (1) or before (-1) a position, or nothing at the document's end. */
export function charBeside(doc: Text, pos: number, direction: 1 | -1): string {
  const text = direction > 0 ? doc.sliceString(pos, pos + 2) : doc.sliceString(Math.max(0, pos - 2), pos);
  return [...text].at(direction > 0 ? 0 : -1) ?? '';
}

/** Moves over the characters that match. */
export function skip(doc: Text, start: number, direction: 1 | -1, pattern: RegExp): number {
  let pos = start;
  for (let char = charBeside(doc, pos, direction); char && pattern.test(char); char = charBeside(doc, pos, direction)) {
    pos += char.length * direction;
  }
  return pos;
}

/** What is shown as one character. */
export const character: Unit = (doc, pos, direction) => {
  const { from, to, text } = doc.lineAt(pos);
  if (pos === (direction > 0 ? to : from)) return Math.max(0, Math.min(pos + direction, doc.length));
  return from + findClusterBreak(text, pos - from, direction > 0);
};

/** One code point, so that deleting backwards takes an accent off its letter. */
export const codePoint: Unit = (doc, pos, direction) => pos + charBeside(doc, pos, direction).length * direction;

/** One character of a symbol. */
export const symbolCharacter = new RegExp(`[${emacsWordCharacters}_+*/&|<>=-]`, 'u');

const wordCharacter = new RegExp(`[${emacsWordCharacters}]`, 'u');
const nonWord = new RegExp(`[^${emacsWordCharacters}]`, 'u');
const scripts =
  /([\p{sc=Latin}\d$%'])|(\p{sc=Han})|(\p{sc=Hiragana})|([\p{sc=Katakana}ー])|(\p{sc=Greek})|(\p{sc=Cyrillic})|(\p{sc=Hangul})|(\p{L}|\p{N})|(.)/u;

/** A change of script ends a word, but kana go on from the kanji before them. */
function joins(before: string, after: string): boolean {
  if (!wordCharacter.test(before) || !wordCharacter.test(after)) return false;
  const [left, right] = [before, after].map((char) => scripts.exec(char)?.lastIndexOf(char));
  return left === right || /\p{M}/u.test(before + after) || (left === 2 && (right === 3 || right === 4));
}

function wordEdge(doc: Text, start: number, direction: 1 | -1): number {
  let pos = start;
  while (joins(charBeside(doc, pos, -1), charBeside(doc, pos, 1))) pos = codePoint(doc, pos, direction);
  return pos;
}

/** A word. */
export const word: Unit = (doc, pos, direction) =>
  wordEdge(doc, codePoint(doc, skip(doc, pos, direction, nonWord), direction), direction);

/** The word after or around a position, else the one that ends there. */
export function wordAround(doc: Text, pos: number): Span | undefined {
  const direction = ([1, -1] as const).find((side) => wordCharacter.test(charBeside(doc, pos, side)));
  if (!direction) return undefined;
  const edge = word(doc, pos, direction);
  return between(edge, word(doc, edge, direction > 0 ? -1 : 1));
}

/** The line `count` lines from a position's, or the nearest that exists. */
export function lineFrom(doc: Text, pos: number, count: number): Line {
  return doc.line(Math.max(1, Math.min(doc.lineAt(pos).number + count, doc.lines)));
}

/** The start of the line `count` lines on, or the document's end. */
export function lineStartFrom(doc: Text, pos: number, count: number): number {
  return doc.lineAt(pos).number + count > doc.lines ? doc.length : lineFrom(doc, pos, count).from;
}
