// Finding where a name first occurs, and the sections of source code.
import type { Line } from '@codemirror/state';
import { fail } from '@markeys/vimscript';
import { type Match, Matcher } from '../../commands/matcher.ts';
import { startsParagraph } from '../../commands/prose.ts';
import { usePattern } from '../../commands/search.ts';
import { wordAtCursor } from '../../commands/words.ts';
import type { Context } from '../../context/context.ts';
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

/** `gD`; or with `isLocal` `gd`, which starts at the top of the function. */
const toDeclaration =
  (isLocal: boolean): Motion =>
  (vim) => {
    const matcher = usePattern(vim, keywordPattern(vim), { direction: 1, offset: '', isTyped: false });
    let first = isLocal ? vim.line().number : 1;
    while (first > 1 && vim.doc.line(first).text[0] !== '{') first--;
    while (first > 1 && vim.doc.line(first - 1).text.trim()) first--;
    for (const [line, { from }] of firstMatches(vim, matcher, first))
      if (!isComment(line)) return { to: from, jump: true, opensFold: true };
    return null;
  };

/** `[i`, `[I` and `[<Tab>`, their kin for `#define`, and those that start after the cursor's line. */
function occurrences(isAhead: boolean, isDefine: boolean, use: 'show' | 'list' | 'jump'): Action {
  return (vim, { count }) => {
    const all = [
      ...firstMatches(
        vim,
        new Matcher(vim, keywordPattern(vim), { smartCase: false }),
        isAhead ? vim.line().number + 1 : 1,
      ),
    ];
    const found = all.filter(([line]) =>
      isDefine ? /^\s*#\s*define/.test(line.text) : use === 'list' || !isComment(line),
    );
    const [line, match] =
      found[use === 'list' ? 0 : count - 1] ??
      fail(isDefine ? "E388: Couldn't find definition" : "E389: Couldn't find pattern");
    if (use === 'list')
      return vim.echo(
        found
          .map(([{ number, text }], index) => `${`${index + 1}`.padStart(3)}: ${`${number}`.padStart(4)} ${text}`)
          .join('\n'),
      );
    if (line.number === vim.line().number) fail('E387: Match is on current line');
    if (use === 'show') return vim.echo(line.text);
    vim.rememberJump();
    vim.cursor = match.from;
  };
}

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
  ['i', false, 'show'],
  ['I', false, 'list'],
  ['<Tab>', false, 'jump'],
  ['d', true, 'show'],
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
  actions: Object.fromEntries(
    [...'[]'].flatMap((bracket) =>
      uses.map(([key, isDefine, use]) => [bracket + key, occurrences(bracket === ']', isDefine, use)]),
    ),
  ),
};
