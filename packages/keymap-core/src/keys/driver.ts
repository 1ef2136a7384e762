import { type EditorState, Facet } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type { KeyTable } from '../base/types.ts';
import type { Stroke } from './stroke.ts';

/** A key that a keymap handles outside its key table, for the help dialog and the docs. */
export interface KeyReference {
  /** As the keymap's users write it. */
  readonly keys: string;
  readonly title: string;
  readonly category: string;
  /** The registry command that it runs, if any; the palette shows the keys beside it. */
  readonly id?: string;
}

/** What a keymap tells the key dispatcher. */
export interface KeymapDriver {
  /** Gives a promise while the keymap has yet to apply its settings. */
  ready?(view: EditorView): Promise<void> | undefined;
  /** Its name in the `bindings` option. */
  readonly name: string;
  /** Keys that run registry commands. They win over the shortcuts, and a person's bindings win over them. */
  readonly keys: KeyTable;
  /** Keys that the keymap handles itself and that no shortcut may take, such as Vim's `Ctrl-b`. */
  readonly ownKeys?: readonly string[];
  /** Whether macOS's Option is a modifier, unless the `optionIsMeta` option turns that off. */
  readonly optionIsMeta?: boolean;
  /** Whether an Escape that closes the autocomplete list is a key of the keymap's as well. */
  readonly sharesEscape?: boolean;
  /** Keeps the echo area in view while it is empty. */
  readonly keepsEchoArea?: boolean;
  /** Loads the keys that are not in `keys`. */
  readonly reference?: (state: EditorState) => Promise<readonly KeyReference[]>;
  /** For commands of the keymap's own, the built-in one that each stands for. The palette shows their keys by both. */
  readonly equivalents?: Readonly<Record<string, string>>;
  /** Writes stroke names as the keymap's users do. */
  readonly formatKeys?: (names: readonly string[]) => string;
  /** Whether the keymap is in the middle of a command, so that even a reserved key is its next key. */
  readonly isPending?: (view: EditorView) => boolean;
  /** Whether the dispatcher may look this stroke up in the key tables now. Always, by default. */
  readonly usesTables?: (view: EditorView, stroke: Stroke) => boolean;
  /** Called before `runCommand` runs a command on the view. */
  readonly beforeCommand?: (view: EditorView) => void;
  /** Takes a stroke that the tables did not. Returns true if it used it. */
  readonly handleKey?: (view: EditorView, stroke: Stroke, event: KeyboardEvent) => boolean;
}

/** The active keymap's driver. A host's own keymap has none. */
export const keymapDriver = Facet.define<KeymapDriver, KeymapDriver | undefined>({ combine: (drivers) => drivers[0] });
