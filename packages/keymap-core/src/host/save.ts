import { type EditorState, Facet, type Text } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { editorOptions } from '../base/options.ts';
import { currentPlatform } from '../base/platform.ts';
import type { SaveHandler } from '../base/types.ts';
import { isReplaced, runReplacement } from '../commands/registry.ts';
import { causeOf, echo } from '../panels/echo.ts';

/** The handler that was given to `getKeymap`. */
export const keymapSaveHandler = Facet.define<SaveHandler | undefined, SaveHandler | undefined>({
  combine: (handlers) => handlers.find(Boolean),
});

/** The text that each editor last saved, or else started with. */
export const savedText = new WeakMap<EditorView, Text>();

const handlerOf = (state: EditorState): SaveHandler | undefined =>
  state.facet(keymapSaveHandler) ?? state.facet(editorOptions).onSave;

/** Whether the editor has a handler, or a `save` command of the host's, to save through. */
export const canSave = (state: EditorState): boolean => !!handlerOf(state) || isReplaced(state, 'save');

let saveKey: KeyboardEvent | undefined;

/** Whether a key press is the one that asks the host to save, which no keymap may take. */
export const isSaveKey = (event: KeyboardEvent): boolean => event === saveKey;

/** Presses `Mod-s` for the host, which may listen in the editor or on the page. Returns true if it took the key. */
function pressSaveKey(view: EditorView): boolean {
  // Its binding may run our `save`.
  if (saveKey) return false;
  const modifier = currentPlatform() === 'mac' ? 'metaKey' : 'ctrlKey';
  const key = { key: 's', code: 'KeyS', keyCode: 83, [modifier]: true };
  saveKey = new KeyboardEvent('keydown', { ...key, bubbles: true, cancelable: true, composed: true });
  const isTaken = !view.contentDOM.dispatchEvent(saveKey);
  saveKey = undefined;
  return isTaken;
}

/**
 * Saves through the first that the editor has: the host's `save` command, a handler, whose outcome is shown, and the
 * host's `Mod-s`. Resolves to false only if the command or the handler failed.
 */
export async function saveDocument(view: EditorView): Promise<boolean> {
  const { state } = view;
  const handler = handlerOf(state);
  try {
    const byCommand = runReplacement(view, 'save');
    if (byCommand !== undefined || !handler) {
      if (byCommand ?? pressSaveKey(view)) savedText.set(view, state.doc);
      return byCommand ?? true;
    }
    await handler(view);
    savedText.set(view, state.doc);
    echo(view, state.phrase('Document saved'));
    return true;
  } catch (failure) {
    echo(view, state.phrase('Could not save: $', causeOf(failure)), 'error');
    return false;
  }
}
