import { loadPlugins, type Plugin } from '../storage/plugins.ts';
import { reportAs } from './notices.ts';
import { Store } from './store.ts';

function initialPlugins(): readonly Plugin[] {
  try {
    return loadPlugins();
  } catch (failure) {
    reportAs('Your plugins were left as they are, and are not in use')(failure);
    return [];
  }
}

/** The Vim plugins that a person has added. */
export const plugins = new Store(initialPlugins());
