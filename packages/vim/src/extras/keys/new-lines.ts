import { indentOf } from '../../base/columns.ts';
import { autoIndents, breakLine, copiedIndent, openLine } from '../../commands/insert.ts';
import { bracketsAround } from '../../commands/pairs.ts';
import type { Context } from '../../context/context.ts';
import type { Action, Definitions } from '../../context/definitions.ts';
import type { Insertion } from '../../context/modes.ts';
import { continuation, leaderOf } from './comments.ts';
import { formats } from './options.ts';

const indentsSmartly = (vim: Context): boolean =>
  !!vim.options.smartindent && !vim.options.paste && !vim.settings.indenter;

/** What a new line starts with by `comments` or `smartindent`, if either has a say. `flag` is that of `formatoptions`. */
function prefixAfter(vim: Context, text: string, flag: string, isAbove = false): string | undefined {
  const leader = formats(vim, flag) ? leaderOf(vim, text, isAbove) : undefined;
  if (leader) return continuation(vim, text, leader, isAbove);
  if (!indentsSmartly(vim)) return undefined;
  const code = text.replace(/\s*(\/\/.*|\/\*.*\*\/\s*)?$/, '');
  const isHead =
    `${vim.option('cinwords')}`.split(',').includes(/^\s*(\w+)/.exec(code)?.[1] ?? '') && !/[;}]$/.test(code);
  const isDeeper = isAbove ? /^\s*\}/.test(text) : code.endsWith('{') || isHead;
  let { number } = vim.line();
  // The indent is that of the line before any preprocessor lines, and of where a condition starts.
  while (!isAbove && number > 1 && vim.doc.line(number).text[0] === '#') number--;
  if (!isAbove && number < vim.line().number) return prefixAfterLine(vim, number);
  const opening =
    !isAbove && /\)\s*\{$/.test(code)
      ? bracketsAround(vim, vim.line().from + code.lastIndexOf(')'), '()', 1)
      : undefined;
  const indent = indentOf(opening ? vim.line(opening.from).text : text);
  return vim.blanks(vim.width(indent) + (isDeeper ? vim.options.shiftwidth || vim.options.tabstop : 0));
}

/** The same after another line than the cursor's. */
function prefixAfterLine(vim: Context, number: number): string | undefined {
  const { cursor } = vim;
  vim.cursor = vim.doc.line(number).to;
  const prefix = prefixAfter(vim, vim.line().text, ' ');
  vim.cursor = cursor;
  return prefix;
}

/** Enter. Returns false if the new line is just indented as usual. */
export function continueLine(vim: Context): boolean {
  const prefix = prefixAfter(vim, vim.slice(vim.line().from, vim.cursor), 'r');
  if (prefix !== undefined) breakLine(vim, prefix);
  return prefix !== undefined;
}

/** Whether the next character may change what the line starts with. */
export const mayChangePrefix = (vim: Context): boolean =>
  indentsSmartly(vim)
    ? vim.cursor === vim.afterIndent()
    : !!vim.insertion?.autoIndented && vim.options.formatoptions !== undefined;

/** Before a character is typed: indents a brace or `#` by `smartindent`, and lets one character end a comment. */
export function adjustPrefix(vim: Context, { autoIndented }: Insertion, char: string): void {
  const { from } = vim.line();
  const before = vim.slice(from, vim.cursor);
  const leader = autoIndented && before.trim() ? leaderOf(vim, before) : undefined;
  const end = leader?.part.flags.includes('m') ? leader.part.next : undefined;
  let prefix = before;
  if (leader && end?.flags.includes('x') && end.text.endsWith(char))
    prefix = before.slice(0, leader.markAt) + end.text.slice(0, -1);
  else if (!before.trim() && indentsSmartly(vim)) {
    const above = vim.line(from - 1).text;
    if (char === '#') prefix = '';
    else if (char === '{' && autoIndented && !/\{\s*$/.test(above))
      prefix = autoIndents(vim) ? copiedIndent(vim, above) : indentOf(above);
    else if (char === '}') {
      // The pair is found by its closing brace.
      const { cursor } = vim;
      vim.edit({ from: cursor, insert: char });
      const pair = bracketsAround(vim, cursor, '{}', 1);
      vim.edit({ from: cursor, to: cursor + 1 });
      const closer = pair && /\)\s*$/.exec(vim.slice(vim.line(pair.from).from, pair.from));
      const head = (closer && bracketsAround(vim, pair.from - closer[0].length, '()', 1)) || pair;
      if (head && head.from < cursor) prefix = indentOf(vim.line(head.from).text);
    }
  }
  if (prefix === before) return;
  vim.replace(from, vim.cursor, prefix);
  vim.cursor = from + prefix.length;
}

const open =
  (below: boolean): Action =>
  (vim, { count }) => {
    const prefix = prefixAfter(vim, vim.line().text, 'o', !below);
    return prefix !== undefined && openLine(vim, below, count, prefix);
  };

/** `o` and `O` in comments, and with `smartindent`. */
export const newLineOverrides: Definitions = { actions: { o: open(true), O: open(false) } };
