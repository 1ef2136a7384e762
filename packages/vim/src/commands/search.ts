import { patternEnd } from '@markeys/patterns';
import { fail } from '@markeys/vimscript';
import type { VimInput } from '../base/types.ts';
import type { Context } from '../context/context.ts';
import type { Definitions, Motion, Target } from '../context/definitions.ts';
import type { Search } from '../context/memory.ts';
import type { CommandLine } from '../context/modes.ts';
import type { Reading } from '../context/reading.ts';
import { writeRegister } from '../context/registers.ts';
import { addToHistory, readLine } from './command-line.ts';
import { type Match, Matcher } from './matcher.ts';
import { wordAtCursor } from './words.ts';

/** Makes a pattern the last one used, or takes that one for an empty pattern. A bad one throws and is not kept. */
export function usePattern(vim: Context, pattern: string, rest: Partial<Search> = {}, ignoreCase?: boolean): Matcher {
  const last = vim.memory.lastSearch;
  const search = {
    direction: 1,
    offset: '',
    isTyped: true,
    ...last,
    ...(pattern && { pattern, isTyped: true }),
    ...rest,
  };
  if (!search.pattern) fail('E35: No previous regular expression');
  const matcher = matcherOf(vim, search as Search, ignoreCase);
  vim.memory.lastSearch = search as Search;
  vim.memory.highlightsSearch = true;
  writeRegister('/', { text: search.pattern, kind: 'char' });
  return matcher;
}

/** The matcher for a search. `ignoreCase` overrules the options. */
export function matcherOf(
  vim: Context,
  { pattern, isTyped }: Pick<Search, 'pattern' | 'isTyped'>,
  ignoreCase?: boolean,
): Matcher {
  return new Matcher(
    vim,
    pattern,
    ignoreCase !== undefined ? { ignoreCase, smartCase: false } : isTyped ? {} : { smartCase: false },
  );
}

/** Says that the last pattern is nowhere. */
export const notFound = (vim: Context, direction = 0): never =>
  fail(
    `${!direction || vim.options.wrapscan ? 'E486: Pattern not found' : `E${direction > 0 ? '385: Search hit BOTTOM' : '384: Search hit TOP'} without match for`}: ${vim.memory.lastSearch?.pattern}`,
  );

function nthMatch(
  vim: Context,
  matcher: Matcher,
  from: number,
  direction: number,
  count: number,
  place: (match: Match) => number,
): Match {
  let match = matcher.find(from, direction, place) ?? notFound(vim, direction);
  const first = match.from;
  for (let done = 1, total = count; done < total; done++) {
    vim.allowance.spend();
    match = matcher.find(place(match), direction, place) ?? notFound(vim, direction);
    // Whole rounds of the text lead nowhere new.
    if (match.from === first) total = done + 1 + ((count - 1) % done);
  }
  return match;
}

function searchAgain(vim: Context, reversed: boolean, count: number, from = vim.cursor): Target {
  const matcher = usePattern(vim, '');
  const { offset, direction } = vim.memory.lastSearch as Search;
  const [, edge, sign, digits] = /^([esb]?)([+-]?)(\d*)/.exec(offset) as RegExpExecArray;
  const shift = (sign === '-' ? -1 : 1) * Number(digits || (sign ? 1 : 0));
  const isLinewise = !edge && !!(sign || digits);
  const place = (match: Match): number => {
    let pos = edge === 'e' && match.to > match.from ? vim.previous(match.to) : match.from;
    for (let left = isLinewise ? 0 : Math.min(Math.abs(shift), vim.doc.length); left > 0; left--) {
      pos =
        shift < 0
          ? vim.onCharacter(vim.previous(pos))
          : vim.next(vim.char(vim.next(pos)) || !vim.char(pos) ? pos : vim.next(pos));
    }
    return pos;
  };
  const way = reversed ? -direction : direction;
  // The cursor cannot rest on a line's end, so going forward a match there counts as one on the last character.
  const match = nthMatch(vim, matcher, from, way, count, (each) =>
    way > 0 ? vim.onCharacter(place(each)) : place(each),
  );
  if (isLinewise)
    return { to: vim.lineNumbered(vim.line(match.from).number + shift).from, kind: 'linewise', jump: true };
  const to = vim.visualKind ? place(match) : vim.onCharacter(place(match));
  return { to, kind: edge === 'e' ? 'inclusive' : 'exclusive', jump: true };
}

function searchFor(vim: Context, text: string, delimiter: string, count: number, from: number): Target {
  const end = patternEnd(text, 0, delimiter);
  const pattern =
    delimiter === '?'
      ? text.slice(0, end).replace(/\\(.)/g, (both, char) => (char === '?' ? char : both))
      : text.slice(0, end);
  const [, offset, nextDelimiter, rest = ''] = /^([^;]*)(?:;([/?])(.*))?/s.exec(text.slice(end + 1)) as RegExpExecArray;
  if (/^[^;]*;(?![/?])/.test(text.slice(end + 1))) fail("E386: Expected '?' or '/' after ';'");
  usePattern(vim, pattern, { direction: delimiter === '/' ? 1 : -1, ...(text && { offset }) });
  const target = searchAgain(vim, false, count, from);
  return nextDelimiter ? searchFor(vim, rest, nextDelimiter, 1, target.to) : target;
}

function prompted(delimiter: string): Motion {
  return function* (vim: Context, { count }: VimInput): Reading<Target> {
    const opened: CommandLine[] = [];
    const text = yield* readLine(vim, delimiter, { onOpen: (line) => opened.push(line) });
    return searchFor(vim, text, delimiter, count, opened[0]?.origin ?? vim.cursor);
  };
}

function forWord(direction: number, whole: boolean): Motion {
  return (vim, { count }) => {
    const { from, text, isKeyword } = wordAtCursor(vim);
    const literal = text.replace(/[\\/.*$^~[]/g, '\\$&');
    const pattern = whole && isKeyword ? `\\<${literal}\\>` : literal;
    addToHistory(vim, '/', pattern);
    usePattern(vim, pattern, { direction, offset: '', isTyped: false });
    return searchAgain(vim, false, count, from);
  };
}

function matchObject(vim: Context, direction: number, count: number): Target {
  const last = (match: Match): number => Math.max(match.from, vim.previous(match.to));
  // A match under the cursor counts, unless a selection already ends with it.
  const from = vim.visualKind ? vim.cursor : vim.cursor - direction;
  const place = (match: Match): number => (direction > 0 ? last(match) : match.from);
  const match = nthMatch(vim, usePattern(vim, ''), from, direction, count, place);
  const [near, far] = direction > 0 ? [match.from, last(match)] : [last(match), match.from];
  return { from: vim.visualKind ? vim.anchor : near, to: far, kind: 'inclusive' };
}

function selectMatch(direction: number): Motion {
  return (vim, { count, operator }) => {
    const target = matchObject(vim, direction, count);
    if (!operator && !vim.visualKind) vim.setMode('visual');
    return target;
  };
}

/** Searching. */
export const searchCommands: Definitions = {
  motions: {
    '/': prompted('/'),
    '?': prompted('?'),
    n: (vim, { count }) => searchAgain(vim, false, count),
    N: (vim, { count }) => searchAgain(vim, true, count),
    '*': forWord(1, true),
    '#': forWord(-1, true),
    'g*': forWord(1, false),
    'g#': forWord(-1, false),
    gn: selectMatch(1),
    gN: selectMatch(-1),
  },
};
