import type { EditorView } from '@codemirror/view';
import { loadDocuments, type StoredDocument } from '../storage/documents.ts';
import welcome from '../welcome.md?raw';
import { ask, notify, reportAs } from './notices.ts';
import { newId, OpenDocument } from './open-document.ts';
import { changeSettings, settings } from './preferences.ts';
import { Store } from './store.ts';

/** The open documents and the one that is shown. */
export const workspace = new Store<{ documents: readonly OpenDocument[]; active?: OpenDocument }>({ documents: [] });

/** The one editor view, once it is mounted. */
export const editorView = new Store<EditorView | undefined>(undefined);

/** Tells components that a document has changed. */
export const refresh = (): void => workspace.set({ ...workspace.value });

function openStored(stored: StoredDocument): OpenDocument {
  return new OpenDocument(stored, () => {
    changeSettings({ lastDocument: workspace.value.active?.id });
    refresh();
  });
}

/** Shows a document. */
export function show(active: OpenDocument): void {
  workspace.set({ ...workspace.value, active });
  changeSettings({ lastDocument: active.id });
}

/** Puts the focus in the editor, bringing it into view if only the preview is. */
export function focusEditor(): void {
  if (settings.value.layout === 'preview') changeSettings({ layout: 'editor' });
  // At once if it can, so that no key is lost, and again when React has shown it.
  editorView.value?.focus();
  queueMicrotask(() => editorView.value?.focus());
}

function freeName(wanted: string): string {
  let name = wanted;
  for (let number = 2; findDocument(name); number++) name = wanted.replace(/(\.\w+)?$/, ` ${number}$1`);
  return name;
}

/** The open document with a name. */
export function findDocument(name: string): OpenDocument | undefined {
  return workspace.value.documents.find((document) => document.name === name);
}

/** Opens a new tab. It is stored once it changes, or at once if it is a file. */
export function addDocument(name = 'Untitled.md', text = '', file: Partial<StoredDocument> = {}): OpenDocument {
  const saved = { text, encoding: 'utf-8', bom: false };
  const document = openStored({
    id: newId(),
    name: freeName(name),
    created: Date.now(),
    revision: 0,
    isFile: false,
    saved,
    ...file,
  });
  workspace.set({ documents: [...workspace.value.documents, document], active: document });
  show(document);
  if (document.isFile) document.storeSoon();
  return document;
}

/** Closes a tab, asking first if text would be lost, unless `force` is set. */
export async function closeDocument(document: OpenDocument, force = false): Promise<void> {
  const onlyHere = !document.isFile && document.state.doc.length > 0;
  if (!force && (document.dirty || onlyHere)) {
    const text = document.isFile
      ? 'Its unsaved changes will be lost.'
      : 'It is only in this browser, so closing it deletes it.';
    if (!(await ask({ kind: 'confirm', title: `Close ${document.name}?`, text, answers: ['Close and discard'] })))
      return;
  }
  const { documents, active } = workspace.value;
  const rest = documents.filter((other) => other !== document);
  const next = active === document ? (rest[documents.indexOf(document)] ?? rest.at(-1)) : active;
  workspace.set({ documents: rest, active: next });
  if (next) show(next);
  else addDocument();
  await document.forget().catch(reportAs(`${document.name} could not be removed from the browser's storage`));
}

/** Opens what was stored, or on a first visit the document that teaches the keys. */
export async function startWorkspace(): Promise<void> {
  const stored = await loadDocuments().catch(reportAs('Documents cannot be kept in this browser'));
  if (stored?.unreadable)
    notify(`${stored.unreadable} stored documents are from a newer Markeys, and were left as they are.`, true);
  const documents = (stored?.documents ?? []).map(openStored);
  workspace.set({ documents, active: documents.find(({ id }) => id === settings.value.lastDocument) ?? documents[0] });
  // Its id is fixed, so that two tabs agree on which document it is.
  if (!documents.length) addDocument('Welcome.md', welcome, stored?.unreadable ? {} : { id: 'welcome' });
  const flush = (): void => {
    for (const document of workspace.value.documents) document.flush();
  };
  document.addEventListener('visibilitychange', flush);
  addEventListener('beforeunload', (event) => {
    flush();
    if (workspace.value.documents.some(({ dirty }) => dirty)) event.preventDefault();
  });
}
