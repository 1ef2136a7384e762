import { causeOf } from '@markeys/keymap-core';
import { LimitError, ScriptError, type Statement } from '@markeys/vimscript';
import type { SkippedLine } from '../base/types.ts';
import type { Context } from '../context/context.ts';
import { leaderOf } from '../context/expressions.ts';

const mostMessages = 200;

/** The file that each editor is running, with the reason for each of its lines that was skipped. */
const running = new WeakMap<Context, { name: string; reasons: Map<number, string> }>();

/** The numbers of the lines inside a block. */
function linesInside({ body, next }: Statement): number[] {
  return [...body.flatMap((each) => [...each.line.numbers, ...linesInside(each)]), ...(next ? linesInside(next) : [])];
}

/** Keeps a message for `:messages`. */
export function keepMessage({ memory }: Context, text: string): void {
  memory.messages = [...memory.messages.slice(1 - mostMessages), text];
}

/** Shows an error with its file and line; or if it is the running file's, notes its statement as skipped. */
export function reportError(vim: Context, failure: Error): void {
  const { name, reasons } = running.get(vim) ?? {};
  const { script } = vim.settings;
  const statement = name && script.stack.findLast(({ file }) => file === name)?.statement;
  const place = (failure instanceof ScriptError ? failure.place : undefined) ?? script.place;
  if (failure instanceof LimitError && script.stack.length) {
    // Starting changes no text, so the settings after a runaway can still apply.
    if (!vim.memory.isInVimrc) throw failure;
    vim.allowance.renew();
  }
  if (!reasons || !statement) {
    keepMessage(vim, place + causeOf(failure));
    vim.input.abandon();
    vim.show(place + causeOf(failure), false, 'error');
    return;
  }
  const isForeign = statement.line.document && !/^(let|const)$/.test(statement.name);
  const reason = isForeign
    ? 'Other languages are not supported'
    : (place.startsWith(`${name}:`) ? '' : place) + causeOf(failure);
  if (/^(if|elseif|for|while)$/.test(statement.name)) {
    for (const line of linesInside(statement))
      reasons.set(
        line,
        failure instanceof LimitError ? reason : `The condition of its :${statement.name} could not be read`,
      );
  }
  for (const line of statement.line.numbers) reasons.set(line, reason);
}

/** Comments and blank lines before a continuation line are made ones that do not end the command. */
function keepContinuing(lines: string[]): void {
  for (let index = lines.length - 2; index >= 0; index--)
    if (/^\s*("|$)/.test(lines[index] as string) && /^\s*(\\|"\\ )/.test(lines[index + 1] as string))
      lines[index] = '"\\ ';
}

/** Runs a file of Vim script and then `more`, and returns the lines of the file that failed or were left out. */
export function skippedLinesOf(
  vim: Context,
  text: string,
  name: string,
  more?: (skip: (line: number, reason: string) => void) => void,
): SkippedLine[] {
  const isText = !text.includes('\0');
  const written = isText ? text.replace(/^\ufeff/, '').split(/\r\n?|\n/) : [];
  const reasons = new Map<number, string>(isText ? [] : [[1, 'The file has NUL characters, so it is not UTF-8 text']]);
  const lines = written.map((line, index) => {
    if (!/^\s*[^\s"].*\ufffd/.test(line)) return line;
    reasons.set(index + 1, 'The line has a character that was not read as UTF-8');
    return '';
  });
  keepContinuing(lines);
  const outer = running.get(vim);
  running.set(vim, { name, reasons });
  try {
    vim.settings.script.run(lines.join('\n'), name);
    more?.((line, reason) => reasons.set(line, reason));
  } finally {
    if (outer) running.set(vim, outer);
    else running.delete(vim);
    vim.settings.mappings.setLeader(leaderOf(vim));
  }
  return [...reasons]
    .sort(([a], [b]) => a - b)
    .map(([line, reason]) => ({ line, text: written[line - 1] ?? '', reason }));
}

/** Skipped lines, as the echo area shows them. */
export const listSkipped = (name: string, skipped: readonly SkippedLine[]): string[] =>
  skipped.map(({ line, reason }) => `${name}:${line}: ${reason}`);
