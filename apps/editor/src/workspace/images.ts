import { dataAddress } from '../files/data-address.ts';
import { fileAt } from '../files/folder.ts';
import { loadImage, storedImageAddress, storeImage } from '../storage/images.ts';
import { allowedFolder, folder, pathInside, pathOf } from './folder.ts';
import { writeNamed } from './folder-files.ts';
import type { OpenDocument } from './open-document.ts';

/** The largest image that is pasted or shown from a folder, in bytes. */
const sizeLimit = 20_000_000;

function checkSize({ name, size }: File): void {
  if (size > sizeLimit) throw new Error(`${name} is over the limit of ${sizeLimit / 1e6} MB for an image.`);
}

async function keepImage(document: OpenDocument, image: File): Promise<string> {
  const type = /^image\/(\w+)/.exec(image.type)?.[1];
  if (!type) throw new Error(`${image.name} is not an image.`);
  checkSize(image);
  const ending = type.replace('jpeg', 'jpg');
  const root = await allowedFolder();
  const base = await pathOf(document);
  if (!root || base === undefined) return storeImage(await dataAddress(image), ending);
  const stem = image.name.replace(/\.\w+$/, '').replace(/[^\p{L}\p{M}\p{N}_-]+/gu, '-') || 'image';
  let name = `${stem}.${ending}`;
  for (let number = 2; await fileAt(root, pathInside(name, base)); number++) name = `${stem}-${number}.${ending}`;
  await writeNamed(pathInside(name, base), image);
  return name;
}

let adding: Promise<unknown> = Promise.resolve();

/** Keeps a pasted image beside a document in the folder, else in the browser. Resolves to its address. */
export function addImage(document: OpenDocument, image: File): Promise<string> {
  // In turn, or two images of one name would both find it free.
  const added = adding.then(() => keepImage(document, image));
  adding = added.catch(() => {});
  return added;
}

/** The image that a relative address in a document means, as a `data:` address. Throws if there is none. */
export async function findImage(document: OpenDocument, address: string): Promise<string> {
  const stored = address.search(storedImageAddress) === 0 && (await loadImage(address));
  if (stored) return stored;
  if (!folder.value?.paths) throw new Error(`${address} shows only while its folder is open.`);
  const { root } = folder.value;
  const file = await (await fileAt(root, pathInside(address, await pathOf(document))))?.getFile();
  if (!file) throw new Error(`${address} is not in the folder.`);
  checkSize(file);
  return dataAddress(file);
}

/** A text with its stored images in it, in place of their addresses, so that one file holds all of it. */
export async function withImagesInside(text: string): Promise<string> {
  // After `](`, `]:` or `src=`: elsewhere it is only a name.
  const uses = new RegExp(`(\\]\\(\\s*<?|\\]:\\s*<?|src=["']?)(${storedImageAddress.source})`, 'g');
  const images = new Map<string, string | undefined>();
  for (const [, , address = ''] of text.matchAll(uses)) images.set(address, await loadImage(address));
  return images.size ? text.replace(uses, (_, before, address) => before + (images.get(address) ?? address)) : text;
}
