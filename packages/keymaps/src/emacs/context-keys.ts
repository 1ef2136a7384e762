import { deleteBracketPair } from '@codemirror/autocomplete';
import { type CommandGroup, deleteCharacters, type Emacs, type Reading, skip } from '@markeys/emacs';
import {
  gridAt,
  headingAt,
  indentColumn,
  indentStops,
  itemOn,
  nestItems,
  nextStop,
  previousStop,
  setIndent,
  shiftSelectedLines,
  stepCell,
  tableAt,
  unnestItems,
  writeAndEnter,
} from '@markeys/markdown-utils';
import type { Draft } from '@markeys/text-edits';
import { cycleDocument, cycleSubtree, shownPart } from './visibility.ts';

/** Nests the item, or takes it back to the outermost level where it can go no deeper. */
function cycleItem(draft: Draft): boolean {
  if (nestItems(draft)) return true;
  let moved = false;
  while (unnestItems(draft)) moved = true;
  return moved;
}

/** Takes the line to its next indentation, and from the last back to none. */
function cycleIndent(draft: Draft): void {
  const { doc, line } = draft;
  setIndent(draft, line, nextStop(indentStops(doc, line), indentColumn(doc, line)));
}

function cycle(emacs: Emacs): void {
  const { doc, point } = emacs;
  const heading = headingAt(doc, shownPart(emacs, point));
  if (emacs.argument) cycleDocument(emacs);
  else if (heading?.topLevel) cycleSubtree(emacs, heading);
  else if (tableAt(doc, point)) emacs.edit((draft) => stepCell(draft, 1, true));
  else if (itemOn(doc, doc.lineAt(point))) emacs.edit(cycleItem, 'There is no item above to nest under', true);
  else emacs.edit((draft) => (draft.range.empty ? cycleIndent(draft) : shiftSelectedLines(draft, 4)), undefined, true);
}

function cycleBack(emacs: Emacs): void {
  const { doc, point } = emacs;
  if (tableAt(doc, point)) emacs.edit((draft) => stepCell(draft, -1, true));
  else if (itemOn(doc, doc.lineAt(point))) emacs.edit(unnestItems, 'The list item cannot move further', true);
  else cycleDocument(emacs);
}

/** Goes to the cell below, in a new row if need be. */
export function nextRow(draft: Draft): boolean {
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
  const indent = /^[ \t]*/.exec(draft.slice(draft.line.from, from))?.[0] ?? '';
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
  const line = doc.lineAt(point);
  const isInIndent = /^ +$/.test(line.text.slice(0, point - line.from));
  if (isInIndent && !argument && !marks.active && emacs.state.selection.ranges.length === 1) {
    emacs.change({ from: line.from + previousStop(indentStops(doc, line), point - line.from), to: point });
  } else if (argument || !deleteBracketPair(emacs)) deleteCharacters(emacs, -1);
}

/** The keys whose meaning depends on what is at the point. */
export const contextCommands: CommandGroup = {
  category: 'Editing',
  commands: {
    'markdown-cycle': cycle,
    'markdown-shifttab': cycleBack,
    'markdown-enter-key': enter,
    'markdown-outdent-or-delete': outdentOrDelete,
  },
  keys: {
    TAB: 'markdown-cycle',
    'C-i': 'markdown-cycle',
    'S-TAB': 'markdown-shifttab',
    RET: 'markdown-enter-key',
    'C-m': 'markdown-enter-key',
    DEL: 'markdown-outdent-or-delete',
  },
};
