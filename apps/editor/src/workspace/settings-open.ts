import { Store } from './store.ts';

/** Whether the settings are showing. */
export const settingsOpen = new Store(false);
