import { directoryOpen } from 'browser-fs-access';
import type { ReactElement } from 'react';
import { picked, pickFiles } from '../files/disk.ts';
import { storePlugin } from '../storage/plugins.ts';
import { reportAs } from '../workspace/notices.ts';
import { plugins } from '../workspace/plugins.ts';
import { readFile } from '../workspace/reading.ts';
import { useStore } from '../workspace/store.ts';

/** The largest plugin that is added, in bytes. It is kept beside the settings, where room is short. */
const sizeLimit = 1_000_000;
/** A file's path from the first folder that Vim looks in. */
const runtimePath = /(?<=^|\/)(?:after\/)?(?:plugin|autoload|ftplugin|ftdetect|indent|syntax)\/.+\.vim$/;

/** Where a file that comes without its folder belongs, by what it says. */
function pathByContent(name: string, text: string): string {
  const prefix = /^\s*fu\w*!?\s+([\w#]+)#\w+\s*\(/m.exec(text)?.[1]?.replaceAll('#', '/');
  if (`/${prefix}.vim`.endsWith(`/${name}`)) return `autoload/${prefix}.vim`;
  const flag = /^\s*let\s+b:(?:did_(ftplugin|indent)|current_(syntax))\b/m.exec(text);
  return `${flag?.[1] ?? flag?.[2] ?? 'plugin'}/${name}`;
}

async function addPlugin(name: string, found: readonly (readonly [file: File, path?: string])[]): Promise<void> {
  if (!found.length) throw new Error(`${name} has no .vim files in plugin/, autoload/, ftplugin/, indent/ or syntax/.`);
  if (found.reduce((size, [file]) => size + file.size, 0) > sizeLimit)
    throw new Error(`${name} is over the limit of ${sizeLimit / 1e6} MB.`);
  const files: Record<string, string> = {};
  for (const [file, path] of found) {
    const read = await readFile(file);
    if (!read) return;
    files[path ?? pathByContent(file.name, read.text)] = read.text;
  }
  plugins.set(storePlugin(name, files));
}

async function addFolder(): Promise<void> {
  const all = (await picked(
    directoryOpen({ recursive: true, skipDirectory: ({ name }) => name.startsWith('.') }),
  )) as File[];
  const [name = 'The folder'] = all[0]?.webkitRelativePath?.split('/') ?? [];
  const found = all.flatMap((file) => {
    const match = runtimePath.exec(file.webkitRelativePath ?? '');
    // Folders further down hold the plugin's tests and examples.
    const isOwn = match && !/\/.*\//.test(file.webkitRelativePath.slice(0, match.index));
    return isOwn ? [[file, match[0]] as const] : [];
  });
  await addPlugin(name, found);
}

async function addFiles(): Promise<void> {
  const files = await pickFiles();
  const other = files.find(({ name }) => !/^[\w+-]+\.vim$/.test(name));
  if (other) throw new Error(`${other.name} is not named as a Vim script is, such as name.vim.`);
  if (files[0])
    await addPlugin(
      files[0].name.slice(0, -4),
      files.map((file) => [file]),
    );
}

const remove = async (name: string): Promise<void> => plugins.set(storePlugin(name));

/** The Vim plugins that a person has added. */
export default function Plugins(): ReactElement {
  return (
    <>
      <p>
        Plugins in Vim script run in the Vim keymap, after the vimrc. They reach the editor, the open documents and the
        open folder, and nothing else. <code>:messages</code> lists their errors.
      </p>
      <ul className="rows" aria-label="Plugins">
        {useStore(plugins).map(({ name, files }) => (
          <li key={name}>
            <span>
              <strong>{name}</strong> <small>{Object.keys(files).sort().join(', ')}</small>
            </span>
            <button
              type="button"
              aria-label={`Remove ${name}`}
              onClick={() => remove(name).catch(reportAs('Not removed'))}
            >
              Remove
            </button>
          </li>
        ))}
      </ul>
      <div className="actions start">
        <button type="button" onClick={() => addFolder().catch(reportAs('Not added'))}>
          Add a plugin folder
        </button>
        <button type="button" onClick={() => addFiles().catch(reportAs('Not added'))}>
          Add plugin files
        </button>
      </div>
    </>
  );
}
