import type { Hotkey } from 'markeys/hotkeys';
import { focusEditor } from '../workspace/editor-view.ts';

export default { keys: 'e', category: 'single', title: 'Edit', action: focusEditor } satisfies Hotkey;
