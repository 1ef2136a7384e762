// Reaches files by name: those of the open folder, and without one the open documents.

import { type Contents, type DiskFile, type FileWithHandle, overwrite, writeNewFile } from '../files/disk.ts';
import { fileAt, resolvePath } from '../files/folder.ts';
import { readTextFile } from '../files/text-file.ts';
import { keepVersion } from '../storage/history.ts';
import { allowedFolder, folder, pathInside, pathOf, relist } from './folder.ts';
import type { OpenDocument } from './open-document.ts';
import { documentOf, openFile, readFile } from './reading.ts';
import { addDocument, findDocument, show, workspace } from './workspace.ts';

/** The first of some paths that the open folder has. */
async function findFile(paths: (string | undefined)[]): Promise<{ path: string; file: FileWithHandle } | undefined> {
  const root = await allowedFolder();
  for (const path of root ? paths : []) {
    const handle = root && path !== undefined && (await fileAt(root, path));
    if (handle) return { path, file: Object.assign(await handle.getFile(), { handle }) };
  }
  return undefined;
}

/** As in Vim, a name starts at the folder. Failing that, it starts beside the document in view. */
async function findNamed(name: string): ReturnType<typeof findFile> {
  const beside = workspace.value.active && (await pathOf(workspace.value.active));
  return findFile([resolvePath('', name), resolvePath(beside ?? '', name)]);
}

/** Shows a file by its name. One that does not exist is made when it is saved. */
export async function openNamed(name: string): Promise<void> {
  // At once where it can be, since the next keys are meant for that document.
  if (!folder.value) return show(findDocument(name) ?? addDocument(name));
  const found = await findNamed(name);
  if (found) return openFile(found.file, found.path);
  show(findDocument(name) ?? findDocument(pathInside(name)) ?? addDocument(pathInside(name), '', { isFile: true }));
}

/** The text of a file by its name, with the changes that it has here. */
export async function readNamed(name: string): Promise<string | undefined> {
  const found = await findNamed(name);
  const open = found?.file.handle ? await documentOf(found.file.handle) : findDocument(name);
  return open ? open.state.doc.toString() : found && (await readFile(found.file))?.text;
}

/** Shows the file that a document links to. Throws if there is none. */
export async function openLinked(from: OpenDocument, address: string): Promise<void> {
  const path = folder.value && pathInside(address, await pathOf(from));
  // Wikis and site generators leave the ending out.
  const found = path === undefined ? undefined : await findFile([path, `${path}.md`]);
  if (found) return openFile(found.file, found.path);
  const open = findDocument(path ?? address.replace(/^\.\//, ''));
  if (!open) throw new Error(folder.value ? `${path} is not in the folder.` : `open ${address}, or its folder, first.`);
  show(open);
}

/** Writes into the open folder, or asks where if there is none. With `force` a file is replaced, and goes into the history. */
export async function writeNamed(name: string, contents: Contents, force = false): Promise<DiskFile | undefined> {
  const root = await allowedFolder();
  if (!root) return writeNewFile(name, contents);
  const path = pathInside(name);
  const present = await (await fileAt(root, path))?.getFile();
  if (present?.size && !force) throw new Error(`${path} exists. Save as a file, or use :w! ${path}, to replace it.`);
  const file = present && (await readTextFile(present, async ([likeliest]) => likeliest));
  if (file) await keepVersion({ documentId: path, name: path, kind: 'overwritten', time: Date.now(), file });
  const written = await overwrite((await fileAt(root, path, true)) as FileSystemFileHandle, contents);
  await relist();
  return written;
}
