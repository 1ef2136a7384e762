import type { Extension } from '@codemirror/state';
import { type EditorCommand, lockBrowserKeys } from 'markeys';
import { extendEmacs } from 'markeys/emacs';
import { reportAs } from '../workspace/notices.ts';
import { openDialog } from '../workspace/open-dialog.ts';
import { openFiles, reopenInEncoding } from '../workspace/reading.ts';
import { saveActive } from '../workspace/saving.ts';
import { addDocument, closeDocument, findDocument, show, workspace } from '../workspace/workspace.ts';
import { millionCharacters } from './sample.ts';

/** Shows the document that is some tabs along. */
export function stepDocument(by: number): void {
  const { documents, active } = workspace.value;
  const next = active && documents.at((documents.indexOf(active) + by) % documents.length);
  if (next) show(next);
}

const closeActive = (): unknown => workspace.value.active && closeDocument(workspace.value.active);

const reopenActive = (): unknown =>
  workspace.value.active && reopenInEncoding(workspace.value.active).catch(reportAs('Not read again'));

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
  command('saveAs', 'Save as a file', () => saveActive(true)),
  command('closeDocument', 'Close the document', closeActive),
  command('nextDocument', 'Next document', () => stepDocument(1)),
  command('previousDocument', 'Previous document', () => stepDocument(-1)),
  command('openHistory', 'History: closed documents and earlier versions', () => openDialog.set('history')),
  command('reopenInEncoding', 'Read the file in another encoding', reopenActive),
  command('openSettings', 'Settings', () => openDialog.set('settings')),
  command('openSample', 'Open a sample of a million characters', openSample),
  command('lockBrowserKeys', 'Full screen, with Ctrl+N, Ctrl+T and Ctrl+W', takeBrowserKeys),
];

/** Emacs's file and buffer keys. */
export const emacsFileKeys: Extension = extendEmacs({
  commands: {
    'find-file': () => openFiles(),
    'write-file': () => saveActive(true),
    'kill-buffer': () => void closeActive(),
    'switch-to-buffer': {
      prompt: 'Switch to buffer: ',
      // As in Emacs, the first choice is another buffer than this one.
      choices() {
        const { documents, active } = workspace.value;
        return [...documents].sort((a, b) => Number(a === active) - Number(b === active)).map(({ name }) => name);
      },
      run: (_, name) => show(findDocument(name) ?? addDocument(name)),
    },
  },
  keys: {
    'C-x C-f': 'find-file',
    'C-x C-w': 'write-file',
    'C-x w': 'write-file',
    'C-x k': 'kill-buffer',
    'C-x b': 'switch-to-buffer',
    'C-x <right>': 'nextDocument',
    'C-x <left>': 'previousDocument',
  },
});
