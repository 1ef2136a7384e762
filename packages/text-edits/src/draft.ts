import {
  ChangeSet,
  type ChangeSpec,
  EditorSelection,
  type Line,
  type SelectionRange,
  type Text,
} from '@codemirror/state';
import { inBulk } from './dense-changes.ts';
import type { Span } from './lines.ts';

/** The smallest change that turns the text at `from` from `before` into `after`. It never splits a surrogate pair. */
export function rewrite(from: number, before: string, after: string): { from: number; to: number; insert: string } {
  const limit = Math.min(before.length, after.length);
  let head = 0;
  let tail = 0;
  while (head < limit && before.charCodeAt(head) === after.charCodeAt(head)) head++;
  if (head && before.charCodeAt(head - 1) >> 10 === 0x36) head--;
  while (tail < limit - head && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  if (tail && before.charCodeAt(before.length - tail) >> 10 === 0x37) tail--;
  return { from: from + head, to: from + before.length - tail, insert: after.slice(head, after.length - tail) };
}

/** A step that is made at a position once all ranges have been edited. */
export interface Postponed {
  pos: number;
  readonly step: (draft: Draft, pos: number) => void;
}

/** An edit of one selection range in the making. Each step sees the text that the one before left. */
export class Draft {
  /** All steps so far, as one change of the document that the draft started from. */
  changes: ChangeSet;
  /** The text that this edit has dealt with, so that further cursors in it do not repeat the edit. */
  claimed: Span | undefined;
  /** Set where there are several ranges: the steps that wait until each has been edited. */
  postponed: Postponed[] | undefined;

  constructor(
    public doc: Text,
    public range: SelectionRange,
  ) {
    this.changes = ChangeSet.empty(doc.length);
  }

  /** The line of the cursor. */
  get line(): Line {
    return this.doc.lineAt(this.range.head);
  }

  /** The text between two positions, which may lie outside the document. */
  slice(from: number, to: number): string {
    return this.doc.sliceString(Math.max(from, 0), Math.max(to, 0));
  }

  /** Makes a step. The cursor ends after text that is inserted at it, or before with a `side` of -1. */
  apply(spec: ChangeSpec, side: 1 | -1 = 1): ChangeSet {
    const step = inBulk(ChangeSet.of(spec, this.doc.length), this.doc);
    this.doc = step.apply(this.doc);
    this.changes = this.changes.compose(step);
    this.range = this.range.map(step, side);
    if (this.claimed) this.claimed = { from: step.mapPos(this.claimed.from, -1), to: step.mapPos(this.claimed.to, 1) };
    for (const each of this.postponed ?? []) each.pos = step.mapPos(each.pos, 1);
    return step;
  }

  /** Puts text in place of the selection, and the cursor after it. */
  insert(text: string): true {
    const { from, to } = this.range;
    const step = this.apply({ from, to, insert: text });
    return this.select(to + step.newLength - step.length);
  }

  /** Replaces a span, changing only the characters that differ. */
  replace({ from, to }: Span, text: string): ChangeSet {
    return this.apply(rewrite(from, this.slice(from, to), text));
  }

  /** Swaps two spans that do not overlap. The one with the cursor stays put in the text, and the other moves round it. */
  swap(own: Span, other: Span): void {
    const text = this.slice(other.from, other.to);
    if (other.from < own.from) {
      const insert = this.slice(other.to, own.from) + text;
      this.apply(
        [
          { from: other.from, to: own.from },
          { from: own.to, insert },
        ],
        -1,
      );
    } else {
      const insert = text + this.slice(own.to, other.from);
      const { anchor, head } = this.range;
      this.apply([
        { from: own.from, insert },
        { from: own.to, to: other.to },
      ]);
      this.select(anchor + insert.length, head + insert.length);
    }
  }

  /** Sets the selection. Returns true, so that an edit can end with it. */
  select(anchor: number, head = anchor): true {
    this.range = EditorSelection.range(anchor, head);
    return true;
  }

  /** Makes a step that tidies up round a position: now, or with several ranges after the last, on one draft for all. */
  tidy(pos: number, step: Postponed['step']): void {
    if (this.postponed) this.postponed.push({ pos, step });
    else step(this, pos);
  }

  /** Marks a span as dealt with. */
  claim({ from, to }: Span): void {
    this.claimed = { from, to };
  }
}
