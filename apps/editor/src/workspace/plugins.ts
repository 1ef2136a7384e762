import { loadPlugins, type Plugin, pluginRecord } from '../storage/plugins.ts';
import { storedValue } from './stored-value.ts';

/** The Vim plugins that a person has added. */
export const plugins = storedValue<readonly Plugin[]>('plugins', pluginRecord, loadPlugins, []);
