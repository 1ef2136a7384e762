import type { Line } from '@codemirror/state';
import { type Span, walkLines } from '@markeys/text-edits';
import { cellAt } from '../base/columns.ts';
import type { VimRange, VimRangeKind, VimRegister } from '../base/types.ts';
import type { Context } from './context.ts';
import type { BlockPart, Region, Target } from './definitions.ts';
import { rare } from './editing.ts';

/** Characters take in all of an atomic range that they reach into, and all the hidden lines of a closed fold. */
function wholeCharacters(vim: Context, start: number, end: number): { from: number; to: number } {
  const [from, to] = [vim.hidden.outsideAtoms(start, -1), vim.hidden.outsideAtoms(end, 1)];
  const isFolded = (pos: number): boolean => vim.withFolds(pos).from < vim.line(pos).from;
  if (from === to || vim.hidden.isEmpty) return { from, to };
  return { from: isFolded(from) ? vim.withFolds(from).from : from, to: isFolded(to) ? vim.withFolds(to).to : to };
}

/** A region of characters or lines. */
export function regionOf(vim: Context, kind: VimRangeKind, start: number, end: number): Region {
  const range = kind === 'line' ? vim.withFolds(start, end) : wholeCharacters(vim, start, end);
  return {
    ...range,
    kind,
    parts: [range],
    start: kind === 'line' ? start : range.from,
    origin: vim.cursor,
    left: 0,
    right: 0,
  };
}

/** What a range has of lines. The line break that a visual area may end with does not bring in the next one. */
export const reachOf = ({ from, to, kind, isVisual }: VimRange & Partial<Region>): Span => ({
  from,
  to: kind === 'char' && isVisual ? Math.max(from, to - 1) : to,
});

/** Those lines. */
export const linesOf = (vim: Context, range: VimRange & Partial<Region>): Line[] => vim.lines(reachOf(range));

/** The part of a line between two screen columns. */
export function blockPart(vim: Context, line: Line, left: number, right: number): BlockPart {
  const first = cellAt(line.text, vim.options.tabstop, Infinity, left);
  const last = cellAt(line.text, vim.options.tabstop, Infinity, right - 1);
  const end = last.to > last.from ? last.right : last.left;
  return { from: line.from + first.from, to: line.from + last.to, left: first.left, right: end };
}

/** The rectangle between two screen columns, in the lines from the one at `start` to the one at `end`. */
export function blockBetween(vim: Context, start: number, end: number, left: number, right: number): Region {
  const { doc } = vim;
  const [first, last] = [vim.line(start), vim.line(end)];
  const [{ from }, { to }] = [blockPart(vim, first, left, right), blockPart(vim, last, left, right)];
  const parts: BlockPart[] = [];
  return {
    kind: 'block',
    from,
    to,
    // An insert has no use for them.
    get parts() {
      if (!parts.length) walkLines(doc, first, last.number, (line) => parts.push(blockPart(vim, line, left, right)));
      return parts;
    },
    left,
    right,
    start: from,
    origin: vim.cursor,
  };
}

/** Whether the character at the end of the visual area is left out of it. */
export const isExclusive = (vim: Context): boolean => vim.options.selection === 'exclusive';

/** The screen columns of the rectangle with corners at two positions, or of one of a given width. */
export function blockColumns(
  vim: Context,
  start: number,
  end: number,
  width?: number,
): { left: number; right: number } {
  const [first, last] = [vim.cell(start), vim.cell(end)];
  const left = vim.repeatedWidth ? first.left : Math.min(first.left, last.left);
  const edge = isExclusive(vim) && last.left >= first.right ? last.left : Math.max(first.right, last.right);
  return { left, right: width ? left + width : edge };
}

/** That rectangle. */
export function blockRegion(vim: Context, start: number, end: number, width?: number): Region {
  const { left, right } = blockColumns(vim, start, end, width);
  return blockBetween(vim, start, end, left, right);
}

/** The width of the visual block, where its corners do not give it. */
export const visualWidth = (vim: Context): number | undefined => (vim.goal === Infinity ? Infinity : vim.repeatedWidth);

/** The visual area. */
export function visualRegion(vim: Context, kind = vim.visualKind ?? 'char'): Region {
  const { anchor, cursor } = vim;
  const [low, high] = [Math.min(anchor, cursor), Math.max(anchor, cursor)];
  if (kind === 'block') {
    const block = (vim.isVirtual && rare.editing?.virtualBlock(vim)) || blockRegion(vim, low, high, visualWidth(vim));
    return Object.assign(block, { isVisual: true });
  }
  const isShort = isExclusive(vim) ? low < high : !vim.char(high) && (vim.options.selection === 'old' || vim.isVirtual);
  if (kind === 'char') return { ...regionOf(vim, kind, low, isShort ? high : vim.next(high)), isVisual: true };
  // The fixed end of a visual line area counts as the start of its line.
  const start = vim.visualKind === 'line' ? Math.min(vim.line(anchor).from, cursor) : low;
  return { ...regionOf(vim, kind, start, high), isVisual: true };
}

/** What an operator covers with a motion or text object. `forced` is the `v`, `V` or `<C-v>` typed between them. */
export function motionRegion(vim: Context, target: Target, operator: string, forced: string): Region {
  const { from = vim.cursor, to } = target;
  const start = Math.min(from, to);
  let end = Math.max(from, to);
  let kind = target.kind ?? 'exclusive';
  if (forced === '<C-v>') return blockRegion(vim, start, end);
  if (forced) kind = forced === 'V' ? 'linewise' : kind === 'exclusive' ? 'inclusive' : 'exclusive';
  const first = vim.line(start);
  const last = vim.line(end);
  const spansLines = last.number > first.number;
  const startsInIndent = start <= vim.afterIndent(first);
  const stopsShort = kind === 'exclusive' && spansLines && end === last.from && !target.takesBreak && !target.isExact;
  if (kind === 'inclusive') end = target.goal === Infinity ? vim.withFolds(end).to : vim.along(end, 1);
  else if (stopsShort) {
    end--;
    if (startsInIndent) kind = 'linewise';
  }
  const leavesBlankLine = end > vim.withFolds(start).to && startsInIndent && !vim.slice(end, vim.line(end).to).trim();
  if (operator === 'd' && !forced && leavesBlankLine && !target.isExact) kind = 'linewise';
  return { ...regionOf(vim, kind === 'linewise' ? 'line' : 'char', start, end), isJump: target.jump, stopsShort };
}

/** A region's text, as a register holds it. */
export function regionText(vim: Context, { kind, from, to, parts, left, right, text }: Region): VimRegister {
  if (kind !== 'block') return { kind, text: (text ?? vim.slice(from, to)) + (kind === 'line' ? '\n' : '') };
  const cells = parts as readonly BlockPart[];
  const edge = right < Infinity ? right : cells.reduce((widest, part) => Math.max(widest, part.right), left);
  const rows = cells.map((part) => {
    if (part.left < left && part.from === part.to) return ' '.repeat(edge - left);
    const start = part.left < left ? vim.next(part.from) : part.from;
    const end = part.right > right ? vim.previous(part.to) : part.to;
    if (start > end) return ' '.repeat(right - left);
    const missing =
      right < Infinity && (vim.isVirtual || vim.has('virtualedit', 'block')) ? Math.max(0, right - part.right) : 0;
    const before = start > part.from ? vim.cell(start).left - left : 0;
    const after = end < part.to ? right - vim.cell(end).left : missing;
    return ' '.repeat(before) + vim.slice(start, end) + ' '.repeat(after);
  });
  return { kind, text: rows.join('\n') };
}
