import { allow, isAllowed, picked, pickers } from '../files/disk.ts';
import { listFiles, resolvePath } from '../files/folder.ts';
import { loadFolder, storeFolder } from '../storage/folder.ts';
import { reportAs } from './notices.ts';
import type { OpenDocument } from './open-document.ts';
import { Store } from './store.ts';

/** The open folder. It has no `paths` while the browser waits to be asked for it again, as after a reload. */
export const folder = new Store<{ root: FileSystemDirectoryHandle; paths?: readonly string[] } | undefined>(undefined);

/** Lists the folder's files anew. */
export async function relist(): Promise<void> {
  const root = folder.value?.root;
  if (!root || !(await isAllowed(root))) return;
  const paths = await listFiles(root).catch(reportAs(`${root.name} could not be read`));
  if (paths && folder.value?.root === root && paths.join('\n') !== folder.value.paths?.join('\n'))
    folder.set({ root, paths });
}

/** Opens a folder in place of the one before, or with none closes that. Its documents stay open. */
export async function setFolder(root?: FileSystemDirectoryHandle): Promise<void> {
  folder.set(root && { root });
  await Promise.all([relist(), storeFolder(root).catch(reportAs('The folder will not be remembered'))]);
}

/** Opens the folder that a person picks. */
export async function pickFolder(): Promise<void> {
  if (!pickers.showDirectoryPicker) throw new Error('this browser cannot open folders.');
  await setFolder(await picked(pickers.showDirectoryPicker({ mode: 'readwrite' })));
}

/** Opens the folder that was open last, and has its list follow what other programs do. */
export async function startFolder(): Promise<void> {
  addEventListener('focus', relist);
  const root = pickers.showDirectoryPicker && (await loadFolder());
  if (root && !folder.value) folder.set({ root });
  await relist();
}

/** The open folder, once the browser allows its use. */
export async function allowedFolder(): Promise<FileSystemDirectoryHandle | undefined> {
  const open = folder.value;
  if (open && !open.paths) await allow(open.root).then(relist);
  return open?.root;
}

/** A document's path in the open folder, if it is there or is to be. */
export async function pathOf({ disk, isFile, name }: OpenDocument): Promise<string | undefined> {
  const root = folder.value?.root;
  if (!root || !isFile) return undefined;
  return disk ? (await root.resolve(disk.handle).catch(() => null))?.join('/') : name;
}

/** The path that a name means from the file at `base`. Throws if it leads out of the folder. */
export function pathInside(name: string, base = ''): string {
  const path = resolvePath(base, name);
  if (path === undefined) throw new Error(`${name} is outside the open folder.`);
  return path;
}
