import { type FileWithHandle, fileOpen } from 'browser-fs-access';
import { baseName } from './names.ts';

export type { FileWithHandle };

/** A file on disk that can be written again, and how it looked when it was last read or written. */
export interface DiskFile {
  readonly handle: FileSystemFileHandle;
  readonly modified: number;
  readonly size: number;
}

/** The parts of File System Access that only some browsers have. */
interface Pickers {
  showSaveFilePicker?(options: { suggestedName: string }): Promise<FileSystemFileHandle>;
  showDirectoryPicker?(options: { mode: 'readwrite' }): Promise<FileSystemDirectoryHandle>;
}
type Permission = (options: { mode: 'readwrite' }) => Promise<PermissionState>;
type Guarded = FileSystemHandle & { queryPermission?: Permission; requestPermission?: Permission };

/** The browser's own file dialogs, where it has them. */
export const pickers = globalThis as Pickers;

/** A person closed a dialog. It is the one failure that needs no message. */
export class Cancelled extends Error {
  override readonly message = 'it was cancelled.';
}

/** What a file dialog answers. An `AbortError` is a cancellation only here: a write can end in one too. */
export function picked<Answer>(dialog: Promise<Answer>): Promise<Answer> {
  return dialog.catch((failure: Error) => Promise.reject(failure.name === 'AbortError' ? new Cancelled() : failure));
}

/** Notes how a file looks now. */
export const diskFileOf = (handle: FileSystemFileHandle, { lastModified, size }: File): DiskFile => ({
  handle,
  modified: lastModified,
  size,
});

/** Whether a file is not as it was when it was noted. */
export const hasChanged = (disk: DiskFile, file: File): boolean =>
  file.lastModified !== disk.modified || file.size !== disk.size;

/** Asks for files: with File System Access where the browser has it, else by upload. */
export function pickFiles(): Promise<FileWithHandle[]> {
  return picked(fileOpen({ multiple: true }));
}

/** The files and folders of a drop, with handles where the browser gives them. It must be called during the event. */
export function droppedEntries({ items }: DataTransfer): Promise<(FileWithHandle | FileSystemDirectoryHandle)[]> {
  const entries = [...items].flatMap(
    (item: DataTransferItem & { getAsFileSystemHandle?: () => Promise<FileSystemHandle | null> }) => {
      const file = item.getAsFile();
      if (!file) return [];
      // On plain http Chromium has the method, and ends the tab that calls it.
      const asked = isSecureContext ? item.getAsFileSystemHandle?.().catch(() => null) : null;
      return Promise.resolve(asked).then((handle) =>
        handle?.kind === 'directory'
          ? (handle as FileSystemDirectoryHandle)
          : Object.assign(file, handle ? { handle: handle as FileSystemFileHandle } : {}),
      );
    },
  );
  return Promise.all(entries);
}

/** Whether a file or folder may be used without asking. After a reload it may not. */
export async function isAllowed(handle: Guarded): Promise<boolean> {
  return ((await handle.queryPermission?.({ mode: 'readwrite' })) ?? 'granted') === 'granted';
}

/** Asks to use a file or folder, if that is needed. Throws if it is refused. */
export async function allow(handle: Guarded): Promise<void> {
  const permission = await handle.requestPermission?.({ mode: 'readwrite' });
  if (permission === 'denied') throw new Error(`The browser was not allowed to use ${handle.name}.`);
}

/** What a look-up gives, or undefined if there is no such file. */
export function unlessMissing<Found>(lookUp: Promise<Found>): Promise<Found | undefined> {
  return lookUp.catch((failure: Error) => (failure.name === 'NotFoundError' ? undefined : Promise.reject(failure)));
}

/** The file as it now is, or undefined if it is gone. */
export async function readAgain({ handle }: DiskFile): Promise<File | undefined> {
  await allow(handle);
  return unlessMissing(handle.getFile());
}

/** What can be written to a file. */
export type Contents = Uint8Array<ArrayBuffer> | Blob | string;

/** Writes over a file. The old contents stay if that fails. */
export async function overwrite(handle: FileSystemFileHandle, contents: Contents): Promise<DiskFile> {
  const stream = await handle.createWritable();
  try {
    await stream.write(contents);
  } catch (failure) {
    await stream.abort().catch(() => {});
    throw failure;
  }
  await stream.close();
  return diskFileOf(handle, await handle.getFile());
}

let nextDownload = Promise.resolve();

async function download(name: string, contents: Contents): Promise<void> {
  // Chromium drops the eleventh download of a second without a word, and it may be the last save.
  const turn = nextDownload;
  nextDownload = turn.then(() => new Promise((done) => setTimeout(done, 150)));
  await turn;
  // With no type, the browser would guess one and add its ending to the name.
  const href = URL.createObjectURL(new Blob([contents], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Asks where to write a new file, or downloads it where the browser cannot ask. The dialog need not wait for it. */
export async function writeNewFile(
  fileName: string,
  contents: Contents | Promise<Contents>,
): Promise<DiskFile | undefined> {
  const asking = pickers.showSaveFilePicker?.({ suggestedName: baseName(fileName) });
  const [handle, ready] = await Promise.all([asking && picked(asking), contents]);
  if (handle) return overwrite(handle, ready);
  await download(baseName(fileName), ready);
  return undefined;
}
