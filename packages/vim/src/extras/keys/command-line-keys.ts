import { fail } from '@markeys/vimscript';
import { type Key, keysToText, textToKeys } from '../../base/notation.ts';
import { completions, readLine, spliceLine, windowKey } from '../../commands/command-line.ts';
import { Matcher } from '../../commands/matcher.ts';
import type { Context } from '../../context/context.ts';
import { evaluate } from '../../context/expressions.ts';
import type { CommandLine } from '../../context/modes.ts';
import type { Reading } from '../../context/reading.ts';
import { editInWindow } from './command-window.ts';

/** While a search is typed: `<C-g>` and `<C-t>` go to the next and previous match, and `<C-l>` takes a character of it. */
function steerSearch(vim: Context, line: CommandLine, key: Key): void {
  const direction = line.label === '/' ? 1 : -1;
  const find = (from: number, way: number): ReturnType<Matcher['find']> =>
    new Matcher(vim, line.text).find(from, way, (each) => each.from);
  const match = line.text ? find(line.origin ?? vim.cursor, direction) : undefined;
  const next = match && key !== '<C-l>' && find(match.from, key === '<C-g>' ? 1 : -1);
  if (next) line.origin = next.from - direction;
  else if (match && key === '<C-l>') {
    const char = vim.char(match.to).replace(/[\\/?~^$.*[]/, '\\$&');
    spliceLine(
      line,
      vim.options.ignorecase && vim.options.smartcase && !/\p{Lu}/u.test(line.text) ? char.toLowerCase() : char,
    );
  }
}

/** `<C-d>` lists the completions, `<C-a>` types them all, and `<C-l>` what they have in common. Returns false if there is none. */
function* useCompletions(vim: Context, line: CommandLine, key: Key): Reading<boolean> {
  const { start, words } = yield* completions(vim, line);
  const [first] = words;
  if (first === undefined) return false;
  let { length } = first;
  while (words.some((word) => !word.startsWith(first.slice(0, length)))) length--;
  if (key === '<C-d>') vim.echo(words.join('  '));
  else if (key === '<C-a>' || length >= line.caret - start)
    spliceLine(line, key === '<C-a>' ? words.join(' ') : first.slice(0, length), start);
  return true;
}

/** What follows `<C-\>`. */
function* afterBackslash(vim: Context, line: CommandLine): Reading {
  const key = yield 'key';
  if (key === '<C-n>' || key === '<C-g>') fail();
  if (key === 'e') spliceLine(line, evaluate(vim, yield* readLine(vim, '=')), 0, line.text.length);
  else {
    spliceLine(line, '\x1c');
    vim.input.prepend([key], false);
  }
}

/** The keys of the command line beyond the everyday ones. Returns true if the line is finished. */
export function* commandLineKey(vim: Context, line: CommandLine, key: Key): Reading<boolean> {
  const { text, caret, label } = line;
  const isWindowKey = key === textToKeys(`${vim.option('cedit')}`).join() && !vim.input.isNested;
  if (key === windowKey || isWindowKey) return yield* editInWindow(vim, line);
  if (key === '<C-\\>') yield* afterBackslash(vim, line);
  else if (key === '<Insert>') line.overstrikes = !line.overstrikes;
  else if (key.endsWith('Left>')) line.caret = text.slice(0, caret).search(/[^ ]* *$/);
  else if (key.endsWith('Right>'))
    line.caret += 1 + text.slice(caret + 1).search(/ |$/) - Number(caret === text.length);
  else if (/^[/?]$/.test(label) && /^<C-[glt]>$/.test(key) && vim.options.incsearch) steerSearch(vim, line, key);
  else if (!(/^<C-[dal]>$/.test(key) && (yield* useCompletions(vim, line, key)))) spliceLine(line, keysToText([key]));
  return false;
}
