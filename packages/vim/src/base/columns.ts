import { findClusterBreak } from '@codemirror/state';
import { displayWidth } from '@markeys/text-edits';

/** One character of a line: its offsets in the line, and the screen columns at which it starts and ends. */
export interface Cell {
  readonly from: number;
  readonly to: number;
  readonly left: number;
  readonly right: number;
}

const knownWidths = new Map<string, number>();

function characterWidth(char: string): number {
  if (knownWidths.size > 10_000) knownWidths.clear();
  return knownWidths.get(char) ?? (knownWidths.set(char, displayWidth(char) || 1).get(char) as number);
}

/** The character at offset `index`, or the one that covers `column` if that comes first. Past the end it is empty. */
export function cellAt(text: string, tabstop: number, index: number, column = Infinity): Cell {
  for (let from = 0, left = 0; ; ) {
    if (from >= text.length) return { from, to: from, left, right: left + 1 };
    const code = text.charCodeAt(from);
    const isPlain = code < 0x7f && !(text.charCodeAt(from + 1) >= 0x300);
    const to = isPlain ? from + 1 : findClusterBreak(text, from);
    const right = left + (code === 9 ? tabstop - (left % tabstop) : isPlain ? 1 : characterWidth(text.slice(from, to)));
    if (to > index || right > column) return { from, to, left, right };
    from = to;
    left = right;
  }
}

/** The number of screen columns that a line takes. */
export const widthOf = (text: string, tabstop: number): number => cellAt(text, tabstop, Infinity).left;

/** The blanks that a line starts with. */
export function indentOf(text: string): string {
  let end = 0;
  while (text[end] === ' ' || text[end] === '\t') end++;
  return text.slice(0, end);
}

/** A text's characters, each with its combining marks. */
export function characters(text: string): string[] {
  const found: string[] = [];
  for (let from = 0, to = 0; from < text.length; from = to) {
    to = findClusterBreak(text, from);
    found.push(text.slice(from, to));
  }
  return found;
}
