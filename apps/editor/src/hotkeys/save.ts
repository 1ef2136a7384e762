import type { Hotkey } from 'markeys/hotkeys';
import { saveActive } from '../workspace/saving.ts';

export default { keys: '$mod+s', category: 'modifier', title: 'Save', action: () => saveActive() } satisfies Hotkey;
