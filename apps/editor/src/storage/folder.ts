// The stored form of the open folder. A change to it needs a new version and a migration on loading.
import { Database } from './database.ts';

const formatVersion = 1;
const database = new Database('markeys.folder', { folder: {} });

/** The folder that was open last. */
export async function loadFolder(): Promise<FileSystemDirectoryHandle | undefined> {
  const record = await database.read((stores) => stores.objectStore('folder').get('open'));
  return record?.version === formatVersion ? record.root : undefined;
}

/** Remembers the open folder, or that there is none. */
export async function storeFolder(root?: FileSystemDirectoryHandle): Promise<void> {
  await database.write((stores) => stores.objectStore('folder').put({ version: formatVersion, root }, 'open'));
}
