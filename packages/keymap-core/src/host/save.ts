import { type EditorState, Facet, type Text } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { editorOptions } from '../base/options.ts';
import type { SaveHandler } from '../base/types.ts';
import { causeOf, echo } from '../panels/echo.ts';

/** The handler that was given to `getKeymap`. */
export const keymapSaveHandler = Facet.define<SaveHandler | undefined, SaveHandler | undefined>({
  combine: (handlers) => handlers.find(Boolean),
});

/** The text that each editor last saved, or else started with. */
export const savedText = new WeakMap<EditorView, Text>();

const handlerOf = (state: EditorState): SaveHandler | undefined =>
  state.facet(keymapSaveHandler) ?? state.facet(editorOptions).onSave;

/** Whether the editor has a handler to save through. */
export const canSave = (state: EditorState): boolean => !!handlerOf(state);

/** Saves through the editor's handler and shows the outcome. Resolves to false only if the handler failed. */
export async function saveDocument(view: EditorView): Promise<boolean> {
  const { state } = view;
  const handler = handlerOf(state);
  if (!handler) return true;
  try {
    await handler(view);
    savedText.set(view, state.doc);
    echo(view, state.phrase('Document saved'));
    return true;
  } catch (failure) {
    echo(view, state.phrase('Could not save: $', causeOf(failure)), 'error');
    return false;
  }
}
