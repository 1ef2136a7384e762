import { type FileWithHandle, fileOpen, fileSave } from 'browser-fs-access';

export type { FileWithHandle };

/** A file on disk that can be written again, and how it looked when it was last read or written. */
export interface DiskFile {
  readonly handle: FileSystemFileHandle;
  readonly modified: number;
  readonly size: number;
}

interface Permissions {
  requestPermission?(options: { mode: 'readwrite' }): Promise<PermissionState>;
}

/** Whether a failure is only a person closing a file dialog. */
export const isCancelled = (failure: unknown): boolean => (failure as Error | undefined)?.name === 'AbortError';

/** Notes how a file looks now. */
export const diskFileOf = (handle: FileSystemFileHandle, { lastModified, size }: File): DiskFile => ({
  handle,
  modified: lastModified,
  size,
});

/** Asks for files: with File System Access where the browser has it, else by upload. */
export function pickFiles(): Promise<FileWithHandle[]> {
  return fileOpen({ multiple: true });
}

/** The files of a drop, with handles where the browser gives them. It must be called during the event. */
export function droppedFiles({ items }: DataTransfer): Promise<FileWithHandle[]> {
  const files = [...items].flatMap(
    (item: DataTransferItem & { getAsFileSystemHandle?: () => Promise<FileSystemHandle | null> }) => {
      const file = item.getAsFile();
      const asked = item.getAsFileSystemHandle?.().catch(() => null) ?? Promise.resolve(null);
      return file
        ? asked.then((handle) =>
            Object.assign(file, handle?.kind === 'file' ? { handle: handle as FileSystemFileHandle } : {}),
          )
        : [];
    },
  );
  return Promise.all(files);
}

/** The file as it now is, or undefined if it is gone. After a reload this asks for permission again. */
export async function readAgain({ handle }: DiskFile): Promise<File | undefined> {
  const permission = await (handle as Permissions).requestPermission?.({ mode: 'readwrite' });
  if (permission === 'denied') throw new Error(`The browser was not allowed to use ${handle.name}.`);
  return handle
    .getFile()
    .catch((failure: Error) => (failure.name === 'NotFoundError' ? undefined : Promise.reject(failure)));
}

/** Writes over a file. The old contents stay if that fails. */
export async function overwrite({ handle }: DiskFile, bytes: Uint8Array<ArrayBuffer>): Promise<DiskFile> {
  const stream = await handle.createWritable();
  await stream.write(bytes);
  await stream.close();
  return diskFileOf(handle, await handle.getFile());
}

/** Asks where to write a new file, or downloads it where the browser cannot ask. */
export async function writeNewFile(
  fileName: string,
  bytes: Uint8Array<ArrayBuffer> | string,
): Promise<DiskFile | undefined> {
  const handle = await fileSave(new Blob([bytes]), { fileName });
  return handle ? diskFileOf(handle, await handle.getFile()) : undefined;
}
