import { newId, withNote } from '../files/names.ts';
import { plainFile } from '../files/text-file.ts';
import { isReadable, loadDocument, type StoredDocument } from '../storage/documents.ts';
import { ask, causeOf, reportAs } from './notices.ts';
import { OpenDocument } from './open-document.ts';
import { changeSettings } from './preferences.ts';
import { Store } from './store.ts';

/** The open documents and the one that is shown. */
export const workspace = new Store<{ documents: readonly OpenDocument[]; active?: OpenDocument }>({ documents: [] });

/** The documents that have left their tabs and are not yet in the history. */
export const closing = new Map<OpenDocument, Promise<unknown>>();

/** Tells components that a document has changed. */
export const refresh = (): void => workspace.set({ ...workspace.value });

/** Gives a record a tab, behind the one that is shown. */
export function openStored(stored: StoredDocument): OpenDocument {
  const document = new OpenDocument(stored, {
    onChange: refresh,
    onCopied(id) {
      changeSettings({ lastDocument: workspace.value.active?.id });
      followStored(id);
    },
  });
  workspace.set({ ...workspace.value, documents: [...workspace.value.documents, document] });
  return document;
}

/** Shows a document. */
export function show(active: OpenDocument): void {
  workspace.set({ ...workspace.value, active });
  changeSettings({ lastDocument: active.id });
}

/** The open document with a name. */
export function findDocument(name: string): OpenDocument | undefined {
  return workspace.value.documents.find((document) => document.name === name);
}

/** The open document with an id. */
export function documentById(id: string): OpenDocument | undefined {
  return workspace.value.documents.find((document) => document.id === id);
}

/** Opens a new tab. It is stored once it changes, or at once if `from` gives it a saved text. */
export function addDocument(wanted = 'Untitled.md', text = '', from: Partial<StoredDocument> = {}): OpenDocument {
  let name = wanted;
  for (let number = 2; findDocument(name); number++) name = withNote(wanted, String(number));
  const blank = { id: newId(), name, created: Date.now(), revision: 0, isFile: false, saved: plainFile(text) };
  const document = openStored({ ...blank, ...from });
  show(document);
  if (from.saved) document.storeAnyway().catch(() => {});
  return document;
}

function removeTab(document: OpenDocument): void {
  const { documents, active } = workspace.value;
  const rest = documents.filter((other) => other !== document);
  const next = active === document ? (rest[documents.indexOf(document)] ?? rest.at(-1)) : active;
  workspace.set({ documents: rest, active: next ?? active });
  if (next) show(next);
  else addDocument();
}

/** Opens, updates or closes the tab of a document that another browser tab has stored or removed. */
export function followStored(id: string): void {
  const follow = async (): Promise<void> => {
    await Promise.allSettled(closing.values());
    const stored = documentById(id) ? undefined : await loadDocument(id);
    const document = documentById(id);
    if (document && !(await document.follow())) removeTab(document);
    else if (!document && stored && isReadable(stored)) openStored(stored);
  };
  follow().catch(reportAs("Another tab's changes could not be read"));
}

async function moveToHistory(document: OpenDocument): Promise<void> {
  try {
    await document.close();
  } catch (failure) {
    workspace.set({ documents: [...workspace.value.documents, document], active: document });
    const title = `${document.name} could not be put in the history`;
    const text = `Closing it now would lose what is only in this browser: ${causeOf(failure)}`;
    if (!(await ask({ kind: 'confirm', title, text, answers: ['Close anyway'] }))) return document.storeSoon();
    removeTab(document);
    await document.close(false).catch(reportAs(`${document.name} could not be removed from the browser's storage`));
  }
}

/** Closes a tab, asking first if its text is in no file, unless `force` is set. The text goes into the history. */
export async function closeDocument(document: OpenDocument, force = false): Promise<void> {
  const onlyHere = !document.isFile && document.state.doc.length > 0;
  if (!force && (document.dirty || onlyHere)) {
    const text = `${document.isFile ? 'It has unsaved changes.' : 'It is only in this browser.'} You can get it back from the history for a time.`;
    if (!(await ask({ kind: 'confirm', title: `Close ${document.name}?`, text, answers: ['Close and discard'] })))
      return;
  }
  if (!workspace.value.documents.includes(document)) return;
  removeTab(document);
  const closed = moveToHistory(document).finally(() => closing.delete(document));
  closing.set(document, closed);
  await closed;
}
