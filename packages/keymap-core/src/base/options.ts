import { Facet } from '@codemirror/state';
import type { EditorOptions } from '@markeys/keymaps';

/** One editor's options. Read them at the moment of use: a host may change them at any time. */
export const editorOptions = Facet.define<EditorOptions, EditorOptions>({
  combine: (inputs) => Object.assign({}, ...[...inputs].reverse()),
});
