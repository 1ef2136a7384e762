import {
  dictionaryOf,
  Funcref,
  fail,
  type Interpreter,
  isTrue,
  toList,
  toNumber,
  toText,
  type Value,
} from '@markeys/vimscript';
import { type BuiltIns, call, takes } from '@markeys/vimscript/built-ins';
import { type Match, Matcher } from '../../commands/matcher.ts';
import type { Context } from '../../context/context.ts';
import { lineAndColumn, moveCursor, positionAt } from './positions.ts';

/** The matches beyond a position in the order that `flags` ask for, as far as a line. */
function* matchesFrom(vim: Context, matcher: Matcher, pos: number, flags: string, stop: number): Generator<Match> {
  const direction = flags.includes('b') ? -1 : 1;
  const wraps = !stop && (flags.includes('w') || (vim.options.wrapscan && !flags.includes('W')));
  const start = vim.line(pos).number;
  const { lines } = vim.doc;
  for (let step = 0; step <= lines; step++) {
    const number = start + step * direction;
    if (stop && (number - stop) * direction > 0) return;
    if (!wraps && (number < 1 || number > lines)) return;
    vim.settings.script.spend(0.2);
    const line = vim.doc.line(((number - 1 + lines) % lines) + 1);
    const matches = [...matcher.inLine(line, !step && flags.includes('z') && direction > 0 ? pos : line.from)];
    for (const match of direction > 0 ? matches : matches.reverse()) {
      const place = placeOf(vim, match, flags);
      const distance = ((direction > 0 ? vim.onCharacter(place) : place) - pos) * direction;
      if (step || distance > 0 || (!distance && flags.includes('c'))) yield match;
    }
  }
}

const placeOf = (vim: Context, { from, to }: Match, flags: string): number =>
  flags.includes('e') && to > from ? vim.previous(to) : from;

/** Whether the `skip` argument holds with the cursor at a position. */
function isSkipped(vim: Context, script: Interpreter, skip: Value, pos: number): boolean {
  if (skip === '' || skip === 0) return false;
  const { cursor } = vim;
  vim.cursor = pos;
  try {
    return isTrue(skip instanceof Funcref ? call(script, skip, []) : script.parseExpression(toText(skip))(script));
  } finally {
    vim.cursor = cursor;
  }
}

function matcherFor(vim: Context, pattern: string, flags: string, allowed: RegExp): Matcher {
  if (!allowed.test(flags) || /n.*s|s.*n/.test(flags)) fail(`E475: Invalid argument: ${flags}`);
  return new Matcher(vim, pattern || (vim.memory.lastSearch?.pattern ?? fail('E35: No previous regular expression')));
}

function arrive(vim: Context, pos: number | undefined, flags: string): [number, number] {
  if (pos !== undefined && flags.includes('s')) vim.rememberJump();
  if (pos !== undefined && !flags.includes('n')) moveCursor(vim, pos);
  return lineAndColumn(vim, pos);
}

/** Gives a match's line and column, and with `p`, the number of its first group that matched, plus one. */
function search(vim: Context, script: Interpreter, pattern: string, flags = '', stop = 0, skip: Value = ''): number[] {
  for (const match of matchesFrom(vim, matcherFor(vim, pattern, flags, /^[bcenpswWz]*$/), vim.cursor, flags, stop)) {
    const pos = placeOf(vim, match, flags);
    if (isSkipped(vim, script, skip, pos)) continue;
    const group =
      Math.max(
        0,
        match.groups.findIndex((text, index) => index && text),
      ) + 1;
    return [...arrive(vim, pos, flags), ...(flags.includes('p') ? [group] : [])];
  }
  return flags.includes('p') ? [0, 0, 0] : [0, 0];
}

/** Gives the line and column of the other end of a pair, and how many pairs were left on the way. */
function searchPair(
  vim: Context,
  script: Interpreter,
  parts: readonly string[],
  flags = '',
  skip: Value = '',
  stop = 0,
): number[] {
  const [start, middle, end] = parts;
  if (stop < 0) fail(`E475: Invalid argument: ${stop}`);
  const matchers = [start, end, middle].flatMap((part) => (part ? matcherFor(vim, part, flags, /^[bcmnrswWz]*$/) : []));
  const all = matcherFor(
    vim,
    [start, end, middle]
      .filter(Boolean)
      .map((part) => `\\m\\%(${part}\\m\\)`)
      .join('\\|'),
    '',
    /^/,
  );
  const opener = Number(flags.includes('b'));
  let [depth, found] = [0, 0];
  let pos: number | undefined;
  for (const { from } of matchesFrom(vim, all, vim.cursor, flags.includes('r') ? `${flags}W` : flags, stop)) {
    if (isSkipped(vim, script, skip, from)) continue;
    const kind = matchers.findIndex((matcher) => matcher.inLine(vim.line(from), from).next().value?.from === from);
    if (kind === opener) depth++;
    else if (depth) depth -= Number(kind !== 2);
    else {
      [pos, found] = [from, found + 1];
      if (!flags.includes('r')) break;
    }
  }
  return [...arrive(vim, pos, flags), found];
}

/** The functions that search the text. */
export function searchFunctions(vim: Context): BuiltIns {
  const single = (answer: (found: number[]) => Value): BuiltIns[string] =>
    takes('s?snnv', (script, pattern, flags, stop = 0, timeout = 0, skip) =>
      answer(stop < 0 || timeout < 0 ? [0, 0] : search(vim, script, pattern, flags, stop, skip)),
    );
  const pair = (answer: (found: number[], flags: string) => Value): BuiltIns[string] =>
    takes('sss?svnn', (script, start, middle, end, flags = '', skip, stop, timeout = 0) =>
      answer(searchPair(vim, script, [start, middle, end], flags, skip, timeout < 0 ? timeout : stop), flags),
    );
  return {
    search: single((found) => found[2] ?? found[0] ?? 0),
    searchcount: takes('?d', (_, options) => {
      const pattern = toText(options?.get('pattern') ?? vim.memory.lastSearch?.pattern ?? '');
      const maxcount = toNumber(options?.get('maxcount') ?? 99);
      const [, line, column] = options?.has('pos') ? [0, ...toList(options.get('pos') as Value)].map(toNumber) : [];
      if (line !== undefined && column === undefined)
        fail('E475: Invalid argument: List format should be [lnum, col, off]');
      const cursor = line ? positionAt(vim, line, column ?? 1) : vim.cursor;
      if (!pattern) return new Map();
      const counts = { current: 0, exact_match: 0, total: 0, incomplete: 0, maxcount };
      for (const { from, to } of matchesFrom(vim, new Matcher(vim, pattern), 0, 'cW', 0)) {
        counts.total++;
        if (from <= cursor) Object.assign(counts, { current: counts.total, exact_match: Number(cursor < to) });
        if (maxcount && counts.total > maxcount) return dictionaryOf({ ...counts, incomplete: 2 });
      }
      return dictionaryOf(counts);
    }),
    searchpos: single((found) => found),
    searchpair: pair((found, flags) => found[flags.includes('m') ? 2 : 0] ?? 0),
    searchpairpos: pair((found) => found.slice(0, 2)),
  };
}
