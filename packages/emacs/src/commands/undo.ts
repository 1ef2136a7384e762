import type { Text } from '@codemirror/state';
import { redo, undo } from '@markeys/keymap-core';
import type { CommandGroup, Emacs } from '../context/emacs.ts';

/**
 * In Emacs an undo is itself undone by the next run of undos. The host's history has no such notion, so this keeps the
 * steps taken through it since the last edit (true for back), and those that the present run has yet to reverse.
 */
const trails = new WeakMap<Emacs, { doc: Text; taken: boolean[]; toReverse: boolean[] }>();

function travel(emacs: Emacs, choose: (toReverse: boolean[]) => boolean): void {
  emacs.requireWritable();
  const known = trails.get(emacs);
  const trail = known?.doc === emacs.doc ? known : { doc: emacs.doc, taken: [], toReverse: [] };
  trails.set(emacs, trail);
  if (emacs.last !== 'undo') trail.toReverse = [...trail.taken];
  emacs.current = 'undo';
  for (let left = Math.abs(emacs.count); left > 0; left--) {
    const back = choose(trail.toReverse);
    // An undo in a macro takes back one command, as it did when the macro was recorded.
    if (!emacs.job.withView(back ? undo : redo, true))
      emacs.fail(back ? 'No further undo information' : 'No undone changes to redo');
    trail.doc = emacs.doc;
    trail.taken.push(back);
    emacs.deactivate();
    emacs.say(back ? 'Undo' : 'Redo');
  }
}

/** Takes one step in a fixed direction, after which a run of undos just goes further back. */
const always = (back: boolean) => (toReverse: boolean[]) => {
  toReverse.length = 0;
  return back;
};

/** Undo and redo. */
export const undoCommands: CommandGroup = {
  category: 'Editing',
  commands: {
    undo: (emacs) => travel(emacs, (toReverse) => !toReverse.pop()),
    'undo-only': (emacs) => travel(emacs, always(true)),
    'undo-redo': (emacs) => travel(emacs, always(false)),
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
