import { EditorSelection, type Line, type SelectionRange, type StateCommand, type Text } from '@codemirror/state';
import { Draft, editCommand, linesIn, rewrite, type Span, type Target, wholeLines } from '@markeys/text-edits';
import { columnAt, itemAt, itemOn, type ListItem } from './item.ts';
import { numberingOf, renumberAt } from './numbering.ts';

const looksNumbered = ({ text }: Line): boolean => /^[\s>]*\d+[.)](\s|$)/.test(text);

/**
 * Runs a change of the lines in a span, and then numbers the lists among them as they counted before. Lists are told
 * apart by their markers' column, since their items have moved.
 */
function keepingNumbers(draft: Draft, span: Span, change: () => void): true {
  const { doc } = draft;
  const numbered = linesIn(doc, span).flatMap((line) => (looksNumbered(line) && itemOn(doc, line)) || []);
  const firstOfColumn = new Map<number, ListItem>();
  for (const item of numbered.reverse()) firstOfColumn.set(columnAt(doc, item.from), item);
  change();
  const lines = linesIn(draft.doc, { from: span.from, to: span.to + draft.doc.length - doc.length });
  for (const [column, item] of firstOfColumn) {
    const line = lines
      .map(({ number }) => draft.doc.line(number))
      .find((moved) => looksNumbered(moved) && columnAt(draft.doc, moved.from + moved.text.search(/\d/)) === column);
    if (!line) continue;
    // Under a paragraph, a list that starts with another number than 1 is no list, so that is mended first.
    const at = line.from + line.text.search(/\d/);
    draft.apply(rewrite(at, /\d+[.)]/.exec(line.text)?.[0] as string, item.marker));
    if (itemAt(draft.doc, at)) renumberAt(draft, at, numberingOf(doc, item.node.parent));
  }
  return true;
}

/** The selection's runs of lines, by number. Ranges on neighbouring lines are one run, or they would pass each other. */
function selectedRuns(
  doc: Text,
  ranges: readonly SelectionRange[],
): { first: number; last: number; own: SelectionRange[] }[] {
  const runs: ReturnType<typeof selectedRuns> = [];
  for (const range of ranges) {
    const { from, to } = wholeLines(doc, range);
    const [first, last] = [doc.lineAt(from).number, doc.lineAt(to).number];
    const run = runs.at(-1);
    if (!run || first > run.last + 1) runs.push({ first, last, own: [range] });
    else {
      run.last = last;
      run.own.push(range);
    }
  }
  return runs;
}

function moveLines({ state, dispatch }: Target, direction: 1 | -1): boolean {
  const { doc, selection } = state;
  const draft = new Draft(doc, EditorSelection.cursor(0));
  const runs = selectedRuns(doc, selection.ranges);
  const moving = new Set(runs.filter(({ first, last }) => (direction > 0 ? last < doc.lines : first > 1)));
  if (state.readOnly || !moving.size) return false;
  for (const { first, last } of moving) {
    const own = { from: draft.doc.line(first).from, to: draft.doc.line(last).to };
    const other = draft.doc.line(direction > 0 ? last + 1 : first - 1);
    const span = { from: Math.min(own.from, other.from), to: Math.max(own.to, other.to) };
    keepingNumbers(draft, span, () => draft.swap(own, other));
  }
  // A new number may be wider, so a position is counted from its line's end.
  const moved = (pos: number, by: number): number => {
    const old = doc.lineAt(pos);
    if (old.number + by > doc.lines) return draft.doc.length;
    const { from, to } = draft.doc.line(old.number + by);
    return pos === old.from ? from : Math.max(from, to - (old.to - pos));
  };
  const ranges = runs.flatMap((run) => {
    const by = moving.has(run) ? direction : 0;
    return run.own.map(({ anchor, head }) => EditorSelection.range(moved(anchor, by), moved(head, by)));
  });
  const after = EditorSelection.create(ranges, selection.mainIndex);
  dispatch(state.update({ changes: draft.changes, selection: after, userEvent: 'move.line', scrollIntoView: true }));
  return true;
}

function copyLines(draft: Draft, direction: 1 | -1): boolean {
  const own = wholeLines(draft.doc, draft.range);
  const text = draft.slice(own.from, own.to);
  const { anchor, head } = draft.range;
  const shift = direction > 0 ? text.length + 1 : 0;
  draft.claim(own);
  return keepingNumbers(draft, own, () => {
    draft.apply(direction > 0 ? { from: own.from, insert: `${text}\n` } : { from: own.to, insert: `\n${text}` });
    draft.select(anchor + shift, head + shift);
  });
}

/** Moves the selected lines up, and keeps list numbers in order. */
export const moveLineUp: StateCommand = (target) => moveLines(target, -1);
/** Moves the selected lines down, and keeps list numbers in order. */
export const moveLineDown: StateCommand = (target) => moveLines(target, 1);
/** Copies the selected lines, stays on the upper copy, and keeps list numbers in order. */
export const copyLineUp: StateCommand = editCommand((draft) => copyLines(draft, -1), 'input.copyline');
/** Copies the selected lines, goes to the lower copy, and keeps list numbers in order. */
export const copyLineDown: StateCommand = editCommand((draft) => copyLines(draft, 1), 'input.copyline');
