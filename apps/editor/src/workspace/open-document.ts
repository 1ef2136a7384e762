import { type Text, Transaction } from '@codemirror/state';
import type { DiskFile } from '../files/disk.ts';
import { fileText } from '../files/line-ends.ts';
import { newId, withNote } from '../files/names.ts';
import type { TextFile } from '../files/text-file.ts';
import { isReadable, loadDocument, replaceDocument, type StoredDocument, textOf } from '../storage/documents.ts';
import { keepVersion, type Version } from '../storage/history.ts';
import { removeRescue, storeRescue } from '../storage/rescues.ts';
import { EditedText, type SavedText } from './edited-text.ts';
import { editorView } from './editor-view.ts';
import { causeOf, notify } from './notices.ts';

/** A draft goes into the history before it is replaced, once this much time has passed or text has been deleted. */
const draftInterval = { milliseconds: 5 * 60_000, deleted: 100 };
const retryDelay = 2000;

/** What a document tells its workspace. */
export interface DocumentEvents {
  onChange(): void;
  /** It has left its id to another tab's text, and is a copy now. */
  onCopied(id: string): void;
}

/**
 * A document in a tab of the app, which keeps itself in the browser's storage. Its record is never replaced before
 * the texts that it is giving up are in the history, nor when another tab has changed it.
 */
export class OpenDocument extends EditedText {
  id: string;
  name: string;
  isFile: boolean;
  disk: DiskFile | undefined;
  /** Whether storing has failed, and is being tried again. */
  isFailing = false;
  /** The key of the rescue that its text came from, which its own rescue replaces. */
  recoveredFrom: string | undefined;
  /** The record that storage is known to have, and the one that is on its way. */
  private base: StoredDocument;
  private sending: StoredDocument | undefined;
  /** The text of `base`; undefined where it has to be stored whatever the text is. */
  private storedDoc: Text | undefined;
  private readonly toKeep: Version[] = [];
  private sinceKept = { time: 0, deleted: 0 };
  private rescued: { key: string } | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private writing: Promise<unknown> = Promise.resolve();

  constructor(
    stored: StoredDocument,
    private readonly events: DocumentEvents,
  ) {
    super(stored.saved, stored.draft);
    ({ id: this.id, name: this.name, isFile: this.isFile, disk: this.disk } = stored);
    this.base = stored;
    this.storedDoc = this.state.doc;
  }

  /** Whether storage lacks nothing of it. A new document that has not been touched needs no record. */
  get isStored(): boolean {
    return !!this.storedDoc?.eq(this.state.doc) && this.saved.file === this.base.saved && !this.toKeep.length;
  }

  /** Follows an edit. */
  edited(transaction: Transaction): void {
    if (!transaction.annotation(Transaction.remote))
      transaction.changes.iterChangedRanges((from, to) => {
        this.sinceKept.deleted += to - from;
      });
    this.storeSoon();
  }

  /** Has a text go into the history, ahead of the next write. */
  keep(kind: Version['kind'], file: TextFile): void {
    if (!this.toKeep.some((other) => other.kind === kind && other.file === file))
      this.toKeep.push({ documentId: this.id, name: this.name, kind, time: Date.now(), file });
  }

  /** Notes that its text is in a file now. */
  markSaved(saved: SavedText): void {
    this.keepSavedUnless(saved.file);
    this.saved = { ...saved, file: { ...saved.file } };
  }

  /** Takes on a file's text in place of its own, which goes into the history. */
  load(file: TextFile): void {
    if (this.dirty) this.keep('discarded', this.withEncoding(this.text));
    this.replaceText(file.text);
    this.markSaved({ file, doc: this.state.doc });
    this.storeSoon();
  }

  /** Stores it shortly; a large one less often, since that takes time from typing. */
  storeSoon(delay = 250 + Math.min(this.state.doc.length / 1000, 10_000)): void {
    this.timer ??= setTimeout(() => this.store().catch(() => {}), delay);
  }

  /** Stores it now, though it has not changed. */
  storeAnyway(): Promise<void> {
    this.storedDoc = undefined;
    return this.store();
  }

  /** Stores it anew if it had a record, which the browser may have cleared. */
  async storeAgain(): Promise<void> {
    await this.writing;
    if (this.base.revision) await this.storeAnyway();
  }

  /** Stores what has changed. `saving` counts as saved only once that is done. A failure is tried again by itself. */
  store(saving?: SavedText): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    return this.inTurn(async () => {
      const topic = `storing ${this.id}`;
      try {
        while (!(await this.write(saving)));
        if (this.isFailing) notify(`${this.name} is kept in this browser again`, false, topic);
        this.isFailing = false;
      } catch (failure) {
        const text = `No draft of ${this.name} could be kept, though its text is still here: ${causeOf(failure)}`;
        if (!this.isFailing) notify(text, true, topic);
        this.isFailing = true;
        this.storeSoon(retryDelay);
        throw failure;
      }
    });
  }

  /** Takes on what another tab has stored, unless it has changes of its own. Resolves to false if that tab closed it. */
  follow(): Promise<boolean> {
    return this.inTurn(async () => {
      const theirs = await loadDocument(this.id);
      if (!this.isStored) this.storeSoon();
      else if (!theirs) return false;
      else if (theirs.revision !== this.base.revision && isReadable(theirs)) {
        if (editorView.value?.state === this.state && textOf(theirs) !== this.text)
          notify(`${this.name} was changed in another tab`);
        this.replaceText(textOf(theirs), true);
        this.rebase(theirs);
        this.storedDoc = this.state.doc;
      }
      return true;
    });
  }

  /** Leaves its text where it outlasts the page, if storage lacks any of it. */
  rescue(): void {
    if (this.isStored) return;
    const key = this.rescued?.key ?? newId();
    try {
      storeRescue(key, this.record(this.saved), [this.base, ...(this.sending ? [this.sending] : [])]);
      this.rescued = { key };
      if (this.recoveredFrom) removeRescue(this.recoveredFrom);
    } catch {
      // The write to IndexedDB may yet finish, and leaving asks until it has.
    }
  }

  /** Moves it from the stored documents into the history. Without `keeping`, the history is passed over. */
  close(keeping = true): Promise<void> {
    return this.inTurn(async () => {
      if (keeping) {
        this.keepSavedUnless({ text: this.text });
        this.keep('closed', this.dirty ? this.withEncoding(this.text) : this.saved.file);
        await this.writeHistory();
      }
      clearTimeout(this.timer);
      this.timer = undefined;
      if (this.rescued) removeRescue(this.rescued.key);
      await replaceDocument(this.id, this.base.revision);
    });
  }

  /** Resolves to false if another tab was first, and it has to be done again. */
  private async write(saving?: SavedText): Promise<boolean> {
    const { rescued } = this;
    if (saving || !this.isStored) {
      if (saving) this.keepSavedUnless(saving.file);
      this.keepDraftIfDue();
      await this.writeHistory();
      const { doc } = this.state;
      const record = this.record(saving ?? this.saved);
      this.sending = record;
      const theirs = await replaceDocument(this.id, this.base.revision, record);
      if (theirs) {
        const agree = isReadable(theirs) && [textOf(this.base), textOf(record)].includes(textOf(theirs));
        this.storedDoc = undefined;
        if (agree) this.rebase(theirs);
        else this.becomeCopy();
        return false;
      }
      [this.base, this.storedDoc, this.sending] = [record, doc, undefined];
      this.saved = saving ?? this.saved;
    }
    if (rescued && rescued === this.rescued) {
      removeRescue(rescued.key);
      this.rescued = undefined;
    }
    return true;
  }

  private record(saved: SavedText): StoredDocument {
    const { id, name, isFile, disk, state } = this;
    const draft = state.doc.eq(saved.doc) ? undefined : fileText(state);
    // Not a count, which would start again when storage is cleared, and meet another tab's.
    const revision = 1 + Math.floor(Math.random() * 2 ** 48);
    return { id, name, created: this.base.created, revision, isFile, disk, saved: saved.file, draft };
  }

  /** Goes on from another tab's record. If both tabs have saved, this one's save stands and theirs is history. */
  private rebase(theirs: StoredDocument): void {
    if (this.saved.file === this.base.saved) {
      ({ name: this.name, isFile: this.isFile, disk: this.disk } = theirs);
      this.setSaved(theirs.saved);
    } else this.keep('saved', theirs.saved);
    this.base = theirs;
  }

  private becomeCopy(): void {
    const { id, name } = this;
    Object.assign(this, { id: newId(), name: withNote(name, '(copy)'), isFile: false, disk: undefined });
    notify(`${name} was changed in another tab. Both are kept: this one is now ${this.name}.`, true);
    this.events.onCopied(id);
  }

  private withEncoding(text: string): TextFile {
    return { ...this.saved.file, text, bytes: undefined };
  }

  private keepSavedUnless({ text }: { text: string }): void {
    if (text !== this.saved.file.text) this.keep('saved', this.saved.file);
  }

  private keepDraftIfDue(): void {
    const { draft } = this.base;
    const { time, deleted } = this.sinceKept;
    if (draft === undefined || !this.dirty || draft === this.saved.file.text) return;
    if (Date.now() - time < draftInterval.milliseconds && deleted < Math.min(draftInterval.deleted, draft.length))
      return;
    if (this.text.startsWith(draft)) return;
    this.keep('draft', this.withEncoding(draft));
    this.sinceKept = { time: Date.now(), deleted: 0 };
  }

  private async writeHistory(): Promise<void> {
    for (let [next] = this.toKeep; next; [next] = this.toKeep) {
      await keepVersion(next);
      this.toKeep.shift();
    }
  }

  /** One job at a time, or a tab would take its own last write for another's. */
  private inTurn<Result>(job: () => Promise<Result>): Promise<Result> {
    const done = this.writing.then(job).finally(this.events.onChange);
    this.writing = done.catch(() => {});
    return done;
  }
}
