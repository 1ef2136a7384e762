import type { Line } from '@codemirror/state';
import { toNumber } from '@markeys/vimscript';
import { characters, indentOf } from '../../base/columns.ts';
import { copiedIndent } from '../../commands/insert.ts';
import type { Context } from '../../context/context.ts';
import { evaluateOption } from '../state/function-options.ts';
import { continuation, type Leader, leaderOf } from './comments.ts';
import { formats } from './options.ts';

/** East Asian punctuation that may not start a line, and that may not end one. */
const closing = /[!%),:;>?\]}’”†‡…‰‱‼⁇⁈⁉℃℉、。〉》」』】〕〗〙〛！），．：；？］｝]/;
const opening = /[(<[`{‘“〈《「『【〔〖〘〚（［｛]/;

/** Whether a character is one that the flags `m`, `M` and `B` are about. */
export const isWide = (char = ''): boolean => char > '\xff';

/** How a line is broken. */
export interface Wrapping {
  readonly width: number;
  readonly leader: Leader | undefined;
  /** No break comes before this offset in the line. */
  readonly earliest?: number;
  /** The indent of the lines after the first, where it is not the first's. */
  readonly indent?: number;
}

/** The blanks, if any, at which to break a text that is too long: the last that fit, or else the first. */
function findBreak(
  vim: Context,
  text: string,
  { width, leader, earliest = 0 }: Wrapping,
): [number, number] | undefined {
  const start = Math.max(leader?.text.length ?? 0, indentOf(text).length, listMarker(vim, text, leader).length);
  const atWide = formats(vim, 'm');
  let found: [number, number] | undefined;
  for (const { 0: gap, index } of text.matchAll(
    atWide ? /[ \t]+(?=[^ \t])|(?<=[^ \t])(?=[^ \t\p{M}])/gu : /(?<![ \t])[ \t]+(?=[^ \t])/g,
  )) {
    const [before, after] = [text.charAt(index - 1), text.charAt(index + gap.length)];
    const isRefused = gap
      ? (formats(vim, '1') && /^[ \t]?$/.test(text.charAt(index - 2))) ||
        (formats(vim, 'p') && before === '.' && gap.length < 2)
      : !(isWide(before) || isWide(after)) || opening.test(before) || closing.test(after);
    if (isRefused || index <= start || index + gap.length <= earliest) continue;
    const fits = vim.width(text.slice(0, index)) <= width;
    if (fits || !found) found = [index, index + gap.length];
    if (!fits) break;
  }
  return found;
}

/** With the flag `n`, a line's start up to the end of a list item's marker. */
export function listMarker(vim: Context, text: string, leader: Leader | undefined): string {
  if (!formats(vim, 'n')) return '';
  const start = (leader ?? (formats(vim, 'q') ? leaderOf(vim, text) : undefined))?.text.length ?? 0;
  const match = vim.settings.script.match(text.slice(start, start + 200), `${vim.option('formatlistpat')}`, 0, false);
  return match && start + match.to < text.length ? text.slice(0, start + match.to) : '';
}

function nextPrefix(vim: Context, text: string, { leader, indent }: Wrapping): string {
  const marker = listMarker(vim, text, leader);
  const column = marker ? vim.width(marker) : indent;
  const prefix = leader ? continuation(vim, text, leader) : copiedIndent(vim, text);
  if (column === undefined) return prefix;
  return prefix.trim() ? prefix + ' '.repeat(Math.max(0, column - vim.width(prefix))) : vim.blanks(column);
}

/** Breaks the line at `end` until what comes before that fits. Returns where `end` then is. The cursor keeps its character. */
export function wrapUpTo(vim: Context, end: number, wrapping: Wrapping): number {
  const changes: { from: number; to: number; insert: string }[] = [];
  let { from } = vim.line(end);
  let text = vim.slice(from, end);
  for (let how = wrapping; ; ) {
    vim.allowance.spend();
    // A break is found near the margin, so the rest of a long line need not be measured.
    const head = text.slice(
      0,
      Math.max(4 * how.width, text.slice(4 * how.width).search(/[ \t][^ \t]|$/) + 4 * how.width + 2),
    );
    const place = vim.width(head.trimEnd()) > how.width && findBreak(vim, head, how);
    if (!place) break;
    const [start, next] = place;
    const prefix = nextPrefix(vim, text.slice(0, next + 1), how);
    // A blank that has just been typed stays before the cursor.
    const kept = vim.insertion && vim.cursor > from + start && vim.cursor < from + next ? vim.cursor - from : start;
    changes.push({ from: from + (formats(vim, 'w') ? next : kept), to: from + next, insert: `\n${prefix}` });
    from += next - prefix.length;
    text = prefix + text.slice(next);
    how = { width: how.width, leader: how.leader && leaderOf(vim, text), indent: how.indent };
  }
  const { cursor, doc } = vim;
  const shift = (pos: number): number =>
    changes.reduce(
      (at, { from, to, insert }) =>
        pos >= to ? at + insert.length - (to - from) : pos > from ? at - (pos - from) + insert.length : at,
      pos,
    );
  if (changes.length) vim.edit(changes);
  vim.cursor = shift(cursor);
  return end + vim.doc.length - doc.length;
}

/** Lets `formatexpr` format some lines. Returns false if there is none, or it leaves them to Vim. */
export function formatByExpression(vim: Context, line: Line, count: number, char = ''): boolean {
  if (!vim.settings.script.variables.find('&formatexpr') || running.has(vim)) return false;
  running.add(vim);
  vim.memory.typed.count = count;
  try {
    return !toNumber(evaluateOption(vim, 'formatexpr', { lnum: line.number, char }));
  } finally {
    running.delete(vim);
  }
}

const running = new WeakSet<Context>();

/** Whether typing may wrap the cursor's line. */
export const wrapsWhileTyping = (vim: Context): boolean =>
  vim.options.formatoptions !== undefined && vim.options.textwidth > 0 && (formats(vim, 't') || formats(vim, 'c'));

/** Whether a line is one that a language lets be filled, and no part of a table or of code. */
export function isProse({ settings, doc }: Context, line: Line): boolean {
  return settings.isPlain || !!(settings.dialect.passages?.(doc, line).length ?? true);
}

/** Wraps the line after a character has been typed, as the flags `t`, `c`, `l`, `v` and `b` say. `start` is the insert's. */
export function wrapTyped(vim: Context, start: number): void {
  const {
    cursor,
    options: { textwidth: width },
  } = vim;
  const line = vim.line();
  const before = vim.slice(line.from, cursor);
  if (vim.width(before) <= width || (vim.mode === 'replace' && vim.char())) return;
  const leader = formats(vim, 'c') ? leaderOf(vim, before) : undefined;
  const earliest = start - line.from;
  const firstBlank = earliest + before.slice(Math.max(0, earliest)).search(/[ \t]|$/);
  const wasLong = formats(vim, 'l') && vim.width(before.slice(0, earliest) + vim.slice(cursor, line.to)) > width;
  const hasNoBlank =
    formats(vim, 'b') && (firstBlank === before.length || vim.width(before.slice(0, firstBlank)) > width);
  if (!(leader || formats(vim, 't')) || (earliest >= 0 && (wasLong || hasNoBlank)) || !isProse(vim, line)) return;
  if (formatByExpression(vim, line, 1, characters(before).at(-1))) return;
  wrapUpTo(vim, cursor, { width, leader, earliest: formats(vim, 'v') || formats(vim, 'b') ? earliest : 0 });
}
