import { type Key, literalMark } from '../../base/notation.ts';
import { type InsertCommand, leaveInsert } from '../../commands/insert.ts';
import { moveInInsert, pauseInsert } from '../../commands/insert-keys.ts';
import { reindented } from '../../commands/put.ts';
import { wordCommands } from '../../commands/words.ts';
import type { Context } from '../../context/context.ts';
import type { Target } from '../../context/definitions.ts';
import { noInput } from '../../context/modes.ts';
import type { Reading } from '../../context/reading.ts';

/** Moves as a motion of normal mode does, but may end after the last character. */
const moveBy =
  (motion: string): InsertCommand =>
  (vim, insertion) =>
    moveInInsert(
      vim,
      insertion,
      (wordCommands.motions?.[motion]?.(vim, noInput) as Target | undefined)?.to ?? vim.cursor,
    );

/** Puts whole lines above the cursor's, for `<C-r><C-o>`; or with its indent, for `<C-r><C-p>`. */
export function putLines(vim: Context, text: string, indents: boolean): void {
  const { from } = vim.line();
  const insert = indents ? reindented(vim, { text, kind: 'line' }).text : text;
  vim.edit({ from, insert });
  vim.cursor = from + insert.length;
}

/** The keys of insert mode beyond the everyday ones. */
export const rareInsertKeys: Readonly<Record<Key, InsertCommand>> = {
  *'<C-\\>'(vim, insertion): Reading {
    const key = yield 'key';
    if (key === '<C-o>') pauseInsert(vim, insertion);
    else if (key === '<C-n>' || key === '<C-g>') leaveInsert(vim, insertion, false);
    else vim.input.prepend([`${literalMark}\x1c`, key], false);
  },
  '<C-@>': (vim) => vim.input.prepend(['<C-a>', '<Esc>'], false),
  '<C-Home>': (vim, insertion) => moveInInsert(vim, insertion, 0),
  '<C-End>': (vim, insertion) => moveInInsert(vim, insertion, vim.doc.length),
  '<C-Left>': moveBy('b'),
  '<C-Right>': moveBy('w'),
  '<S-Home>': (vim, insertion) => moveInInsert(vim, insertion, vim.line().from),
  '<S-End>': (vim, insertion) => moveInInsert(vim, insertion, vim.line().to),
  '<S-Left>': moveBy('b'),
  '<S-Right>': moveBy('w'),
};
