import { Facet } from '@codemirror/state';
import type { Command, EditorView } from '@codemirror/view';
import type { EditorCommand, KeyTable, SaveHandler } from './types.ts';

/** The part of the public `EditorOptions`, where each is described, that belongs to no one keymap. */
export interface CoreOptions {
  readonly onSave?: SaveHandler;
  readonly onOpenLink?: (url: string, view: EditorView) => unknown;
  readonly bindings?: Readonly<Record<string, KeyTable | undefined>>;
  readonly commands?: readonly EditorCommand[];
  readonly reservedKeys?: readonly string[];
  readonly history?: { undo: Command; redo: Command };
  readonly optionIsMeta?: boolean;
  readonly onFile?: (file: File, view: EditorView) => string | Promise<string>;
  readonly richPaste?: boolean;
  readonly completion?: boolean;
  readonly rename?: boolean;
}

/** One editor's options. Read them at the moment of use: a host may change them at any time. */
export const editorOptions = Facet.define<CoreOptions, CoreOptions>({
  combine: (inputs) => Object.assign({}, ...[...inputs].reverse()),
});
