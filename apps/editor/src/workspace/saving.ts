import type { Contents } from '../files/disk.ts';
import { Cancelled, type DiskFile, hasChanged, overwrite, readAgain, writeNewFile } from '../files/disk.ts';
import { lineEnds } from '../files/line-ends.ts';
import { withNote } from '../files/names.ts';
import { plainFile, type TextFile } from '../files/text-file.ts';
import { bytesOf, withText } from '../files/write-text.ts';
import { pathOf } from './folder.ts';
import { writeNamed } from './folder-files.ts';
import { withImagesInside } from './images.ts';
import { ask, causeOf, notify } from './notices.ts';
import type { OpenDocument } from './open-document.ts';
import { readFile } from './reading.ts';
import { addDocument, refresh, workspace } from './workspace.ts';

/** Writes a new file by its name. */
export type Writer = (name: string, contents: Contents) => Promise<DiskFile | undefined>;

/** How long the writing of a file waits for the browser's storage, in milliseconds. */
const storagePatience = 2000;

/** Throws unless the file is as it was read, or a person agrees to replace it. Its text then goes into the history. */
async function confirmUnchanged(document: OpenDocument, disk: DiskFile): Promise<void> {
  const { name, saved } = document;
  const file = await readAgain(disk);
  if (!file || !hasChanged(disk, file)) return;
  const [beside, replace] = ['Open it beside mine', 'Overwrite it'];
  const text = 'Saving would replace those changes with your text.';
  const answer = await ask({ kind: 'confirm', title: `${name} has changed on disk`, text, answers: [beside, replace] });
  const reading = answer ? readFile(file, saved.file.encoding) : undefined;
  const theirs = await (answer === replace ? reading?.catch(() => undefined) : reading);
  if (theirs && answer === beside) addDocument(withNote(name, '(on disk)'), '', { saved: theirs });
  if (answer !== replace) throw new Error(`${name} has changed on disk.`);
  if (theirs) document.keep('overwritten', theirs);
}

async function write(document: OpenDocument, newName: string | undefined, writer: Writer): Promise<void> {
  const { text, state, saved, disk } = document;
  const goesToFile = (): boolean => newName !== undefined || document.isFile;
  // Storing shows whether another tab has changed it. It is then a copy, and the file is not its own.
  if (goesToFile())
    await Promise.race([document.store().catch(() => {}), new Promise((done) => setTimeout(done, storagePatience))]);
  if (!goesToFile()) {
    const unencoded = (): TextFile => ({ ...saved.file, text, bytes: undefined });
    await document.store({ file: await withText(saved.file, text).catch(unencoded), doc: state.doc });
    return;
  }
  const now = { file: await withText(saved.file, text), doc: state.doc };
  const bytes = await bytesOf(now.file, await withImagesInside(text));
  if (newName === undefined && disk) {
    await confirmUnchanged(document, disk);
    document.disk = await overwrite(disk.handle, bytes);
  } else {
    document.disk = await (newName === undefined ? writeNamed(document.name, bytes) : writer(newName, bytes));
    document.isFile = true;
    document.name = document.disk
      ? ((await pathOf(document)) ?? document.disk.handle.name)
      : (newName ?? document.name);
  }
  // A page never learns whether a download was kept, so that text is saved only once the browser has it too.
  if (!document.disk) return document.store(now);
  document.markSaved(now);
  await document.store().catch(() => {});
}

let saving: Promise<unknown> = Promise.resolve();
let underWay = 0;

/** Whether a save has begun and not ended. */
export const isSaving = (): boolean => underWay > 0;

/** Saves a document where it came from, or with `newName` as a new file. A failure is shown, and rejects too. */
export function save(document: OpenDocument, newName?: string, writer: Writer = writeNewFile): Promise<void> {
  const topic = `saving ${document.id}`;
  underWay++;
  // In turn, or a second save would take the first one's write for someone else's.
  const saved = saving
    .then(() => write(document, newName, writer))
    .finally(() => {
      underWay--;
      refresh();
    });
  saving = saved.then(
    () => notify(`Saved ${document.name}${document.isFile ? '' : ' in this browser'}`, false, topic),
    (failure) =>
      failure instanceof Cancelled ||
      notify(`${document.name} was not saved, though its text is still here: ${causeOf(failure)}`, true, topic),
  );
  return saved;
}

/** Saves the document in view, for a button or a hotkey. */
export function saveActive(asNewFile = false): void {
  const { active } = workspace.value;
  if (active) save(active, asNewFile ? active.name : undefined).catch(() => {});
}

const asRead = new WeakMap<object, TextFile>();

/** Has the next save write another encoding. Going back to the first gives the first bytes back. */
export function setEncoding(document: OpenDocument, encoding: string): void {
  const { file, doc } = document.saved;
  const first = asRead.get(doc) ?? file;
  asRead.set(doc, first);
  const other = { text: file.text, encoding, bom: encoding.startsWith('utf-16') };
  document.markSaved({ file: first.encoding === encoding && first.text === file.text ? first : other, doc });
  document.storeSoon();
  refresh();
}

/** Writes a text that is not the whole document to a new file. Some of its lines keep its encoding and line ends. */
export async function writeOther(
  { state, saved }: OpenDocument,
  name: string,
  text: string,
  writer: Writer,
): Promise<void> {
  const isPart = state.doc.toString().includes(text.trimEnd());
  const file = isPart ? saved.file : plainFile(text);
  await writer(name, await bytesOf(file, isPart ? text.replaceAll('\n', state.field(lineEnds).usual) : text));
}
