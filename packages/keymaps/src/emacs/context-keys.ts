import { deleteBracketPair } from '@codemirror/autocomplete';
import { type CommandGroup, deleteCharacters, type Emacs, type Reading, skip } from '@markeys/emacs';
import {
  gridAt,
  headingAt,
  itemAt,
  itemOn,
  nestItems,
  shiftSelectedLines,
  stepCell,
  tableAt,
  tickTasks,
  unnestItems,
  writeAndEnter,
} from '@markeys/markdown-utils';
import type { Draft } from '@markeys/text-edits';
import { jumpToCounterpart } from './links.ts';
import { insertCheckbox } from './lists.ts';
import { cycleDocument, cycleSubtree, shownPart } from './visibility.ts';

/** Nests the item, or takes it back to the outermost level where it can go no deeper. */
function cycleItem(draft: Draft): boolean {
  if (nestItems(draft)) return true;
  let moved = false;
  while (unnestItems(draft)) moved = true;
  return moved;
}

function cycle(emacs: Emacs): void {
  const { doc, point } = emacs;
  const heading = headingAt(doc, shownPart(emacs, point));
  if (emacs.argument) cycleDocument(emacs);
  else if (heading?.topLevel) cycleSubtree(emacs, heading);
  else if (tableAt(doc, point)) emacs.edit((draft) => stepCell(draft, 1, true));
  else if (itemOn(doc, doc.lineAt(point))) emacs.edit(cycleItem, 'There is no item above to nest under', true);
  else emacs.edit((draft) => shiftSelectedLines(draft, 4), undefined, true);
}

function cycleBack(emacs: Emacs): void {
  const { doc, point } = emacs;
  if (tableAt(doc, point)) emacs.edit((draft) => stepCell(draft, -1, true));
  else if (itemOn(doc, doc.lineAt(point))) emacs.edit(unnestItems, 'The list item cannot move further', true);
  else cycleDocument(emacs);
}

function nextRow(draft: Draft): boolean {
  const grid = gridAt(draft);
  if (!grid) return false;
  grid.row += grid.row + 1 === grid.delimiter ? 2 : 1;
  if (grid.row === grid.rows.length) grid.rows.push((grid.rows[0] ?? []).map(() => ({ text: '' })));
  return writeAndEnter(draft, grid, true);
}

/** Breaks the line, drops the spaces after the break, and keeps the indentation. */
function breakLine(draft: Draft): boolean {
  draft.insert('');
  const { from } = draft.range;
  const to = skip(draft.doc, from, 1, /[ \t]/);
  const indent = /^[ \t]*/.exec(draft.line.text)?.[0] ?? '';
  return draft.select(from, to) && draft.insert(`\n${indent}`);
}

function* enter(emacs: Emacs): Reading {
  const { doc, point, argument, marks } = emacs;
  const line = doc.lineAt(point);
  if (argument) yield* emacs.call('newline');
  else if (!marks.active && point > line.from && point < line.to && tableAt(doc, point)) emacs.edit(nextRow);
  else emacs.edit(breakLine);
}

function outdentOrDelete(emacs: Emacs): void {
  const { doc, point, argument, marks } = emacs;
  const indent = doc.sliceString(Math.max(doc.lineAt(point).from, point - 1000), point);
  if (!argument && !marks.active && /^ {4,}$/.test(indent) && !itemAt(doc, point)) {
    emacs.edit((draft) => shiftSelectedLines(draft, -(indent.length % 4 || 4)));
  } else if (argument || !deleteBracketPair(emacs)) deleteCharacters(emacs, -1);
}

function doAtPoint(emacs: Emacs): void {
  if (jumpToCounterpart(emacs)) return;
  emacs.edit((draft, point) => {
    const grid = gridAt(draft);
    if (grid) return writeAndEnter(draft, grid, true);
    return insertCheckbox(draft, point) || tickTasks(draft);
  }, 'Nothing to do in context at point');
}

/** The keys whose meaning depends on what is at the point. */
export const contextCommands: CommandGroup = {
  category: 'Editing',
  commands: {
    'markdown-cycle': cycle,
    'markdown-shifttab': cycleBack,
    'markdown-enter-key': enter,
    'markdown-outdent-or-delete': outdentOrDelete,
    'markdown-do': doAtPoint,
  },
  keys: {
    TAB: 'markdown-cycle',
    'C-i': 'markdown-cycle',
    'S-TAB': 'markdown-shifttab',
    RET: 'markdown-enter-key',
    'C-m': 'markdown-enter-key',
    DEL: 'markdown-outdent-or-delete',
    'C-c C-d': 'markdown-do',
  },
};
