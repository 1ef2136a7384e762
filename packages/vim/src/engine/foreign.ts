import type { EditorSelection, SelectionRange, Transaction } from '@codemirror/state';
import { characters } from '../base/columns.ts';
import { type Key, literalMark } from '../base/notation.ts';
import { endInsertion, recordKeys } from '../commands/insert.ts';
import { moveInInsert } from '../commands/insert-keys.ts';
import type { Insertion } from '../context/modes.ts';
import { blockRegion, isExclusive } from '../context/region.ts';
import type { Machine } from './machine.ts';
import { isTallBlock, selectionOf } from './selection.ts';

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
  tr.changes.desc.iterChangedRanges((fromA, toA) => {
    // Changes elsewhere are those of other cursors.
    if (fromA <= to && toA >= Math.min(from, insertion.start))
      [start, end] = [Math.min(start, fromA), Math.max(end, toA)];
  });
  const [newStart, newEnd] = [tr.changes.mapPos(start, -1), tr.changes.mapPos(end, 1)];
  const text = tr.newDoc.sliceString(newStart, newEnd);
  const forEach = (part: string, ...keys: Key[]): Key[] => characters(part.slice(0, 10_000)).flatMap(() => keys);
  const deleted = start < from ? characters(tr.startState.doc.sliceString(start, from)).length : 0;
  const added = [
    ...(to < end ? forEach(tr.startState.doc.sliceString(to, end), '<Del>') : []),
    ...(text ? [literalMark + text] : []),
    ...(head >= newStart && head < newEnd ? forEach(text.slice(head - newStart), '<C-g>', 'U', '<Left>') : []),
  ];
  if (vim.mode === 'replace' && text) insertion.typedFrom = Math.min(insertion.typedFrom ?? newStart, newStart);
  recordKeys(vim, insertion);
  retype(insertion.keys, deleted, added);
  // A pressed key is in the macro already.
  if (vim.recording && !vim.awaitsTyping) retype(vim.recording.keys, deleted, added);
  vim.awaitsTyping = insertion.autoIndented = false;
}

/** A range's fixed end and moving end, as characters. */
const endsOf = (vim: Machine, { anchor, head }: SelectionRange): [anchor: number, cursor: number] =>
  isExclusive(vim) ? [anchor, head] : anchor < head ? [anchor, vim.previous(head)] : [vim.previous(anchor), head];

/** Makes a visual area of each range; or one block of them all, if that is what they are. */
function adoptAreas(vim: Machine, { main, ranges }: EditorSelection): void {
  const filled = ranges.filter(({ empty }) => !empty);
  const own = main.empty ? (filled[0] as SelectionRange) : main;
  const [first = own, last = own] = [filled[0], filled.at(-1)];
  const isNear = vim.line(last.from).number - vim.line(first.from).number <= 100 * ranges.length;
  const parts =
    filled.length > 1 && isNear
      ? blockRegion(vim, first.from, vim.previous(last.to)).parts.filter(({ from, to }) => from < to)
      : [];
  const isBlock =
    parts.length === filled.length &&
    parts.every(({ from, to }, index) => from === filled[index]?.from && to === filled[index]?.to);
  const others = isBlock ? [] : filled.filter((range) => range !== own).map((range) => endsOf(vim, range));
  vim.mode = isBlock ? 'visual-block' : 'visual';
  [vim.anchor, vim.cursor] = isBlock ? [first.from, vim.previous(last.to)] : endsOf(vim, own);
  [vim.otherAnchors, vim.otherCursors] = [others.map(([anchor]) => anchor), others.map(([, cursor]) => cursor)];
}

/** Whether a click with Shift has moved the free end of a visual area of lines or a block, which stays of its kind. */
export function extendByPointer(vim: Machine, tr: Transaction): boolean {
  const { main } = tr.newSelection;
  const isKept =
    (vim.visualKind === 'line' || vim.visualKind === 'block') &&
    !main.empty &&
    tr.newSelection.ranges.length === tr.startState.selection.ranges.length &&
    main.anchor === tr.startState.selection.main.anchor;
  if (isKept) [vim.cursor, vim.goal] = [main.head, undefined];
  return isKept;
}

/** Takes on a selection that the mouse or the host made. A range is a visual area, if `mayStartVisual`. */
export function adoptSelection(
  vim: Machine,
  selection: EditorSelection,
  mayStartVisual: boolean,
  isMove = false,
): void {
  const { insertion } = vim;
  const { main, ranges } = selection;
  const { head, from } = main;
  if (vim.visualKind && vim.anchor <= vim.doc.length && !main.empty) {
    const own = selectionOf(vim);
    // A host may allow just one range.
    if (ranges.length > 1 && !isTallBlock(vim) ? own.eq(selection) : own.main.eq(main)) return;
  }
  if (head !== vim.cursor) vim.goal = undefined;
  if (ranges.every(({ empty }) => empty) || !(mayStartVisual || vim.visualKind)) {
    if (vim.visualKind) vim.leaveVisual();
    vim.otherAnchors = [];
    vim.otherCursors = main.empty ? ranges.filter((range) => range !== main).map((range) => range.head) : [];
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
  if (!vim.visualKind && vim.has('selectmode', 'mouse')) vim.memory.select = 'on';
  adoptAreas(vim, selection);
}
