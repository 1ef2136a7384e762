import type { StateCommand } from '@codemirror/state';
import type { CommandGroup, Emacs, EmacsCommand } from '@markeys/emacs';
import {
  deleteColumn,
  deleteRow,
  gridAt,
  insertColumn,
  insertTable,
  rowInserter,
  tableAt,
  transposeTable,
  writeAndEnter,
} from '@markeys/markdown-utils';
import type { Draft } from '@markeys/text-edits';

/** Refuses outside a table. */
export function requireTable(emacs: Emacs): void {
  if (!tableAt(emacs.doc, emacs.point)) emacs.fail('Not at a table');
}

/** Makes a command that refuses outside a table. */
export const inTable =
  (command: StateCommand, refusal?: string): EmacsCommand =>
  (emacs) => {
    requireTable(emacs);
    emacs.run(command, refusal);
  };

/** Makes a command of an edit that applies in any table. */
export const editTable =
  (edit: (draft: Draft) => boolean): EmacsCommand =>
  (emacs) =>
    emacs.edit(edit, 'Not at a table');

/** Aligns the table, and goes to the start of the point's cell. */
export function alignAndEnter(draft: Draft): boolean {
  const grid = gridAt(draft);
  return !!grid && writeAndEnter(draft, grid, true);
}

/** markdown-mode's tables. */
export const tableCommands: CommandGroup = {
  category: 'Tables',
  commands: {
    'markdown-insert-table': (emacs) => emacs.run(insertTable, 'A table cannot go in a code block', true),
    'markdown-table-align': editTable(alignAndEnter),
    // markdown-mode counts characters here, not columns; the next TAB aligns the row.
    'markdown-table-insert-row': inTable(rowInserter((cell) => [...cell].length)),
    'markdown-table-delete-row': inTable(deleteRow, 'A table cannot lose its header'),
    'markdown-table-insert-column': inTable(insertColumn),
    'markdown-table-delete-column': inTable(deleteColumn, 'A table cannot lose its only column'),
    'markdown-table-transpose': inTable(transposeTable),
  },
  keys: {
    'C-c C-s t': 'markdown-insert-table',
    'C-c S-<down>': 'markdown-table-insert-row',
    'C-c S-<up>': 'markdown-table-delete-row',
    'C-c S-<right>': 'markdown-table-insert-column',
    'C-c S-<left>': 'markdown-table-delete-column',
    'C-c C-c t': 'markdown-table-transpose',
  },
};
