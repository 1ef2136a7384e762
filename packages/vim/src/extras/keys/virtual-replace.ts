import { characters } from '../../base/columns.ts';
import { repeatText } from '../../base/limits.ts';
import { literalMark } from '../../base/notation.ts';
import { startInsert } from '../../commands/insert.ts';
import type { Context } from '../../context/context.ts';
import type { Definitions } from '../../context/definitions.ts';
import type { Insertion } from '../../context/modes.ts';
import { fillToCursor } from '../state/virtual-edit.ts';

/** Types over as many screen columns as a text takes, so that what follows stays where it is. */
export function replaceColumns(vim: Context, insertion: Insertion, text: string): void {
  for (const char of characters(text)) {
    const { cursor } = vim;
    const line = vim.line();
    const right = vim.width(vim.slice(line.from, cursor) + char);
    let to = vim.atColumn(line, right);
    let filler = '';
    if (char === '\n') to = vim.next(line.to);
    else if (vim.cell(to).left < right && !/^\t?$/.test(vim.char(to)))
      [filler, to] = [' '.repeat(vim.cell(to).right - right), vim.next(to)];
    insertion.replaced.push(vim.slice(cursor, to));
    vim.edit({ from: cursor, to, insert: char + filler });
    vim.cursor = cursor + char.length;
  }
}

/** `gR` and `gr`. */
export const virtualReplaceCommands: Definitions = {
  actions: {
    gR: (vim, { count }) => {
      fillToCursor(vim);
      startInsert(vim, vim.cursor, { count, mode: 'replace', isVirtual: true });
    },
    'gr{char}': (vim, { count, char }) => {
      fillToCursor(vim);
      startInsert(vim, vim.cursor, { mode: 'replace', isVirtual: true });
      vim.play([literalMark + repeatText(char, count), '<Esc>'], false);
    },
  },
  visualActions: { gr: 'r', gR: 'R' },
};
