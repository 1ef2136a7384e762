import { type ChangeDesc, type EditorSelection, type EditorState, type Text, Transaction } from '@codemirror/state';
import { ChangeOutline, changedSpan, changesBetween } from '@markeys/text-edits';

/** Edits, one after the other. What they put in is not kept, since the text that they leave has it. */
class EditLog {
  /** Each with the number of runs merged into it. */
  readonly #merged: [ChangeDesc, number][] = [];
  /** A run is edits that go down the text, each beyond those before it. Listing them is far cheaper than composing. */
  #first: ChangeDesc | undefined;
  #run: ChangeOutline | undefined;
  #runEnd = 0;

  add(changes: ChangeDesc): void {
    const { from, to } = changedSpan(changes);
    if (from < this.#runEnd) this.#endRun();
    if (this.#first) {
      if (!this.#run) this.#list(this.#first);
      this.#list(changes);
    } else this.#first = changes;
    this.#runEnd = to + changes.newLength - changes.length;
  }

  #list(changes: ChangeDesc): void {
    const { length } = changes;
    const run = this.#run ?? new ChangeOutline(length);
    const shift = length - run.length;
    changes.iterChangedRanges((from, to, start, end) => run.add(from - shift, to - shift, end - start), true);
    this.#run = run;
  }

  #endRun(): void {
    if (!this.#first) return;
    // Merging like with like keeps many edits from costing the square of their number.
    let top: [ChangeDesc, number] = [this.#run?.finish() ?? this.#first, 1];
    for (let below = this.#merged.at(-1); below && below[1] <= top[1]; below = this.#merged.at(-1)) {
      this.#merged.pop();
      top = [below[0].composeDesc(top[0]), below[1] + top[1]];
    }
    this.#merged.push(top);
    this.#first = this.#run = undefined;
  }

  get all(): ChangeDesc | undefined {
    this.#endRun();
    return this.#merged.reduce<ChangeDesc | undefined>((all, [next]) => all?.composeDesc(next) ?? next, undefined);
  }
}

/** The edits that the view has not seen. They reach it together, so a macro or a `:global` is one transaction. */
export class Draft {
  #unsent = new EditLog();
  /** A state with the edits in it but for the last few, once a command has asked for one. */
  #ahead: { base: EditorState; state: EditorState; edits: EditLog } | undefined;

  add(changes: ChangeDesc): void {
    if (changes.empty) return;
    this.#unsent.add(changes);
    this.#ahead?.edits.add(changes);
  }

  get edits(): ChangeDesc | undefined {
    return this.#unsent.all;
  }

  /** What `base` would be with the edits, which leave `doc`. The host's filters see them when they are sent. */
  stateOver(base: EditorState, doc: Text, selection: EditorSelection): EditorState {
    const { state, edits } = this.#ahead?.base === base ? this.#ahead : { state: base, edits: this.#unsent };
    const { all } = edits;
    const changes = all && changesBetween(all, state.doc, doc);
    const annotations = Transaction.addToHistory.of(false);
    const next = state.update({ changes, selection, annotations, filter: false }).state;
    this.#ahead = { base, state: next, edits: new EditLog() };
    return next;
  }

  /** Gives the edits, and starts afresh. */
  take(): ChangeDesc | undefined {
    const { all } = this.#unsent;
    [this.#unsent, this.#ahead] = [new EditLog(), undefined];
    return all;
  }
}
