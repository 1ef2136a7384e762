import type { Text } from '@codemirror/state';
import { redo, undo } from '@markeys/keymap-core';
import type { EditStep } from '../context/edit-log.ts';
import type { CommandGroup, Emacs, Reading } from '../context/emacs.ts';

/** A step that was taken through the host's history. */
interface Move {
  readonly back: boolean;
  readonly edits: readonly EditStep[];
  /** Whether an edit has come since, so that the host can no longer redo what this undid. */
  isCutOff?: boolean;
}

/**
 * In Emacs an undo is itself undone by the next run of undos. The host's history has no such notion, so this keeps the
 * moves made through it, and those that the present run has yet to reverse.
 */
const trails = new WeakMap<Emacs, { doc: Text; taken: Move[]; toReverse: Move[] }>();

const movesKept = 500;

/** Goes one of Emacs's steps through the host's history, which may have a run of typing or deleting as several. */
function moveInHistory(emacs: Emacs, back: boolean): void {
  const { steps } = emacs.edits;
  // An undo in a macro takes back one command, as it did when the macro was recorded.
  const start = emacs.job.withView((view) => view.state.doc, true);
  const run = steps.findLast((step) => step.within.length && step[back ? 'after' : 'before'].eq(start));
  for (let left = run?.within.length ?? 0; ; left--) {
    if (!emacs.withView(back ? undo : redo) && emacs.doc === start)
      emacs.fail(back ? 'No further undo information' : 'No undone changes to redo');
    if (!left || !run?.within.some((doc) => doc.eq(emacs.doc))) return;
  }
}

function travel(emacs: Emacs, direction?: 'back' | 'forward'): void {
  emacs.requireWritable();
  const { steps } = emacs.edits;
  const trail = trails.get(emacs) ?? { doc: emacs.doc, taken: [], toReverse: [] };
  trails.set(emacs, trail);
  // After a step in a fixed direction, a run of undos just goes further back.
  if (direction || emacs.last !== 'undo') trail.toReverse = direction ? [] : [...trail.taken];
  emacs.current = 'undo';
  for (let left = Math.abs(emacs.count); left > 0; left--) {
    if (trail.doc !== emacs.doc) for (const move of trail.taken) move.isCutOff = true;
    const reversed = trail.toReverse.at(-1)?.edits.at(-1)?.after.eq(emacs.doc) ? trail.toReverse.pop() : undefined;
    const back = direction ? direction === 'back' : !reversed?.back;
    const newest = emacs.job.withView(() => steps.at(-1), true);
    const isLost = !back && reversed?.isCutOff;
    if (!isLost) moveInHistory(emacs, back);
    else for (const { changes, before } of [...reversed.edits].reverse()) emacs.change(changes.invert(before));
    const edits = emacs.withView(() => steps.slice(steps.lastIndexOf(newest as EditStep) + 1));
    if (!isLost) trail.doc = emacs.doc;
    trail.taken = [...trail.taken.slice(-movesKept), { back, edits }];
    const starts: number[] = [];
    for (const { changes } of back && !reversed ? [] : edits) changes.iterChangedRanges((from) => starts.push(from));
    if (starts.length && emacs.state.selection.ranges.length === 1)
      emacs.moveTo(() => starts.reduce((a, b) => Math.min(a, b)), false);
    emacs.deactivate();
    emacs.say(back ? 'Undo' : 'Redo');
  }
}

function* undoAnything(emacs: Emacs): Reading {
  const { selection } = emacs.state;
  // A selection that the last edit left is not one that a person made to undo in.
  const hasRegion = emacs.marks.active && !selection.main.empty && !emacs.edits.steps.at(-1)?.selection.eq(selection);
  if (hasRegion || emacs.last === 'undo-in-region') yield* emacs.callOnDemand('undo-in-region');
  else travel(emacs);
}

/** Undo and redo. */
export const undoCommands: CommandGroup = {
  category: 'Editing',
  commands: {
    undo: undoAnything,
    'undo-only': (emacs) => travel(emacs, 'back'),
    'undo-redo': (emacs) => travel(emacs, 'forward'),
  },
  keys: {
    'C-/': 'undo',
    'C-_': 'undo',
    'C-x u': 'undo',
    'C-z': 'undo-only',
    'C-?': 'undo-redo',
    'C-M-_': 'undo-redo',
    'C-S-z': 'undo-redo',
  },
};
