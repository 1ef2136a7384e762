// Paths inside a folder that a person has opened. They have `/` between names, and none at the start.
import { unlessMissing } from './disk.ts';

/** The most files of a folder that are listed. Others can still be reached by name. */
export const listingLimit = 5000;

/** The path that a name means from the file at `base`; `/` starts at the folder. Undefined if it leads out of it. */
export function resolvePath(base: string, name: string): string | undefined {
  const parts = /^[/\\]/.test(name) ? [] : base.split('/').slice(0, -1);
  for (const part of name.split(/[/\\]/)) {
    if (part === '..' && parts.pop() === undefined) return undefined;
    if (!/^\.{0,2}$/.test(part)) parts.push(part);
  }
  return parts.join('/');
}

/** The file at a path, or undefined if there is none. With `create` it is made, and its folders too. */
export function fileAt(
  root: FileSystemDirectoryHandle,
  path: string,
  create = false,
): Promise<FileSystemFileHandle | undefined> {
  const find = async (): Promise<FileSystemFileHandle> => {
    const names = path.split('/');
    let folder = root;
    for (const name of names.slice(0, -1)) folder = await folder.getDirectoryHandle(name, { create });
    return folder.getFileHandle(names.at(-1) as string, { create });
  };
  return unlessMissing(find()).catch((failure: Error) => {
    throw failure.name === 'TypeMismatchError' || !path ? new Error(`${path || root.name} is not a file.`) : failure;
  });
}

/** The paths of a folder's files, in order, without hidden ones and `node_modules`. The nearest come within the limit. */
export async function listFiles(root: FileSystemDirectoryHandle): Promise<string[]> {
  const paths: string[] = [];
  const folders: [FileSystemHandle, string][] = [[root, '']];
  for (const [folder, prefix] of folders) {
    for await (const [name, entry] of folder as unknown as AsyncIterable<[string, FileSystemHandle]>) {
      if (paths.length >= listingLimit) break;
      if (/^\.|^node_modules$|\.crswap$/.test(name)) continue;
      if (entry.kind === 'file') paths.push(prefix + name);
      else if (folders.length < listingLimit) folders.push([entry, `${prefix}${name}/`]);
    }
  }
  return paths.sort(new Intl.Collator(undefined, { numeric: true }).compare);
}
