import type { VimEditor } from '../base/types.ts';
import type { Context } from '../context/context.ts';
import type { Definitions, Motion, Target } from '../context/definitions.ts';
import { toLine } from './motions.ts';

/** A pair of delimiters: where each starts and ends. */
export interface Pair {
  readonly from: number;
  readonly innerFrom: number;
  readonly innerTo: number;
  readonly to: number;
}

/** How far from the cursor a tag is looked for. */
const tagReach = 100_000;

const pairAt = (open: number, close: number): Pair => ({
  from: open,
  innerFrom: open + 1,
  innerTo: close,
  to: close + 1,
});

function isEscaped(text: string, index: number, escapes = '\\'): boolean {
  let start = index;
  while (start > 0 && escapes.includes(text.charAt(start - 1))) start--;
  return (index - start) % 2 === 1;
}

/** The nearest `wanted` bracket beyond `pos` that no `other` on the way pairs with. `smart` skips those in strings. */
function unmatched(
  vim: Context,
  pos: number,
  wanted: string,
  other: string,
  direction: number,
  smart: boolean,
  escaped = false,
): number | undefined {
  let depth = 0;
  const start = vim.line(pos);
  for (let { number } = start; number >= 1 && number <= vim.doc.lines; number += direction) {
    const { from, text } = vim.doc.line(number);
    if (!text.includes(wanted) && !text.includes(other)) continue;
    const hasStrings = smart && (text.replace(/\\.|'"'/g, '').split('"').length & 1) === 1;
    let inString = false;
    let index = number === start.number ? pos - from + direction : direction > 0 ? 0 : text.length - 1;
    for (; index >= 0 && index < text.length; index += direction) {
      const char = text[index];
      if (smart && char === "'" && text[index + 2 * direction] === "'") index += 2 * direction;
      else if (char === '"' && hasStrings && !isEscaped(text, index)) inString = !inString;
      else if ((char === wanted || char === other) && !inString && isEscaped(text, index) === escaped) {
        if (char === other) depth++;
        else if (depth-- === 0) return from + index;
      }
    }
  }
  return undefined;
}

/** The `count`th pair of brackets round a position, or else the next one after it. */
export function bracketsAround(
  vim: Context,
  pos: number,
  [open = '', close = '']: string,
  count: number,
): Pair | undefined {
  const inside = vim.char(pos) === open ? pos + 1 : pos;
  const direction = unmatched(vim, inside, open, close, -1, false) === undefined ? 1 : -1;
  let start: number | undefined = inside;
  for (let left = count; left > 0 && start !== undefined; left--)
    start = unmatched(vim, start, open, close, direction, false);
  const end = start === undefined ? start : unmatched(vim, start, close, open, 1, true);
  return end === undefined ? end : pairAt(start as number, end);
}

/** The places in a line of a quote that is not escaped. */
function quotesIn(vim: Context, quote: string, pos: number): number[] {
  const { from, text } = vim.line(pos);
  const places: number[] = [];
  for (let index = text.indexOf(quote); index >= 0; index = text.indexOf(quote, index + 1)) {
    if (!isEscaped(text, index, `${vim.options.quoteescape ?? '\\'}`)) places.push(from + index);
  }
  return places;
}

/** The quotes round the cursor in its line, or else the next ones. */
export function quotesAround(vim: Context, quote: string, pos = vim.cursor): Pair | undefined {
  const places = quotesIn(vim, quote, pos);
  // Only on a quote is it counted from the start of the line whether that opens or closes.
  const on = places.indexOf(pos);
  const first =
    on >= 0
      ? on - (on % 2)
      : Math.max(
          0,
          places.findLastIndex((place) => place < pos),
        );
  const [open, close] = places.slice(first, first + 2);
  return close === undefined ? close : pairAt(open as number, close);
}

/** The elements round a position, from the innermost outwards. */
export function tagsAround(vim: Context, pos: number): Pair[] {
  const start = Math.max(0, pos - tagReach);
  const open: { name: string; from: number; innerFrom: number }[] = [];
  const found: Pair[] = [];
  for (const match of vim.slice(start, pos + tagReach).matchAll(/<(\/?)([^\s<>/!]+)[^<>]*(?<!\/)>/g)) {
    const [from, name] = [start + match.index, match[2]?.toLowerCase() ?? ''];
    const to = from + match[0].length;
    const index = match[1] ? open.findLastIndex((tag) => tag.name === name) : -1;
    const [opening] = index < 0 ? [] : open.splice(index);
    if (!match[1]) open.push({ name, from, innerFrom: to });
    else if (opening && opening.from <= pos && pos < to) found.push({ ...opening, innerTo: from, to });
  }
  return found;
}

/** Whether there is a selection of more than one character, and a target would not add to it. */
export function addsNothing(vim: VimEditor, { from = 0, to, kind }: Target): boolean {
  const [start, end] = [selectionStart(vim), Math.max(vim.anchor, vim.cursor)];
  const isWithin = from >= start && to <= (kind === 'linewise' ? vim.doc.lineAt(end).to : end + 1);
  return vim.mode.startsWith('visual') && start < end && isWithin;
}

/** Where a text object is looked for: at the start of the visual area, or else at the cursor. */
export const selectionStart = ({ mode, anchor, cursor }: VimEditor): number =>
  mode.startsWith('visual') ? Math.min(anchor, cursor) : cursor;

function bracketObject(brackets: string, around: boolean): Motion {
  return (vim, { count }) => {
    const start = selectionStart(vim);
    const pos = brackets === '{}' ? Math.max(start, vim.afterIndent(vim.line(start))) : start;
    for (let level = count; ; level++) {
      const pair = bracketsAround(vim, pos, brackets, level);
      if (!pair) return null;
      // Brackets on lines of their own keep those lines.
      const from = vim.char(pair.innerFrom) ? pair.innerFrom : pair.innerFrom + 1;
      const last = vim.line(pair.innerTo);
      const to = Math.max(from, pair.innerTo === vim.afterIndent(last) ? last.from : pair.innerTo);
      const target = around ? { from: pair.from, to: pair.to } : { from, to };
      if (!addsNothing(vim, target)) return target;
    }
  };
}

/** A span with the blanks after it, or where there are none, those before it. */
export function withBlanks(vim: Pick<Context, 'doc'>, { from, to }: { from: number; to: number }): Target {
  const [first, last] = [vim.doc.lineAt(from), vim.doc.lineAt(to)];
  const after = last.text.slice(to - last.from).search(/[^ \t]|$/);
  return { from: after ? from : first.from + first.text.slice(0, from - first.from).trimEnd().length, to: to + after };
}

/** The quotes that a selection of several characters grows to. From a quote, that is the next string in its direction. */
function quotesBeyond(vim: Context, quote: string): Pair | undefined {
  const { cursor, anchor } = vim;
  const places = quotesIn(vim, quote, cursor);
  const on = places.indexOf(cursor);
  const pairFrom = (index: number): Pair | undefined => {
    const [open, close] = index < 0 ? [] : places.slice(index);
    return close === undefined ? close : pairAt(open as number, close);
  };
  if (on >= 0) return anchor < cursor ? (pairFrom(on + 1) ?? pairFrom(on)) : (pairFrom(on - 2) ?? pairFrom(on - 1));
  const near =
    anchor < cursor ? places.findIndex((place) => place > cursor) : places.findLastIndex((place) => place < cursor);
  return pairFrom(near & ~1);
}

function quoteObject(quote: string, around: boolean): Motion {
  return (vim, { count }) => {
    const { anchor, cursor } = vim;
    const grows = vim.visualKind && anchor !== cursor;
    const pair = grows
      ? vim.line(anchor).from === vim.line().from && quotesBeyond(vim, quote)
      : quotesAround(vim, quote);
    if (!pair) return null;
    const [low, high] = [Math.min(anchor, cursor), Math.max(anchor, cursor)];
    const isInside = grows && vim.char(low - 1) === quote && vim.char(vim.next(high)) === quote;
    const { from = 0, to } = around
      ? withBlanks(vim, pair)
      : count > 1 || isInside
        ? pair
        : { from: pair.innerFrom, to: pair.innerTo };
    if (!grows) return { from, to };
    // The fixed end stays if the selection has a quote in it already.
    const stays = vim.slice(low, high + 1).includes(quote);
    const last = vim.previous(to);
    return anchor < cursor
      ? { from: stays ? anchor : from, to: last, kind: 'inclusive' }
      : { from: stays ? anchor : last, to: from, kind: 'inclusive' };
  };
}

function tagObject(around: boolean): Motion {
  return (vim, { count }) => {
    const pos = Math.max(selectionStart(vim), vim.afterIndent(vim.line(selectionStart(vim))));
    const pairs = tagsAround(vim, pos).slice(count - 1);
    const targets = pairs.flatMap((pair) => (around ? [pair] : [{ from: pair.innerFrom, to: pair.innerTo }, pair]));
    // Nothing cannot be selected, so an empty element is taken whole.
    const target = targets.find((each) => !addsNothing(vim, each) && !(vim.visualKind && each.from === each.to));
    return target && { ...target, takesBreak: !!vim.char(target.from) };
  };
}

const matchingBracket: Motion = (vim, { count, hasCount }) => {
  if (hasCount)
    return count > 100 ? null : { ...toLine(vim, Math.ceil((count * vim.doc.lines) / 100)), opensFold: true };
  const { from, text } = vim.line();
  const start = vim.onCharacter(vim.cursor) - from;
  const brackets = `${vim.options.matchpairs ?? '(:),{:},[:]'}`.replace(/(.):(.),?/gu, '$1$2');
  const offset = text
    .slice(start)
    .split('')
    .findIndex((char) => brackets.includes(char));
  const index = brackets.indexOf(text.charAt(start + offset));
  if (offset < 0) return null;
  const [own, twin] = [brackets.charAt(index), brackets.charAt(index ^ 1)];
  const to = unmatched(
    vim,
    from + start + offset,
    twin,
    own,
    index % 2 ? -1 : 1,
    true,
    isEscaped(text, start + offset),
  );
  return to === undefined ? null : { to, kind: 'inclusive', jump: true };
};

function toUnmatched(wanted: string, other: string, direction: number): Motion {
  return (vim, { count }) => {
    let to = vim.cursor;
    for (let left = count; left > 0; left--) {
      const next = unmatched(vim, to, wanted, other, direction, true);
      if (next === undefined) break;
      to = next;
    }
    return to !== vim.cursor && { to, jump: true };
  };
}

/** The brackets that each key of a text object stands for. */
export const bracketKeys: Readonly<Record<string, string>> = Object.fromEntries(
  ['()b', '[]', '{}B', '<>'].flatMap((keys) => [...keys].map((key) => [key, keys.slice(0, 2)])),
);

/** The `i` and `a` text objects for each key. */
export function innerAndAround<Command>(
  keys: Iterable<string>,
  make: (key: string, around: boolean) => Command,
): Record<string, Command> {
  return Object.fromEntries(
    [...keys].flatMap((key) => [
      [`i${key}`, make(key, false)],
      [`a${key}`, make(key, true)],
    ]),
  );
}

/** Motions and text objects of brackets, quotes and tags. */
export const pairCommands: Definitions = {
  motions: {
    '%': matchingBracket,
    '[(': toUnmatched('(', ')', -1),
    '])': toUnmatched(')', '(', 1),
    '[{': toUnmatched('{', '}', -1),
    ']}': toUnmatched('}', '{', 1),
  },
  textObjects: {
    ...innerAndAround(Object.keys(bracketKeys), (key, around) => bracketObject(bracketKeys[key] as string, around)),
    ...innerAndAround('"\'`', quoteObject),
    ...innerAndAround('t', (_, around) => tagObject(around)),
  },
};
