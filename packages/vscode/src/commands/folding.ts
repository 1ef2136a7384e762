import { foldable, foldEffect, foldedRanges, unfoldEffect } from '@codemirror/language';
import type { EditorState, Line } from '@codemirror/state';
import type { Command, EditorView } from '@codemirror/view';
import { linesIn, type Span } from '@markeys/text-edits';

/** A range that can be folded, with the start of its first line and the number of ranges round it, plus one. */
interface Region extends Span {
  readonly start: number;
  readonly level: number;
}

/** All the regions, outer ones first. */
function regionsOf(state: EditorState): Region[] {
  const regions: Region[] = [];
  const open: number[] = [];
  let start = 0;
  for (const text of state.doc.iterLines()) {
    const range = text ? foldable(state, start, start + text.length) : null;
    while ((open.at(-1) ?? Infinity) < start) open.pop();
    if (range) regions.push({ ...range, start, level: open.push(range.to) });
    start += text.length + 1;
  }
  return regions;
}

function closedIn(state: EditorState): Span[] {
  const closed: Span[] = [];
  foldedRanges(state).between(0, state.doc.length, (from, to) => void closed.push({ from, to }));
  return closed;
}

function setFolds(view: EditorView, spans: readonly Span[], closes: boolean): boolean {
  const { head } = view.state.selection.main;
  // CodeMirror opens a fold that has the cursor in it.
  const hiding = closes ? spans.find(({ from, to }) => from < head && head <= to) : undefined;
  const effects = spans.map(({ from, to }) => (closes ? foldEffect : unfoldEffect).of({ from, to }));
  if (effects.length) view.dispatch({ effects, selection: hiding && { anchor: hiding.from } });
  return effects.length > 0;
}

interface Surroundings {
  readonly all: Region[];
  /** Those that hold the cursor, the innermost last. */
  readonly holding: Region[];
  /** The innermost of those, and all inside it. */
  readonly inside: Region[];
  isClosed(region: Span): boolean;
}

/** A command that closes or opens the regions that `pick` chooses. Where `closes` is not given, it toggles by the first. */
const onRegions =
  (closes: boolean | undefined, pick: (regions: Surroundings) => Region[]): Command =>
  (view) => {
    const { state } = view;
    const { head } = state.selection.main;
    const all = regionsOf(state);
    const closed = new Set(closedIn(state).map(({ from }) => from));
    const isClosed = ({ from }: Span): boolean => closed.has(from);
    const holding = all.filter(({ start, to }) => start <= head && head <= to);
    const own = holding.at(-1);
    const picked = pick({
      all,
      holding,
      inside: all.filter(({ from, to }) => own && from >= own.from && to <= own.to),
      isClosed,
    });
    const way = closes ?? !(picked[0] && isClosed(picked[0]));
    return setFolds(
      view,
      picked.filter((region) => isClosed(region) !== way),
      way,
    );
  };

const others = ({ all, holding, inside }: Surroundings): Region[] =>
  all.filter((region) => !holding.includes(region) && !inside.includes(region));

/** Closes the innermost open region round the cursor. */
export const fold = onRegions(true, ({ holding, isClosed }) => holding.filter((region) => !isClosed(region)).slice(-1));

/** Closes or opens the innermost region round the cursor. */
export const toggleFold = onRegions(undefined, ({ holding }) => holding.slice(-1));

/** The other commands for folds. */
export const foldingCommands: Record<string, Command> = {
  foldRecursively: onRegions(true, ({ inside }) => inside),
  unfoldRecursively: onRegions(false, ({ inside }) => inside),
  toggleFoldRecursively: onRegions(undefined, ({ inside }) => inside),
  foldAllExcept: onRegions(true, others),
  unfoldAllExcept: onRegions(false, others),
  ...Object.fromEntries(
    [1, 2, 3, 4, 5, 6, 7].map((level) => [
      `foldLevel${level}`,
      onRegions(true, ({ all, holding }) =>
        all.filter((region) => region.level === level && !holding.includes(region)),
      ),
    ]),
  ),
  createFoldingRangeFromSelection(view) {
    const lines = linesIn(view.state.doc, view.state.selection.main);
    return lines.length > 1 && setFolds(view, [{ from: (lines[0] as Line).to, to: (lines.at(-1) as Line).to }], true);
  },
  removeManualFoldingRanges(view) {
    const own = new Set(regionsOf(view.state).map(({ from, to }) => `${from} ${to}`));
    return setFolds(
      view,
      closedIn(view.state).filter(({ from, to }) => !own.has(`${from} ${to}`)),
      false,
    );
  },
};
