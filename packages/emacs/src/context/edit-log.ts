import { type ChangeSet, type EditorSelection, type Text, Transaction } from '@codemirror/state';

/** What Emacs takes for one undo step. The host's history may have it as several. */
export interface EditStep {
  readonly before: Text;
  /** The texts between the edits that it is made of. */
  readonly within: readonly Text[];
  readonly after: Text;
  readonly changes: ChangeSet;
  readonly selection: EditorSelection;
  /** False for an edit of the host's or of a collaborator's. */
  readonly isOwn: boolean;
}

const stepsKept = 500;

/** The latest edits of a document, the oldest first. */
export class EditLog {
  readonly steps: EditStep[] = [];
  /** Whether the next edit is a part of the last step. */
  joins = false;

  record(tr: Transaction): void {
    if (!tr.docChanged) return;
    const last = this.joins ? this.steps.pop() : undefined;
    this.joins = false;
    this.steps.push({
      before: last?.before ?? tr.startState.doc,
      within: last ? [...last.within, last.after] : [],
      after: tr.newDoc,
      changes: last?.changes.compose(tr.changes) ?? tr.changes,
      selection: tr.newSelection,
      isOwn: !!tr.annotation(Transaction.userEvent) && tr.annotation(Transaction.addToHistory) !== false,
    });
    if (this.steps.length > stepsKept) this.steps.shift();
  }
}
