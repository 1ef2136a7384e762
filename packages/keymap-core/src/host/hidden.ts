import { foldedRanges } from '@codemirror/language';
import type { ChangeDesc, EditorState, RangeSet, RangeValue, Text } from '@codemirror/state';
import { type Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import type { Span } from '@markeys/text-edits';

/** Only decorations that come from the state can hide a line break. */
function decorationsOf(state: EditorState): DecorationSet[] {
  const folds = foldedRanges(state);
  return state
    .facet(EditorView.decorations)
    .filter((set): set is DecorationSet => typeof set !== 'function' && set !== folds && set.size > 0);
}

function touching<Value extends RangeValue>(
  sets: readonly RangeSet<Value>[],
  from: number,
  to = from,
): (Span & { value: Value })[] {
  const found: (Span & { value: Value })[] = [];
  for (const set of sets)
    set.between(from, to, (start, end, value) => void (start < end && found.push({ from: start, to: end, value })));
  return found;
}

type Sets = { folds: DecorationSet[]; decorations: DecorationSet[]; atoms: RangeSet<RangeValue>[] };

/**
 * What the cursor cannot go into: closed folds, lines that the host hides, and atomic ranges. A widget that gives way to
 * its text when the cursor comes is none of these. It is made from a view, and follows a job's edits from there.
 */
export class Hidden {
  readonly #state: EditorState;
  #doc: Text;
  #sets: Sets;
  readonly #edits: ChangeDesc[] = [];
  readonly #staying = new Map<Decoration, boolean>();
  /** Whether nothing can be hidden, as in most editors. */
  readonly isEmpty: boolean;

  constructor(view: EditorView) {
    const { state } = view;
    const atoms = state.facet(EditorView.atomicRanges).map((ranges) => ranges(view));
    const filled = <Set extends RangeSet<RangeValue>>(sets: Set[]): Set[] => sets.filter(({ size }) => size > 0);
    this.#state = state;
    this.#doc = state.doc;
    this.#sets = { folds: filled([foldedRanges(state)]), decorations: decorationsOf(state), atoms: filled(atoms) };
    this.isEmpty = Object.values(this.#sets).every(({ length }) => !length);
  }

  /** Notes an edit of the draft, and the text after it. */
  follow(changes: ChangeDesc, doc: Text): void {
    this.#doc = doc;
    if (!this.isEmpty) this.#edits.push(changes);
  }

  get #current(): Sets {
    for (const changes of this.#edits.splice(0)) {
      const map = <Value extends RangeValue>(sets: RangeSet<Value>[]): RangeSet<Value>[] =>
        sets.map((set) => set.map(changes));
      this.#sets = {
        folds: map(this.#sets.folds),
        decorations: map(this.#sets.decorations),
        atoms: map(this.#sets.atoms),
      };
    }
    return this.#sets;
  }

  /** Whether a replacement is still there with the cursor in it. */
  #stays({ from, to, value }: Span & { value: Decoration }): boolean {
    if (!this.#staying.has(value)) {
      const state = this.#state;
      const all = (): Span | undefined =>
        touching(decorationsOf(state), 0, state.doc.length).find((each) => each.value === value);
      const span = (this.#doc === state.doc ? undefined : all()) ?? { from, to };
      const anchor = Math.min(state.doc.length, (span.from + span.to) >> 1);
      const entered = decorationsOf(state.update({ selection: { anchor }, filter: false }).state);
      this.#staying.set(
        value,
        touching(entered, anchor).some((each) => each.value.point && each.from <= span.from && each.to >= span.to),
      );
    }
    return !!this.#staying.get(value);
  }

  /** The replacements that touch a range and hide lines: whole ones behind a block widget, or else the breaks between them. */
  #replacements(from: number, to: number, isBlock: boolean): Span[] {
    return touching(this.#current.decorations, from, to).filter(
      (each) =>
        each.value.point &&
        !!each.value.spec.block === isBlock &&
        (isBlock || this.#doc.lineAt(each.from).to < each.to) &&
        this.#stays(each),
    );
  }

  /** The whole lines of a range, with all the lines of each closed fold among them. Such a fold counts as one line. */
  lines(from: number, to = from): Span {
    const doc = this.#doc;
    let span = { from: doc.lineAt(from).from, to: doc.lineAt(to).to };
    for (let isGrown = !this.isEmpty; isGrown; ) {
      const { from: start, to: end } = span;
      for (const edge of [start, end]) {
        const line = doc.lineAt(edge);
        for (const fold of [
          ...touching(this.#current.folds, line.from, line.to),
          ...this.#replacements(line.from, line.to, false),
        ])
          span = {
            from: Math.min(span.from, doc.lineAt(fold.from).from),
            to: Math.max(span.to, doc.lineAt(fold.to).to),
          };
      }
      isGrown = span.from < start || span.to > end;
    }
    return span;
  }

  /** The lines behind a block widget that a position is in, as in a merge view. The cursor passes over them. */
  coverAt(pos: number): Span | undefined {
    if (this.isEmpty) return undefined;
    const line = this.#doc.lineAt(pos);
    const cover = this.#replacements(pos, pos, true).find(({ from, to }) => from <= line.from && to >= line.to);
    return cover && { from: cover.from, to: cover.to };
  }

  /** The atomic range that a position is strictly inside. It counts as one character. */
  atomAt(pos: number): Span | undefined {
    return this.isEmpty ? undefined : touching(this.#current.atoms, pos).find(({ from, to }) => from < pos && pos < to);
  }

  /** A position, moved out of atomic ranges: to their end if `direction` is positive, else to their start. */
  outsideAtoms(pos: number, direction: number): number {
    let at = pos;
    for (let atom = this.atomAt(at); atom; atom = this.atomAt(at)) at = direction > 0 ? atom.to : atom.from;
    return at;
  }

  /** The nearest position in a direction that can be seen; or at an end of the text, in the other. */
  visible(pos: number, direction: number): number {
    let [at, way] = [pos, direction];
    for (let turns = 0; !this.isEmpty && turns < 2; ) {
      const folded = [...touching(this.#current.folds, at), ...this.#replacements(at, at, false)];
      const inside = folded.find(({ from, to }) => from < at && at < to) ?? this.atomAt(at);
      const cover = this.coverAt(at);
      if (!inside && !cover) return at;
      const next = cover ? (way > 0 ? cover.to + 1 : cover.from - 1) : way > 0 ? inside?.to : inside?.from;
      if (next !== undefined && next >= 0 && next <= this.#doc.length) at = next;
      else [way, turns] = [-way, turns + 1];
    }
    return pos;
  }
}
