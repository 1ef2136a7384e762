import type { EditorState } from '@codemirror/state';
import type { Command, EditorView } from '@codemirror/view';

/** Saves an editor's text. It may return a promise; a throw or a rejection is shown in the editor. */
export type SaveHandler = (view: EditorView) => unknown;

/** Key sequences in CodeMirror's notation (`'Ctrl-c b'`), each with a command id. Null leaves the key to the host. */
export type KeyTable = Readonly<Record<string, string | null>>;

/** A command that keys, the palette, `M-x` and the ex line can run. */
export interface EditorCommand {
  readonly id: string;
  readonly title: string;
  readonly category: string;
  /** Returns false where the command does not apply. */
  readonly run: Command;
  /** Whether the command's markup is in force at the cursor. */
  readonly isActive?: (state: EditorState) => boolean;
}
