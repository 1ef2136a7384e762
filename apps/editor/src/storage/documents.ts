// The stored form of documents and their drafts. A change to it needs a new version and a migration on loading.
import type { DiskFile } from '../files/disk.ts';
import type { TextFile } from '../files/text-file.ts';
import { Database } from './database.ts';

const formatVersion = 1;

/** A document as it is kept in the browser. */
export interface StoredDocument {
  readonly id: string;
  readonly name: string;
  readonly created: number;
  /** Differs for each write, so that a tab notices another's. It is 0 before the first. */
  readonly revision: number;
  /** Whether saving writes a file, and not only to the browser. */
  readonly isFile: boolean;
  readonly disk?: DiskFile;
  readonly saved: TextFile;
  /** The text, where it has changes that are not saved. */
  readonly draft?: string;
}

/** The latest text of a stored document. */
export const textOf = ({ draft, saved }: StoredDocument): string => draft ?? saved.text;

/** Whether a record is in the format of this app. Others are left alone. */
export const isReadable = (record: object): boolean => 'version' in record && record.version === formatVersion;

const database = new Database('markeys', { documents: { keyPath: 'id' } });
const otherTabs = new BroadcastChannel('markeys.documents');

/** Calls back when another tab has stored or removed a document, and when the browser has closed or cleared them all. */
export function watchDocuments(onChange: (id: string) => void, onLost: () => void): void {
  otherTabs.onmessage = ({ data }) => onChange(data);
  database.onLost = onLost;
}

/** The stored documents, oldest first, and how many more are in a newer format. */
export async function loadDocuments(): Promise<{ documents: StoredDocument[]; unreadable: number }> {
  const records: StoredDocument[] = await database.read((stores) => stores.objectStore('documents').getAll());
  const documents = records.filter(isReadable).sort((a, b) => a.created - b.created);
  return { documents, unreadable: records.length - documents.length };
}

/** One record, which may be in a newer format. */
export function loadDocument(id: string): Promise<StoredDocument | undefined> {
  return database.read((stores) => stores.objectStore('documents').get(id));
}

/**
 * Replaces a revision of a document, or without `record` removes it. If another tab has written it since, nothing
 * changes and that tab's record is returned.
 */
export async function replaceDocument(
  id: string,
  revision: number,
  record?: StoredDocument,
): Promise<StoredDocument | undefined> {
  const theirs = await database.write(
    async (stores) => {
      const store = stores.objectStore('documents');
      const present: StoredDocument | undefined = await store.get(id);
      if (present && present.revision !== revision) return present;
      await (record ? store.put({ ...record, version: formatVersion }) : store.delete(id));
      return undefined;
    },
    // Drafts come several times a second, too often to wait for the disk.
    record?.draft === undefined ? 'strict' : 'relaxed',
  );
  if (!theirs) otherTabs.postMessage(id);
  return theirs;
}
