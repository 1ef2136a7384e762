import type { ChangeSet, Text } from '@codemirror/state';
import { patternEnd } from '@markeys/patterns';
import { fail } from '@markeys/vimscript';
import { isLineDeleted } from '../base/marks.ts';
import type { VimExCall } from '../base/types.ts';
import { usePattern } from '../commands/search.ts';
import type { Context } from '../context/context.ts';
import type { Reading } from '../context/reading.ts';
import { rangeOf } from './lines.ts';
import { executeParsed } from './run.ts';

/** `:global` and `:vglobal`. */
export function* global(vim: Context, call: VimExCall): Reading {
  const { argument } = call;
  if (!/^[^\w\s]/.test(argument)) fail('E146: Regular expressions cannot be delimited by letters');
  const end = patternEnd(argument, 1, argument.charAt(0));
  const matcher = usePattern(vim, argument.slice(1, end));
  const isOuter = !vim.memory.isInGlobal;
  const wanted = call.name === 'global' && !call.bang;
  const lines = vim.lines(rangeOf(vim, call, '', isOuter)).filter((line) => matcher.test(line) === wanted);
  const command = argument.slice(end + 1).trimStart() || 'p';
  if (!lines.length) {
    if (isOuter) vim.echo(`Pattern ${wanted ? 'not found' : 'found in every line'}: ${vim.memory.lastSearch?.pattern}`);
    return;
  }
  if (/^p(rint)?$/.test(command))
    vim.echo(
      lines
        .slice(0, 100)
        .map(({ text }) => text)
        .join('\n'),
    );
  // The starts of the lines to come, the next one last. Most edits lie before all of them, and only change `shift`.
  const starts = lines.map(({ from }) => from).reverse();
  let shift = 0;
  const follow = (changes: ChangeSet, before: Text): void => {
    let [first, last] = [Infinity, 0];
    changes.iterChangedRanges((from, to) => {
      [first, last] = [Math.min(first, from), to];
    });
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
