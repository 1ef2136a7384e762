import { Facet } from '@codemirror/state';

/** The files of all of an editor's plugins, by their paths in the runtime. */
export type RuntimeFiles = ReadonlyMap<string, string>;

function merge(plugins: readonly RuntimeFiles[]): RuntimeFiles {
  const all = new Map<string, string>();
  for (const [index, files] of plugins.entries()) {
    for (const [path, text] of files) {
      if (!all.has(path)) all.set(path, text);
      // Vim runs every file of these, and a name with a number added is still found.
      else if (all.get(path) !== text && /^(after\/)?(ft)?plugin\//.test(path))
        all.set(path.replace(/\.vim$/, `_${index}.vim`), text);
    }
  }
  return all;
}

/** The plugins that the host has given an editor. */
export const pluginFiles = Facet.define<RuntimeFiles, RuntimeFiles>({
  combine: merge,
  compare: (a, b) => a.size === b.size && [...a].every(([path, text]) => b.get(path) === text),
});
