import { savedText } from '@markeys/keymap-core';
import { rewrite } from '@markeys/text-edits';
import { dictionaryOf, fail, type Value } from '@markeys/vimscript';
import { type BuiltIns, takes } from '@markeys/vimscript/built-ins';
import type { UndoState, UndoTree } from '../../base/undo-tree.ts';
import type { Context, ExCommand } from '../../context/context.ts';
import type { Definitions } from '../../context/definitions.ts';

/** A state, and those that led to it, back to the oldest. */
function lineageOf(state: UndoState | undefined): UndoState[] {
  const states: UndoState[] = [];
  for (let each = state; each; each = each.parent) states.push(each);
  return states;
}

/** The tree, with the changes so far in it. */
function treeOf(vim: Context): UndoTree {
  vim.closeUndoStep();
  return vim.memory.undoTree;
}

/** Undoes back to where two branches part. The history has no other branch, so its changes are made again. */
function goTo(vim: Context, target: UndoState): void {
  const tree = vim.memory.undoTree;
  const path = lineageOf(target);
  vim.checkWritable();
  vim.input.isRepeatable = false;
  while (!path.includes(tree.current) && tree.current.parent) vim.travel(true, 1);
  let isInHistory = true;
  for (const state of path.slice(0, Math.max(0, path.indexOf(tree.current))).reverse()) {
    isInHistory &&= tree.current.child === state;
    if (isInHistory) {
      while (tree.current === state.parent) vim.travel(false, 1);
      continue;
    }
    const change = rewrite(0, vim.doc.toString(), state.doc.toString());
    vim.cursor = change.from;
    vim.edit(change);
    [tree.current.child, state.child] = [state, undefined];
    tree.current = state;
    vim.closeUndoStep();
  }
}

/** Goes so many changes forward in time, or back. */
export function travelInTime(vim: Context, changes: number): void {
  const { states, current } = treeOf(vim);
  const target = states[Math.max(0, Math.min(states.length - 1, states.indexOf(current) + changes))] as UndoState;
  if (changes && target === current) fail(`Already at ${changes < 0 ? 'oldest' : 'newest'} change`);
  goTo(vim, target);
}

/** `:undo` with a number. */
export function undoTo(vim: Context, number: string): void {
  goTo(
    vim,
    treeOf(vim).states.find((state) => `${state.number}` === number) ?? fail(`E830: Undo number ${number} not found`),
  );
}

const seconds: Readonly<Record<string, number>> = { s: 1, m: 60, h: 3600, d: 86_400 };

/** `:earlier` and `:later`. */
const byAmount =
  (direction: number): ExCommand =>
  (vim, { argument }) => {
    const [, count, unit = ''] =
      /^(?:(\d+)([smhdf]?))?$/.exec(argument.trim()) ?? fail(`E475: Invalid argument: ${argument}`);
    const amount = direction * Number(count ?? 1);
    const { states, current } = treeOf(vim);
    const here = states.indexOf(current);
    const time = current.time + amount * 1000 * (seconds[unit] ?? 0);
    // Only the last write is known. Beyond it comes the oldest or the newest text.
    const saved = states.findLastIndex(({ doc }) => savedText.get(vim.host)?.eq(doc));
    const written =
      saved >= 0 && (saved - here) * direction > 0 && Math.abs(amount) === 1 ? saved : direction * Infinity;
    const index = unit === 'f' ? written : unit ? states.findLastIndex((state) => state.time <= time) : here + amount;
    goTo(vim, states[Math.max(0, Math.min(states.length - 1, index))] as UndoState);
  };

/** Moving through the undo tree, and joining its steps. */
export const timeCommands: Definitions = {
  exCommands: {
    'ea[rlier]': byAmount(-1),
    'lat[er]': byAmount(1),
    'undoj[oin]': (vim) => {
      const { current } = vim.memory.undoTree;
      if (!vim.undoStep && current.child) fail('E790: undojoin is not allowed after undo');
      vim.undoStep ??= current.step;
    },
    'undol[ist]': (vim) => {
      const { states } = treeOf(vim);
      const leaves = states.filter((state) => state.parent && !states.some(({ parent }) => parent === state));
      const rows = leaves.map(
        (state) =>
          `${`${state.number}`.padStart(6)}${`${lineageOf(state).length - 1}`.padStart(8)}  ${Math.round((Date.now() - state.time) / 1000)} seconds ago`,
      );
      vim.echo(rows.length ? ['number changes  when', ...rows].join('\n') : 'Nothing to undo');
    },
  },
};

/** The undo tree for Vim script. Asking does not end the undo step. */
export function undoFunctions(vim: Context): BuiltIns {
  const { undoTree: tree } = vim.memory;
  const isPending = (): boolean => !vim.doc.eq(tree.current.doc) && vim.undoStep !== tree.current.step;
  const last = (): number => (tree.states.at(-1) as UndoState).number + Number(isPending());
  const current = (): number => (isPending() ? last() : tree.current.number);
  const inSeconds = ({ time }: UndoState): number => Math.floor(time / 1000);
  const entriesFrom = (first: UndoState | undefined, others: UndoState[]): Value[] => {
    const entries: Value[] = [];
    for (let [state, rest] = [first, others]; state; [state, ...rest] = childrenOf(state)) {
      const marks = {
        ...(state === tree.current.child && { curhead: 1 }),
        ...(state === tree.current && !state.child && { newhead: 1 }),
      };
      entries.push(
        dictionaryOf({
          seq: state.number,
          time: inSeconds(state),
          ...marks,
          ...(rest.length && { alt: entriesFrom(rest[0], rest.slice(1)) }),
        }),
      );
    }
    return entries;
  };
  const childrenOf = (state: UndoState): UndoState[] =>
    tree.states
      .filter(({ parent }) => parent === state)
      .sort((a, b) => Number(b === state.child) - Number(a === state.child) || b.number - a.number);
  return {
    changenr: takes('', current),
    undotree: takes('', () => {
      const [first, ...others] = childrenOf(lineageOf(tree.current).at(-1) as UndoState);
      const entries = entriesFrom(first, others);
      return dictionaryOf({
        seq_last: last(),
        seq_cur: current(),
        time_cur: inSeconds(tree.current),
        save_last: 0,
        save_cur: 0,
        synced: Number(!vim.undoStep),
        entries,
      });
    }),
  };
}
