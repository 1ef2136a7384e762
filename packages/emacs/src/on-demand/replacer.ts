import type { ChangeSet, Text } from '@codemirror/state';
import { emacsFoldsCase, expandEmacsReplacement, matchCase, type Search } from '@markeys/patterns';
import type { Span } from '@markeys/text-edits';
import { slicesOf } from '../commands/slices.ts';
import type { Emacs } from '../context/emacs.ts';
import type { Match } from '../text/search.ts';
import { findMatch } from './matching.ts';

/** What is to be replaced, and with what. */
export interface Replacement {
  readonly source: string;
  readonly pattern: Search;
  readonly regexp: boolean;
  template: string;
}

/** A match that has been come to. Once it is replaced, the span is the new text's. */
interface Visit extends Match {
  readonly isReplaced?: boolean;
  readonly wasEmpty?: boolean;
}

/** Whether one of some spans, which are in order, holds another. */
function holds(spans: readonly Span[], { from, to }: Span): boolean {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((spans[middle] as Span).from <= from) low = middle + 1;
    else high = middle;
  }
  return to <= (spans[low - 1]?.to ?? -1);
}

/** Goes through the matches of one replacement, and can go back over them. */
export class Replacer {
  /** The match that is being asked about. There is none when the work is done. */
  current: Visit | undefined;
  count = 0;
  #passed: Visit[] = [];
  #span: Span;
  /** In `rectangle-mark-mode`, the parts of the region that count. */
  #slices: Span[] | undefined;
  #doc: Text;
  readonly #forward: boolean;
  readonly #foldsCase: boolean;

  constructor(
    private readonly emacs: Emacs,
    readonly replacement: Replacement,
  ) {
    const { marks, point, bounds } = emacs;
    this.#forward = emacs.count >= 0;
    this.#span = marks.active ? emacs.region() : { ...bounds, [this.#forward ? 'from' : 'to']: point };
    this.#slices = marks.active === 'rectangle' ? slicesOf(emacs, this.#span) : undefined;
    this.#doc = emacs.doc;
    this.#foldsCase = emacsFoldsCase(replacement.source, replacement.regexp);
    this.current = this.#from(this.#forward ? this.#span.from : this.#span.to);
  }

  /** Puts the point at the current match. */
  show(): void {
    if (this.current) this.emacs.place(this.#forward ? this.current.to : this.current.from);
  }

  /** Follows the edits that others have made while a key was awaited. */
  catchUp(): void {
    const { steps } = this.emacs.edits;
    if (this.#doc.eq(this.emacs.doc)) return;
    const first = steps.findLastIndex(({ before }) => before.eq(this.#doc));
    if (first < 0) this.emacs.fail('The text changed too much to go on replacing');
    for (const { changes } of steps.slice(first)) this.#follow(changes);
    const { current } = this;
    if (current && !current.isReplaced) this.current = this.#from(this.#forward ? current.from : current.to);
  }

  next(): void {
    if (!this.current) return;
    this.#passed.push(this.current);
    this.current = this.#after(this.current);
  }

  previous(): void {
    this.current = this.#passed.pop() ?? this.current;
  }

  /** Replaces the current match, unless that has been done. */
  replace(text?: string): void {
    const { current } = this;
    if (!current || current.isReplaced) return;
    const insert = text ?? this.#expand(current);
    this.#change([{ ...current, insert }]);
    const wasEmpty = current.from === current.to;
    this.current = { ...current, to: current.from + insert.length, isReplaced: true, wasEmpty };
    this.show();
  }

  /** Replaces the current match and all that follow, as one change. */
  replaceRest(): void {
    const changes: (Span & { insert: string })[] = [];
    for (let match = this.current; match; match = this.#after(match))
      if (!match.isReplaced) changes.push({ from: match.from, to: match.to, insert: this.#expand(match) });
    const last = changes.at(-1);
    // Changes that are out of order are composed one by one, in quadratic time.
    if (!this.#forward) changes.reverse();
    if (last)
      this.emacs.place(this.#change(changes).mapPos(this.#forward ? last.to : last.from, this.#forward ? 1 : -1));
    this.current = undefined;
  }

  /** Takes the last replacement back and returns to it. Returns false if there is none. */
  undo(): boolean {
    const visits = [...this.#passed, ...(this.current ? [this.current] : [])];
    const index = visits.findLastIndex(({ isReplaced }) => isReplaced);
    const visit = visits[index];
    if (!visit) return false;
    const insert = visit.groups[0] ?? '';
    this.#passed = visits.slice(0, index);
    this.#change([{ ...visit, insert }]);
    this.current = { from: visit.from, to: visit.from + insert.length, groups: visit.groups };
    this.count--;
    return true;
  }

  #expand({ groups }: Match): string {
    const { regexp, template } = this.replacement;
    const text = regexp ? expandEmacsReplacement(template, groups, this.count) : template;
    this.count++;
    return this.#foldsCase ? matchCase(text, groups[0] ?? '') : text;
  }

  #change(spec: readonly (Span & { insert: string })[]): ChangeSet {
    const { emacs } = this;
    let changes = emacs.state.changes();
    emacs.editOnce((draft) => {
      changes = draft.apply(spec);
    });
    this.#follow(changes);
    return changes;
  }

  #follow(changes: ChangeSet): void {
    const wide = (span: Span): Span => ({ from: changes.mapPos(span.from), to: changes.mapPos(span.to, 1) });
    const narrow = (visit: Visit): Visit => {
      const to = changes.mapPos(visit.to);
      return { ...visit, from: Math.min(changes.mapPos(visit.from, 1), to), to };
    };
    this.#span = wide(this.#span);
    this.#slices = this.#slices?.map(wide);
    this.#passed = this.#passed.map(narrow);
    this.current &&= narrow(this.current);
    this.#doc = this.emacs.doc;
  }

  /** The nearest match from a position that may be changed. */
  #from(start: number): Match | undefined {
    const { emacs } = this;
    const { hidden } = emacs;
    for (let pos = start; this.#forward ? pos < this.#span.to : pos > this.#span.from; ) {
      const match = findMatch(emacs, this.#span, this.replacement.pattern, pos, this.#forward);
      if (!match) break;
      const { from, to } = match;
      const isInside = !this.#slices || holds(this.#slices, match);
      if (isInside && !hidden.atomAt(from) && !hidden.atomAt(to)) return match;
      pos = this.#forward ? from + 1 : to - 1;
    }
    return undefined;
  }

  /** Only a match with some text may start where the one before ended. Any other is looked for from the next character. */
  #after({ from, to, wasEmpty }: Visit): Match | undefined {
    const [edge, step] = this.#forward ? [to, 1] : [from, -1];
    const match = wasEmpty ? undefined : this.#from(edge);
    return wasEmpty || (match && match.from === match.to) ? this.#from(edge + step) : match;
  }
}
