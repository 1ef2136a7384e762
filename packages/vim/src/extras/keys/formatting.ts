import type { Line } from '@codemirror/state';
import { fail } from '@markeys/vimscript';
import { indentOf } from '../../base/columns.ts';
import { joinLines } from '../../commands/operators.ts';
import { startsParagraph } from '../../commands/prose.ts';
import type { Context } from '../../context/context.ts';
import type { Definitions, Operator } from '../../context/definitions.ts';
import { linesOf } from '../../context/region.ts';
import { isSameComment, type Leader, lastComment, leaderOf } from './comments.ts';
import { formats } from './options.ts';
import { formatByExpression, isProse, isWide, listMarker, wrapUpTo } from './wrapping.ts';

const leaderIn = (vim: Context, { text }: Line): Leader | undefined =>
  formats(vim, 'q') ? leaderOf(vim, text) : undefined;

/** Whether a line is part of no paragraph. */
function standsApart(vim: Context, line: Line): boolean {
  const leader = leaderIn(vim, line);
  return (
    !line.text.slice(leader?.text.length).trim() || !!leader?.part.flags.includes('e') || startsParagraph(vim, line)
  );
}

/** Whether the line after one is in the same paragraph. `head` is the paragraph's first. */
function continues(vim: Context, line: Line, head = line): boolean {
  if (line.number === vim.doc.lines) return false;
  const next = vim.doc.line(line.number + 1);
  const isEnd = standsApart(vim, line) || standsApart(vim, next) || (formats(vim, 'w') && !/[ \t]$/.test(line.text));
  return (
    !isEnd &&
    !listMarker(vim, next.text, leaderIn(vim, next)) &&
    isSameComment(head, leaderIn(vim, head), leaderIn(vim, next))
  );
}

/** Whether the flags `M` and `B` have two characters joined without a space. */
const sticks = (vim: Context, before?: string, after?: string): boolean =>
  (formats(vim, 'M') && (isWide(before) || isWide(after))) || (formats(vim, 'B') && isWide(before) && isWide(after));

/** Makes one line of a paragraph, and breaks that. Returns where it then ends. */
function fill(vim: Context, lines: readonly Line[]): number {
  const [first, second] = lines as [Line, Line?];
  const leader = leaderIn(vim, first);
  const indent =
    second && formats(vim, '2') && vim.options.autoindent
      ? vim.width(leaderIn(vim, second)?.text ?? indentOf(second.text))
      : undefined;
  const { cursor } = vim;
  let moved = cursor;
  const joints = lines.slice(1).map((line, index) => {
    const { text: before } = lines[index] as Line;
    const to = line.from + (leaderIn(vim, line)?.text ?? indentOf(line.text)).length;
    const after = vim.char(to);
    const isSpaced = !before.endsWith('\t') && after !== ')' && !sticks(vim, before.at(-1), after);
    const insert = isSpaced
      ? (before.endsWith(' ') ? '' : ' ') +
        (vim.options.joinspaces && (formats(vim, 'w') ? /[.!?]$/ : /[.!?] ?$/).test(before) ? ' ' : '')
      : '';
    if (cursor >= line.from) moved += insert.length - (Math.min(cursor, to) - line.from + 1);
    return { from: line.from - 1, to, insert };
  });
  if (joints.length) vim.edit(joints);
  vim.cursor = moved;
  return wrapUpTo(vim, vim.line(first.from).to, { width: vim.options.textwidth || 79, leader, indent });
}

/** The lines from one to the end of its paragraph, or to `end`. */
function paragraphFrom(vim: Context, head: Line, end = vim.doc.length): Line[] {
  const lines = [head];
  for (let line = head; line.to < end && continues(vim, line, head); lines.push(line))
    line = vim.doc.line(line.number + 1);
  return lines;
}

/** The flag `a`: fills the paragraph at the cursor again after a change. */
export function formatAutomatically(vim: Context): void {
  if (vim.options.formatoptions === undefined || !formats(vim, 'a') || !isProse(vim, vim.line())) return;
  let head = vim.line();
  // A blank that has just been typed at the end stays, for the next word.
  const isOpenEnded = vim.insertion && vim.cursor === head.to && /[ \t]$/.test(head.text);
  if (isOpenEnded || standsApart(vim, head) || (formats(vim, 'c') && !formats(vim, 't') && !leaderOf(vim, head.text)))
    return;
  if (head.number > 1 && continues(vim, vim.doc.line(head.number - 1))) head = vim.doc.line(head.number - 1);
  fill(vim, paragraphFrom(vim, head));
}

/** Whether the options ask for more than the everyday `gq` does. That of a language is kept as long as it can be. */
function hasOwnRules(vim: Context): boolean {
  const { options, settings } = vim;
  const isOfLanguage = settings.dialect.passages && !settings.isPlain;
  const isSet = ['comments', 'formatlistpat', 'formatoptions'].some((name) => options[name] !== undefined);
  return isOfLanguage
    ? /[2wm1pMB]/.test(`${options.formatoptions ?? ''}`) ||
        options.comments !== undefined ||
        options.formatlistpat !== undefined
    : isSet;
}

function format(keepsCursor: boolean): Operator {
  return (vim, region) => {
    const lines = linesOf(vim, region);
    const rest = vim.doc.length - (lines.at(-1) as Line).to;
    if (!keepsCursor && formatByExpression(vim, lines[0] as Line, lines.length)) return vim.countAsChange();
    if (!hasOwnRules(vim)) return false;
    vim.edit([]);
    vim.cursor = region.origin;
    for (let pos = (lines[0] as Line).from; pos <= vim.doc.length - rest; vim.allowance.advance()) {
      const indent = indentOf(vim.line(pos).text);
      if (!standsApart(vim, vim.line(pos))) vim.replace(pos, pos + indent.length, vim.blanks(vim.width(indent)));
      const line = vim.line(pos);
      pos = 1 + (standsApart(vim, line) ? line.to : fill(vim, paragraphFrom(vim, line, vim.doc.length - rest)));
    }
    if (!keepsCursor) vim.cursor = vim.firstNonBlank(vim.line(vim.doc.length - rest + Number(!!region.stopsShort)));
    return vim.setMarks({ '[': region.start, ']': vim.firstNonBlank(vim.line(vim.doc.length - rest)) });
  };
}

/** `J` with the flags `j`, `M` and `B`. */
function join(vim: Context, count: number): boolean {
  if (!/[jMB]/.test(`${vim.options.formatoptions ?? ''}`)) return false;
  const { number } = vim.line();
  if (number === vim.doc.lines) fail();
  for (let left = Math.max(1, count - 1); left > 0 && number < vim.doc.lines; left--) {
    const [line, next] = [vim.doc.line(number), vim.doc.line(number + 1)];
    const open = formats(vim, 'j') && lastComment(vim, line.text);
    const leader = open && !open.part.flags.includes('e') ? leaderOf(vim, next.text) : undefined;
    const start = (leader && !leader.part.flags.includes('e') ? leader.text : indentOf(next.text)).length;
    vim.edit({ from: next.from, to: next.from + start });
    joinLines(vim, number, 2, !sticks(vim, line.text.at(-1), next.text[start]));
  }
  return true;
}

/** Formatting and joining by `formatoptions`, `comments` and `formatexpr`. */
export const formattingOverrides: Definitions = {
  operators: { gq: format(false), gw: format(true) },
  actions: { J: (vim, { count }) => join(vim, count) },
  visualOperators: { J: (vim, region) => join(vim, linesOf(vim, region).length) },
};
