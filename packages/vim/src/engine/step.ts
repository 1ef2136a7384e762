import type { Key } from '../base/notation.ts';
import type { Insertion } from '../context/modes.ts';
import type { Reading } from '../context/reading.ts';
import { normalCommand } from './grammar.ts';
import { insertKey } from './insert-step.ts';
import type { Machine } from './machine.ts';

/** Commands that act once however many cursors there are. */
const onceOnly = /^\d*(?:[u:@qZ]|<C-[ro]>|<Cmd>)/;

/** Reads and runs one command, or one key of an insert, at the cursor and then at each further one. */
export function* nextStep(vim: Machine): Reading {
  const { mode, insertion, input } = vim;
  const before = insertion && vim.otherCursors.length ? { ...insertion } : undefined;
  if (insertion) yield* insertKey(vim, insertion);
  else yield* normalCommand(vim);
  const { memory, settings } = vim;
  settings.indenter?.(input.keys, !!insertion);
  settings.events?.settle();
  if (memory.comingInsert && (!input.isNested || input.waiting.length)) {
    if (vim.mode === 'normal') input.prepend(memory.comingInsert, false);
    memory.comingInsert = undefined;
  }
  if (vim.otherCursors.length && !vim.keyIsUnused && !input.isNested)
    repeatAtOthers(vim, input.keys, mode, insertion && (before ?? insertion));
}

/** Runs a step's keys at each further cursor, from the mode and the insert that the step began with. */
function repeatAtOthers(vim: Machine, keys: readonly Key[], mode: string, before: Insertion | undefined): void {
  const typed = keys.join('');
  const isDropped = vim.visualKind ? mode !== 'visual' || vim.mode !== mode : mode === 'normal' && typed === '<Esc>';
  if (isDropped) [vim.otherCursors, vim.otherAnchors] = [[], []];
  if (onceOnly.test(typed) && !before) return;
  const { mode: modeAfter, insertion: insertionAfter, otherCursors } = vim;
  const { lastChange, lastVisual } = vim.memory;
  // Each cursor changes places with the main one for its turn, so that edits move them all.
  const swap = (index: number): void => {
    [vim.cursor, vim.otherCursors[index]] = [vim.otherCursors[index] as number, vim.cursor];
    if (mode === 'visual') [vim.anchor, vim.otherAnchors[index]] = [vim.otherAnchors[index] ?? vim.cursor, vim.anchor];
  };
  for (const index of otherCursors.keys()) {
    swap(index);
    Object.assign(vim, { mode, goal: undefined, insertion: before && { ...before, keys: [...before.keys], start: 0 } });
    vim.play(keys, false);
    swap(index);
  }
  Object.assign(vim, { mode: modeAfter, insertion: insertionAfter });
  Object.assign(vim.memory, { lastChange, lastVisual });
  if (!vim.visualKind) vim.otherAnchors = [];
}
