import type { Span } from '@markeys/text-edits';
import { fail, toNumber, toText } from '@markeys/vimscript';
import { type BuiltIns, lineNumber, takes } from '@markeys/vimscript/built-ins';
import {
  allFolds,
  createFold,
  depthAmong,
  type Fold,
  foldSpan,
  foldsAt,
  openFolds,
  setFolds,
} from '../../commands/folds.ts';
import { lineBy } from '../../commands/motions.ts';
import type { AddedOption, Context, ExCommand } from '../../context/context.ts';
import type { Action, Definitions, Motion } from '../../context/definitions.ts';
import { evaluateOption } from '../state/function-options.ts';
import { computedFolds, markFold, unmarkFolds } from './fold-methods.ts';

const isClosed = (fold: Fold): boolean => fold.isClosed;
const isSame = (a: Span, b: Span): boolean => a.from === b.from && a.to === b.to;

/** Takes folds away. Those that the document has of itself just open. */
function remove(vim: Context, folds: readonly Fold[]): void {
  vim.setMode('normal');
  vim.marks = {
    ...vim.marks,
    folds: vim.marks.folds.filter((ends) => !folds.some((fold) => isSame(fold, foldSpan(vim, ends)))),
  };
  setFolds(vim, folds, false);
  unmarkFolds(vim, folds);
}

const deleteFold =
  (withInner: boolean): Action =>
  (vim) => {
    const folds = foldsAt(vim);
    const fold = folds.find(isClosed) ?? folds.at(-1) ?? fail('E490: No fold found');
    const doomed = vim.visualKind
      ? folds.filter((each) => depthAmong(folds, each) === depthAmong(folds, fold))
      : [fold];
    remove(
      vim,
      withInner
        ? allFolds(vim).filter((each) => doomed.some(({ from, to }) => each.from >= from && each.to <= to))
        : doomed,
    );
  };

/** Closes the folds that lie inside so many others, or more, and opens the rest. */
function showLevels(vim: Context, choose: (shown: number, deepest: number) => number): void {
  const around: Fold[] = [];
  const depths = allFolds(vim).map((fold): [Fold, number] => {
    while ((around.at(-1)?.to ?? Infinity) < fold.to) around.pop();
    return [fold, around.push(fold) - 1];
  });
  const deepest = depths.reduce((most, [, depth]) => Math.max(most, depth + 1), 0);
  const shown = depths.reduce((least, [fold, depth]) => (fold.isClosed ? Math.min(least, depth) : least), deepest);
  const level = Math.max(0, choose(Number(vim.options.foldlevel ?? shown), deepest));
  if (vim.options.foldlevel !== undefined || computedFolds(vim)) vim.options.foldlevel = level;
  for (const closes of [false, true])
    setFolds(
      vim,
      depths.flatMap(([fold, depth]) => (depth >= level === closes ? fold : [])),
      closes,
    );
}

/** The folds that `zn` has opened, which `zN` closes again. */
const suspended = new WeakMap<Context, readonly number[][]>();

function enable(vim: Context, isOn: boolean): void {
  const numbers = (fold: Fold): number[] => [vim.line(fold.from).number, vim.line(fold.to).number];
  const folds = allFolds(vim);
  const kept = suspended.get(vim) ?? [];
  if (isOn) suspended.delete(vim);
  else suspended.set(vim, [...kept, ...folds.filter(isClosed).map(numbers)]);
  setFolds(
    vim,
    folds.filter((fold) => !isOn || kept.some((lines) => `${lines}` === `${numbers(fold)}`)),
    isOn,
  );
}

/** A motion to the start or end of a fold. `places` gives those that it can go to from a line. */
const among =
  (direction: number, places: (folds: Fold[], line: Span) => number[]): Motion =>
  (vim, { count }) => {
    const folds = allFolds(vim);
    let line = vim.withFolds(vim.cursor);
    for (let left = count; left > 0; left--) {
      const ahead = places(folds, line).filter((pos) => (direction > 0 ? pos > line.to : pos < line.from));
      if (!ahead.length) break;
      line = vim.withFolds(ahead.reduce((a, b) => ((a - b) * direction < 0 ? a : b)));
    }
    return line.from !== vim.withFolds(vim.cursor).from && { to: vim.firstNonBlank(vim.line(line.from)), jump: true };
  };

const holding = (folds: Fold[], { from, to }: Span): Fold[] =>
  folds.filter((fold) => fold.from <= to && fold.to >= from);

const keys: Record<string, Action> = {
  zd: deleteFold(false),
  zD: deleteFold(true),
  zE: (vim) => remove(vim, allFolds(vim)),
  zA: (vim) => vim.keys(foldsAt(vim).some(isClosed) ? 'zO' : 'zC'),
  zv: openFolds,
  zX: (vim) => showLevels(vim, (shown) => shown),
  zx: (vim) => {
    const { cursor } = vim;
    showLevels(vim, (shown) => shown);
    vim.cursor = cursor;
    openFolds(vim);
  },
  zM: (vim) => showLevels(vim, () => 0),
  zR: (vim) => showLevels(vim, (_, deepest) => deepest),
  zm: (vim, { count }) => showLevels(vim, (shown) => shown - count),
  zr: (vim, { count }) => showLevels(vim, (shown, deepest) => Math.min(deepest, shown + count)),
  zn: (vim) => enable(vim, false),
  zN: (vim) => enable(vim, true),
  zi: (vim) => enable(vim, suspended.has(vim)),
};

function makeFold(vim: Context, from: number, to: number): void {
  if (!markFold(vim, from, to)) createFold(vim, from, to);
}

/** An option that changes which folds there are, or are open. A document starts with all of them open. */
const refolding = (short: string, initial: string | number, name: string): AddedOption => ({
  short,
  initial,
  onChange(editor, value) {
    const vim = editor as Context;
    if (vim.memory.isInVimrc) return;
    const wasComputed = !!computedFolds(vim);
    const old = allFolds(vim);
    vim.options[name] = value;
    if (wasComputed && value === 'manual') vim.marks = { ...vim.marks, folds: old.map(({ from, to }) => [from, to]) };
    else if (name === 'foldlevel' || computedFolds(vim)) {
      setFolds(vim, old, false);
      showLevels(vim, () => Number(vim.option('foldlevel')));
    }
  },
});

const linesOf = (vim: Context, first: number, last: number): Span => ({
  from: vim.doc.line(first).from,
  to: vim.doc.line(last).to,
});

const setInRange =
  (closes: boolean): ExCommand =>
  (vim, { first, last, bang }) => {
    const all = foldsAt(vim, linesOf(vim, first, last));
    const folds = all.filter((fold) => fold.isClosed !== closes);
    const isNext = (fold: Fold): boolean =>
      closes
        ? !folds.some((inner) => inner !== fold && inner.from >= fold.from && inner.to <= fold.to)
        : !depthAmong(folds, fold);
    setFolds(vim, all.length ? folds.filter((fold) => bang || isNext(fold)) : fail('E490: No fold found'), closes);
  };

/** `:folddoopen` and `:folddoclosed`. */
const inLines = (closed: boolean): { wholeLine: true; run: ExCommand } => ({
  wholeLine: true,
  run(vim, { first, last, addresses, argument }) {
    const lines = vim.lines(addresses ? linesOf(vim, first, last) : { from: 0, to: vim.doc.length });
    const chosen = lines.filter(
      ({ from, to }) => vim.withFolds(from).to - vim.withFolds(from).from > to - from === closed,
    );
    if (chosen.length) vim.ex(`global/^\\%(${chosen.map(({ number }) => `\\%${number}l`).join('\\|')}\\)/${argument}`);
  },
});

/** The rest of the keys and commands for folds. */
export const foldingCommands: Definitions = {
  actions: { ...keys, zF: (vim, { count }) => makeFold(vim, vim.cursor, lineBy(vim, count - 1, true).from) },
  visualActions: { ...keys, zF: 'zf' },
  options: {
    foldenable: {
      short: 'fen',
      initial: true,
      onChange: (vim, isOn) => enable(vim as Context, !!isOn),
      read: (vim) => !suspended.has(vim),
    },
    foldignore: refolding('fdi', '#', 'foldignore'),
    foldlevel: refolding('fdl', 0, 'foldlevel'),
    foldmarker: refolding('fmr', '{{{,}}}', 'foldmarker'),
    foldmethod: refolding('fdm', 'manual', 'foldmethod'),
    foldminlines: refolding('fml', 1, 'foldminlines'),
    foldnestmax: refolding('fdn', 20, 'foldnestmax'),
  },
  motions: {
    zj: among(1, (folds) => folds.map(({ from }) => from)),
    zk: among(-1, (folds) => folds.map(({ to }) => to)),
    '[z': among(-1, (folds, line) => holding(folds, line).map(({ from }) => from)),
    ']z': among(1, (folds, line) => holding(folds, line).map(({ to }) => to)),
  },
  exCommands: {
    'fo[ld]': (vim, { first, last, addresses }) =>
      addresses ? makeFold(vim, vim.doc.line(first).from, vim.doc.line(last).from) : vim.runCommand('fold'),
    'foldo[pen]': setInRange(false),
    'foldc[lose]': setInRange(true),
    'folddoc[losed]': inLines(true),
    'foldd[oopen]': inLines(false),
  },
};

/** Folds for Vim script. */
export function foldFunctions(vim: Context): BuiltIns {
  const about = (answer: (folds: Fold[]) => number | string): BuiltIns[string] =>
    takes('v', (script, line) => {
      const number = lineNumber(script, line);
      return answer(number < 1 || number > vim.doc.lines ? [] : foldsAt(vim, vim.doc.line(number)));
    });
  const edge = (folds: Fold[], side: keyof Span): number =>
    folds.some(isClosed) ? vim.line(folds.find(isClosed)?.[side]).number : -1;
  return {
    foldlevel: about(({ length }) => length),
    foldclosed: about((folds) => edge(folds, 'from')),
    foldclosedend: about((folds) => edge(folds, 'to')),
    foldtextresult: about((folds) => {
      const [foldstart, foldend, foldlevel] = [edge(folds, 'from'), edge(folds, 'to'), folds.findIndex(isClosed) + 1];
      const values = { foldstart, foldend, foldlevel, folddashes: '-'.repeat(foldlevel) };
      return foldstart < 0 ? '' : toText(evaluateOption(vim, 'foldtext', values));
    }),
    foldtext: takes('', ({ variables }) => {
      const [first = 0, last = 0] = ['v:foldstart', 'v:foldend'].map((name) => toNumber(variables.get(name)));
      const title = vim
        .lineNumbered(first)
        .text.replace(/(\/\*\s*)?\{\{\{\d*(\s*\*\/)?/, '')
        .trimStart();
      return first ? `+-${variables.get('v:folddashes')}${`${last - first + 1}`.padStart(3)} lines: ${title}` : '';
    }),
  };
}
