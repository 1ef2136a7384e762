import { type ChangeDesc, MapMode, StateEffect, StateField, type Text, type Transaction } from '@codemirror/state';
import { changedSpan } from '@markeys/text-edits';

/** The places that Vim remembers in a document. */
export interface Marks {
  readonly named: Readonly<Record<string, number>>;
  readonly jumps: readonly number[];
  readonly changes: readonly number[];
  /** The folds made by hand, open or closed, each as positions in its first and last line. */
  readonly folds: readonly (readonly number[])[];
  /** How often each list has been added to. */
  readonly versions: { readonly jumps: number; readonly changes: number };
}

/** Marks that nothing else refers to yet, so that they can be changed in place. */
export interface FreshMarks extends Marks {
  readonly named: Record<string, number>;
  readonly changes: number[];
  versions: Marks['versions'];
}

/** How many entries the jump list and the change list keep. */
export const listLength = 100;

/** A document that has no marks. */
export const noMarks: Marks = { named: {}, jumps: [], changes: [], folds: [], versions: { jumps: 0, changes: 0 } };

/** Whether an edit takes the line at a position away. */
export function isLineDeleted(changes: ChangeDesc, before: Text, after: Text, pos: number): boolean {
  const { from, to } = before.lineAt(pos);
  const isGone = (at: number): boolean => changes.mapPos(at, 1, MapMode.TrackAfter) === null;
  // An empty last line is still there if the line before it went, with the break between them.
  const lostBreak =
    to < before.length ? isGone(to) : from > 0 && isGone(from - 1) && (from < to || after.line(after.lines).length > 0);
  return after.lines < before.lines && lostBreak && changes.mapPos(from, 1) >= changes.mapPos(to, -1);
}

/** Moves marks through an edit. With `byLine` a mark keeps its column, as in Vim; otherwise it follows its character. */
export function mapMarks(marks: Marks, changes: ChangeDesc, before: Text, after: Text, byLine: boolean): FreshMarks {
  const { from: first, to: last } = changedSpan(changes);
  let lastLineEnd: number | undefined;
  const move = (pos: number): number => {
    if (pos < first) return pos;
    if (pos > last) lastLineEnd ??= before.lineAt(last).to;
    if (pos > (lastLineEnd ?? last)) return pos + after.length - before.length;
    const { from } = before.lineAt(pos);
    const start = changes.mapPos(from, 1);
    const line = after.lineAt(start);
    const joined = start > line.from && from > 0 && changes.mapPos(from - 1, 1, MapMode.TrackAfter) === null;
    return byLine && !joined ? Math.min(line.to, line.from + pos - from) : changes.mapPos(pos, 1);
  };
  const named: Record<string, number> = {};
  for (const name in marks.named) {
    const pos = marks.named[name] as number;
    if (pos < first || pos > last || !/[a-z]/.test(name) || !isLineDeleted(changes, before, after, pos))
      named[name] = move(Math.min(pos, before.length));
  }
  const folds = marks.folds.flatMap(([from = 0, to = 0]) => {
    const isGone = (pos: number): boolean => pos >= first && pos <= last && isLineDeleted(changes, before, after, pos);
    const end = isGone(to) && last < before.length ? move(to) - 1 : move(to);
    return move(from) > end || (isGone(from) && isGone(to) && move(from) === end) ? [] : [[move(from), end]];
  });
  return { named, jumps: marks.jumps.map(move), changes: marks.changes.map(move), folds, versions: marks.versions };
}

/** Notes a change at `pos`. One that is near the last, or in the same undo step, takes its place. */
export function noteChange(marks: FreshMarks, doc: Text, pos: number, sameStep: boolean): FreshMarks {
  const { changes, versions } = marks;
  const last = changes.at(-1);
  const replaces =
    last !== undefined &&
    (sameStep ||
      (Math.abs(last - pos) < 80 && !doc.sliceString(Math.min(last, pos), Math.max(last, pos)).includes('\n')));
  if (changes.length >= listLength) changes.shift();
  changes[changes.length - Number(replaces)] = pos;
  marks.named['.'] = pos;
  marks.versions = { jumps: versions.jumps, changes: versions.changes + 1 };
  return marks;
}

/** Whether a transaction is the person's own typing or deleting. */
export const isTyping = (tr: Transaction): boolean => tr.isUserEvent('input') || tr.isUserEvent('delete');

/** Stores the marks as they are after a transaction's changes. */
export const setMarks = StateEffect.define<Marks>();

/** Marks live in the state, so that they stay with their document when a host swaps states. */
export const marksField = StateField.define<Marks>({
  create: () => noMarks,
  update(marks, tr) {
    const given = tr.effects.find((effect) => effect.is(setMarks));
    if (given || !tr.docChanged) return given?.value ?? marks;
    const typed = isTyping(tr);
    const mapped = mapMarks(marks, tr.changes, tr.startState.doc, tr.newDoc, typed || tr.isUserEvent('undo'));
    const { from } = tr.startState.selection.main;
    return typed ? noteChange(mapped, tr.newDoc, tr.changes.mapPos(from, -1), false) : mapped;
  },
});
