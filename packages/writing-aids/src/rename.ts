import { isolateHistory } from '@codemirror/commands';
import { type Extension, Prec, StateEffect } from '@codemirror/state';
import { type EditorView, keymap } from '@codemirror/view';
import { causeOf, clearEcho, echo, editorOptions, openPrompt, promptStyles, runCommand } from '@markeys/keymap-core';
import { type Renamable, renamableAt } from '@markeys/markdown-utils';

/** Renames what is at the cursor, as one undo step. Throws if that cannot be done. */
function applyName(view: EditorView, old: Renamable, name: string): void {
  const { state } = view;
  // Others may have edited the text while the name was typed.
  const now = renamableAt(state.doc, state.selection.main.head);
  if (now?.kind !== old.kind || now.name !== old.name) throw new RangeError('The text has changed meanwhile');
  if (!name) throw new RangeError('The name is empty');
  if (name !== old.name)
    view.dispatch({ changes: now.rename(name), annotations: isolateHistory.of('full'), userEvent: 'input.rename' });
}

/** Asks for a new name for the heading or label at the cursor, and rewrites all that points to it. */
export function askForName(view: EditorView): true {
  const { state } = view;
  const target = state.readOnly ? undefined : renamableAt(state.doc, state.selection.main.head);
  if (!target) {
    echo(
      view,
      state.phrase(state.readOnly ? 'The editor is read-only' : 'There is no heading or label to rename here'),
    );
    return true;
  }
  view.dispatch({ effects: StateEffect.appendConfig.of(promptStyles) });
  openPrompt(view, {
    label: `${state.phrase(`Rename the ${target.kind}:`)} `,
    initial: target.name,
    onKey({ name }, { input, close }) {
      if (!/^(Enter|Escape|Ctrl-g)$/.test(name)) return false;
      try {
        clearEcho(view);
        if (name === 'Enter') applyName(view, target, input.value.trim());
        close();
      } catch (failure) {
        echo(view, state.phrase(causeOf(failure)), 'error');
      }
      return true;
    },
  }).input.select();
  return true;
}

/** F2, unless the host has a use for it. */
export const renameKey: Extension = Prec.lowest(
  keymap.of([{ key: 'F2', run: (view) => !!view.state.facet(editorOptions).rename && runCommand(view, 'rename') }]),
);
