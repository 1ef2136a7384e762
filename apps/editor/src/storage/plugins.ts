// The stored form of the Vim plugins that a person has added. A change to it needs a new version and a migration.
const formatVersion = 1;
const storageKey = 'markeys.plugins';

/** A plugin, with the text of each file by its path in the runtime. */
export interface Plugin {
  readonly name: string;
  readonly files: Record<string, string>;
}

/** The stored plugins. Throws if they cannot be read. */
export function loadPlugins(): Plugin[] {
  const stored = JSON.parse(localStorage.getItem(storageKey) ?? `{"version":${formatVersion},"plugins":[]}`);
  if (stored?.version !== formatVersion)
    throw new Error(`they are in format ${stored?.version}, and this editor reads ${formatVersion}`);
  return stored.plugins.map(({ name, files }: Plugin) => ({ name, files: { ...files } }));
}

/** Stores a plugin, or without files removes it, and gives all that there are. It never writes over what it cannot read. */
export function storePlugin(name: string, files?: Plugin['files']): Plugin[] {
  const plugins = [...loadPlugins().filter((each) => each.name !== name), ...(files ? [{ name, files }] : [])];
  localStorage.setItem(storageKey, JSON.stringify({ version: formatVersion, plugins }));
  return plugins;
}
