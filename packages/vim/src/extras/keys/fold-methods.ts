// The folds that `foldmethod` finds in the text.

import type { Line } from '@codemirror/state';
import type { Span } from '@markeys/text-edits';
import { fail, toText } from '@markeys/vimscript';
import { indentOf } from '../../base/columns.ts';
import { setFolds } from '../../commands/folds.ts';
import type { Context } from '../../context/context.ts';
import type { Definitions } from '../../context/definitions.ts';
import { evaluateOption } from '../state/function-options.ts';

/** How many folds a line is in, how many of them it starts, and how many go on after it. */
interface Level {
  depth: number;
  starts?: number;
  stays?: number;
}

const markersOf = (vim: Context): string[] => `${vim.option('foldmarker')}`.split(',');

/** A line that has no level of its own, marked by a negative one, takes the lower of its neighbours'. */
function settled(levels: Level[]): Level[] {
  let next = 0;
  const below = levels.map(() => 0);
  for (const [index, { depth }] of [...levels.entries()].reverse()) below[index] = next = depth < 0 ? next : depth;
  for (const [index, level] of levels.entries())
    if (level.depth < 0)
      level.depth = Math.min(levels[index - 1]?.stays ?? levels[index - 1]?.depth ?? 0, below[index] as number);
  return levels;
}

const byIndent = (vim: Context, lines: readonly Line[]): Level[] =>
  settled(
    lines.map(({ text }) => {
      const isIgnored = `${vim.option('foldignore')}`.includes(text.trim().charAt(0));
      const depth = Math.floor(vim.width(indentOf(text)) / (vim.options.shiftwidth || vim.options.tabstop));
      return { depth: isIgnored ? -1 : Math.min(depth, Number(vim.option('foldnestmax'))) };
    }),
  );

function byMarkers(vim: Context, lines: readonly Line[]): Level[] {
  const [open, close] = markersOf(vim).map((marker) => marker.replace(/\W/g, (char) => `[\\${char}]`));
  const syntax = new RegExp(`(?:(${open})|${close})(\\d*)`, 'g');
  let stays = 0;
  return lines.map(({ text }) => {
    let [depth, starts] = [stays, 0];
    for (const [, opens, digits] of text.matchAll(syntax)) {
      const number = Math.min(Number(digits), deepest);
      if (opens)
        [starts, depth, stays] = number
          ? [Math.max(1, number - stays), number, number]
          : [starts + 1, depth + 1, stays + 1];
      else stays = Math.max(0, Math.min(stays, (number || stays) - 1));
    }
    return { depth, starts, stays };
  });
}

function byExpression(vim: Context, lines: readonly Line[]): Level[] {
  const { cursor, memory } = vim;
  const { isTextLocked } = memory;
  let before = 0;
  const levelOf = ({ number: lnum }: Line): Level => {
    const [, sign, digits] = /^([as<>=]?)(-?\d*)/.exec(toText(evaluateOption(vim, 'foldexpr', { lnum }))) ?? [];
    const number = Math.min(Number(digits), deepest);
    const levels: Record<string, Level> = {
      a: { depth: before + number, starts: number },
      s: { depth: before, stays: Math.max(0, before - number) },
      '>': { depth: number, starts: 1 },
      '<': { depth: Math.max(before, number), stays: number - 1 },
      '=': { depth: before },
    };
    const level = levels[sign ?? ''] ?? { depth: number };
    if (level.depth >= 0) before = level.stays ?? level.depth;
    return level;
  };
  memory.isTextLocked = true;
  try {
    return settled(lines.map(levelOf));
  } finally {
    [memory.isTextLocked, vim.cursor] = [isTextLocked, cursor];
  }
}

const deepest = 20;
const methods = { indent: byIndent, marker: byMarkers, expr: byExpression };
const found = new WeakMap<Context, { doc: Context['doc']; settings: string; folds: Span[] }>();

/** The folds of `foldmethod`, unless that leaves them to the person and the document. */
export function computedFolds(vim: Context): readonly Span[] | undefined {
  const { doc, options } = vim;
  if (!Object.hasOwn(methods, `${options.foldmethod}`)) return undefined;
  const method = methods[options.foldmethod as keyof typeof methods];
  const settings = JSON.stringify([
    options,
    options.foldmethod === 'expr' && vim.settings.script.variables.find('&foldexpr'),
  ]);
  if (found.get(vim)?.doc === doc && found.get(vim)?.settings === settings) return found.get(vim)?.folds;
  // An expression that asks for folds itself finds none.
  const folds: Span[] = [];
  found.set(vim, { doc, settings, folds });
  const lines = vim.lines({ from: 0, to: doc.length });
  const open: number[] = [];
  const closeTo = (depth: number, to: number): void => {
    for (const from of open.splice(Math.max(0, depth))) folds.push({ from, to });
  };
  for (const [index, { depth, starts = 0, stays = depth }] of method(vim, lines).entries()) {
    const { from, to } = lines[index] as Line;
    closeTo(depth - starts, from - 1);
    while (open.length < depth) open.push(to);
    closeTo(stays, to);
  }
  closeTo(0, doc.length);
  return folds;
}

/** `zf` with the `marker` method, which writes the markers, as comments. Other methods refuse it. */
export function markFold(vim: Context, from: number, to: number): boolean {
  if (!computedFolds(vim)) return false;
  if (vim.options.foldmethod !== 'marker') fail("E350: Cannot create fold with current 'foldmethod'");
  const lines = vim.withFolds(from, to);
  const comment = toText(vim.settings.script.variables.get('&commentstring')) || '%s';
  const [open = '', close = ''] = markersOf(vim).map((marker) => comment.replace('%s', () => marker));
  const first = vim.line(lines.from).to;
  vim.edit([
    { from: first, insert: open },
    { from: lines.to, insert: close },
  ]);
  setFolds(vim, [{ from: first + open.length, to: lines.to + open.length + close.length }], true);
  return true;
}

/** Takes the markers of folds out of the text. Other methods than `marker` and `manual` refuse. */
export function unmarkFolds(vim: Context, folds: readonly Span[]): void {
  if (!computedFolds(vim)) return;
  if (vim.options.foldmethod !== 'marker') fail("E351: Cannot delete fold with current 'foldmethod'");
  const [before = '', after = ''] = toText(vim.settings.script.variables.get('&commentstring')).split('%s');
  const ends = folds.flatMap(({ from, to }) => [from, to].map((pos, side) => [vim.line(pos).number, side] as const));
  for (const [number, side] of ends) {
    const { from, text } = vim.doc.line(number);
    const marker = markersOf(vim)[side] as string;
    const at = text.indexOf(marker);
    const end = at + marker.length + text.slice(at + marker.length).search(/\D|$/);
    const isComment = text.slice(0, at).endsWith(before) && text.startsWith(after, end);
    if (at >= 0)
      vim.edit({ from: from + at - (isComment ? before.length : 0), to: from + end + (isComment ? after.length : 0) });
  }
}

/** `zf`, which has its everyday meaning with the `manual` method. */
export const markerOverrides: Definitions = {
  operators: { zf: (vim, { from, to, kind }) => markFold(vim, from, kind === 'line' ? to : Math.max(from, to - 1)) },
};
