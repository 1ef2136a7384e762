import { fail } from '../base/failure.ts';
import { controlCharacter, isText, type Key, parseKeys } from '../base/notation.ts';
import type { VimInput, VimRangeKind } from '../base/types.ts';
import { passToLibrary } from '../bridge/library.ts';
import { runEmbeddedCommand } from '../commands/command-line.ts';
import { motionRegion, type Region, visualRegion, withFolds } from '../context/region.ts';
import { isRegister } from '../context/registers.ts';
import type { Engine } from './engine.ts';
import { matchedMark, matchPattern } from './pattern-commands.ts';
import {
  type Action,
  type Command,
  type Motion,
  type Operator,
  type Reading,
  sequenceId,
  type Target,
} from './tables.ts';

/** The largest count, as in Vim. */
const maxCount = 999_999_999;

/** The size of a visual area, by which `.` selects as much again. */
export interface VisualSize {
  readonly kind: VimRangeKind;
  readonly lines: number;
  /** The width of a block or of part of one line; else the column in the last line. */
  readonly columns: number;
}

/** Runs a command's result to its end, if it goes on to read keys. */
export function* finish<Result>(result: Result | Reading<Result>): Reading<Result> {
  const isReading = typeof (result as Reading | undefined)?.next === 'function';
  return isReading ? yield* result as Reading<Result> : (result as Result);
}

/** Reads the character that a command takes as its argument. Escape gives the command up. */
export function* readChar(): Reading<string> {
  const key = yield 'char';
  if (key === '<C-v>' || key === '<C-q>') return yield* readLiteral();
  return isText(key) ? key : key === '<Tab>' ? '\t' : key === '<CR>' || key === '<C-j>' ? '\n' : fail();
}

/** Reads a key as the character that it sends. */
export function* readLiteral(): Reading<string> {
  const key = yield 'char';
  return controlCharacter(key) ?? key;
}

function* readCount(vim: Engine, mode: 'n' | 'x' | 'o'): Reading<[count: number, next: Key]> {
  let count = 0;
  for (;;) {
    const key = yield mode;
    if (!(count ? /^\d$/ : /^[1-9]$/).test(key)) return [count, key];
    count = Math.min(maxCount, count * 10 + Number(key));
    vim.input.repeatable.pop();
  }
}

const multiply = (a: number, b: number): number => Math.min(maxCount, a && b ? a * b : a || b);

/** Reads the rest of a command's keys. Gives the keys themselves if they are no command. */
function* lookUp(vim: Engine, tableName: string, first: Key): Reading<Command | Key[]> {
  const table = vim.tables.keys.get(tableName);
  const keys = [first];
  for (;;) {
    const command = table?.commands.get(sequenceId(keys));
    const isPrefix = table?.prefixes.has(sequenceId(keys)) && !(command && tableName !== 'n');
    vim.prefix = undefined;
    if (!isPrefix) return command ?? keys;
    vim.prefix = { table: tableName, keys };
    const key = yield command ? 'o' : 'key';
    const id = sequenceId([...keys, key]);
    if (command && !table?.commands.has(id) && !table?.prefixes.has(id)) {
      vim.prefix = undefined;
      vim.input.forget(1);
      vim.input.prepend([key], false);
      return command;
    }
    keys.push(key);
  }
}

function* withChar(command: Command, input: VimInput): Reading<VimInput> {
  return command.takesChar ? { ...input, char: yield* readChar() } : input;
}

function* findTarget(vim: Engine, command: Command, input: VimInput): Reading<Target> {
  const target = (yield* finish((command.run as Motion)(vim, yield* withChar(command, input)))) || fail();
  for (const pos of [target.from ?? 0, target.to]) {
    if (!(pos >= 0 && pos <= vim.doc.length)) fail(`"${command.name}" leads to ${pos}, which is outside the document`);
  }
  return target;
}

function move(vim: Engine, target: Target, isObject: boolean): void {
  const { from, to, kind, jump, goal, fellShort } = target;
  if (jump) vim.rememberJump(vim.cursor, to);
  vim.cursor = to;
  vim.goal = goal;
  if (from !== undefined && vim.visualKind) {
    vim.anchor = from;
    if (isObject && (kind !== 'inclusive' || vim.visualKind === 'line')) vim.mode = 'visual';
    if (kind === 'linewise') vim.mode = 'visual-line';
    else if (kind !== 'inclusive' && to > from) vim.cursor = vim.previous(to);
  }
  if (fellShort) fail();
}

/** The target of a doubled operator, and of `_`: this line and `count - 1` more. */
export function wholeLines(vim: Engine, { count, operator }: VimInput): Target {
  const { number } = vim.line(withFolds(vim, vim.cursor).to);
  if (count > 1 && number === vim.doc.lines) fail();
  const line = count > 1 ? vim.lineNumbered(number + count - 1) : vim.line();
  return { to: operator === 'y' && count === 1 ? vim.cursor : vim.firstNonBlank(line), kind: 'linewise' };
}

function* readRegion(vim: Engine, operator: Command, typed: VimInput): Reading<[Region, VimInput]> {
  let count = typed.hasCount ? typed.count : 0;
  let forced = '';
  for (;;) {
    const [more, key] = yield* readCount(vim, 'o');
    count = multiply(count, more);
    const input = { ...typed, count: count || 1, hasCount: count > 0, operator: operator.name };
    if (/^(v|V|<C-v>)$/.test(key)) {
      forced = key;
      continue;
    }
    // The last keys of `gw` and `zf` are motions, and stay so.
    const isDoubled = key === operator.keys.at(-1) && !/^(gw|zf)$/.test(operator.name);
    const command = isDoubled ? operator : yield* lookUp(vim, 'o', key);
    if (Array.isArray(command) || (command.kind === 'operators' && command.name !== operator.name)) fail();
    const target = command.kind === 'operators' ? wholeLines(vim, input) : yield* findTarget(vim, command, input);
    if (target.fellShort) move(vim, target, false);
    if (target.jump && command.kind === 'motions') vim.rememberJump();
    return [motionRegion(vim, target, operator.name, forced), input];
  }
}

function visualSize(vim: Engine, { kind, left, right }: Region): VisualSize {
  const [low, high] = [Math.min(vim.anchor, vim.cursor), Math.max(vim.anchor, vim.cursor)];
  const lines = vim.line(high).number - vim.line(low).number;
  const columns = kind === 'block' ? right - left : vim.cell(high).right - (lines ? 0 : vim.cell(low).left);
  return { kind, lines, columns: vim.goal === Infinity ? Infinity : columns };
}

function* operate(vim: Engine, command: Command, typed: VimInput): Reading<[VimInput, VisualSize?]> {
  const [region, counted] = vim.visualKind ? [visualRegion(vim), typed] : yield* readRegion(vim, command, typed);
  const input = yield* withChar(command, counted);
  const size = region.isVisual ? visualSize(vim, region) : undefined;
  if (size) {
    vim.lastVisualSize = size;
    vim.setMode('normal');
  }
  vim.cursor = region.start;
  vim.goal = undefined;
  // After a motion, the count has been used up.
  yield* finish((command.run as Operator)(vim, region, size ? input : { ...input, count: 1, hasCount: false }));
  return [input, size];
}

function* runCommand(vim: Engine, key: Key, typed: VimInput): Reading<[VimInput, VisualSize?]> {
  const { cursor, doc, mode } = vim;
  const custom = vim.customMode;
  const matched = key[0] === matchedMark && matchPattern(vim.tables, key.slice(1));
  const command = yield* lookUp(vim, custom ? `mode ${mode}` : vim.visualKind ? 'x' : 'n', key);
  if (matched) matched[0].run(vim, matched[1], typed);
  else if (key === '<Cmd>') yield* runEmbeddedCommand(vim);
  else if (Array.isArray(command)) {
    if (!custom) yield* passToLibrary(vim, command, typed);
    else if (key === '<Esc>') vim.setMode('normal');
    else for (const each of command) custom.otherKey?.(vim, each);
  } else if (typeof command.run === 'string') {
    const keys = parseKeys(command.run);
    if (custom) {
      vim.setMode('normal');
      vim.play([...(typed.hasCount ? `${typed.count}` : ''), ...keys], false);
      if (vim.mode === 'normal') vim.setMode(mode);
      return [typed];
    }
    vim.input.forget(command.keys.length);
    vim.allowance.spend(keys.length);
    vim.input.prepend(keys, false);
    return yield* readCommand(vim, typed.hasCount ? typed.count : 0, typed.register);
  } else if (/perators$/.test(command.kind)) return yield* operate(vim, command, typed);
  else if (/ctions$/.test(command.kind)) yield* finish((command.run as Action)(vim, yield* withChar(command, typed)));
  else {
    move(vim, yield* findTarget(vim, command, typed), command.kind === 'textObjects');
    return [typed];
  }
  if (vim.cursor !== cursor || vim.doc !== doc) vim.goal = vim.keptGoal;
  return [typed];
}

function* readCommand(vim: Engine, earlierCount: number, register: string): Reading<[VimInput, VisualSize?]> {
  const [more, key] = yield* readCount(vim, vim.visualKind ? 'x' : 'n');
  const count = multiply(earlierCount, more);
  if (key !== '"')
    return yield* runCommand(vim, key, { count: count || 1, hasCount: count > 0, register, char: '', operator: '' });
  const name = yield 'key';
  vim.input.repeatable.splice(-2);
  if (name === '=') yield* vim.readExpression();
  return yield* readCommand(vim, count, isRegister(name) ? name : fail());
}

/** Reads and runs one command of normal, visual or a custom mode: count, register, operator, motion. */
export function* normalCommand(vim: Engine): Reading {
  const { editCount, input: typeahead, mode, pausedInsert } = vim;
  vim.keptGoal = undefined;
  try {
    const [input, size] = yield* readCommand(vim, 0, '');
    const { insertion } = vim;
    const isChange = vim.editCount > editCount || insertion;
    if (isChange && !vim.unrepeatable.delete(typeahead) && (size || mode === 'normal')) {
      vim.lastChange = { keys: typeahead.repeatable, input, size, insertion, skipped: insertion?.keys.length ?? 0 };
    }
  } finally {
    vim.prefix = undefined;
    vim.unrepeatable.delete(typeahead);
    vim.endCommand(pausedInsert);
  }
}
