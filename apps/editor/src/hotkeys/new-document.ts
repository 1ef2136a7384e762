import type { Hotkey } from 'markeys/hotkeys';
import { addDocument, focusEditor } from '../workspace/workspace.ts';

export default {
  keys: 'c',
  category: 'single',
  title: 'New document',
  action() {
    addDocument();
    focusEditor();
  },
} satisfies Hotkey;
