import { openSearchPanel } from '@codemirror/search';
import type { Hotkey } from 'markeys/hotkeys';
import { editorView, focusEditor } from '../workspace/editor-view.ts';

export default {
  // Some layouts need Shift for a slash.
  keys: '[Shift]+/',
  category: 'single',
  title: 'Search',
  action() {
    focusEditor();
    queueMicrotask(() => editorView.value && openSearchPanel(editorView.value));
  },
} satisfies Hotkey;
