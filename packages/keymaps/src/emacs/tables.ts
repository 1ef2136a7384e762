import type { StateCommand } from '@codemirror/state';
import { type Commands, type Emacs, type EmacsCommand, readCharacter } from '@markeys/emacs';
import {
  deleteColumn,
  deleteRow,
  gridAt,
  insertColumn,
  insertTable,
  moveColumnLeft,
  moveColumnRight,
  moveRowDown,
  moveRowUp,
  rowInserter,
  sortRows,
  stepCell,
  tableAt,
  tabulate,
  transposeTable,
  writeAndEnter,
} from '@markeys/markdown-utils';
import type { Draft } from '@markeys/text-edits';
import { editRegion } from './blocks.ts';
import { nextRow } from './context-keys.ts';

function requireTable(emacs: Emacs): void {
  if (!tableAt(emacs.doc, emacs.point)) emacs.fail('Not at a table');
}

const inTable =
  (command: StateCommand, refusal?: string): EmacsCommand =>
  (emacs) => {
    requireTable(emacs);
    emacs.run(command, refusal);
  };

const editTable =
  (edit: (draft: Draft) => boolean): EmacsCommand =>
  (emacs) =>
    emacs.edit(edit, 'Not at a table');

/** Aligns the table, and goes to the start of the point's cell. */
export function alignAndEnter(draft: Draft): boolean {
  const grid = gridAt(draft);
  return !!grid && writeAndEnter(draft, grid, true);
}

/** `C-u` means commas, `C-u C-u` tabs, and a number so many spaces. */
function separatorFor({ argument }: Emacs): RegExp | undefined {
  if (!argument) return undefined;
  return argument.raw ? (argument.value === 4 ? /,/ : /\t/) : new RegExp(`\\t| {${Math.abs(argument.value) || 1},}`);
}

/** markdown-mode's tables. */
export const tableCommands: Commands = {
  'markdown-insert-table': (emacs) => emacs.run(insertTable, 'A table cannot go in a code block', true),
  'markdown-table-align': editTable(alignAndEnter),
  'markdown-table-forward-cell': editTable((draft) => stepCell(draft, 1, true)),
  'markdown-table-backward-cell': editTable((draft) => stepCell(draft, -1, true)),
  'markdown-table-next-row': editTable(nextRow),
  'markdown-table-move-row': (emacs) => inTable(emacs.argument ? moveRowUp : moveRowDown)(emacs),
  'markdown-table-move-row-up': inTable(moveRowUp),
  'markdown-table-move-row-down': inTable(moveRowDown),
  'markdown-table-move-column': (emacs) => inTable(emacs.argument ? moveColumnLeft : moveColumnRight)(emacs),
  'markdown-table-move-column-left': inTable(moveColumnLeft),
  'markdown-table-move-column-right': inTable(moveColumnRight),
  'markdown-table-convert-region': (emacs) =>
    editRegion(emacs, (draft) => tabulate(draft, { separator: separatorFor(emacs), bare: true })),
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
};
