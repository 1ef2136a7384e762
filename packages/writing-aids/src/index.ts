import type { EditorState, Extension } from '@codemirror/state';
import { editorOptions } from '@markeys/keymap-core';
import { completion } from './completion.ts';
import { fileHandling } from './files.ts';
import { pendingPlaces } from './places.ts';
import { renameKey } from './rename.ts';
import { richPaste } from './rich-paste.ts';

export { askForName } from './rename.ts';

/** Each aid reads its option when it is used, and comes after the host's own handlers. */
export function writingAids(state: EditorState, isPlainPaste: () => boolean): Extension {
  return [
    pendingPlaces,
    richPaste(isPlainPaste),
    fileHandling,
    renameKey,
    state.facet(editorOptions).completion ? completion : [],
  ];
}
