import type { EditorView } from '@codemirror/view';
import { changeSettings, settings } from './preferences.ts';
import { Store } from './store.ts';

/** The one editor view, once it is mounted. */
export const editorView = new Store<EditorView | undefined>(undefined);

/** Puts the focus in the editor, bringing it into view if only the preview is. */
export function focusEditor(): void {
  if (settings.value.layout === 'preview') changeSettings({ layout: 'editor' });
  // At once if it can, so that no key is lost, and again when React has shown it.
  editorView.value?.focus();
  queueMicrotask(() => editorView.value?.focus());
}
