import type { Extension } from '@codemirror/state';
import { type EmacsAction, type EmacsPrompt, extendEmacs } from 'markeys/emacs';
import { folder } from '../workspace/folder.ts';
import { openNamed } from '../workspace/folder-files.ts';
import { openFiles } from '../workspace/reading.ts';
import { saveActive } from '../workspace/saving.ts';
import { addDocument, findDocument, show, workspace } from '../workspace/workspace.ts';
import { closeActive } from './app-commands.ts';

const fileKeys = (findFile: EmacsAction | EmacsPrompt): Extension =>
  extendEmacs({
    commands: {
      'find-file': findFile,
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

/** Emacs's file and buffer keys. `C-x C-f` asks for a name only where there is a folder to look in. */
export const emacsFileKeys = {
  byPicker: fileKeys(() => openFiles()),
  inFolder: fileKeys({
    prompt: 'Find file: ',
    suggestions: () => folder.value?.paths ?? [],
    run: (_, name) => (name ? openNamed(name) : openFiles()),
  }),
};
