import { diskFileOf, type FileWithHandle, overwrite, pickFiles, readAgain, writeNewFile } from '../files/disk.ts';
import { bytesOf, readTextFile, type TextFile } from '../files/text-file.ts';
import { ask, notify, reportAs } from './notices.ts';
import type { OpenDocument } from './open-document.ts';
import { addDocument, focusEditor, refresh, show, workspace } from './workspace.ts';

/** Reads a file as text, asking for its code page if it is not Unicode. */
export function readFile(file: File): Promise<TextFile | undefined> {
  return readTextFile(file, (candidates, bytes) => ask({ kind: 'encoding', name: file.name, candidates, bytes }));
}

async function openFile(file: FileWithHandle): Promise<void> {
  for (const document of workspace.value.documents) {
    if (file.handle && (await document.disk?.handle.isSameEntry(file.handle))) {
      show(document);
      if (!document.dirty && document.disk?.modified !== file.lastModified) await revert(document);
      return;
    }
  }
  const saved = await readFile(file);
  if (saved) addDocument(file.name, '', { saved, isFile: true, disk: file.handle && diskFileOf(file.handle, file) });
}

/** Opens each of some files, or those that a person picks. One that cannot be opened does not stop the others. */
export async function openFiles(files: Promise<FileWithHandle[]> = pickFiles()): Promise<void> {
  for (const file of (await files.catch(reportAs('Not opened'))) ?? [])
    await openFile(file).catch(reportAs('Not opened'));
  focusEditor();
}

/** Goes back to what is saved: the file as it now is on disk, else the last saved text. */
export async function revert(document: OpenDocument): Promise<void> {
  const file = document.disk && (await readAgain(document.disk));
  const saved = file ? await readFile(file) : document.saved;
  if (!saved) return;
  if (file && document.disk) document.disk = diskFileOf(document.disk.handle, file);
  document.load(saved);
  document.storeSoon();
  refresh();
}

async function writeOver(document: OpenDocument, bytes: Uint8Array<ArrayBuffer>): Promise<void> {
  const { disk, name } = document;
  if (!disk) return;
  const file = await readAgain(disk);
  if (file && (file.lastModified !== disk.modified || file.size !== disk.size)) {
    const answers = ['Open it beside mine', 'Overwrite it'];
    const answer = await ask({
      kind: 'confirm',
      title: `${name} has changed on disk`,
      text: 'Saving would replace those changes with your text.',
      answers,
    });
    const theirs = answer === answers[0] ? await readFile(file) : undefined;
    if (theirs) addDocument(name.replace(/(\.\w+)?$/, ' (on disk)$1'), '', { saved: theirs });
    if (answer !== answers[1]) throw new Error(`${name} has changed on disk.`);
  }
  document.disk = await overwrite(disk, bytes);
}

async function write(document: OpenDocument, newName: string | undefined): Promise<void> {
  const { doc } = document.state;
  const contents = document.contents();
  if (newName === undefined && document.disk) await writeOver(document, bytesOf(contents));
  else if (newName !== undefined || document.isFile) {
    document.disk = await writeNewFile(newName ?? document.name, bytesOf(contents));
    document.name = document.disk?.handle.name ?? newName ?? document.name;
    document.isFile = true;
  }
  const undo = document.markSaved(contents, doc);
  await document.store().catch((failure) => {
    // Where the browser's storage is the only home, the text has not been saved.
    if (document.isFile) return reportAs(`No draft of ${document.name} could be kept`)(failure);
    undo();
    throw failure;
  });
  notify(`Saved ${document.name}${document.isFile ? '' : ' in this browser'}`);
}

let saving: Promise<unknown> = Promise.resolve();

/** Saves a document where it came from, or with `newName` as a new file. A failure is shown, and rejects too. */
export function save(document: OpenDocument, newName?: string): Promise<void> {
  // In turn, or a second save would take the first one's write for someone else's.
  const saved = saving.then(() => write(document, newName)).finally(refresh);
  saving = saved.catch(reportAs(`${document.name} was not saved, though its text is still here`));
  return saved;
}

/** Saves the document in view, for a button or a hotkey. */
export function saveActive(asNewFile = false): void {
  const { active } = workspace.value;
  if (active) save(active, asNewFile ? active.name : undefined).catch(() => {});
}
