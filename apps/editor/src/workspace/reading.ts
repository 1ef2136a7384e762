import { strayByte } from '../files/characters.ts';
import { diskFileOf, type FileWithHandle, hasChanged, pickFiles, readAgain } from '../files/disk.ts';
import { encodingLabels } from '../files/encodings.ts';
import { decodeFile, readTextFile, type TextFile } from '../files/text-file.ts';
import { bytesOf } from '../files/write-text.ts';
import { focusEditor } from './editor-view.ts';
import { ask, notify, reportAs } from './notices.ts';
import type { OpenDocument } from './open-document.ts';
import { addDocument, refresh, show, workspace } from './workspace.ts';

function warnOfStrayBytes(name: string, { text, encoding }: TextFile): void {
  const first = text.search(strayByte);
  if (first < 0) return;
  const count = text.match(strayByte)?.length;
  const where = `line ${text.slice(0, first).split(/\r\n?|\n/).length}`;
  const what = count === 1 ? `a byte on ${where} that is` : `${count} bytes, from ${where} on, that are`;
  notify(`${name} has ${what} not valid ${encodingLabels[encoding]}. Saving keeps such bytes as they are.`, true);
}

/** Reads a file as text. If it is not Unicode, its code page is asked for, unless one is `known`. */
export async function readFile(file: File, known = 'utf-8'): Promise<TextFile | undefined> {
  const read = await readTextFile(file, async (candidates, bytes) =>
    known.startsWith('utf') ? ask({ kind: 'encoding', title: `${file.name} is not UTF-8`, candidates, bytes }) : known,
  );
  if (read) warnOfStrayBytes(file.name, read);
  return read;
}

/** The open document that a file belongs to. */
export async function documentOf(handle: FileSystemFileHandle): Promise<OpenDocument | undefined> {
  for (const document of workspace.value.documents)
    if (await document.disk?.handle.isSameEntry(handle).catch(() => false)) return document;
  return undefined;
}

/** Shows a file, in the tab that it has or in a new one. */
export async function openFile(file: FileWithHandle, name = file.name): Promise<void> {
  const document = file.handle && (await documentOf(file.handle));
  if (document) {
    show(document);
    if (!document.dirty && document.disk && hasChanged(document.disk, file)) await revert(document);
    return;
  }
  const saved = await readFile(file);
  if (saved) addDocument(name, '', { saved, isFile: true, disk: file.handle && diskFileOf(file.handle, file) });
}

/** Opens each of some files, or those that a person picks. One that cannot be opened does not stop the others. */
export async function openFiles(files: Promise<FileWithHandle[]> = pickFiles()): Promise<void> {
  for (const file of (await files.catch(reportAs('Not opened'))) ?? [])
    await openFile(file).catch(reportAs('Not opened'));
  focusEditor();
}

/** Goes back to what is saved: the file as it now is on disk, else the last saved text. */
export async function revert(document: OpenDocument): Promise<void> {
  const { disk, saved } = document;
  const file = await (disk && readAgain(disk));
  const read = file ? await readFile(file, saved.file.encoding) : saved.file;
  if (!read) return;
  if (file && disk) document.disk = diskFileOf(disk.handle, file);
  document.load(read);
  refresh();
}

/** Reads the saved bytes again, in an encoding that a person chooses. */
export async function reopenInEncoding(document: OpenDocument): Promise<void> {
  const { name, saved } = document;
  const bytes = await bytesOf(saved.file);
  const candidates = [...new Set([saved.file.encoding, ...Object.keys(encodingLabels)])];
  const encoding = await ask({ kind: 'encoding', title: `Read ${name} in another encoding`, candidates, bytes });
  if (!encoding) return;
  const read = await decodeFile(name, bytes, encoding);
  warnOfStrayBytes(name, read);
  document.load(read);
  refresh();
}
