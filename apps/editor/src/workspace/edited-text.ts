import { EditorState, type Text, Transaction } from '@codemirror/state';
import { differences } from '../files/differences.ts';
import { fileText, lineEndsOf, takeLineEnds } from '../files/line-ends.ts';
import type { TextFile } from '../files/text-file.ts';
import { editorView } from './editor-view.ts';

const stateOf = (text: string): EditorState => EditorState.create({ doc: text, extensions: lineEndsOf(text) });

/** A file, and the editor's text that it holds. */
export interface SavedText {
  readonly file: TextFile;
  readonly doc: Text;
}

/** A text in an editor, beside what was last saved of it. */
export class EditedText {
  /** Its editor state, with history, kept while another document is shown. */
  state: EditorState;
  saved: SavedText;

  constructor(file: TextFile, draft?: string) {
    this.state = stateOf(file.text);
    this.saved = { file, doc: this.state.doc };
    if (draft !== undefined) this.state = stateOf(draft);
  }

  /** Whether it has changes that are not saved. */
  get dirty(): boolean {
    return !this.state.doc.eq(this.saved.doc);
  }

  /** The text with its file's line ends. Unchanged text is exactly as it was read. */
  get text(): string {
    return this.dirty ? fileText(this.state) : this.saved.file.text;
  }

  /** Takes a file for what was last saved. */
  protected setSaved(file: TextFile): void {
    this.saved = { file, doc: file.text === this.saved.file.text ? this.saved.doc : stateOf(file.text).doc };
  }

  /** Changes only what differs, so that the cursor and folds stay. Undo passes over a `remote` change. */
  replaceText(text: string, remote = false): void {
    const change = {
      changes: differences(this.state.doc.toString(), text.replace(/\r\n?/g, '\n')),
      effects: takeLineEnds(text),
      annotations: [Transaction.remote.of(remote), Transaction.addToHistory.of(!remote)],
      filter: false,
    };
    if (editorView.value?.state === this.state) editorView.value.dispatch(change);
    else this.state = this.state.update(change).state;
  }
}
