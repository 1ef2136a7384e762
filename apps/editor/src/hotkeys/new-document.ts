import type { Hotkey } from 'markeys/hotkeys';
import { focusEditor } from '../workspace/editor-view.ts';
import { addDocument } from '../workspace/workspace.ts';

export default {
  keys: 'c',
  category: 'single',
  title: 'New document',
  action() {
    addDocument();
    focusEditor();
  },
} satisfies Hotkey;
