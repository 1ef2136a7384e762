import { foldEffect, foldedRanges, unfoldEffect } from '@codemirror/language';
import type { Span } from '@markeys/text-edits';
import { fail } from '@markeys/vimscript';
import type { Context } from '../context/context.ts';
import type { Action, Definitions } from '../context/definitions.ts';
import { rare } from '../context/editing.ts';
import { visualRegion } from '../context/region.ts';

/** A fold, as CodeMirror hides it: from the end of its first line. */
export interface Fold extends Span {
  readonly isClosed: boolean;
}

/** The span of the fold that has the lines at two positions. */
export const foldSpan = (vim: Context, [from, to]: readonly number[]): Span => ({
  from: vim.line(from).to,
  to: vim.line(to).to,
});

function closedFolds(vim: Context): Fold[] {
  const folds: Fold[] = [];
  foldedRanges(vim.state).between(0, vim.doc.length, (from, to) => void folds.push({ from, to, isClosed: true }));
  return folds;
}

/** Those made by hand, those of the document, and any other that is closed. Outer ones come first. */
export function allFolds(vim: Context): Fold[] {
  const { settings, marks, doc } = vim;
  const known = rare.editing?.folds(vim) ?? [
    ...marks.folds.map((ends) => foldSpan(vim, ends)),
    ...(settings.dialect.folds?.(doc) ?? []),
  ];
  const keyOf = ({ from, to }: Span): string => `${vim.line(from).to} ${vim.line(to).to}`;
  const [closed, keys] = [new Map(closedFolds(vim).map((fold) => [keyOf(fold), fold])), new Set(known.map(keyOf))];
  const folds = known.map((span) => closed.get(keyOf(span)) ?? { ...span, isClosed: false });
  return [...folds, ...[...closed.values()].filter((fold) => !keys.has(keyOf(fold)))].sort(
    (a, b) => a.from - b.from || b.to - a.to,
  );
}

/** The folds that reach into some lines: by default the visual area's, or the cursor's. */
export function foldsAt(
  vim: Context,
  { from, to }: Span = vim.visualKind ? visualRegion(vim, 'line') : vim.line(),
  folds = allFolds(vim),
): Fold[] {
  return folds.filter((fold) => fold.from <= vim.line(to).to && vim.line(fold.to).to >= from);
}

/** Where the cursor shows: in the first line of a closed fold that hides it, which CodeMirror would else open. */
export function foldHead(vim: Context): number {
  const head = vim.hidden.isEmpty ? undefined : vim.line(vim.withFolds(vim.cursor).from);
  return head && vim.cursor > head.to ? vim.firstNonBlank(head) : vim.cursor;
}

/** Closes or opens folds. */
export function setFolds(vim: Context, folds: readonly Span[], closes: boolean): void {
  const least = closes ? Number(vim.options.foldminlines ?? 1) : 1;
  const spans = folds
    .filter(({ from, to }) => from < to && (least < 2 || vim.line(to).number - vim.line(from).number >= least))
    .map(({ from, to }) => ({ from, to }));
  const { cursor } = vim;
  for (const { from, to } of closes ? spans : [])
    if (vim.cursor > from && vim.cursor <= to) vim.cursor = vim.line(from).from;
  if (spans.length) vim.view.dispatch({ effects: spans.map((span) => (closes ? foldEffect : unfoldEffect).of(span)) });
  vim.cursor = vim.memory.foldedCursor = cursor;
}

/** Opens what hides the cursor's line. */
export function openFolds(vim: Context): void {
  if (!vim.hidden.isEmpty) setFolds(vim, foldsAt(vim, vim.line(), closedFolds(vim)), false);
}

/** Makes a closed fold of the lines at two positions. */
export function createFold(vim: Context, from: number, to: number): void {
  const lines = vim.withFolds(from, to);
  vim.marks = { ...vim.marks, folds: [...vim.marks.folds, [lines.from, vim.line(lines.to).from]] };
  setFolds(vim, [foldSpan(vim, [lines.from, lines.to])], true);
}

/** A command for the folds at the cursor or in the visual area. `pick` gives those that it closes or opens. */
export function onFolds(closes: boolean, pick: (vim: Context, folds: Fold[], count: number) => Fold[]): Action {
  return (vim, { count }) => {
    const folds = foldsAt(vim);
    const picked = pick(vim, folds, count);
    vim.setMode('normal');
    setFolds(vim, folds.length ? picked : fail('E490: No fold found'), closes);
  };
}

const holds = (outer: Span, inner: Span): boolean =>
  outer !== inner && outer.from <= inner.from && outer.to >= inner.to;

/** How many of some folds lie round a fold. */
export const depthAmong = (folds: readonly Span[], fold: Span): number =>
  folds.filter((other) => holds(other, fold)).length;

const close = onFolds(true, (_vim, folds, count) => {
  const open = folds.filter((fold) => !fold.isClosed && !folds.some((other) => other.isClosed && holds(other, fold)));
  return open.filter((fold) => open.filter((other) => holds(fold, other)).length < count);
});

const open = onFolds(false, (_vim, folds, count) => {
  const closed = folds.filter(({ isClosed }) => isClosed);
  return closed.filter((fold) => depthAmong(closed, fold) < count);
});

const inBothModes: Record<string, Action> = {
  zc: close,
  zo: open,
  zC: onFolds(true, (_vim, folds) => folds),
  zO: onFolds(false, (vim, folds) =>
    foldsAt(
      vim,
      vim.withFolds(
        folds.find(({ isClosed }) => isClosed)?.from ?? vim.cursor,
        folds.findLast(({ isClosed }) => isClosed)?.to,
      ),
    ),
  ),
  za: (vim, input) => (foldsAt(vim).some(({ isClosed }) => isClosed) ? open : close)(vim, input),
  zM: (vim) => setFolds(vim, allFolds(vim), true),
  zR: (vim) => setFolds(vim, closedFolds(vim), false),
};

/** Making, closing and opening folds. */
export const foldCommands: Definitions = {
  actions: inBothModes,
  visualActions: inBothModes,
  operators: { zf: (vim, { from, to, kind }) => createFold(vim, from, kind === 'line' ? to : Math.max(from, to - 1)) },
};
