import { Text } from '@codemirror/state';

/** The text as a change left it. Texts share what they have in common, so keeping one costs little. */
export interface UndoState {
  /** Changes are numbered in the order in which they were made. */
  readonly number: number;
  readonly time: number;
  doc: Text;
  parent?: UndoState;
  /** Where a redo leads. */
  child?: UndoState;
  /** The edits that led here, if they were Vim's. */
  readonly step?: object;
}

const mostStates = 1000;

/** The states that the text has been in. The editor's history holds one line of them, and this remembers the branches. */
export class UndoTree {
  current: UndoState = { number: 0, time: 0, doc: Text.empty };
  /** The oldest first. */
  states = [this.current];
  hasBranches = false;
  /** Whether the history is the host's, which alone says what can be brought back. */
  isLinear = false;

  /** Forgets all but the present text. */
  restart(doc: Text, number = this.current.number): void {
    this.current = { number, time: Date.now(), doc };
    [this.states, this.hasBranches] = [[this.current], false];
  }

  /** Notes the text after an undo step. */
  add(doc: Text, step?: object): void {
    const { current: parent, states } = this;
    if (doc.eq(parent.doc) || (step && step === parent.step)) {
      parent.doc = doc;
      return;
    }
    if (this.isLinear) states.splice(states.indexOf(parent) + 1);
    else this.hasBranches ||= !!parent.child;
    this.current = parent.child = {
      number: (states.at(-1) as UndoState).number + 1,
      time: Date.now(),
      doc,
      parent,
      step,
    };
    if (states.push(this.current) > mostStates) (states.shift() as UndoState).parent = undefined;
  }

  /** Notes the text after an undo or a redo. */
  follow(doc: Text, back: boolean): void {
    let state: UndoState | undefined = this.current;
    while (state && !state.doc.eq(doc)) state = back ? state.parent : state.child;
    if (state) this.current = state;
    else this.restart(doc);
  }
}
