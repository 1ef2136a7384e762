import { type EditorCommand, lockBrowserKeys } from 'markeys';
import { copyRichText, exportHtml } from '../preview/export.ts';
import { printDocument } from '../preview/print.ts';
import { pickFolder } from '../workspace/folder.ts';
import { reportAs } from '../workspace/notices.ts';
import { openDialog } from '../workspace/open-dialog.ts';
import type { OpenDocument } from '../workspace/open-document.ts';
import { changeSettings, settings } from '../workspace/preferences.ts';
import { openFiles, reopenInEncoding } from '../workspace/reading.ts';
import { saveActive } from '../workspace/saving.ts';
import { addDocument, closeDocument, show, workspace } from '../workspace/workspace.ts';
import { millionCharacters } from './sample.ts';

/** Shows the document that is some tabs along. */
export function stepDocument(by: number): void {
  const { documents, active } = workspace.value;
  const next = active && documents.at((documents.indexOf(active) + by) % documents.length);
  if (next) show(next);
}

/** An action on the document in view, whose failure is shown. */
function onActive(failed: string, action: (document: OpenDocument) => Promise<unknown>): () => void {
  return () => void (workspace.value.active && action(workspace.value.active).catch(reportAs(failed)));
}

/** Closes the document in view. */
export const closeActive = onActive('Not closed', closeDocument);
/** Prints it. */
export const printActive = onActive('Not printed', printDocument);
/** Exports it as HTML. */
export const exportActive = onActive('Not exported', exportHtml);
/** Copies it as rich text. */
export const copyActive = onActive('Not copied', copyRichText);

/** Opens the folder that a person picks. */
export const openFolder = (): unknown => pickFolder().catch(reportAs('Not opened'));

/** Opens the large sample. */
export const openSample = (): unknown => addDocument('A million characters.md', millionCharacters());

/** Goes to full screen with the browser's own keys taken. */
export const takeBrowserKeys = (): unknown => lockBrowserKeys().catch(reportAs('The keys could not be taken'));

const command = (id: string, title: string, action: () => unknown): EditorCommand => ({
  id,
  title,
  category: 'Documents',
  run() {
    action();
    return true;
  },
});

/** The app's commands, for the palette and for rebinding. People's stored bindings name these ids. */
export const appCommands: readonly EditorCommand[] = [
  command('newDocument', 'New document', () => addDocument()),
  command('openFile', 'Open a file', () => openFiles()),
  command('openFolder', 'Open a folder', openFolder),
  command('saveAs', 'Save as a file', () => saveActive(true)),
  command('closeDocument', 'Close the document', closeActive),
  command('nextDocument', 'Next document', () => stepDocument(1)),
  command('previousDocument', 'Previous document', () => stepDocument(-1)),
  command('openHistory', 'History: closed documents and earlier versions', () => openDialog.set('history')),
  command('reopenInEncoding', 'Read the file in another encoding', onActive('Not read again', reopenInEncoding)),
  command('printDocument', 'Print', printActive),
  command('exportHtml', 'Export as HTML', exportActive),
  command('copyRichText', 'Copy as rich text', copyActive),
  command('toggleOutline', 'Show or hide the outline', () => changeSettings({ outline: !settings.value.outline })),
  command('openSettings', 'Settings', () => openDialog.set('settings')),
  command('openSample', 'Open a sample of a million characters', openSample),
  command('lockBrowserKeys', 'Full screen, with Ctrl+N, Ctrl+T and Ctrl+W', takeBrowserKeys),
];
