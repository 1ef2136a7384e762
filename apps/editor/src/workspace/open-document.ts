import { EditorState, type Text } from '@codemirror/state';
import type { DiskFile } from '../files/disk.ts';
import { fileText, lineEndsOf } from '../files/line-ends.ts';
import type { TextFile } from '../files/text-file.ts';
import { removeDocument, type StoredDocument, storeDocument } from '../storage/documents.ts';
import { notify, reportAs } from './notices.ts';

/** An id that no other tab will make. `crypto.randomUUID` is missing on plain http. */
export const newId = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');

const stateOf = (text: string): EditorState => EditorState.create({ doc: text, extensions: lineEndsOf(text) });

/** A document in a tab of the app. It keeps a copy of itself in the browser's storage. */
export class OpenDocument {
  id: string;
  name: string;
  isFile: boolean;
  disk: DiskFile | undefined;
  /** Its editor state, with history, kept while another document is shown. */
  state: EditorState;
  saved: TextFile;
  private savedDoc: Text;
  private readonly created: number;
  private revision: number;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private writing: Promise<unknown> = Promise.resolve();

  constructor(
    stored: StoredDocument,
    private readonly onRename: () => void,
  ) {
    ({ id: this.id, name: this.name, isFile: this.isFile, disk: this.disk, saved: this.saved } = stored);
    ({ created: this.created, revision: this.revision } = stored);
    this.state = stateOf(stored.saved.text);
    this.savedDoc = this.state.doc;
    if (stored.draft !== undefined) this.state = stateOf(stored.draft);
  }

  /** Whether it has changes that are not saved. */
  get dirty(): boolean {
    return !this.state.doc.eq(this.savedDoc);
  }

  /** What saving would write. Unchanged text is written exactly as it was read. */
  contents(): TextFile {
    return this.dirty ? { ...this.saved, text: fileText(this.state), bytes: undefined } : this.saved;
  }

  /** Notes that `doc` has been saved as `file`. Returns a function that takes that back. */
  markSaved(file: TextFile, doc: Text): () => void {
    const { saved, savedDoc } = this;
    this.saved = file;
    this.savedDoc = doc;
    return () => this.markSaved(saved, savedDoc);
  }

  /** Has the next save write another encoding. */
  setEncoding(encoding: string): void {
    this.saved = { text: this.saved.text, encoding, bom: encoding.startsWith('utf-16') };
    this.storeSoon();
  }

  /** Takes on a file's text in place of its own. */
  load(file: TextFile): void {
    this.state = stateOf(file.text);
    this.markSaved(file, this.state.doc);
  }

  /** Stores the draft shortly; a large one less often, since that takes time from typing. */
  storeSoon(): void {
    this.timer ??= setTimeout(() => this.flush(), 250 + Math.min(this.state.doc.length / 1000, 10_000));
  }

  /** Stores a draft that is waiting now. */
  flush(): void {
    if (this.timer !== undefined)
      this.store().catch(reportAs(`No draft of ${this.name} could be kept, though its text is still here`));
  }

  /** Stores it now. If another tab has changed it meanwhile, this one goes on as a copy and both are kept. */
  store(): Promise<void> {
    return this.inTurn(async () => {
      const { id, name, created, revision, isFile, disk, saved } = this;
      const record = {
        id,
        name,
        created,
        revision,
        isFile,
        disk,
        saved,
        draft: this.dirty ? fileText(this.state) : undefined,
      };
      if (!(await storeDocument(record))) {
        this.id = newId();
        this.name = name.replace(/(\.\w+)?$/, ' (copy)$1');
        this.onRename();
        notify(`${name} was changed in another tab. Both are kept: this one is now ${this.name}.`, true);
        await storeDocument({ ...record, id: this.id, name: this.name });
      }
      this.revision++;
    });
  }

  /** Removes its stored copy. */
  forget(): Promise<void> {
    return this.inTurn(async () => void (await removeDocument(this.id, this.revision)));
  }

  /** One write at a time, or a tab would take its own last one for another's. */
  private inTurn(write: () => Promise<void>): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    const done = this.writing.then(write);
    this.writing = done.catch(() => {});
    return done;
  }
}
