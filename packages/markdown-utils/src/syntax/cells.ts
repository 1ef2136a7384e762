import type { Span } from '@markeys/text-edits';

/** A cell, from one pipe to the next. */
export interface Cell extends Span {
  /** Its text without the padding, and where that starts. */
  readonly text: string;
  readonly textFrom: number;
}

/** A row of dashes, as stands under a table's header. */
export const delimiterRow = /^(?!-[ \t]|-$)\|?[ \t]*:?-+:?[ \t]*(\|[ \t]*:?-+:?[ \t]*)*(\|[ \t]*)?$/;

const pipes = /\\\||\|/g;
const pipesAndSpans =
  /\\\||\\[`$]|\||\[\[[^[\]]+\]\]|(?<!`)(`+)(?!`).+?(?<!`)\1(?!`)|\$\$[^$]+\$\$|\$(?!\s)[^$]+(?<!\s)\$(?!\d)/g;

function split(row: string, offset: number, tokens: RegExp): Cell[] {
  const cells: Cell[] = [];
  let start = Number(row[0] === '|');
  const close = (end: number): void => {
    const padded = row.slice(start, end);
    const text = padded.replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, '');
    const textFrom = offset + start + (text ? padded.indexOf(text) : Math.min(1, padded.length));
    cells.push({ from: offset + start, to: offset + end, text, textFrom });
    start = end + 1;
  };
  for (const { index, 0: token } of row.matchAll(tokens)) if (token === '|' && index) close(index);
  if (row.slice(start).trim() || !cells.length) close(row.length);
  return cells;
}

/** A row's cells as GFM has them: every pipe that is not escaped ends one. */
export function strictCells(row: string, offset = 0): Cell[] {
  return split(row, offset, pipes);
}

/** A row's cells as its writer means them, in a table of some columns: a wiki link, code or math keeps its pipes. */
export function meantCells(row: string, offset: number, columns: number): Cell[] {
  const strict = strictCells(row, offset);
  if (!/[[`$]/.test(row)) return strict;
  const meant = split(row, offset, pipesAndSpans);
  // In a row that is just full, as in `|5$|6$|`, a stray sign in each of two cells is the likelier reading.
  const hasStraySigns = meant.some(({ text }) => /[\s`$]\||[^\\]\|[\s`$]/.test(text) && !text.includes('[['));
  return strict.length === columns && hasStraySigns ? strict : meant;
}
