import type { ChangeDesc, Text } from '@codemirror/state';
import { changedSpan } from '@markeys/text-edits';
import { fail } from '@markeys/vimscript';
import { isLineDeleted } from '../base/marks.ts';
import type { VimExCall } from '../base/types.ts';
import type { Context } from '../context/context.ts';
import type { Reading } from '../context/reading.ts';
import { rangeOf } from './lines.ts';
import { readPattern, useCommandPattern } from './range.ts';
import { executeParsed } from './run.ts';

/** `:global` and `:vglobal`. */
export function* global(vim: Context, call: VimExCall): Reading {
  const { argument } = call;
  const [pattern, , end] = readPattern(argument || fail('E148: Regular expression missing from :global'));
  const matcher = useCommandPattern(vim, pattern);
  const isOuter = !vim.memory.isInGlobal;
  if (!isOuter && call.addresses && call.last - call.first + 1 < vim.doc.lines)
    fail('E147: Cannot do :global recursive with a range');
  const wanted = call.name === 'global' && !call.bang;
  const starts: number[] = [];
  vim.eachLine(rangeOf(vim, call, '', isOuter), (line) => matcher.test(line) === wanted && starts.push(line.from));
  const command = argument.slice(end).trimStart() || 'p';
  if (!starts.length) {
    if (isOuter) vim.echo(`Pattern ${wanted ? 'not found' : 'found in every line'}: ${vim.memory.lastSearch?.pattern}`);
    return;
  }
  // The starts of the lines to come, the next one last. Most edits lie before all of them, and only change `shift`.
  starts.reverse();
  let shift = 0;
  const follow = (changes: ChangeDesc, before: Text): void => {
    const { from: first, to: last } = changedSpan(changes);
    if (first > (starts[0] ?? 0) + shift) return;
    const near = starts.splice(starts.findLastIndex((start) => start + shift > last) + 1).map((start) => start + shift);
    shift += changes.newLength - changes.length;
    for (const start of near) {
      const now = changes.mapPos(start, 1);
      const isJoined = vim.doc.lines < before.lines && vim.line(now).from < changes.mapPos(start, -1);
      if (start < first) starts.push(start - shift);
      else if (!isJoined && !isLineDeleted(changes, before, vim.doc, start)) starts.push(vim.line(now).from - shift);
    }
  };
  const statements = vim.settings.script.language.parseLines([{ numbers: [1], text: command }]);
  vim.rememberJump();
  const { ignoresFolds } = vim;
  vim.memory.isInGlobal = vim.ignoresFolds = true;
  vim.editWatchers.add(follow);
  try {
    for (let start = starts.pop(); start !== undefined; start = starts.pop()) {
      vim.cursor = vim.line(start + shift).from;
      vim.allowance.advance();
      yield* executeParsed(vim, statements);
      if (vim.settings.script.hasFailed) break;
    }
  } finally {
    [vim.memory.isInGlobal, vim.ignoresFolds] = [!isOuter, ignoresFolds];
    vim.editWatchers.delete(follow);
  }
}
