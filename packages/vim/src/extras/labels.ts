import { Decoration } from '@codemirror/view';
import { rowOf, visibleRows } from '@markeys/keymap-core';
import { fail } from '@markeys/vimscript';
import { shownInstead } from '../base/overlay.ts';
import type { Context } from '../context/context.ts';
import { type Reading, readChar } from '../context/reading.ts';

/** The places in sight that have a character, the nearest first. Enter stands for the starts of lines. */
function placesOf(vim: Context, char: string): number[] {
  const rows = visibleRows(vim.view);
  const last = rows.at(-1) ?? rows[0];
  const [top, bottom] = [rows[0].from, vim.line(last.from).to];
  const ignoresCase = vim.options.ignorecase && !(vim.options.smartcase && char !== char.toLowerCase());
  const fold = (text: string): string => (ignoresCase ? text.toLowerCase() : text);
  const places: number[] = [];
  for (const { from, to } of vim.host.visibleRanges) {
    for (let pos = Math.max(from, top); pos <= Math.min(to, bottom); pos = Math.max(pos + 1, vim.next(pos))) {
      const fits = char === '\n' ? pos === vim.line(pos).from : fold(vim.char(pos)).startsWith(fold(char));
      // The last line may be wrapped, and in sight only in part.
      if (fits && (pos <= last.from || rowOf(vim.host, pos).top <= last.top)) places.push(pos);
    }
  }
  return places.filter((pos) => pos !== vim.cursor).sort((a, b) => Math.abs(a - vim.cursor) - Math.abs(b - vim.cursor));
}

/** Shares places out among letters. The nearest get one to themselves, as far as two keys then still reach all. */
function shareOut(places: readonly number[], letters: readonly string[]): Map<string, number[]> {
  const size = Math.max(letters.length, Math.ceil(places.length / letters.length));
  let taken = 0;
  return new Map(
    letters.map((letter, index) => {
      const count = Math.max(1, places.length - taken - (letters.length - index - 1) * size);
      taken += count;
      return [letter, places.slice(taken - count, taken)];
    }),
  );
}

/** Reads a character, labels each place in sight that has it, and reads letters until one place is left. */
export function* jumpByLabel(vim: Context): Reading<number> {
  const letters = [...new Set(vim.options.jumplabels)];
  if (letters.length < 2) fail('E474: Invalid argument: jumplabels needs two letters or more');
  let places = placesOf(vim, yield* readChar());
  const { doc } = vim;
  while (places.length > 1) {
    const groups = shareOut(places, letters);
    const labels = [...groups].flatMap(([letter, group]) =>
      group.map((pos) => shownInstead(pos, vim.along(pos, 1), letter, 'cm-vimJumpLabel')),
    );
    vim.overlay = Decoration.set(labels, true);
    places = groups.get(yield 'key') ?? fail();
  }
  // Someone else may have edited meanwhile.
  return (vim.doc === doc ? places[0] : undefined) ?? fail();
}
