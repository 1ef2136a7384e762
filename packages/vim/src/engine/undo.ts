import { invertedEffects, isolateHistory, redoDepth, undoDepth } from '@codemirror/commands';
import { ChangeSet, EditorState, type Extension, StateEffect, Transaction } from '@codemirror/state';
import { redo, undo } from '@markeys/keymap-core';
import { fail } from '@markeys/vimscript';
import type { Marks } from '../base/marks.ts';
import type { Context } from '../context/context.ts';

/** The edits of one command, which `u` takes back together. */
export interface UndoStep {
  /** Where the cursor was before them. */
  readonly line: number;
  readonly column: number;
  /** The marks before them. One that went with its line comes back with it. */
  readonly marks: Marks['named'];
  /** Whether the history has seen the first. */
  sent: boolean;
  /** Nothing was typed but the start of a mapping such as `jk`, so unless it changed something else it is no step. */
  isVoid?: boolean;
  /** How many of the history's events it turned out to be, once undone. */
  events?: number;
}

// CodeMirror's history splits a slow insert, or one with a completion in it, into several events. Each carries this.
const partOfStep = StateEffect.define<{ step: UndoStep; isFirst: boolean }>();

/** Marks the history's events with their step. `stepOf` gives the step that a transaction belongs to, if any. */
export function undoSteps(stepOf: (tr: Transaction) => UndoStep | undefined): Extension {
  return [
    invertedEffects.of((tr) => tr.effects.filter((effect) => effect.is(partOfStep))),
    EditorState.transactionExtender.of((tr) => {
      const isRecorded = tr.docChanged && tr.annotation(Transaction.addToHistory) !== false;
      const step = isRecorded && !tr.isUserEvent('undo') && !tr.isUserEvent('redo') && stepOf(tr);
      if (!step) return null;
      const effects = partOfStep.of({ step, isFirst: !step.sent });
      return { effects, annotations: step.sent ? [] : isolateHistory.of('before') };
    }),
  ];
}

/** Steps that changed nothing, which Vim still counts and a history does not, each with the history's depth then. */
const idleSteps = new WeakMap<Context, Record<'undo' | 'redo', { step: UndoStep; depth: number }[]>>();

/** Keeps count of a step that is over. */
export function noteClosedStep(vim: Context, step: UndoStep): void {
  const depth = undoDepth(vim.host.state);
  const earlier = (idleSteps.get(vim)?.undo ?? []).filter((each) => each.depth < depth + Number(!step.sent));
  idleSteps.set(vim, { undo: step.sent ? earlier : [...earlier.slice(-100), { step, depth }], redo: [] });
}

function travelIdle(vim: Context, back: boolean): boolean {
  const { undo: done = [], redo: undone = [] } = idleSteps.get(vim) ?? {};
  const [from, to] = back ? [done, undone] : [undone, done];
  const idle = from.at(-1);
  if (idle?.depth !== undoDepth(vim.state)) return false;
  to.push(...from.splice(-1));
  const line = vim.lineNumbered(idle.step.line);
  vim.cursor = Math.min(line.to, line.from + idle.step.column);
  return true;
}

const travelled = new WeakMap<Context, Transaction[]>();

/** Lets the undo step, and an undo that is under way, see a transaction. */
export function noteTransaction(vim: Context, tr: Transaction): void {
  const { undoTree } = vim.memory;
  const isTravel = tr.isUserEvent('undo') || tr.isUserEvent('redo');
  if (travelled.get(vim)?.push(tr)) undoTree.isLinear ||= tr.docChanged && !isTravel;
  else if (isTravel) {
    undoTree.add(tr.startState.doc);
    undoTree.follow(tr.newDoc, tr.isUserEvent('undo'));
    // Going back to an earlier text would take back what is not in the history, such as another person's edit.
  } else if (tr.docChanged && tr.annotation(Transaction.addToHistory) === false) undoTree.restart(tr.newDoc);
  for (const effect of tr.effects) if (effect.is(partOfStep)) effect.value.step.sent = true;
}

function placeCursor(vim: Context, changes: ChangeSet, step: UndoStep | undefined): void {
  const start = vim.lineNumbered(step?.line ?? 1).from;
  let [from, to] = changes.empty ? [start, start] : [Infinity, 0];
  let addsLines = false;
  changes.iterChanges((_from, _to, start, end, text) => {
    if (start < from) addsLines = text.lines > 1 && !text.line(1).length;
    [from, to] = [Math.min(from, start), end];
  });
  // Lines added after the end of a line leave that line as it was.
  const first = vim.line(from).number + (addsLines && !vim.char(from) && vim.line(from).length ? 1 : 0);
  const isNear = step && step.line >= first - 1 && step.line <= vim.line(to).number + 1;
  const line = vim.lineNumbered(isNear ? step.line : first);
  if (!step) vim.cursor = from;
  else vim.cursor = line.number === step.line ? Math.min(line.to, line.from + step.column) : vim.firstNonBlank(line);
  vim.setMarks({ '[': from, ']': to });
}

/** Undoes or redoes one step through the host's history. Returns false if there was none. */
function travelOnce(vim: Context, back: boolean): boolean {
  const seen: Transaction[] = [];
  const before = vim.doc;
  let step: UndoStep | undefined;
  travelled.set(vim, seen);
  try {
    for (let events = 1; ; events++) {
      const depth = (back ? undoDepth : redoDepth)(vim.state);
      const count = seen.length;
      if (!vim.run(back ? undo : redo) && depth === (back ? undoDepth : redoDepth)(vim.host.state)) break;
      const parts = seen.slice(count).flatMap((tr) => tr.effects.filter((effect) => effect.is(partOfStep)));
      step = parts[0]?.value.step;
      if (step && back) step.events = events;
      if (!step || (back ? parts.some(({ value }) => value.isFirst) : events >= (step.events ?? 1))) break;
    }
  } finally {
    travelled.delete(vim);
  }
  const changes = seen.reduce((all, tr) => all.compose(tr.changes), ChangeSet.empty(before.length));
  if (step ? step.isVoid && vim.doc.eq(before) : changes.empty) return step !== undefined && travelOnce(vim, back);
  const lost = Object.entries((back && step?.marks) || {}).filter(
    ([name, pos]) => /[a-z]/.test(name) && !(name in vim.marks.named) && pos <= vim.doc.length,
  );
  vim.setMarks(Object.fromEntries(lost));
  placeCursor(vim, changes, step);
  vim.memory.undoTree.follow(vim.doc, back);
  return true;
}

/** `u` and `<C-r>`. */
export function travel(vim: Context, back: boolean, count: number): void {
  vim.checkWritable();
  vim.closeUndoStep();
  vim.input.isRepeatable = false;
  for (let done = 0; done < count; done++) {
    vim.allowance.spend();
    if (!travelIdle(vim, back) && !travelOnce(vim, back)) fail(`Already at ${back ? 'oldest' : 'newest'} change`);
  }
}
