import type { EditorSelection, Transaction } from '@codemirror/state';
import { endInsertion, type Insertion, recordKeys } from '../commands/insert.ts';
import { moveInInsert } from '../commands/insert-keys.ts';
import { characters } from '../core/columns.ts';
import { type Key, literalMark } from '../core/notation.ts';
import type { Controller } from './controller.ts';

/** Notes what the browser, an input method or one of the host's extensions typed, as keys that would do the same. */
export function noteTyping(vim: Controller, insertion: Insertion, tr: Transaction): void {
  const { from, to } = tr.startState.selection.main;
  const { head } = tr.newSelection.main;
  const forEach = (text: string, ...keys: Key[]): Key[] => characters(text.slice(0, 10_000)).flatMap(() => keys);
  tr.changes.iterChanges((fromA, toA, fromB, toB, text) => {
    if (fromA > to || toA < from) return;
    const keys = [
      ...forEach(tr.startState.sliceDoc(fromA, Math.max(fromA, from)), '<BS>'),
      ...forEach(tr.startState.sliceDoc(Math.min(to, toA), toA), '<Del>'),
      ...(text.length ? [literalMark + text] : []),
      ...forEach(head >= fromB && head < toB ? tr.newDoc.sliceString(head, toB) : '', '<C-g>', 'U', '<Left>'),
    ];
    recordKeys(vim, insertion, ...keys);
    // A pressed key is in the macro already.
    if (!vim.awaitsTyping) vim.recording?.keys.push(...keys);
  });
  vim.awaitsTyping = insertion.autoIndented = false;
}

/** Takes on a selection that the mouse or the host made. A range is a visual area, if `mayStartVisual`. */
export function adoptSelection(
  vim: Controller,
  { main, ranges }: EditorSelection,
  mayStartVisual: boolean,
  isMove = false,
): void {
  const { insertion } = vim;
  const { anchor, head, from, to } = main;
  if (vim.visualKind && vim.anchor <= vim.doc.length && vim.selection().main.eq(main) && !main.empty) return;
  if (head !== vim.cursor) vim.goal = undefined;
  vim.otherCursors = main.empty ? ranges.filter((range) => range !== main).map((range) => range.head) : [];
  if (main.empty || !(mayStartVisual || vim.visualKind)) {
    if (vim.visualKind) vim.leaveVisual();
    if (insertion && isMove && head !== vim.cursor) moveInInsert(vim, insertion, head);
    vim.cursor = insertion ? head : from;
    return;
  }
  if (insertion) {
    vim.pausedInsert = { mode: vim.mode, input: vim.typeahead };
    endInsertion(vim, insertion);
  }
  vim.mode = 'visual';
  [vim.anchor, vim.cursor] = anchor < head ? [from, vim.previous(to)] : [vim.previous(to), from];
}
