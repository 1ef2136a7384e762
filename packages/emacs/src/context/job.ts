import { isolateHistory } from '@codemirror/commands';
import {
  type ChangeDesc,
  type ChangeSet,
  type EditorState,
  StateEffect,
  type Text,
  Transaction,
  type TransactionSpec,
} from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { changesBetween, dispatchInBulk } from '@markeys/text-edits';
import { highlight, setHighlight } from '../state/highlights.ts';
import { marksAsIn } from '../state/marks.ts';

/** What the changes put in is left out, since the texts before and after them have it. */
type Step = Pick<Transaction, 'effects'> & { readonly changes: ChangeDesc };

/** Steps, of which there is at least one, as one. It goes by halves, since one by one takes quadratic time. */
function compose(steps: readonly Step[]): Step {
  if (steps.length === 1) return steps[0] as Step;
  const half = steps.length >> 1;
  const [first, second] = [compose(steps.slice(0, half)), compose(steps.slice(half))];
  return {
    changes: first.changes.composeDesc(second.changes),
    effects: [...StateEffect.mapEffects(first.effects, second.changes), ...second.effects],
  };
}

/** What leads from the first step's start to the last one's end. */
function summarise(steps: readonly Transaction[]): TransactionSpec & { changes: ChangeSet } {
  const { changes, effects } = compose(steps);
  const { state } = steps.at(-1) as Transaction;
  return {
    changes: changesBetween(changes, (steps[0] as Transaction).startState.doc, state.doc),
    selection: state.selection,
    // These two fields go by the first effect of their kind.
    effects: [marksAsIn(state), setHighlight.of(state.field(highlight, false) ?? null), ...effects],
    scrollIntoView: steps.some((step) => step.scrollIntoView),
  };
}

/** All that one key sets off. It works on a draft of the editor's state, and the view gets one transaction. */
export class Job {
  /** The draft: transactions that the view has not had. */
  #steps: Transaction[] = [];
  #drafting = false;
  /** The state that the running job began with. */
  #start: EditorState | undefined;
  /** The changes that the view has had since, and how many of them came before the draft. */
  #landed: Step[] = [];
  #landedBeforeDraft = 0;
  /** The text that this job's undo step leaves, once it has one. */
  #undoStepEnd: Text | undefined;

  readonly #view: EditorView;

  constructor(view: EditorView) {
    this.#view = view;
  }

  get state(): EditorState {
    return this.#steps.at(-1)?.state ?? this.#view.state;
  }

  /** As the view's `dispatch`, but to the draft while there is one. */
  readonly dispatch = (...input: (TransactionSpec | Transaction | readonly Transaction[])[]): void => {
    const given = input.flat();
    const steps = given.every((each) => each instanceof Transaction) ? given : [this.state.update(...given)];
    if (!this.#steps.length) this.#landedBeforeDraft = this.#landed.length;
    if (this.#drafting) this.#steps.push(...steps);
    else this.#view.dispatch(steps);
  };

  /** Does work as a job, or as part of the one that is running. */
  run<Result>(work: () => Result): Result {
    if (this.#start) return work();
    this.#start = this.#view.state;
    this.#undoStepEnd = undefined;
    this.#drafting = true;
    try {
      return work();
    } finally {
      this.#start = undefined;
      this.#drafting = false;
      this.#flush();
      this.#landed = [];
    }
  }

  /** Takes note of the changes of a view update. */
  observe(changes: ChangeSet): void {
    if (this.#start && !changes.empty) this.#landed.push({ changes, effects: [] });
  }

  /** Gives the view the draft so far, and lets `use` act on it directly. With `keepSteps`, each edit can be undone alone. */
  withView<Result>(use: (view: EditorView) => Result, keepSteps = false): Result {
    const drafting = this.#drafting;
    this.#drafting = false;
    try {
      if (keepSteps && this.#steps[0]?.startState === this.#view.state) this.#view.dispatch(this.#steps.splice(0));
      this.#flush();
      return use(this.#view);
    } finally {
      this.#drafting = drafting;
    }
  }

  /** A view for input handlers, most of which only read the state and dispatch. Any other use flushes the draft. */
  standIn(): EditorView {
    return new Proxy(this.#view, {
      get: (_, name: keyof EditorView) => {
        if (name === 'state' || name === 'dispatch') return this[name];
        if (name === 'composing' || name === 'compositionStarted') return false;
        const member = this.withView((view) => view[name]);
        return typeof member === 'function' ? member.bind(this.#view) : member;
      },
    });
  }

  /** Drops the draft, and takes back what the view has had of the job. */
  discard(): void {
    const start = this.#start;
    const landed = this.#landed;
    const { state } = this.#view;
    this.#steps = [];
    if (!start || (state === start && !state.field(highlight))) return;
    const back = landed.length ? compose(landed).changes.invertedDesc : start.changes();
    // A host's command may have given the view another document.
    if (back.length !== state.doc.length) return;
    const changes = changesBetween(back, state.doc, start.doc);
    const effects = [marksAsIn(start), setHighlight.of(null)];
    this.dispatch({ changes, selection: start.selection, effects, scrollIntoView: true, filter: false });
  }

  #flush(): void {
    const view = this.#view;
    const steps = this.#steps;
    const [first] = steps;
    if (!first) return;
    this.#steps = [];
    const edits = steps.some((step) => step.docChanged);
    const continues = this.#undoStepEnd === view.state.doc;
    const isWholeEdit = !this.#start && !continues;
    if (steps.length === 1 && first.startState === view.state && (!edits || isWholeEdit)) {
      dispatchInBulk(view, first);
      return;
    }
    const summary = summarise(steps);
    // A host may edit when a prompt takes or gives back the focus.
    const meanwhile = this.#landed.slice(this.#landedBeforeDraft);
    const tr = view.state.update({
      ...(meanwhile.length ? { changes: summary.changes.map(compose(meanwhile).changes) } : summary),
      // CodeMirror's history joins this kind of event to the step before, and no other kind for certain.
      userEvent: edits ? (continues ? 'input.type.compose' : 'input') : 'select',
      annotations: edits ? isolateHistory.of('full') : [],
      // Each step has been through the host's filters.
      filter: false,
    });
    dispatchInBulk(view, tr);
    if (edits) this.#undoStepEnd = view.state.doc;
  }
}
