import { fail } from '@markeys/vimscript';
import type { Context } from '../context/context.ts';
import type { Action, Definitions, Operator } from '../context/definitions.ts';
import { linesOf } from '../context/region.ts';

const syntaxOfFormat = { hex: '0[xX][\\da-fA-F]+', bin: '0[bB][01]+', octal: '0[0-7]+(?!\\d)', alpha: '[a-zA-Z]' };

function added(number: string, amount: number, nrformats: string): string {
  if (!/\d/.test(number)) {
    const first = number < 'a' ? 65 : 97;
    return String.fromCharCode(Math.max(first, Math.min(first + 25, number.charCodeAt(0) + amount)));
  }
  const isOctal = nrformats.includes('octal') && /^0[0-7]+$/.test(number);
  const prefix = isOctal ? '0' : /^0[xb]/i.exec(number)?.[0];
  if (prefix) {
    const radix = isOctal ? 8 : /x/i.test(prefix) ? 16 : 2;
    const sum = BigInt.asUintN(64, BigInt(isOctal ? `0o${number}` : number) + BigInt(amount));
    const digits = sum.toString(radix).padStart(number.length - prefix.length, '0');
    return prefix + (/[A-Z]\d*$/.test(number) ? digits.toUpperCase() : digits);
  }
  const exact = BigInt(number) + BigInt(amount);
  const most = 2n ** 64n - 1n;
  const sum = !nrformats.includes('unsigned') ? exact : exact < 0 ? 0n : exact > most ? most : exact;
  // Leading zeros would make it an octal number.
  const width = /^-?0/.test(number) && !nrformats.includes('octal') ? number.replace('-', '').length : 0;
  return (sum < 0 ? '-' : '') + `${sum < 0 ? -sum : sum}`.padStart(width, '0');
}

/** The change that adds to the first number between `from` and `to` that ends after `pos`. */
function addTo(
  vim: Context,
  from: number,
  to: number,
  pos: number,
  amount: number,
): { from: number; to: number; insert: string } | undefined {
  const { nrformats } = vim.options;
  const formats = Object.entries(syntaxOfFormat).flatMap(([format, syntax]) =>
    nrformats.includes(format) ? syntax : [],
  );
  const syntax = new RegExp(
    [
      ...formats,
      nrformats.includes('unsigned')
        ? '\\d+'
        : `(?:-(?!${formats.filter((each) => each[0] === '0').join('|') || '$'}))?\\d+`,
    ].join('|'),
    'g',
  );
  for (const { 0: number, index } of vim.slice(from, to).matchAll(syntax)) {
    const end = from + index + number.length;
    if (end > pos) return { from: from + index, to: end, insert: added(number, amount, nrformats) };
  }
  return undefined;
}

function atCursor(sign: number): Action {
  return (vim, { count }) => {
    vim.openUndoStep();
    const change = addTo(vim, vim.line().from, vim.line().to, vim.cursor, sign * count) ?? fail();
    vim.edit(change);
    vim.cursor = change.from + change.insert.length - 1;
  };
}

function inEachLine(sign: number, growing: boolean): Operator {
  return (vim, region, { count }) => {
    const pieces = region.kind === 'block' ? region.parts : linesOf(vim, region);
    let found = 0;
    const changes = pieces.flatMap(({ from, to }) => {
      const change = addTo(
        vim,
        Math.max(from, region.from),
        Math.min(to, region.to),
        0,
        sign * count * (growing ? found + 1 : 1),
      );
      if (change) found++;
      return change ?? [];
    });
    vim.edit(changes);
    vim.cursor = region.from;
  };
}

/** Adding to numbers. */
export const numberCommands: Definitions = {
  actions: { '<C-a>': atCursor(1), '<C-x>': atCursor(-1) },
  visualOperators: {
    '<C-a>': inEachLine(1, false),
    '<C-x>': inEachLine(-1, false),
    'g<C-a>': inEachLine(1, true),
    'g<C-x>': inEachLine(-1, true),
  },
};
