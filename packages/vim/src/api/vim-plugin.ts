// A plugin's scripts cannot wait for anything, so a program that has one carries all that they may use.
import type { Extension } from '@codemirror/state';
import { commandLine } from '@markeys/vim-syntax/command-line';
import { runtimePath } from '@markeys/vimscript';
import { pluginFiles } from '../base/plugins.ts';
import { syntaxCode } from '../ex/syntax.ts';
import { provideExtras } from '../extras/index.ts';

/**
 * A Vim plugin, from its files by their paths in the runtime: `plugin/x.vim`, `autoload/x.vim`, `ftplugin/`, `indent/`,
 * `syntax/` and `after/`. The vimrc runs first, then the plugins, then the files of the editor's `filetype`.
 */
export function vimPlugin(files: Record<string, string>): Extension {
  provideExtras();
  syntaxCode.loaded = commandLine;
  const entries = Object.entries(files).map(([written, text]) => {
    const path = runtimePath(written.replaceAll('\\', '/'));
    if (!path) throw new RangeError(`"${written}" is no path in a plugin. Use one such as "plugin/name.vim".`);
    if (typeof text !== 'string') throw new TypeError(`The plugin's file "${written}" has to be a string.`);
    return [path, text] as const;
  });
  return pluginFiles.of(new Map(entries));
}
