import type { Hotkey } from 'markeys/hotkeys';
import { openFiles } from '../workspace/reading.ts';

export default {
  keys: '$mod+o',
  category: 'modifier',
  title: 'Open a file',
  action: () => openFiles(),
} satisfies Hotkey;
