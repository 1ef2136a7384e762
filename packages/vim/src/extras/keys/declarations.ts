// Finding where a name first occurs, and the sections of source code.

import type { Line } from '@codemirror/state';
import { fail } from '@markeys/vimscript';
import type { BuiltIns } from '@markeys/vimscript/built-ins';
import { takes } from '@markeys/vimscript/built-ins';
import { type Match, Matcher } from '../../commands/matcher.ts';
import { bracketsAround } from '../../commands/pairs.ts';
import { startsParagraph } from '../../commands/prose.ts';
import { usePattern } from '../../commands/search.ts';
import { wordAtCursor } from '../../commands/words.ts';
import type { Context, ExCommand } from '../../context/context.ts';
import type { Action, Definitions, Motion } from '../../context/definitions.ts';

function keywordPattern(vim: Context): string {
  const { text, isKeyword } = wordAtCursor(vim);
  return isKeyword ? `\\V\\<${text}\\>` : fail('E349: No identifier under cursor');
}

const isComment = ({ text }: Line): boolean => /^\s*(\/\/|\/\*|\*\s)/.test(text);

/** The first match in each line from one on that has any. */
function* firstMatches(vim: Context, matcher: Matcher, first: number): Generator<[Line, Match]> {
  for (let number = first; number <= vim.doc.lines; number++) {
    const line = vim.doc.line(number);
    const [match] = matcher.inLine(line);
    if (match) yield [line, match];
  }
}

/** Whether a place is outside the strings and comments of its line. */
const isCode = ({ from, text }: Line, pos: number): boolean =>
  ![...text.matchAll(/"(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])*'?|\/\*.*?(?:\*\/|$)|\/\/.*/g)].some(
    ({ 0: skipped, index }) => from + index < pos && pos < from + index + skipped.length,
  );

/** The first use of a name before the cursor: in the text, or with `isLocal` in the function, whose parameters come first. */
function declarationOf(vim: Context, matcher: Matcher, isLocal: boolean, isInBlock: boolean): number | undefined {
  let body = isLocal ? vim.line().number - 1 : 1;
  while (body > 1 && vim.doc.line(body).text[0] !== '{') body--;
  let first = Math.max(1, body);
  while (first > 1 && vim.doc.line(first).text.trim()) first--;
  let parameter: number | undefined;
  for (const line of vim.lines({ from: vim.doc.line(first).from, to: vim.cursor })) {
    for (const { from } of isComment(line) ? [] : matcher.inLine(line)) {
      const block = isInBlock ? bracketsAround(vim, from, '{}', 1) : undefined;
      const isOver = block && block.from < from && block.to <= vim.line().from;
      if (from > vim.cursor || isOver || !isCode(line, from)) continue;
      if (line.number >= body) return parameter ?? from;
      parameter = from;
    }
  }
  return parameter;
}

/** `gD`, and `gd`. With a count, blocks that end before the cursor are left out. */
const toDeclaration =
  (isLocal: boolean): Motion =>
  (vim, { hasCount }) => {
    const matcher = usePattern(vim, keywordPattern(vim), { direction: 1, offset: '', isTyped: false });
    const to = declarationOf(vim, matcher, isLocal, hasCount);
    return to !== undefined && { to, jump: true, opensFold: true };
  };

/** `searchdecl()`. */
export const declarationFunctions = (vim: Context): BuiltIns => ({
  searchdecl: takes('s?bb', (_, name, isGlobal, isInBlock = false) => {
    const to = declarationOf(vim, new Matcher(vim, `\\V\\<${name}\\>`), !isGlobal, isInBlock);
    vim.cursor = to ?? vim.cursor;
    return to === undefined;
  }),
});

type Use = 'search' | 'list' | 'jump';

/** Shows, lists or goes to the lines from one on that have a pattern, or that `#define` it. */
function useOccurrences(
  vim: Context,
  pattern: string,
  first: number,
  isDefine: boolean,
  use: Use,
  count: number,
  takesComments = use === 'list',
): void {
  const found = [...firstMatches(vim, new Matcher(vim, pattern, { smartCase: false }), first)].filter(([line]) =>
    isDefine ? /^\s*#\s*define/.test(line.text) : takesComments || !isComment(line),
  );
  const [line, match] =
    found[use === 'list' ? 0 : count - 1] ??
    fail(isDefine ? "E388: Couldn't find definition" : "E389: Couldn't find pattern");
  if (use === 'list')
    vim.echo(
      found
        .map(([{ number, text }], index) => `${`${index + 1}`.padStart(3)}: ${`${number}`.padStart(4)} ${text}`)
        .join('\n'),
    );
  else if (line.number === vim.line().number) fail('E387: Match is on current line');
  else if (use === 'search') vim.echo(line.text);
  else {
    vim.rememberJump();
    vim.cursor = match.from;
  }
}

/** `[i`, `[I` and `[<Tab>`, their kin for `#define`, and those that start after the cursor's line. */
const occurrences =
  (isAhead: boolean, isDefine: boolean, use: Use): Action =>
  (vim, { count, hasCount }) =>
    useOccurrences(
      vim,
      keywordPattern(vim),
      isAhead ? vim.line().number + 1 : 1,
      isDefine,
      use,
      count,
      hasCount || use === 'list',
    );

/** The same as `:isearch` and its kin, for a word or a `/pattern/`. */
const occurrencesOf =
  (isDefine: boolean, use: Use): ExCommand =>
  (vim, { argument, addresses, first, bang }) => {
    const [, count, pattern, word] =
      /^(\d*)\s*(?:\/(.*?)\/|([^/].*?))\s*$/.exec(argument) ?? fail(`E488: Trailing characters: ${argument}`);
    useOccurrences(vim, pattern ?? `\\<${word}\\>`, addresses ? first : 1, isDefine, use, Number(count || 1), bang);
  };

/** To the next line that starts with a brace, a form feed or a macro of `sections`. */
const bySection =
  (direction: number, brace: string): Motion =>
  (vim, { count, operator }) => {
    const edge = direction > 0 ? vim.doc.lines : 1;
    // After an operator, `]]` also stops below a closing brace.
    const takesEnd = !!operator && direction > 0 && brace === '{';
    const stops = (line: Line): boolean =>
      line.text[0] === brace || (takesEnd && line.text[0] === '}') || startsParagraph(vim, line, true);
    let line = vim.line();
    for (let left = count; left > 0; left--) {
      let isFound = false;
      while (line.number !== edge && !isFound) {
        line = vim.doc.line(line.number + direction);
        isFound = stops(line);
      }
      if (!isFound && left > 1) return null;
    }
    if (takesEnd && line.text[0] === '}') line = vim.lineNumbered(line.number + 1);
    const takesAll = operator && line.number === vim.doc.lines && direction > 0 && brace === '{' && line.length;
    return takesAll
      ? { to: vim.previous(line.to), kind: 'inclusive', jump: true }
      : { to: operator ? line.from : vim.firstNonBlank(line), jump: true, opensFold: true };
  };

const uses = [
  ['i', false, 'search'],
  ['I', false, 'list'],
  ['<Tab>', false, 'jump'],
  ['d', true, 'search'],
  ['D', true, 'list'],
  ['<C-d>', true, 'jump'],
] as const;

/** The keys for declarations and sections. */
export const declarationCommands: Definitions = {
  motions: {
    gd: toDeclaration(true),
    gD: toDeclaration(false),
    ']]': bySection(1, '{'),
    '[[': bySection(-1, '{'),
    '][': bySection(1, '}'),
    '[]': bySection(-1, '}'),
  },
  exCommands: {
    'is[earch]': occurrencesOf(false, 'search'),
    'il[ist]': occurrencesOf(false, 'list'),
    'ij[ump]': occurrencesOf(false, 'jump'),
    'ds[earch]': occurrencesOf(true, 'search'),
    'dli[st]': occurrencesOf(true, 'list'),
    'dj[ump]': occurrencesOf(true, 'jump'),
  },
  actions: Object.fromEntries(
    [...'[]'].flatMap((bracket) =>
      uses.map(([key, isDefine, use]) => [bracket + key, occurrences(bracket === ']', isDefine, use)]),
    ),
  ),
};
