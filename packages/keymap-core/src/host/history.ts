import { redo as redoInCodeMirror, undo as undoInCodeMirror } from '@codemirror/commands';
import type { EditorState } from '@codemirror/state';
import { type Command, keymap } from '@codemirror/view';
import { editorOptions } from '../base/options.ts';

type Direction = 'undo' | 'redo';

/** The host's own command: the `history` option, else whatever it has put on the usual keys. */
export function hostHistoryCommand(state: EditorState, direction: Direction): Command | undefined {
  const keys = direction === 'undo' ? /^Mod-z$/ : /^(Mod-y|Mod-Shift-z|Shift-Mod-z)$/;
  const known: unknown[] = [undoInCodeMirror, redoInCodeMirror, undo, redo];
  const bindings = state.facet(keymap).flat();
  return (
    state.facet(editorOptions).history?.[direction] ??
    bindings.find(({ key, run }) => keys.test(key ?? '') && run && !known.includes(run))?.run
  );
}

function travel(direction: Direction, inputType: string): Command {
  return (view) => {
    const before = view.state;
    if (before.readOnly) return false;
    const command = hostHistoryCommand(before, direction);
    // As the browser's Edit menu asks; Yjs and CodeMirror's own history both answer it.
    if (command) command(view);
    else view.contentDOM.dispatchEvent(new InputEvent('beforeinput', { inputType, cancelable: true }));
    return view.state.doc !== before.doc;
  };
}

/** Undoes through the host's history. Returns false if nothing changed. */
export const undo: Command = travel('undo', 'historyUndo');

/** Redoes through the host's history. Returns false if nothing changed. */
export const redo: Command = travel('redo', 'historyRedo');
