// The stored form of the history. A change to it needs a new version and a migration on loading.
import { fingerprint } from '../files/fingerprint.ts';
import type { TextFile } from '../files/text-file.ts';
import { Database } from './database.ts';

const formatVersion = 1;

/** How many closed documents and earlier versions are kept, and how many characters of each kind. */
export const historyLimits = { closed: 200, versions: 1000, characters: 100_000_000 };

/** A text that is to go into the history. */
export interface Version {
  readonly documentId: string;
  readonly name: string;
  /** What it was when it left its document. */
  readonly kind: 'closed' | 'discarded' | 'saved' | 'draft' | 'overwritten';
  readonly time: number;
  readonly file: TextFile;
}

/** What the history lists of a text. */
export interface HistoryEntry extends Omit<Version, 'file'> {
  readonly id: string;
  readonly length: number;
  readonly start: string;
}

const database = new Database('markeys.history', { entries: { keyPath: 'id' }, files: {} });

function newestFirst(records: (HistoryEntry & { version: number })[]): HistoryEntry[] {
  return records.filter(({ version }) => version === formatVersion).sort((a, b) => b.time - a.time);
}

/** Those of some entries, newest first, that are past the limits. Saving often never pushes out a closed document. */
export function pastLimits(entries: readonly HistoryEntry[]): HistoryEntry[] {
  const used = { closed: { count: 0, length: 0 }, versions: { count: 0, length: 0 } };
  return entries.filter(({ kind, length }) => {
    const share = kind === 'closed' || kind === 'discarded' ? 'closed' : 'versions';
    const total = used[share];
    total.length += length;
    return ++total.count > historyLimits[share] || (total.count > 1 && total.length > historyLimits.characters);
  });
}

/** Adds a text to the history, where it takes the place of the same one from before. */
export async function keepVersion({ file, ...about }: Version): Promise<void> {
  const { text } = file;
  if (!text) return;
  const id = `${about.documentId} ${about.kind} ${fingerprint(text)}`;
  await database.write(async (stores) => {
    const [entries, files] = [stores.objectStore('entries'), stores.objectStore('files')];
    await files.put(file, id);
    await entries.put({ ...about, version: formatVersion, id, length: text.length, start: text.slice(0, 120) });
    for (const old of pastLimits(newestFirst(await entries.getAll())))
      await Promise.all([entries.delete(old.id), files.delete(old.id)]);
  });
}

/** The history, newest first. */
export async function loadHistory(): Promise<HistoryEntry[]> {
  return newestFirst(await database.read((stores) => stores.objectStore('entries').getAll()));
}

/** The text of an entry. Throws if it has gone meanwhile. */
export async function loadVersion({ id }: HistoryEntry): Promise<TextFile> {
  const file = await database.read((stores) => stores.objectStore('files').get(id));
  if (!file) throw new Error('it is no longer in the history.');
  return file;
}

/** Removes an entry for good. */
export async function deleteVersion({ id }: HistoryEntry): Promise<void> {
  await database.write((stores) =>
    Promise.all(['entries', 'files'].map((name) => stores.objectStore(name).delete(id))),
  );
}

/** Calls back with each text, one at a time: together they may be too large to hold. */
export function eachVersionText(visit: (text: string) => void): Promise<void> {
  return database.read(async (stores) => {
    for await (const { value } of stores.objectStore('files')) visit(value.text);
  });
}
