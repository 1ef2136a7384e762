// The stored form of documents and their drafts. A change to it needs a new version and a migration in `loadDocuments`.
import { type IDBPDatabase, openDB } from 'idb';
import type { DiskFile } from '../files/disk.ts';
import type { TextFile } from '../files/text-file.ts';

const formatVersion = 1;

/** A document as it is kept in the browser. */
export interface StoredDocument {
  readonly id: string;
  readonly name: string;
  readonly created: number;
  /** Counts the writes, so that a tab notices another's. */
  readonly revision: number;
  /** Whether saving writes a file, and not only to the browser. */
  readonly isFile: boolean;
  readonly disk?: DiskFile;
  readonly saved: TextFile;
  /** The text, where it has changes that are not saved. */
  readonly draft?: string;
}

let database: Promise<IDBPDatabase> | undefined;

function open(): Promise<IDBPDatabase> {
  database ??= openDB('markeys', 1, {
    upgrade: (created) => created.createObjectStore('documents', { keyPath: 'id' }),
  });
  return database;
}

/** The stored documents, oldest first, and how many more are in a newer format and are left alone. */
export async function loadDocuments(): Promise<{ documents: StoredDocument[]; unreadable: number }> {
  const records: (StoredDocument & { version: number })[] = await (await open()).getAll('documents');
  const documents = records.filter(({ version }) => version === formatVersion).sort((a, b) => a.created - b.created);
  return { documents, unreadable: records.length - documents.length };
}

/** Changes a record, unless another tab has written it since `revision`. Returns whether it did. */
async function ifUnchanged(id: string, revision: number, record?: object): Promise<boolean> {
  const { store, done } = (await open()).transaction('documents', 'readwrite');
  const change = async (): Promise<boolean> => {
    const present: StoredDocument | undefined = await store.get(id);
    if (present && present.revision !== revision) return false;
    await (record ? store.put(record) : store.delete(id));
    return true;
  };
  return (await Promise.all([change(), done]))[0];
}

/** Stores a document as the revision after its own. Returns false, and writes nothing, if another tab was first. */
export function storeDocument(document: StoredDocument): Promise<boolean> {
  return ifUnchanged(document.id, document.revision, {
    ...document,
    version: formatVersion,
    revision: document.revision + 1,
  });
}

/** Forgets a document, unless another tab has gone on with it. */
export function removeDocument(id: string, revision: number): Promise<boolean> {
  return ifUnchanged(id, revision);
}
