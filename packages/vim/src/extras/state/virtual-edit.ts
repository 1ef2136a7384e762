// With `virtualedit`, the column that the cursor aims for is where it is: inside a tab, or past the end of its line.
import { repeatText } from '../../base/limits.ts';
import type { Context } from '../../context/context.ts';
import type { Action, Definitions, Motion, Operator, Region } from '../../context/definitions.ts';
import { blockBetween, isExclusive } from '../../context/region.ts';

/** With `virtualedit`, how many columns the one aimed for is into the tab at a position, or past the end of its line. */
export function virtualOffset(vim: Context, pos: number, goal = 0): number {
  const { left, right } = vim.cell(pos);
  const char = vim.char(pos);
  return goal > left && goal < (char ? (char === '\t' ? right : 0) : Infinity) ? goal - left : 0;
}

const columnAt = (vim: Context, pos: number, goal: number | undefined): number =>
  vim.cell(pos).left + virtualOffset(vim, pos, goal);

/** The screen columns that a place takes. A tab is as many places as it is wide. */
function cellOf(vim: Context, pos: number, goal: number | undefined): [left: number, right: number] {
  const left = columnAt(vim, pos, goal);
  return [left, vim.char(pos) === '\t' ? left + 1 : Math.max(left + 1, vim.cell(pos).right)];
}

/** The visual block, with corners where there is no text. */
export function virtualBlock(vim: Context): Region {
  const { anchor, cursor, goal, repeatedWidth } = vim;
  const ends = [cellOf(vim, anchor, vim.memory.anchorGoal), cellOf(vim, cursor, goal)] as const;
  const [first, last] = anchor <= cursor ? ends : [ends[1], ends[0]];
  const left = repeatedWidth ? first[0] : Math.min(first[0], last[0]);
  const edge = isExclusive(vim) && last[0] >= first[1] ? last[0] : Math.max(first[1], last[1]);
  return blockBetween(
    vim,
    Math.min(anchor, cursor),
    Math.max(anchor, cursor),
    left,
    goal === Infinity ? goal : repeatedWidth ? left + repeatedWidth : edge,
  );
}

/** Gives a line a place at a screen column, by adding spaces or making them of a tab. Returns that place. */
function fillTo(vim: Context, pos: number, column: number, splitsTab = false): number {
  const line = vim.line(pos);
  const from = vim.atColumn(line, column);
  const { left, right } = vim.cell(from);
  const isTab = vim.char(from) === '\t';
  if (isTab ? left === column && !splitsTab : from < line.to || left === column) return from;
  vim.edit({ from, to: from + Number(isTab), insert: repeatText(' ', (isTab ? right : column) - left) });
  return from + column - left;
}

/** Makes the cursor's place a real one, or the place so many columns on. */
export function fillToCursor(vim: Context, further = 0, splitsTab = false): void {
  if (!vim.isVirtual) return;
  vim.cursor = fillTo(vim, vim.cursor, columnAt(vim, vim.cursor, vim.goal) + further, splitsTab);
  vim.goal = undefined;
}

/** A region of characters with an end in a tab or past a line's end. Unless it is yanked, blanks make its ends real. */
export function virtualRange(vim: Context, region: Region): Region | undefined {
  const { anchor, cursor, goal, memory } = vim;
  const other: [number, number | undefined] = region.isVisual
    ? [anchor, memory.anchorGoal]
    : [region.motion?.to ?? cursor, region.motion?.goal === Infinity && !vim.char() ? goal : region.motion?.goal];
  const ends = [[cursor, goal] as const, other].map(([pos, column]) => ({
    pos,
    cell: cellOf(vim, pos, column),
    offset: virtualOffset(vim, pos, column),
  }));
  const [first, last] = ends.sort((a, b) => a.pos - b.pos || a.offset - b.offset) as [
    (typeof ends)[0],
    (typeof ends)[0],
  ];
  const takesLast = region.isVisual ? !isExclusive(vim) : region.to > last.pos;
  if (!first.offset && !last.offset && !(region.isVisual && vim.char(last.pos) === '\t')) return undefined;
  if (region.from !== first.pos || region.to > vim.next(last.pos)) return undefined;
  const [left, right] = [first.cell[0], last.cell[Number(takesLast)] as number];
  const { operator } = memory.typed;
  if (operator === 'y') {
    const start = first.offset ? vim.along(first.pos, 1) : first.pos;
    const head = first.offset && vim.char(first.pos) ? vim.cell(first.pos).right - left : 0;
    const isBlank = /^\t?$/.test(vim.char(last.pos));
    const rest = isBlank
      ? vim.slice(start, last.pos) + repeatText(' ', right - vim.cell(last.pos).left)
      : vim.slice(start, region.to);
    return {
      ...region,
      startColumn: left,
      text: first.pos === last.pos ? repeatText(' ', right - left) : repeatText(' ', head) + rest,
    };
  }
  // There is nothing to delete or convert past the end of a line.
  if (!vim.char(first.pos) && first.pos === last.pos && !/^[cr]$/.test(operator))
    return { ...region, to: region.from, startColumn: left };
  const [{ from: lineStart }, { number }] = [vim.line(first.pos), vim.line(last.pos)];
  const from = fillTo(vim, lineStart, left);
  const to =
    !vim.char(vim.atColumn(vim.doc.line(number), right)) && operator !== 'r'
      ? vim.doc.line(number).to
      : fillTo(vim, vim.doc.line(number).from, right);
  return { ...region, from, to, start: from, parts: [{ from, to }] };
}

const sideways =
  (direction: number): Motion =>
  (vim, { count }) => {
    if (!vim.isVirtual) return false;
    const line = vim.line();
    const start = columnAt(vim, vim.cursor, vim.goal);
    let goal = start;
    for (let left = Math.min(count, 10_000); left > 0 && goal + direction >= 0; left--) {
      const column = direction > 0 ? goal : goal - 1;
      goal = cellOf(vim, vim.atColumn(line, column), column)[Number(direction > 0)] as number;
    }
    return goal !== start && { to: vim.atColumn(line, goal), goal };
  };

/** Before a command that works at the cursor, or with `after` behind it. The command itself then runs as usual. */
const filling =
  (after: boolean, splitsTab = after): Action =>
  (vim) => {
    if (!vim.isVirtual) return false;
    const isBlank = /^\t?$/.test(vim.char());
    fillToCursor(vim, 0, splitsTab);
    if (isBlank && splitsTab && !vim.char()) vim.edit({ from: vim.cursor, insert: ' ' });
    return false;
  };

/** `r` on a block fills the part of it that has no text too. */
const replaceBlock: Operator = (vim, region, { char }) => {
  const { kind, from, to, left, right } = region;
  if (kind !== 'block' || right === Infinity || char === '\n' || !/all|block/.test(`${vim.options.virtualedit}`))
    return false;
  const lines = vim.lines({ from, to }).map(({ number }) => number);
  for (const number of lines) {
    const start = fillTo(vim, vim.doc.line(number).from, left);
    vim.edit({
      from: start,
      to: fillTo(vim, start, right),
      insert: repeatText(char, Math.floor((right - left) / vim.width(char))),
    });
  }
  vim.cursor = vim.atColumn(vim.line(from), left);
  return true;
};

/** `I` and `c` start where the block does. */
const fillFirstRow: Operator = (vim, { kind, from, left }) => {
  if (kind === 'block' && /all|block/.test(`${vim.options.virtualedit}`) && !vim.char(from))
    vim.cursor = fillTo(vim, from, left);
  return false;
};

/** Moving and editing where there is no text. */
export const virtualOverrides: Definitions = {
  motions: Object.fromEntries([
    ...['h', '<Left>', '<BS>', '<C-h>'].map((key) => [key, sideways(-1)]),
    ...['l', '<Right>', '<Space>'].map((key) => [key, sideways(1)]),
  ]),
  actions: {
    i: filling(false),
    R: filling(false),
    P: filling(false),
    a: filling(true),
    p: filling(true),
    'r{char}': filling(false, true),
  },
  visualOperators: { 'r{char}': replaceBlock, I: fillFirstRow },
};
