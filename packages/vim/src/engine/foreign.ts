import type { EditorSelection, Transaction } from '@codemirror/state';
import { characters } from '../base/columns.ts';
import { type Key, literalMark } from '../base/notation.ts';
import { endInsertion, recordKeys } from '../commands/insert.ts';
import { moveInInsert } from '../commands/insert-keys.ts';
import type { Insertion } from '../context/modes.ts';
import type { Machine } from './machine.ts';
import { selectionOf } from './selection.ts';

/** Adds keys that first delete `count` characters. Those of noted text are taken back out, as a composition's drafts are. */
function retype(keys: Key[], count: number, added: readonly Key[]): void {
  for (let left = Math.min(count, 10_000); left > 0; left--) {
    const last = keys.at(-1);
    const rest = last?.[0] === literalMark ? characters(last.slice(1)).slice(0, -1).join('') : undefined;
    if (rest === undefined) keys.push('<BS>');
    else keys.splice(-1, 1, ...(rest ? [literalMark + rest] : []));
  }
  keys.push(...added);
}

/** Notes what the browser, an input method or one of the host's extensions typed, as keys that would do the same. */
export function noteTyping(vim: Machine, insertion: Insertion, tr: Transaction): void {
  const { from, to } = tr.startState.selection.main;
  const { head } = tr.newSelection.main;
  let [start, end] = [from, to];
  tr.changes.iterChangedRanges((fromA, toA) => {
    // Changes elsewhere are those of other cursors.
    if (fromA <= to && toA >= Math.min(from, insertion.start))
      [start, end] = [Math.min(start, fromA), Math.max(end, toA)];
  });
  const [newStart, newEnd] = [tr.changes.mapPos(start, -1), tr.changes.mapPos(end, 1)];
  const text = tr.newDoc.sliceString(newStart, newEnd);
  const forEach = (part: string, ...keys: Key[]): Key[] => characters(part.slice(0, 10_000)).flatMap(() => keys);
  const deleted = characters(tr.startState.sliceDoc(start, from)).length;
  const added = [
    ...forEach(tr.startState.sliceDoc(to, end), '<Del>'),
    ...(text ? [literalMark + text] : []),
    ...forEach(head >= newStart ? text.slice(head - newStart) : '', '<C-g>', 'U', '<Left>'),
  ];
  recordKeys(vim, insertion);
  retype(insertion.keys, deleted, added);
  // A pressed key is in the macro already.
  if (vim.recording && !vim.awaitsTyping) retype(vim.recording.keys, deleted, added);
  vim.awaitsTyping = insertion.autoIndented = false;
}

/** Takes on a selection that the mouse or the host made. A range is a visual area, if `mayStartVisual`. */
export function adoptSelection(
  vim: Machine,
  { main, ranges }: EditorSelection,
  mayStartVisual: boolean,
  isMove = false,
): void {
  const { insertion } = vim;
  const { anchor, head, from, to } = main;
  if (vim.visualKind && vim.anchor <= vim.doc.length && selectionOf(vim).main.eq(main) && !main.empty) return;
  if (head !== vim.cursor) vim.goal = undefined;
  vim.otherCursors = main.empty ? ranges.filter((range) => range !== main).map((range) => range.head) : [];
  if (main.empty || !(mayStartVisual || vim.visualKind)) {
    if (vim.visualKind) vim.leaveVisual();
    if (insertion && isMove && head !== vim.cursor) {
      moveInInsert(vim, insertion, head);
      vim.closeUndoStep();
    }
    if (vim.insertion) vim.insertion.hasSelection = !main.empty;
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
