import { runCommand } from 'markeys';
import type { Hotkey } from 'markeys/hotkeys';
import { editorView, focusEditor } from '../workspace/editor-view.ts';

export default {
  keys: '$mod+[Shift]+/',
  category: 'modifier',
  title: 'Keys',
  action() {
    focusEditor();
    if (editorView.value) runCommand(editorView.value, 'openKeyHelp');
  },
} satisfies Hotkey;
