import { history, redo as redoInCodeMirror, undo as undoInCodeMirror } from '@codemirror/commands';
import type { EditorState, Extension } from '@codemirror/state';
import { type Command, EditorView, type KeyBinding, keymap } from '@codemirror/view';
import { editorOptions } from '../base/options.ts';
import { runReplacement } from '../commands/registry.ts';
import { isAtLoadedText, loadMarks } from './loaded-text.ts';

type Direction = 'undo' | 'redo';

/** The host's own commands: the `history` option, else those on the two keys that mean nothing else. */
function hostHistory(state: EditorState): Partial<Record<Direction, Command>> | undefined {
  const known: unknown[] = [undoInCodeMirror, redoInCodeMirror, undo, redo];
  const bindings = state.facet(keymap).flat();
  const on = (keys: RegExp): KeyBinding | undefined =>
    bindings.find(
      ({ key, mac, run }) => run && !known.includes(run) && [key, mac].some((name) => keys.test(name ?? '')),
    );
  const own = on(/^Mod-z$/);
  // `Mod-y` may well delete a line, and `Mod-Shift-z` is a redo only beside an undo.
  return (
    state.facet(editorOptions).history ??
    (own && { undo: own.run, redo: own.shift ?? on(/^(Mod-Shift|Shift-Mod)-z$|^Mod-Z$/)?.run })
  );
}

/** Whether the host has an undo of its own, and a redo that only it can find. */
export function hidesRedo(state: EditorState): boolean {
  const commands = hostHistory(state);
  return !!commands && !commands.redo;
}

function travel(direction: Direction, inputType: string): Command {
  return (view) => {
    const before = view.state;
    if (before.readOnly) return false;
    if (runReplacement(view, direction) === undefined) {
      const command = hostHistory(before)?.[direction];
      if (command) command(view);
      // As the browser's Edit menu asks; Yjs and CodeMirror's own history both answer it.
      else view.contentDOM.dispatchEvent(new InputEvent('beforeinput', { inputType, cancelable: true }));
    }
    return view.state.doc !== before.doc;
  };
}

/** Undoes through the host's history. Returns false if nothing changed. */
export const undo: Command = travel('undo', 'historyUndo');

/** Redoes through the host's history. Returns false if nothing changed. */
export const redo: Command = travel('redo', 'historyRedo');

/** A history for a host that has none. At the lowest precedence, it is asked only if nothing of the host's answers. */
export const spareHistory: Extension = [
  loadMarks,
  EditorView.domEventHandlers({
    beforeinput({ inputType }, view) {
      const isUndo = inputType === 'historyUndo';
      if (!isUndo && inputType !== 'historyRedo') return false;
      const commands = hostHistory(view.state);
      commands?.[isUndo ? 'undo' : 'redo']?.(view);
      return !!commands || (isUndo && isAtLoadedText(view.state));
    },
  }),
  history({ minDepth: 1000 }),
];
