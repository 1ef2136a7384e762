import { fail } from '@markeys/vimscript';
import { type Key, keysToText, textToKeys } from '../../base/notation.ts';
import { completions, readLine, spliceLine, windowKey } from '../../commands/command-line.ts';
import { Matcher } from '../../commands/matcher.ts';
import type { Context } from '../../context/context.ts';
import type { Choices } from '../../context/editing.ts';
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

/** Types what some words have in common, if that is no less than what is there. */
function typeCommonStart(line: CommandLine, { start, words }: Choices): void {
  const [first = ''] = words;
  let { length } = first;
  while (words.some((word) => !word.startsWith(first.slice(0, length)))) length--;
  if (length >= line.caret - start) spliceLine(line, first.slice(0, length), start);
}

/** `<C-d>` lists the completions, `<C-a>` types them all, and `<C-l>` what they have in common. Returns false if there is none. */
function* useCompletions(vim: Context, line: CommandLine, key: Key): Reading<boolean> {
  const { start, words } = yield* completions(vim, line);
  if (!words.length) return false;
  if (key === '<C-d>') vim.echo(words.join('  '));
  else if (key === '<C-a>') spliceLine(line, words.join(' '), start);
  else typeCommonStart(line, { start, words });
  return true;
}

/** Deals with a press of the completion key as `wildmode` says, unless that is to go through the choices. */
export function completeByMode(vim: Context, line: CommandLine, choices: Choices, earlierPresses: number): boolean {
  const parts = `${vim.option('wildmode')}`.split(',');
  const mode = parts[earlierPresses] ?? (parts.at(-1) as string);
  if (choices.words.length > 1 && mode.includes('list')) vim.echo(choices.words.join('  '));
  if (mode.includes('full')) return false;
  if (!mode || choices.words.length === 1) spliceLine(line, choices.words[0] as string, choices.start);
  else if (mode.includes('longest')) typeCommonStart(line, choices);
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
