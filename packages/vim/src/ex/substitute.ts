import { expandReplacement, expandTilde } from '@markeys/patterns';
import { rewrite } from '@markeys/text-edits';
import { fail } from '@markeys/vimscript';
import type { VimExCall } from '../base/types.ts';
import type { Match } from '../commands/matcher.ts';
import { notFound } from '../commands/search.ts';
import type { Context } from '../context/context.ts';
import type { Definitions } from '../context/definitions.ts';
import { evaluate } from '../context/expressions.ts';
import type { Substitution } from '../context/memory.ts';
import type { Reading } from '../context/reading.ts';
import { counted } from '../context/registers.ts';
import { global } from './global.ts';
import { printLines, rangeOf } from './lines.ts';
import { readPattern, useCommandPattern } from './range.ts';

/** The pattern, replacement and flags of a command, and its count. */
export function readSubstitution(
  vim: Context,
  { argument, name }: Pick<VimExCall, 'argument' | 'name'>,
): [Substitution, count: string] {
  const last = vim.memory.lastSubstitution;
  let { pattern, replacement } = last ?? {};
  let tail = argument;
  if (name[0] === 's' && /^[^\dcegriIp"|&\s]/.test(argument) && !(last && /^[ln#]\s*$/.test(argument))) {
    const [given, delimiter, middle] = readPattern(argument);
    let end = middle;
    while (end < argument.length && argument[end] !== delimiter) end += argument[end] === '\\' ? 2 : 1;
    const isMagic = name === 'smagic' || (name !== 'snomagic' && vim.options.magic !== false);
    const typed = argument.slice(middle, end);
    // Without `magic`, it takes a backslash to give `&` and `~` their meaning.
    const written =
      isMagic || typed.startsWith('\\=')
        ? typed
        : typed.replace(/\\.|[&~]/g, (part) => (part.length < 2 ? `\\${part}` : part.replace(/\\(?=[&~])/, '')));
    pattern = argument.startsWith('\\&')
      ? pattern
      : given && (name === 'snomagic' ? '\\M' : name === 'smagic' ? '\\m' : '') + given;
    replacement = written.startsWith('\\=') ? written : expandTilde(written, replacement ?? '');
    tail = argument.slice(end + 1);
  }
  if (replacement === undefined) fail('E33: No previous substitute regular expression');
  const [, keeps, flags = '', count = ''] =
    /^(&?)([cegiInp#lr]*)\s*(\d+)?\s*(?:".*)?$/.exec(tail) ?? fail(`E488: Trailing characters: ${tail}`);
  if (count && !Number(count)) fail('E939: Positive count required');
  const usesSearch = name === '~' || flags.includes('r');
  return [
    { pattern: usesSearch ? '' : (pattern ?? ''), replacement, flags: (keeps ? (last?.flags ?? '') : '') + flags },
    count,
  ];
}

/** Asks about each match in turn, and replaces those that the person wants. */
function* confirmEach(vim: Context, matches: readonly Match[], textFor: (match: Match) => string): Reading<void> {
  const { length } = vim.doc;
  let key = '';
  for (const match of matches) {
    const shift = vim.doc.length - length;
    const text = textFor(match);
    vim.cursor = match.from + shift;
    if (key !== 'a') {
      do {
        vim.prompt(`replace with ${text} (y/n/a/q/l)?`);
        key = yield 'key';
      } while (!/^([ynaql]|<Esc>|<C-c>)$/.test(key));
      // The text may have been changed from elsewhere while the question was open.
      if (vim.doc.length - length !== shift) fail('The text has changed, so the substitution stopped');
    }
    if (/^[yal]$/.test(key)) {
      vim.edit({ from: match.from + shift, to: match.to + shift, insert: text });
      vim.cursor = key === 'a' ? vim.firstNonBlank() : vim.line().from;
    }
    if (!/^[yna]$/.test(key)) break;
  }
  vim.prompt('');
}

function* substitute(vim: Context, call: VimExCall): Reading {
  const [{ pattern, replacement, flags }, count] = readSubstitution(vim, call);
  const matcher = useCommandPattern(vim, pattern, /i/i.test(flags) ? /i[^I]*$/.test(flags) : undefined);
  vim.memory.lastSubstitution = { pattern: vim.memory.lastSearch?.pattern ?? '', replacement, flags };
  const takesAll = (flags.split('g').length % 2 === 0) !== vim.options.gdefault;
  const { doc, cursor } = vim;
  const [isExpression, counts] = [replacement.startsWith('\\='), flags.includes('n')];
  const asks = flags.includes('c') && !counts;
  let growth = 0;
  const textFor = ({ from, to, groups }: Match): string => {
    vim.cursor = from;
    const text = isExpression
      ? evaluate(vim, replacement.slice(2), groups).replaceAll('\r', '\n')
      : expandReplacement(replacement, groups);
    growth += text.length - (to - from);
    vim.allowance.checkLength(vim.doc.length + (asks ? text.length : growth));
    return text;
  };
  const toAsk: Match[] = [];
  let [first, end, matchCount, lineCount] = [-1, 0, 0, 0];
  const outcome = vim.changeLines(rangeOf(vim, call, count), (line, change) => {
    const earlier = matchCount;
    vim.allowance.advance();
    for (const match of matcher.inLine(line, Math.max(line.from, end))) {
      const { from, to, groups } = match;
      if (!matchCount++) first = from;
      end = to;
      if (asks) toAsk.push(match);
      else if (!counts) change(rewrite(from, (groups[0] ?? '').slice(0, to - from), textFor(match)));
      else if (isExpression) textFor(match);
      if (vim.doc !== doc) fail('E565: Not allowed to change text or change window');
      // A pattern may ask where the cursor is.
      vim.cursor = cursor;
      if (!takesAll) break;
    }
    if (matchCount > earlier) lineCount++;
    vim.allowance.spend();
  });
  if (!matchCount) return flags.includes('e') || vim.memory.isInGlobal ? undefined : notFound(vim);
  const tell = (noun: string): void => vim.echo(`${counted(matchCount, noun)} on ${counted(lineCount, 'line')}`);
  if (counts) {
    vim.cursor = vim.firstNonBlank(vim.line(cursor));
    return vim.memory.isInGlobal ? undefined : tell('match');
  }
  if (!vim.memory.isInGlobal) vim.rememberJump();
  if (asks) yield* confirmEach(vim, toAsk, textFor);
  else {
    vim.cursor = vim.line(first).from;
    vim.adopt(outcome);
    vim.cursor = vim.firstNonBlank(vim.line(end + growth));
    vim.setMarks({
      '[': vim.lineNumbered(call.first).from,
      ']': vim.lineNumbered(call.last + vim.doc.lines - doc.lines).from,
    });
    if (matchCount > vim.options.report && !vim.memory.isInGlobal) tell('substitution');
  }
  if (/[p#l]/.test(flags)) printLines(vim, [vim.line()], flags);
  return undefined;
}

/** The ex commands that take a pattern. */
export const patternCommands: Definitions = {
  exCommands: {
    's[ubstitute]': substitute,
    'sm[agic]': substitute,
    'sno[magic]': substitute,
    '&': substitute,
    '~': substitute,
    'g[lobal]': { run: global, wholeLine: true },
    'v[global]': { run: global, wholeLine: true },
  },
  actions: { '&': '<Cmd>s<CR>', 'g&': '<Cmd>%s//~/&<CR>' },
  visualActions: { 'g&': '<Cmd>%s//~/&<CR>' },
};
