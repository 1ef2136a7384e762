import { causeOf } from '@markeys/keymap-core';
import { fail } from '../base/failure.ts';
import type { SkippedLine } from '../base/types.ts';
import type { Engine } from '../engine/engine.ts';
import { runLine, type Script } from './run.ts';

/** The commands that a vimrc may use, beside a host's: none of them changes the text. */
const settingNames = /map|abbrev|abclear|^(set|let|unlet|command|delcommand|execute|echo|nohlsearch|source)/;

/** Blocks that are skipped whole: how one starts, how it ends, and why. */
const blocks: readonly [RegExp, RegExp, string][] = [
  [/^(fu(n\w*)?|def)\b!?\s+\S+\(/, /(^|\|)\s*end(f(u\w*)?|def)\b/, 'Functions are not supported'],
  [/^(for|wh(ile)?)\s/, /(^|\|)\s*end(for?|w\w*)\b/, 'Loops are not supported'],
  [/^cat(ch)?\b/, /^(endt|fina)/, 'There is no error to catch'],
];

function reasonFor(name: string): string {
  if (/^(Plug|Bundle|NeoBundle|packadd|runtime)/.test(name)) return 'Plugins are not loaded';
  if (/^(au|aug|autocmd|augroup)$/.test(name)) return 'Autocommands are not supported';
  return /^call?$/.test(name) ? 'Functions are not supported' : `:${name} is not supported`;
}

/** A file's commands, each with the lines that it is made of, continuation lines joined. */
function readStatements(text: string): { command: string; lines: { line: number; text: string }[] }[] {
  const statements: ReturnType<typeof readStatements> = [];
  for (const [index, line] of text
    .replace(/^\ufeff/, '')
    .split(/\r\n?|\n/)
    .entries()) {
    const continued = /^\s*\\(.*)/s.exec(line)?.[1];
    const previous = statements.at(-1);
    if (continued !== undefined && previous) {
      previous.command += continued;
      previous.lines.push({ line: index + 1, text: line });
    } else if (!/^\s*("|$)/.test(line))
      statements.push({ command: line.replace(/^[\s:]+/, ''), lines: [{ line: index + 1, text: line }] });
  }
  return statements;
}

/** Runs a file of ex commands and returns the lines that failed or were left out. A vimrc may only change settings. */
export function runScript(vim: Engine, text: string, isVimrc: boolean): SkippedLine[] {
  if (text.includes('\0'))
    return [{ line: 1, text: '', reason: 'The file has NUL characters, so it is not UTF-8 text' }];
  let isFinished = false;
  const check: Script['check'] = (name, entry) => {
    isFinished = /^fini(sh?)?$/.test(name);
    if (!entry) fail(reasonFor(name));
    if (isVimrc && !entry.added && !settingNames.test(entry.name)) fail(`:${entry.name} is no setting`);
  };
  const script: Script = { branches: [], check };
  const skipped: SkippedLine[] = [];
  let block: { starts?: RegExp; ends: RegExp; reason: string; depth: number } | undefined;
  const outerCheck = vim.scriptCheck;
  vim.scriptCheck = check;
  const statements = readStatements(text);
  for (const { command, lines } of statements) {
    const skip = (reason: string): unknown => skipped.push(...lines.map((line) => ({ ...line, reason })));
    const isReached = script.branches.every((branch) => branch === 'runs');
    const [starts, ends, reason = 'Other languages and here-documents are not supported'] =
      blocks.find(([start]) => start.test(command)) ?? [];
    const marker = /^(?:lua|py\w*|ruby|perl|let .*=)\s*<<\s*(?:trim\s+)?(\w+)/.exec(command)?.[1];
    if (!block && (ends || marker))
      block = { starts, ends: ends ?? new RegExp(`^${marker}\\s*$`), reason, depth: marker ? 1 : 0 };
    if (block) {
      if (isReached) skip(block.reason);
      if (block.starts?.test(command) && !(block.depth && /^cat/.test(command))) block.depth++;
      if (block.ends.test(command) && !--block.depth) block = undefined;
    } else if (script.branches.includes('failed') && !/^(if|el|en)/.test(command)) {
      skip('The condition of its :if could not be read');
    } else if (!/^(try|endtry|finally)\b/.test(command)) {
      try {
        if (command.includes('\ufffd')) fail('The line has a character that was not read as UTF-8');
        const [autocommand, pattern = ''] = /^au(?:tocmd)?!?\s+(?:FileType|Buf[\w,]+)\s+(\S+)\s+/i.exec(command) ?? [];
        runLine(
          vim,
          command.slice(autocommand && vim.dialect.fileType?.test(pattern) ? autocommand.length : 0),
          script,
        );
      } catch (failure) {
        if (isFinished) break;
        // An `if` that ends in its own line is over, whether or not it could be read.
        if (/^if\b.*\|\s*en(d|dif)?\s*$/.test(command)) script.branches.pop();
        skip(causeOf(failure) || 'The command failed');
      }
    }
  }
  vim.scriptCheck = outerCheck;
  const last = statements.at(-1)?.lines[0];
  if (last && script.branches.length && !isFinished) skipped.push({ ...last, reason: 'E171: Missing :endif' });
  return skipped;
}

/** Skipped lines, as the echo area shows them. */
export const listSkipped = (name: string, skipped: readonly SkippedLine[]): string =>
  skipped.map(({ line, reason }) => `${name}:${line}: ${reason}`).join('\n');
