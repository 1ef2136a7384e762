import { findCommand, listCommands } from '@markeys/keymap-core';
import { patternEnd } from '@markeys/patterns';
import { fail, LimitReached } from '../base/failure.ts';
import { keysToText, parseKeys } from '../base/notation.ts';
import type { VimExCall } from '../base/types.ts';
import { exInLibrary } from '../bridge/library.ts';
import { toLine } from '../commands/motions.ts';
import { visualRegion } from '../context/region.ts';
import type { Engine } from '../engine/engine.ts';
import { finish } from '../engine/grammar.ts';
import type { ExEntry, Reading } from '../engine/tables.ts';
import { evaluate, isTrue } from './expression.ts';
import { readRange } from './range.ts';

/** What the lines of one script share. */
export interface Script {
  /** For each open `if`: whether its present branch runs, has yet to be found or is over, or its condition failed. */
  readonly branches: ('runs' | 'seeks' | 'over' | 'failed')[];
  /** Throws for a command that this script may not run. `entry` is missing where Vim has no such command here. */
  readonly check?: (name: string, entry: ExEntry | undefined) => void;
}

/** Every name that the ex line knows, for completion. */
export function commandNames(vim: Engine): string[] {
  const ids = listCommands(vim.host.state).map(({ id }) => id);
  return [...new Set([...vim.tables.ex.map(({ name }) => name), ...vim.userCommands.keys(), ...ids])].sort();
}

/** Splits a command's argument from what follows its `|`. */
function splitAtBar(name: string, text: string): [argument: string, rest: string] {
  let start = 0;
  if (/^(substitute|sort)$/.test(name)) {
    const opening = (name === 'sort' ? /^[\w\s]*[^\w\s|"]/ : /^[^\w\s|"&]/).exec(text)?.[0];
    const delimiter = opening?.at(-1) ?? '';
    if (opening) start = patternEnd(text, opening.length, delimiter) + 1;
    while (opening && name !== 'sort' && start < text.length && text[start] !== delimiter)
      start += text[start] === '\\' ? 2 : 1;
  }
  const hasExpression = /^(let|echo|execute|if|elseif)$/.test(name);
  const syntax = hasExpression ? /^(?:"(?:\\.|[^"\\])*"|'[^']*'|\|\||[^|])*/ : /^(?:\\\||[^|])*/;
  const tail = syntax.exec(text.slice(start))?.[0] ?? '';
  return [
    text.slice(0, start) + (hasExpression ? tail : tail.replaceAll('\\|', '|')),
    text.slice(start + tail.length + 1),
  ];
}

/** Follows `if`, `else` and `endif`. Returns the rest of the line if the command is one of those or is passed over. */
function followBranches(vim: Engine, text: string, { branches }: Script): string | undefined {
  const [word = '', opens, tests, closes] = /^(?:(if)|(elseif?)|(en(?:d(?:if?)?)?)|el(?:se?)?)\b/.exec(text) ?? [];
  if (!word) return branches.every((branch) => branch === 'runs') ? undefined : splitAtBar('', text)[1];
  const [condition, rest] = splitAtBar('if', text.slice(word.length));
  const isReached = branches.every((branch) => branch === 'runs');
  const before = opens ? (isReached ? 'seeks' : 'over') : (branches.pop() ?? fail(`E580: :${word} without :if`));
  if (closes) return rest;
  // A condition that cannot be read takes neither branch.
  branches.push(before === 'seeks' || before === 'failed' ? 'failed' : 'over');
  if (before === 'seeks')
    branches.splice(-1, 1, !(opens || tests) || isTrue(evaluate(vim, condition)) ? 'runs' : 'seeks');
  return rest;
}

function userCommand(vim: Engine, name: string, script: Script): ExEntry | undefined {
  const names = [...vim.userCommands.keys()].filter((each) => each.startsWith(name));
  const found = vim.userCommands.get(names.length === 1 ? (names[0] as string) : name);
  if (!found) return undefined;
  const run = (_vim: Engine, { argument, bang, first, last, addresses }: VimExCall): Reading => {
    const isWhole = !addresses && found.attributes.includes('-range=%');
    const values: Record<string, string | number> = {
      args: argument,
      'q-args': `'${argument.replaceAll("'", "''")}'`,
      bang: bang ? '!' : '',
      line1: isWhole ? 1 : first,
      line2: isWhole ? vim.doc.lines : last,
      count: addresses ? last : -1,
      range: addresses,
    };
    const fill = (piece: string, word: string): string =>
      Object.hasOwn(values, word) ? `${values[word]}` : keysToText(parseKeys(piece));
    return executeLine(vim, found.text.replace(/<([\w-]+)>/g, fill), { ...script, branches: [] });
  };
  return { name, shortest: name, run, added: true, wholeLine: !found.attributes.includes('-bar') };
}

function registryCommand(vim: Engine, id: string): ExEntry | undefined {
  const command = findCommand(vim.host.state, id);
  if (!command) return undefined;
  const run = (_vim: Engine, { first, last, addresses }: VimExCall): void => {
    const { '<': start = 0, '>': end = 0 } = vim.marks.named;
    const lines = { from: vim.lineNumbered(first).from, to: vim.lineNumbered(last).to };
    // The lines of the visual area stand for the area itself, so that `:'<,'>toggleBold` takes just what was selected.
    const isArea =
      vim.lastVisual?.mode === 'visual' && vim.line(start).from === lines.from && vim.line(end).to === lines.to;
    const range = vim.visualKind
      ? visualRegion(vim)
      : addresses
        ? isArea
          ? { from: start, to: vim.next(end) }
          : lines
        : undefined;
    if (vim.visualKind) vim.setMode('normal');
    if (!vim.run(command.run, range)) fail(`${command.title} does not apply here`);
  };
  return { name: id, shortest: id, run, added: false };
}

/** The command that a text starts with, and the name that it is called by there. */
function lookUp(vim: Engine, text: string, script: Script): [string, ExEntry | undefined] {
  const builtIn = (name: string): ExEntry | undefined =>
    vim.tables.ex.find((entry) => name.startsWith(entry.shortest) && entry.name.startsWith(name));
  const word = /^[a-z][a-z\d]*/i.exec(text)?.[0] ?? '';
  const whole = word && (userCommand(vim, word, script) ?? builtIn(word) ?? registryCommand(vim, word));
  if (whole) return [word, whole];
  const short = /^(?:k(?=[a-z]\s*$)|[a-z]+|.)/is.exec(text)?.[0] ?? '';
  return builtIn(short) ? [short, builtIn(short)] : [word || short, undefined];
}

/** Runs the first command of a line. Returns its result and the rest of the line. */
function* executeCommand(vim: Engine, text: string, script: Script): Reading<[unknown, string]> {
  for (const { onCommandLine } of vim.tables.definitions) {
    const result = onCommandLine?.(vim, text);
    if (result) return [result, ''];
  }
  const [modifiers = ''] = /^(?:(?:sil(?:ent?)?!?|keep\w+|lockmarks|noautocmd)(?![a-z])[\s:]*)*/.exec(text) ?? [];
  const { rest, ...range } = readRange(vim, text.slice(modifiers.length));
  const command = rest.replace(/^[\s:]+/, '');
  const [name, entry] = lookUp(vim, command, script);
  script.check?.(name, entry);
  if (/^(\||"|$)/.test(command)) {
    if (range.last < 0) fail('E16: Invalid range');
    if (range.addresses) vim.rememberJump();
    if (range.addresses) vim.cursor = toLine(vim, range.last).to;
    return [undefined, command[0] === '|' ? command.slice(1) : ''];
  }
  if (range.first < 0 || range.last > vim.doc.lines) fail('E16: Invalid range');
  const bang = command[name.length] === '!' && entry?.name !== 'substitute';
  const tail = command.slice(name.length + Number(bang)).replace(/^[ \t]+/, '');
  const [argument, next] = entry?.wholeLine ? [tail, ''] : splitAtBar(entry?.name ?? '', tail);
  const takesZero = /^(put|read)$/.test(entry?.name ?? '');
  const [first, last] = [range.first, range.last].map((line) => (takesZero ? line : line || 1)) as [number, number];
  try {
    if (!entry) return [exInLibrary(vim, range.addresses ? `${first},${last}` : '', command), ''];
    return [yield* finish(entry.run(vim, { ...range, first, last, name: entry.name, bang, argument })), next];
  } catch (failure) {
    if (!modifiers.includes('!') || failure instanceof LimitReached) throw failure;
    return [undefined, next];
  }
}

/** Runs a line of ex commands, which may read keys, as `:s///c` does. */
export function* executeLine(vim: Engine, line: string, script: Script = { branches: [] }): Reading {
  vim.allowance.enter();
  try {
    for (let rest = line; ; ) {
      rest = rest.replace(/^[\s:]+/, '');
      if (!rest || rest[0] === '"') return;
      vim.allowance.spend();
      const passed = followBranches(vim, rest, script);
      const [result, next] = passed === undefined ? yield* executeCommand(vim, rest, script) : [undefined, passed];
      rest = next;
      if (result instanceof Promise)
        return vim.after(result, (outcome) => outcome !== false && runLine(vim, next, script));
    }
  } finally {
    vim.allowance.leave();
  }
}

/** Runs a line of ex commands to its end. A question gets Escape for an answer. */
export function runLine(vim: Engine, line: string, script?: Script): void {
  const running = executeLine(vim, line, script);
  while (!running.next('<Esc>').done);
}
