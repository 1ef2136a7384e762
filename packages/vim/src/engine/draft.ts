import { type ChangeSet, type EditorSelection, type EditorState, Transaction } from '@codemirror/state';

/** Edits, one after the other. */
class EditLog {
  /** Each with the number of edits merged into it. */
  private readonly sets: [ChangeSet, number][] = [];

  add(changes: ChangeSet): void {
    // Merging like with like keeps many edits from costing the square of their number.
    let top: [ChangeSet, number] = [changes, 1];
    for (let below = this.sets.at(-1); below && below[1] <= top[1]; below = this.sets.at(-1)) {
      this.sets.pop();
      top = [below[0].compose(top[0]), below[1] + top[1]];
    }
    this.sets.push(top);
  }

  get all(): ChangeSet | undefined {
    return this.sets.length
      ? this.sets.map(([changes]) => changes).reduce((all, next) => all.compose(next))
      : undefined;
  }
}

/** The edits that the view has not seen. They reach it together, so a macro or a `:global` is one transaction. */
export class Draft {
  private unsent = new EditLog();
  /** A state with the edits in it but for the last few, once a command has asked for one. */
  private ahead: { base: EditorState; state: EditorState; edits: EditLog } | undefined;

  add(changes: ChangeSet): void {
    this.unsent.add(changes);
    this.ahead?.edits.add(changes);
  }

  get edits(): ChangeSet | undefined {
    return this.unsent.all;
  }

  /** What `base` would be with the edits and a selection. The host's filters see the edits when they are sent. */
  stateOver(base: EditorState, selection: EditorSelection): EditorState {
    const { state, edits } = this.ahead?.base === base ? this.ahead : { state: base, edits: this.unsent };
    const annotations = Transaction.addToHistory.of(false);
    const next = state.update({ changes: edits.all, selection, annotations, filter: false }).state;
    this.ahead = { base, state: next, edits: new EditLog() };
    return next;
  }

  /** Gives the edits, and starts afresh. */
  take(): ChangeSet | undefined {
    const { all } = this.unsent;
    [this.unsent, this.ahead] = [new EditLog(), undefined];
    return all;
  }
}
