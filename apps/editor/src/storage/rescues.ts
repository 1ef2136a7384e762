// The stored form of text that a page leaves behind as it ends. A change to it needs a new version and a migration.
// IndexedDB drops a write that is under way then; `localStorage` takes one at once.
import { applyDifferences, type Difference, differences } from '../files/differences.ts';
import { fingerprint } from '../files/fingerprint.ts';
import { type StoredDocument, textOf } from './documents.ts';
import { LocalRecord } from './local-record.ts';

const formatVersion = 1;
const keyPrefix = 'markeys.rescue.';

/** A document whose latest text may not have reached IndexedDB. */
export interface Rescue extends Pick<StoredDocument, 'id' | 'name' | 'isFile'> {
  readonly encoding: string;
  readonly bom: boolean;
  /** Left out where there is no room for it. */
  readonly text?: string;
  /** The texts that IndexedDB may have, by fingerprint; without `text`, each with the changes that lead to it. */
  readonly bases: Readonly<Record<string, readonly Difference[]>>;
}

const recordOf = (key: string): LocalRecord<Rescue> => new LocalRecord(keyPrefix + key, formatVersion);

/** Leaves a document behind. `bases` are its last stored record and any that is on its way. Throws if there is no room. */
export function storeRescue(key: string, document: StoredDocument, bases: readonly StoredDocument[]): void {
  const { id, name, isFile, saved } = document;
  const text = textOf(document);
  const write = (whole: boolean): void => {
    const ways = [...bases, document]
      .map(textOf)
      .map((base) => [fingerprint(base), whole ? [] : differences(base, text)]);
    const about = { id, name, isFile, encoding: saved.encoding, bom: saved.bom };
    recordOf(key).write({ ...about, text: whole ? text : undefined, bases: Object.fromEntries(ways) });
  };
  try {
    write(true);
  } catch {
    write(false);
  }
}

/** What pages have left behind, by key. Any in a newer format is left alone. */
export function loadRescues(): [key: string, rescue: Rescue][] {
  return Object.keys(localStorage).flatMap((name): [string, Rescue][] => {
    const key = name.slice(keyPrefix.length);
    try {
      const rescue = name.startsWith(keyPrefix) && recordOf(key).read();
      return rescue ? [[key, rescue]] : [];
    } catch {
      return [];
    }
  });
}

/** The rescued text, if it goes on from `base`. */
export function continuing({ text, bases }: Rescue, base: string): string | undefined {
  const changes = bases[fingerprint(base)];
  return changes && (text ?? applyDifferences(base, changes));
}

/** Forgets a rescue, once its text is stored. */
export const removeRescue = (key: string): void => localStorage.removeItem(keyPrefix + key);
