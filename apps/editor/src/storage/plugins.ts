// The stored form of the Vim plugins that a person has added. A change to it needs a new version and a migration.
import { LocalRecord } from './local-record.ts';

/** A plugin, with the text of each file by its path in the runtime. */
export interface Plugin {
  readonly name: string;
  readonly files: Record<string, string>;
}

/** Where the plugins are, in format 1. */
export const pluginRecord = new LocalRecord<{ plugins: Plugin[] }>('markeys.plugins', 1);

/** The stored plugins. Throws if they cannot be read. */
export function loadPlugins(): Plugin[] {
  return pluginRecord.read()?.plugins.map(({ name, files }) => ({ name, files: { ...files } })) ?? [];
}

/** Stores a plugin, or without files removes it, and gives all that there are. */
export function storePlugin(name: string, files?: Plugin['files']): Plugin[] {
  const plugins = [...loadPlugins().filter((each) => each.name !== name), ...(files ? [{ name, files }] : [])];
  pluginRecord.write({ plugins });
  return plugins;
}
