import type { Extension } from '@codemirror/state';
import type { Command, EditorView, KeyBinding } from '@codemirror/view';
import type { EditorCommand, SaveHandler } from '@markeys/keymap-core';

/** The keymaps that come with Markeys. */
export type KeymapName = 'default' | 'vscode' | 'vim' | 'emacs';

/** The groups of shortcuts that a keymap can replace with keys of its own. */
export type ShortcutCategory = 'formatting' | 'structural' | 'navigation';

/** A loaded keymap. `precedence(extension)` is a complete editor extension. */
export interface KeymapResult {
  readonly extension: Extension;
  readonly precedence: (extension: Extension) => Extension;
  /** The shortcut groups that this keymap replaces. */
  readonly overrides: readonly ShortcutCategory[];
}

/** Loads a keymap. */
export type KeymapFactory = (onSave?: SaveHandler) => Promise<KeymapResult>;

/** A group of shortcuts. No keymap can replace a group whose category is null. */
export interface CategorizedKeyBindings {
  category: ShortcutCategory | null;
  bindings: readonly KeyBinding[];
}

/** A person's own keys, for each keymap. */
export type Bindings = Partial<Record<KeymapName, Record<string, string | null>>>;

/** The options that can change while an editor runs. */
export interface EditorOptions {
  onSave?: SaveHandler;
  /** Opens a link for `gx` and `C-c C-o`. Without it, only http, https and mailto links open, in a new tab. */
  onOpenLink?: (url: string, view: EditorView) => unknown;
  vimrc?: string;
  bindings?: Bindings;
  /** The host's own commands. One with a built-in id replaces the built-in. */
  commands?: readonly EditorCommand[];
  /** Keys that always go to the host, in every keymap. */
  reservedKeys?: readonly string[];
  /** The host's undo and redo, where they are not CodeMirror's and not on `Mod-z` and `Mod-Shift-z`. */
  history?: { undo: Command; redo: Command };
  /** Set to false to have macOS's Option key type characters in the Emacs and VS Code keymaps. */
  optionIsMeta?: boolean;
  /** Stores a file that is pasted or dropped, and gives its address. A throw or a rejection is shown in the editor. */
  onFile?: (file: File, view: EditorView) => string | Promise<string>;
  /** Whether pasted rich text becomes Markdown. */
  richPaste?: boolean;
  /** Whether anchors, labels and the languages of fences are completed. */
  completion?: boolean;
  /** Whether F2 renames a heading or a label, with all that points to it. */
  rename?: boolean;
}

/** The options of `markeys`. */
export interface MarkeysOptions extends EditorOptions {
  keymap?: KeymapName | KeymapFactory;
}
