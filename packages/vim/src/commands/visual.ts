import { fail } from '@markeys/vimscript';

import type { Context } from '../context/context.ts';
import type { Action, Definitions } from '../context/definitions.ts';
import type { VisualSize } from '../context/memory.ts';
import type { Reading } from '../context/reading.ts';
import { blockRegion, isExclusive, regionText, visualRegion } from '../context/region.ts';
import { goalColumn } from './motions.ts';

/** Selects as much from the cursor on as an earlier visual area had. */
export function selectAgain(vim: Context, { kind, lines, columns }: VisualSize, times = 1): void {
  const { left } = vim.cell();
  const isRelative = kind === 'block' || !lines;
  const line = vim.lineNumbered(vim.line().number + (lines || kind === 'line' ? (lines + 1) * times - 1 : 0));
  vim.setMode(kind === 'char' ? 'visual' : `visual-${kind}`);
  vim.cursor = vim.atColumn(line, (isRelative ? left + columns * times : columns) - 1);
  vim.goal = vim.keptGoal = columns === Infinity ? columns : undefined;
}

function toggle(mode: string): Action {
  return (vim, { count, hasCount }) => {
    if (vim.visualKind) vim.setMode(vim.mode === mode ? 'normal' : mode);
    else if (hasCount && vim.memory.lastVisualSize) selectAgain(vim, vim.memory.lastVisualSize, count);
    else {
      vim.goal = goalColumn(vim);
      vim.memory.anchorGoal = vim.isVirtual ? vim.goal : undefined;
      vim.setMode(mode);
      const more = count - Number(!(isExclusive(vim) && hasCount && mode !== 'visual-line'));
      if (more) vim.play([...`${more}`, mode === 'visual-line' ? '<Down>' : '<Right>'], false);
      if (vim.input.wasTyped && vim.has('selectmode', 'cmd')) vim.memory.select = 'running';
    }
  };
}

const reselect: Action = (vim) => {
  const { '<': start, '>': end } = vim.marks.named;
  const { mode, backward, goal } = vim.memory.lastVisual ?? { mode: 'visual' };
  if (start === undefined || end === undefined) fail();
  vim.setMode('normal');
  vim.setMode(mode);
  const valid = (pos: number): number => (vim.char(pos) ? vim.onCharacter(pos) : vim.line(pos).to);
  [vim.anchor, vim.cursor] = backward ? [valid(end), valid(start)] : [valid(start), valid(end)];
  vim.goal = vim.keptGoal = goal;
};

const swapEnds: Action = (vim) => {
  [vim.anchor, vim.cursor] = [vim.cursor, vim.anchor];
  if (vim.isVirtual)
    [vim.memory.anchorGoal, vim.goal, vim.keptGoal] = [vim.goal, vim.memory.anchorGoal, vim.memory.anchorGoal];
};

/** Runs an operator on whole lines. A block stays one if `toLineEnd` says whether it reaches the ends of its lines. */
function onLines(operator: string, toLineEnd?: boolean): Action {
  return (vim, { register }) => {
    if (vim.visualKind !== 'block' || toLineEnd === undefined) vim.mode = 'visual-line';
    else if (toLineEnd) vim.goal = Infinity;
    vim.input.prepend(register ? ['"', register, operator] : [operator], false);
  };
}

const toNormalMode: Action = (vim) => {
  vim.pausedInsert = undefined;
  vim.setMode('normal');
};

const toggles = {
  v: toggle('visual'),
  V: toggle('visual-line'),
  '<C-v>': toggle('visual-block'),
  '<C-q>': '<C-v>',
  gv: reselect,
  '<C-\\><C-n>': toNormalMode,
  '<C-\\><C-g>': toNormalMode,
  *'<C-w>'(): Reading {
    let keys = yield 'key';
    while (/^\d*g?$/.test(keys)) keys += yield 'key';
    fail(`<C-w>${keys} is not supported: there is one window`);
  },
};

/** Visual mode. */
export const visualCommands: Definitions = {
  actions: {
    ...toggles,
    '<Esc>': (vim, { hasCount, register }) => {
      const { memory, otherCursors, pausedInsert } = vim;
      if (!hasCount && !register && !memory.highlightsSearch && !otherCursors.length && !pausedInsert) vim.passOn();
      memory.highlightsSearch = false;
    },
    '<C-Esc>': '<Esc>',
    '<C-c>': (vim) => vim.passOn(),
  },
  visualActions: {
    ...toggles,
    '<Esc>': (vim) => vim.setMode('normal'),
    '<C-Esc>': '<Esc>',
    '<C-c>': (vim) => {
      vim.setRegister('+', regionText(vim, visualRegion(vim)));
      vim.setMode('normal');
    },
    o: swapEnds,
    O: (vim, input) => {
      if (vim.visualKind !== 'block') return swapEnds(vim, input);
      const { left, right } = blockRegion(vim, Math.min(vim.anchor, vim.cursor), Math.max(vim.anchor, vim.cursor));
      const goesLeft = vim.atColumn(vim.line(), right - 1) === vim.cursor;
      vim.goal = vim.keptGoal = goesLeft ? left : right - 1;
      vim.anchor = vim.atColumn(vim.line(vim.anchor), goesLeft ? right - 1 : left);
      vim.cursor = vim.atColumn(vim.line(), vim.goal);
      return undefined;
    },
    x: 'd',
    '<Del>': 'd',
    s: 'c',
    X: onLines('d', false),
    Y: onLines('y', false),
    D: onLines('d', true),
    C: onLines('c', true),
    R: onLines('c'),
  },
};
