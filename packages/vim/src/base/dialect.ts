import { type EditorState, Facet, type Text } from '@codemirror/state';
import type { Passage, Span } from '@markeys/text-edits';
import type { DefaultMappings } from './mappings.ts';
import type { Options } from './options.ts';
import type { VimExtension } from './types.ts';

/** Descriptions by category. A key is one or more sequences in Vim's notation, with spaces between them. */
export type Descriptions = Readonly<Record<string, Readonly<Record<string, string>>>>;

/** What a keymap adds to plain Vim for its kind of document. */
export interface Dialect {
  /** They win over Vim's own commands, and the host's win over them. */
  readonly extensions: readonly VimExtension[];
  /** The mappings that an editor starts with. */
  readonly mappings: DefaultMappings;
  /** The `filetype` of such documents, and the endings of their files' names, for the patterns of autocommands. */
  readonly fileType?: { readonly name: string; readonly endings: readonly string[] };
  /** The options that an editor starts with, where they differ from Vim's here. */
  readonly options?: (state: EditorState) => Partial<Options>;
  /** What `gq` may fill in a span of whole lines, in place of the paragraphs of plain text. */
  readonly passages?: (doc: Text, lines: Span) => readonly Passage[];
  /** The folds that a document has of itself, each from the end of its first line. */
  readonly folds?: (doc: Text) => readonly Span[];
  /** Loads the descriptions of its keys. */
  readonly descriptions?: () => Promise<Descriptions>;
}

/** Vim with nothing added. */
export const plainDialect: Dialect = { extensions: [], mappings: [] };

/** The dialect of an editor whose keymap is Vim. */
export const vimDialect = Facet.define<Dialect, Dialect | undefined>({ combine: (inputs) => inputs[0] });
