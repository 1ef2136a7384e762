import type { StateCommand } from '@codemirror/state';
import { type CommandGroup, type Emacs, type EmacsCommand, readCharacter } from '@markeys/emacs';
import {
  alignTable,
  deleteColumn,
  deleteRow,
  insertColumn,
  insertTable,
  rowInserter,
  sortRows,
  tableAt,
  transposeTable,
} from '@markeys/markdown-utils';

function requireTable(emacs: Emacs): void {
  if (!tableAt(emacs.doc, emacs.point)) emacs.fail('Not at a table');
}

const inTable =
  (command: StateCommand, refusal?: string): EmacsCommand =>
  (emacs) => {
    requireTable(emacs);
    emacs.run(command, refusal);
  };

/** markdown-mode's tables. */
export const tableCommands: CommandGroup = {
  category: 'Tables',
  commands: {
    'markdown-insert-table': (emacs) => emacs.run(insertTable, 'A table cannot go in a code block', true),
    'markdown-table-align': (emacs) => emacs.edit(alignTable, 'Not at a table'),
    // markdown-mode counts characters here, not columns; the next TAB aligns the row.
    'markdown-table-insert-row': inTable(rowInserter((cell) => [...cell].length)),
    'markdown-table-delete-row': inTable(deleteRow, 'A table cannot lose its header'),
    'markdown-table-insert-column': inTable(insertColumn),
    'markdown-table-delete-column': inTable(deleteColumn, 'A table cannot lose its only column'),
    'markdown-table-transpose': inTable(transposeTable),
    *'markdown-table-sort-lines'(emacs) {
      requireTable(emacs);
      const type = yield* readCharacter(emacs, 'Sort type: [a]lpha [n]umeric (A/N means reversed): ');
      if (!/^[an]$/i.test(type)) emacs.fail('Invalid sorting type "$"', type);
      emacs.edit((draft) => sortRows(draft, { numeric: /n/i.test(type), descending: /[AN]/.test(type) }));
    },
  },
  keys: {
    'C-c C-s t': 'markdown-insert-table',
    'C-c S-<down>': 'markdown-table-insert-row',
    'C-c S-<up>': 'markdown-table-delete-row',
    'C-c S-<right>': 'markdown-table-insert-column',
    'C-c S-<left>': 'markdown-table-delete-column',
    'C-c C-c t': 'markdown-table-transpose',
    'C-c C-c ^': 'markdown-table-sort-lines',
  },
};
