import type { Extension } from '@codemirror/state';
import { vimExtension } from 'markeys/vim';
import { readRuntimeFile } from '../syntax/runtime.ts';
import { folder } from '../workspace/folder.ts';
import { openNamed, readNamed, writeNamed } from '../workspace/folder-files.ts';
import type { OpenDocument } from '../workspace/open-document.ts';
import { openFiles, revert } from '../workspace/reading.ts';
import type { Writer } from '../workspace/saving.ts';
import { save, writeOther } from '../workspace/saving.ts';
import { addDocument, closeDocument, workspace } from '../workspace/workspace.ts';
import { stepDocument } from './app-commands.ts';

/** Drops unsaved changes after `!`, and refuses to without it. */
async function leaveChanges(document: OpenDocument, force: boolean): Promise<void> {
  if (document.dirty && !force) throw new Error('E37: No write since last change (add ! to override)');
  await revert(document);
}

const active = (): OpenDocument => workspace.value.active as OpenDocument;

/** Vim's file commands. Names are those of the open folder's files, and of the open documents. */
export const vimFileCommands: Extension = vimExtension({
  files: {
    read: async (name) => (await readNamed(name)) ?? readRuntimeFile(name),
    write(name, text, { force }) {
      const document = active();
      const writer: Writer = (path, bytes) => writeNamed(path, bytes, force);
      if (text !== document.state.doc.toString()) return writeOther(document, name, text, writer);
      const isOwn = name === document.name && (document.disk || !folder.value);
      return isOwn ? save(document) : save(document, name, writer);
    },
    open(name, _view, { force }) {
      if (name === '.') return openFiles();
      if (!name || name === active().name) return leaveChanges(active(), force);
      return openNamed(name);
    },
  },
  async onQuit(_view, { force }) {
    const document = active();
    if (document.dirty) await leaveChanges(document, force);
    await closeDocument(document);
  },
  exCommands: {
    'bn[ext]': () => stepDocument(1),
    'bp[revious]': () => stepDocument(-1),
    'ene[w]': () => void addDocument(),
  },
});
