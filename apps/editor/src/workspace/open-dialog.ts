import { Store } from './store.ts';

/** Which of the app's dialogs is showing. */
export const openDialog = new Store<'settings' | 'history' | undefined>(undefined);
