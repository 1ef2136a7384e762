import { causeOf } from '@markeys/keymap-core';
import { fail, LimitError, type Statement } from '@markeys/vimscript';
import type { SkippedLine } from '../base/types.ts';
import type { Context, ExCommand } from '../context/context.ts';
import type { Definitions } from '../context/definitions.ts';
import { leaderOf } from '../context/expressions.ts';

/** The file that each editor is running, with the reason for each of its lines that was skipped. */
const running = new WeakMap<Context, { name: string; reasons: Map<number, string> }>();

/** The numbers of the lines inside a block. */
function linesInside({ body, next }: Statement): number[] {
  return [...body.flatMap((each) => [...each.line.numbers, ...linesInside(each)]), ...(next ? linesInside(next) : [])];
}

/** Notes a statement of the running file that failed. */
export function noteSkipped(vim: Context, failure: Error, statement: Statement): void {
  const { name, reasons } = running.get(vim) ?? {};
  // A function from another file fails in the line that calls it.
  if (!reasons || name !== vim.settings.script.file) throw failure;
  if (failure instanceof LimitError) {
    // A vimrc changes no text, so the settings after a runaway can still apply.
    if (!vim.memory.isInVimrc) throw failure;
    vim.allowance.renew();
  }
  const isForeign = statement.line.document && statement.name !== 'let';
  const reason = isForeign ? 'Other languages are not supported' : causeOf(failure) || 'The command failed';
  if (/^(if|elsei|for|wh)/.test(statement.name)) {
    const opener = statement.name.replace(/[[\]]/g, '');
    for (const line of linesInside(statement))
      reasons.set(line, failure instanceof LimitError ? reason : `The condition of its :${opener} could not be read`);
  }
  for (const line of statement.line.numbers) reasons.set(line, reason);
}

/** Comments and blank lines before a continuation line are made ones that do not end the command. */
function keepContinuing(lines: string[]): void {
  for (let index = lines.length - 2; index >= 0; index--)
    if (/^\s*("|$)/.test(lines[index] as string) && /^\s*(\\|"\\ )/.test(lines[index + 1] as string))
      lines[index] = '"\\ ';
}

/** Runs a file of Vim script, and returns the lines that failed or were left out. */
export function runFile(vim: Context, text: string, name: string): SkippedLine[] {
  if (text.includes('\0'))
    return [{ line: 1, text: '', reason: 'The file has NUL characters, so it is not UTF-8 text' }];
  const written = text.replace(/^\ufeff/, '').split(/\r\n?|\n/);
  const reasons = new Map<number, string>();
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
export const listSkipped = (name: string, skipped: readonly SkippedLine[]): string =>
  skipped.map(({ line, reason }) => `${name}:${line}: ${reason}`).join('\n');

/** An autocommand for this kind of document runs at once. */
const autocommand: ExCommand = ({ settings }, { argument }) => {
  const [head, pattern = ''] = /^(?:FileType|Buf[\w,]+)\s+(\S+)\s+/i.exec(argument) ?? [];
  if (!head || !settings.dialect.fileType?.test(pattern)) fail('Autocommands are not supported');
  return settings.script.execute(argument.slice(head.length));
};

/** The commands that people's vimrc files have for events and plugins. */
export const vimrcCommands: Definitions = {
  exCommands: {
    'au[tocmd]': { run: autocommand, wholeLine: true },
    'aug[roup]': () => fail('Autocommands are not supported'),
    'ru[ntime]': () => fail('Plugins are not loaded'),
    'pa[ckadd]': () => fail('Plugins are not loaded'),
  },
};
