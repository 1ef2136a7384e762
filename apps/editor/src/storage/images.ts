// The stored form of pasted images. A change to it needs a new version and a migration on loading.
// An image is named by its contents, so copies of a document and its versions in the history share it.
import { fingerprint } from '../files/fingerprint.ts';
import { Database } from './database.ts';
import { loadDocuments, textOf } from './documents.ts';
import { eachVersionText } from './history.ts';

const formatVersion = 1;
/** How long an image is kept after a text was last seen to name it, in milliseconds. */
const keepingTime = 30 * 24 * 3600_000;

/** The address of a stored image in a text. */
export const storedImageAddress = /pasted\/[0-9a-z]{14}\.\w+/g;

const database = new Database('markeys.images', { images: {}, lastUses: {} });

/** Stores an image that is given as a `data:` address. Resolves to the address for a document to use. */
export async function storeImage(data: string, ending: string): Promise<string> {
  const address = `pasted/${fingerprint(data)}.${ending}`;
  await database.write(async (stores) => {
    await stores.objectStore('images').put({ version: formatVersion, data }, address);
    await stores.objectStore('lastUses').put({ address, time: Date.now() }, address);
  });
  return address;
}

/** A stored image as a `data:` address. */
export async function loadImage(address: string): Promise<string | undefined> {
  const record = await database.read((stores) => stores.objectStore('images').get(address));
  return record?.version === formatVersion ? record.data : undefined;
}

/** Removes old images that no document and no version names. */
export async function removeUnusedImages(): Promise<void> {
  const uses = await database.read((stores) => stores.objectStore('lastUses').getAll());
  const old = uses.filter(({ time }) => Date.now() - time > keepingTime);
  if (!old.length) return;
  const { documents, unreadable } = await loadDocuments();
  if (unreadable) return;
  const named = new Set<string>();
  const note = (text: string): void => {
    for (const [address] of text.matchAll(storedImageAddress)) named.add(address);
  };
  for (const document of documents) for (const text of [textOf(document), document.saved.text]) note(text);
  await eachVersionText(note);
  await database.write(async (stores) => {
    const [images, lastUses] = [stores.objectStore('images'), stores.objectStore('lastUses')];
    for (const { address, time } of old) {
      const isPastedAgain = (await lastUses.get(address))?.time !== time;
      if (named.has(address)) await lastUses.put({ address, time: Date.now() }, address);
      else if (!isPastedAgain) await Promise.all([images.delete(address), lastUses.delete(address)]);
    }
  });
}
