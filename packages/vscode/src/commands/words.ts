// Words as VS Code has them: runs of its separators, and runs of anything else but blanks.
import {
  cursorSubwordBackward,
  cursorSubwordForward,
  selectSubwordBackward,
  selectSubwordForward,
} from '@codemirror/commands';

import { foldedRanges } from '@codemirror/language';
import { EditorSelection, type Text } from '@codemirror/state';
import { type Command, Direction, EditorView } from '@codemirror/view';
import type { Span } from '@markeys/text-edits';
import { eachRange } from './ranges.ts';

const separators = '`~!@#$%^&*()\\-=+[{\\]}\\\\|;:\'",.<>/?';
const runs = new RegExp(`[${separators}]+|([^${separators}\\s]+)`, 'g');
const wordCharacter = new RegExp(`[^${separators}\\s]`);
/** How far into a long line words are looked for. */
const reach = 2000;

interface Run extends Span {
  readonly isWord: boolean;
}

/** Whether a character is part of a word. */
export const isInWord = (char: string): boolean => wordCharacter.test(char);

function runsNear(doc: Text, pos: number): Run[] {
  const line = doc.lineAt(pos);
  const from = Math.max(line.from, pos - reach);
  return Array.from(
    doc.sliceString(from, Math.min(line.to, pos + reach)).matchAll(runs),
    ({ index, 0: text, 1: word }) => ({
      from: from + index,
      to: from + index + text.length,
      isWord: !!word,
    }),
  );
}

/** The word that holds or touches a position. */
export const wordAt = (doc: Text, pos: number): Span | undefined =>
  runsNear(doc, pos).find(({ from, to, isWord }) => isWord && from <= pos && pos <= to);

/** The next run's far end in a direction, or the line's. With `skips`, a lone separator before a word is passed over. */
function boundary(doc: Text, pos: number, forward: boolean, skips: boolean): number {
  const near = runsNear(doc, pos);
  const [run, next] = forward ? near.filter(({ to }) => to > pos) : near.filter(({ from }) => from < pos).reverse();
  const isLone =
    skips && run && !run.isWord && run.to - run.from === 1 && isInWord(doc.sliceString(run.to, run.to + 1));
  return ((isLone ? next : run) ?? doc.lineAt(pos))[forward ? 'to' : 'from'];
}

const isAtEdge = (doc: Text, pos: number, forward: boolean): boolean =>
  pos === doc.lineAt(pos)[forward ? 'to' : 'from'];
const across = (doc: Text, pos: number, forward: boolean): number =>
  Math.max(0, Math.min(doc.length, pos + (forward ? 1 : -1)));

/** A position outside the atomic ranges and closed folds, going in a direction. */
function skipAtoms(view: EditorView, pos: number, forward: boolean): number {
  let at = pos;
  for (const set of [
    foldedRanges(view.state),
    ...view.state.facet(EditorView.atomicRanges).map((ranges) => ranges(view)),
  ])
    set.between(at, at, (from, to) => {
      if (from < at && at < to) at = forward ? to : from;
    });
  return at;
}

const moveByWord =
  (toRight: boolean, extend: boolean): Command =>
  (view) =>
    eachRange(({ anchor, head }, { doc, selection }) => {
      const forward = toRight === (view.textDirectionAt(head) === Direction.LTR);
      const start = isAtEdge(doc, head, forward) ? across(doc, head, forward) : head;
      const to = skipAtoms(view, boundary(doc, start, forward, forward || selection.ranges.length === 1), forward);
      return EditorSelection.range(extend ? anchor : to, to);
    })(view);

/** Where deleting a word ends. Two or more blanks go by themselves. */
function deletionEnd(doc: Text, pos: number, forward: boolean): number {
  const { from, text } = doc.lineAt(pos);
  const side = forward
    ? text.slice(pos - from, pos - from + reach)
    : text.slice(Math.max(0, pos - from - reach), pos - from);
  const blanks = side.length - (forward ? side.trimStart() : side.trimEnd()).length;
  if (blanks > 1) return pos + (forward ? blanks : -blanks);
  if (side) return boundary(doc, pos, forward, false);
  const next = across(doc, pos, forward);
  return forward && next > pos ? next + doc.lineAt(next).text.search(/\S|$/) : next;
}

/** A command that deletes the selection, or from each cursor to where `end` says. */
const deleteTo =
  (forward: boolean, end: (view: EditorView, pos: number) => number): Command =>
  (view) => {
    const { state } = view;
    if (state.readOnly) return false;
    const spec = state.changeByRange(({ anchor, head, empty }) => {
      const { from, to } = EditorSelection.range(empty ? skipAtoms(view, end(view, head), forward) : anchor, head);
      return { changes: { from, to }, range: EditorSelection.cursor(from) };
    });
    view.dispatch(spec, { userEvent: `delete.${forward ? 'forward' : 'backward'}`, scrollIntoView: true });
    return true;
  };

/** The part of a word round a position, as in `camel`, `Case` or `snake`. */
export function wordParts(doc: Text, word: Span): Span[] {
  return Array.from(
    doc.sliceString(word.from, word.to).matchAll(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[^\p{Lu}_]+/gu),
    ({ index, 0: text }) => ({
      from: word.from + index,
      to: word.from + index + text.length,
    }),
  );
}

const deleteWord = (forward: boolean): Command =>
  deleteTo(forward, ({ state }, pos) => deletionEnd(state.doc, pos, forward));

const deleteWordPart = (forward: boolean): Command =>
  deleteTo(forward, ({ state: { doc } }, pos) => {
    const { from, to } = EditorSelection.range(pos, deletionEnd(doc, pos, forward));
    const parts = wordParts(doc, { from, to });
    return parts.length < 2 ? (forward ? to : from) : forward ? (parts[0] as Span).to : (parts.at(-1) as Span).from;
  });

/** Moving and deleting by words. */
export const wordCommands: Record<string, Command> = {
  cursorWordLeft: moveByWord(false, false),
  cursorWordEndRight: moveByWord(true, false),
  cursorWordLeftSelect: moveByWord(false, true),
  cursorWordEndRightSelect: moveByWord(true, true),
  cursorWordPartLeft: cursorSubwordBackward,
  cursorWordPartRight: cursorSubwordForward,
  cursorWordPartLeftSelect: selectSubwordBackward,
  cursorWordPartRightSelect: selectSubwordForward,
  deleteWordLeft: deleteWord(false),
  deleteWordRight: deleteWord(true),
  deleteWordPartLeft: deleteWordPart(false),
  deleteWordPartRight: deleteWordPart(true),
};
