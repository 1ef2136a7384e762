import { ChangeSet, type ChangeSpec, type EditorSelection, type EditorState, Transaction } from '@codemirror/state';
import { changedSpan } from '@markeys/text-edits';

/** Edits that go down the text, each beyond those before it. Listing such changes is far cheaper than composing them. */
class Run {
  #list: ChangeSpec[] | undefined;
  #end = 0;

  constructor(private readonly first: ChangeSet) {
    this.#pass(first, changedSpan(first).to);
  }

  /** Returns false for an edit that does not go on down. */
  add(changes: ChangeSet): boolean {
    const { from, to } = changedSpan(changes);
    if (from < this.#end) return false;
    if (!this.#list) this.#note(this.first);
    this.#note(changes);
    this.#pass(changes, to);
    return true;
  }

  #pass(changes: ChangeSet, to: number): void {
    if (to >= 0) this.#end = to + changes.newLength - changes.length;
  }

  #note(changes: ChangeSet): void {
    const shift = changes.length - this.first.length;
    this.#list ??= [];
    changes.iterChanges(
      (from, to, _from, _to, insert) => this.#list?.push({ from: from - shift, to: to - shift, insert }),
      true,
    );
  }

  get changes(): ChangeSet {
    return this.#list ? ChangeSet.of(this.#list, this.first.length) : this.first;
  }
}

/** Edits, one after the other. */
class EditLog {
  /** Each with the number of runs merged into it. */
  readonly #sets: [ChangeSet, number][] = [];
  #run: Run | undefined;

  add(changes: ChangeSet): void {
    if (this.#run?.add(changes)) return;
    this.#endRun();
    this.#run = new Run(changes);
  }

  #endRun(): void {
    if (!this.#run) return;
    // Merging like with like keeps many edits from costing the square of their number.
    let top: [ChangeSet, number] = [this.#run.changes, 1];
    for (let below = this.#sets.at(-1); below && below[1] <= top[1]; below = this.#sets.at(-1)) {
      this.#sets.pop();
      top = [below[0].compose(top[0]), below[1] + top[1]];
    }
    this.#sets.push(top);
    this.#run = undefined;
  }

  get all(): ChangeSet | undefined {
    this.#endRun();
    return this.#sets.length
      ? this.#sets.map(([changes]) => changes).reduce((all, next) => all.compose(next))
      : undefined;
  }
}

/** The edits that the view has not seen. They reach it together, so a macro or a `:global` is one transaction. */
export class Draft {
  #unsent = new EditLog();
  /** A state with the edits in it but for the last few, once a command has asked for one. */
  #ahead: { base: EditorState; state: EditorState; edits: EditLog } | undefined;

  add(changes: ChangeSet): void {
    this.#unsent.add(changes);
    this.#ahead?.edits.add(changes);
  }

  get edits(): ChangeSet | undefined {
    return this.#unsent.all;
  }

  /** What `base` would be with the edits and a selection. The host's filters see the edits when they are sent. */
  stateOver(base: EditorState, selection: EditorSelection): EditorState {
    const { state, edits } = this.#ahead?.base === base ? this.#ahead : { state: base, edits: this.#unsent };
    const annotations = Transaction.addToHistory.of(false);
    const next = state.update({ changes: edits.all, selection, annotations, filter: false }).state;
    this.#ahead = { base, state: next, edits: new EditLog() };
    return next;
  }

  /** Gives the edits, and starts afresh. */
  take(): ChangeSet | undefined {
    const { all } = this.#unsent;
    [this.#unsent, this.#ahead] = [new EditLog(), undefined];
    return all;
  }
}
