import type { Command } from '@codemirror/view';
import { echo } from '@markeys/keymap-core';
import { editsOnDemand } from '@markeys/markdown-utils';

/** The command of an id. `runCommand` has answered before it runs, so it says itself where it does not apply. */
export const commandFor =
  (id: keyof typeof editsOnDemand): Command =>
  (view) => {
    if (!editsOnDemand[id](view)) echo(view, view.state.phrase('$ does not apply here', id));
    return true;
  };
