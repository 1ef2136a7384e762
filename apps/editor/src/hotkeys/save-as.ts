import type { Hotkey } from 'markeys/hotkeys';
import { saveActive } from '../workspace/saving.ts';

export default {
  keys: '$mod+Shift+s',
  category: 'modifier',
  title: 'Save as a file',
  action: () => saveActive(true),
} satisfies Hotkey;
