import type { Extension } from '@codemirror/state';
import { vimExtension } from 'markeys/vim';
import { readRuntimeFile } from '../syntax/runtime.ts';
import type { OpenDocument } from '../workspace/open-document.ts';
import { openFiles, revert } from '../workspace/reading.ts';
import { save, writeOther } from '../workspace/saving.ts';
import { addDocument, closeDocument, findDocument, show, workspace } from '../workspace/workspace.ts';
import { stepDocument } from './app-commands.ts';

/** Drops unsaved changes after `!`, and refuses to without it. */
async function leaveChanges(document: OpenDocument, force: boolean): Promise<void> {
  if (document.dirty && !force) throw new Error('E37: No write since last change (add ! to override)');
  await revert(document);
}

const active = (): OpenDocument => workspace.value.active as OpenDocument;

/** Vim's file commands. A page cannot reach a file by its name, so names are those of the open documents. */
export const vimFileCommands: Extension = vimExtension({
  files: {
    read: (name) => findDocument(name)?.state.doc.toString() ?? readRuntimeFile(name),
    write(name, text) {
      const document = active();
      if (text !== document.state.doc.toString()) return writeOther(document, name, text);
      return save(document, name === document.name ? undefined : name);
    },
    open(name, _view, { force }) {
      if (name === '.') return openFiles();
      if (!name || name === active().name) return leaveChanges(active(), force);
      return show(findDocument(name) ?? addDocument(name));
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
