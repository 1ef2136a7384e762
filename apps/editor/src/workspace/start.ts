// What the workspace does as a page starts and ends.

import { withNote } from '../files/names.ts';
import { loadDocuments, watchDocuments } from '../storage/documents.ts';
import { removeUnusedImages } from '../storage/images.ts';
import { continuing, loadRescues, type Rescue, removeRescue } from '../storage/rescues.ts';
import welcome from '../welcome.md?raw';
import { startFolder } from './folder.ts';
import { causeOf, dismissTopic, notify, reportAs } from './notices.ts';
import { settings } from './preferences.ts';
import { isSaving } from './saving.ts';
import { addDocument, closing, documentById, followStored, openStored, show, workspace } from './workspace.ts';

/** Gives a document the text that a page left behind. If another tab has gone on with it, both are kept. */
async function recover(key: string, rescue: Rescue): Promise<void> {
  const { id, name, isFile, encoding, bom, text } = rescue;
  let document = documentById(id);
  const continued = document && continuing(rescue, document.text);
  if (continued !== undefined) document?.replaceText(continued);
  else if (text === undefined) notify(`The last changes to ${name} were too large to outlast their page.`, true);
  else {
    // By its key, a copy is the same one in every tab that recovers it.
    const about = document ? { id: key, name: withNote(name, '(copy)') } : { id, name, isFile };
    const saved = { text: '', encoding, bom };
    document = documentById(about.id) ?? addDocument(about.name, '', { ...about, saved, draft: text });
  }
  if (document) document.recoveredFrom = key;
  // Its failure is shown, and the next page tries again.
  await document?.store();
  removeRescue(key);
}

async function openWhatIsStored(): Promise<{ unreadable: number } | undefined> {
  try {
    const { documents, unreadable } = await loadDocuments();
    const wanted = settings.value.lastDocument;
    dismissTopic('loading');
    if (unreadable) notify(`${unreadable} stored documents are from a newer Markeys, and were left as they are.`, true);
    for (const stored of documents) documentById(stored.id) ? followStored(stored.id) : openStored(stored);
    for (const [key, rescue] of loadRescues()) recover(key, rescue).catch(() => {});
    const first = documentById(wanted) ?? workspace.value.active ?? workspace.value.documents[0];
    if (first) show(first);
    return { unreadable };
  } catch (failure) {
    if (!workspace.value.active)
      notify(`Documents cannot be kept in this browser: ${causeOf(failure)}`, true, 'loading');
    setTimeout(openWhatIsStored, 2000);
    return undefined;
  }
}

function storeAgain(): void {
  notify('The browser has closed or cleared its storage. The open documents are being stored again.', true, 'lost');
  Promise.all(workspace.value.documents.map((document) => document.storeAgain())).then(
    () => notify('The browser closed or cleared its storage. The open documents are stored again.', false, 'lost'),
    () => dismissTopic('lost'),
  );
}

function prepareToEnd(): void {
  for (const document of [...workspace.value.documents, ...closing.keys()]) document.rescue();
  for (const document of workspace.value.documents) if (!document.isStored) document.store().catch(() => {});
}

/** Asks the browser not to clear the storage when room is short. Firefox asks the person, so it waits for some text. */
function askToPersist(): void {
  const stop = workspace.subscribe(() => {
    if (!workspace.value.documents.some(({ dirty, isStored }) => dirty || !isStored)) return;
    stop();
    navigator.storage?.persist?.().catch(reportAs('The browser could not be asked to keep the documents'));
  });
}

/** Opens what was stored, or on a first visit the document that teaches the keys. */
export async function startWorkspace(): Promise<void> {
  askToPersist();
  watchDocuments(followStored, storeAgain);
  const stored = await openWhatIsStored();
  // Its id is fixed, so that two tabs agree on which document it is.
  if (!workspace.value.active) addDocument('Welcome.md', welcome, stored?.unreadable === 0 ? { id: 'welcome' } : {});
  // Without storage there is no folder to remember and no image to remove, and that has been said.
  void Promise.allSettled([startFolder(), removeUnusedImages()]);
  document.addEventListener('visibilitychange', () => document.hidden && prepareToEnd());
  addEventListener('pagehide', prepareToEnd);
  addEventListener('beforeunload', (event) => {
    const isAtRisk = workspace.value.documents.some(({ dirty, isStored }) => dirty || !isStored);
    if (isAtRisk || closing.size || isSaving()) event.preventDefault();
    prepareToEnd();
  });
}
