import { fail } from '@markeys/vimscript';
import { type Key, parseKeys } from '../base/notation.ts';
import type { VimInput } from '../base/types.ts';
import { readExpression } from '../commands/command-line.ts';
import { foldHead, openFolds } from '../commands/folds.ts';
import { startInsert } from '../commands/insert.ts';
import { readDigraph } from '../commands/insert-sources.ts';
import { goalColumn, wholeLines } from '../commands/motions.ts';
import type { Context } from '../context/context.ts';
import type { Action, Motion, Operator, Region, Target } from '../context/definitions.ts';
import { rare } from '../context/editing.ts';
import type { VisualSize } from '../context/memory.ts';
import { finish, type Reading, readChar } from '../context/reading.ts';
import { isExclusive, motionRegion, visualRegion } from '../context/region.ts';
import { isRegister } from '../context/registers.ts';
import { runEmbeddedCommand } from '../ex/prompt.ts';
import { isLazy } from './lazy.ts';
import type { Machine } from './machine.ts';
import { offerKeys, runOtherKeys } from './other-keys.ts';
import { matchedMark, matchPattern } from './pattern-commands.ts';
import { type Command, sequenceId } from './tables.ts';

/** The largest count, as in Vim. */
const maxCount = 999_999_999;

function* readCount(vim: Machine, mode: 'n' | 'x' | 'o', earlier: number): Reading<[count: number, next: Key]> {
  let count = 0;
  for (;;) {
    vim.memory.typed.count = multiply(earlier, count);
    // As in Vim, a `0` that goes on with a count is not mapped.
    vim.input.isInCount = count > 0;
    const key = yield mode;
    vim.input.isInCount = false;
    if (!(count ? /^(\d|<Del>)$/ : /^[1-9]$/).test(key)) return [count, key];
    count = key === '<Del>' ? Math.floor(count / 10) : Math.min(maxCount, count * 10 + Number(key));
    vim.input.repeatable.pop();
  }
}

const multiply = (a: number, b: number): number =>
  a && b ? (a < Math.floor(maxCount / b) ? a * b : maxCount) : a || b;

function startOperator(vim: Machine, name: string, forced: string): void {
  vim.input.operator = { name, forced };
  vim.memory.typed.operator = name;
}

/** Reads the rest of a command's keys. Gives the keys themselves if they are no command. */
function* lookUp(vim: Machine, tableName: string, first: Key): Reading<Command | Key[]> {
  const table = vim.tables.keys.get(tableName);
  const keys = [first];
  for (;;) {
    const typed = sequenceId(keys);
    const command = table?.commands.get(typed);
    const isPrefix = table?.prefixes.has(typed) && !(command && tableName !== 'n');
    vim.prefix = undefined;
    if (!isPrefix) return command ?? keys;
    vim.prefix = { table: tableName, keys };
    // An operator that starts longer commands too is already waiting for its motion.
    if (command) startOperator(vim, command.name, '');
    const key = yield command ? 'o' : 'key';
    if (command) vim.input.operator = undefined;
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

function* withChar(vim: Machine, command: Command, input: VimInput): Reading<VimInput> {
  return command.takesChar ? { ...input, char: yield* readChar(() => readDigraph(vim), vim.input) } : input;
}

function* findTarget(vim: Machine, command: Command, input: VimInput): Reading<Target> {
  const { cursor, anchor } = vim;
  // A text object goes on from the last selected character.
  const isPast = vim.visualKind && isExclusive(vim) && command.kind === 'textObjects' && cursor !== anchor;
  if (isPast) vim[cursor > anchor ? 'cursor' : 'anchor'] = vim.previous(Math.max(cursor, anchor));
  const target = yield* finish((command.run as Motion)(vim, yield* withChar(vim, command, input)));
  if (!target && isPast) [vim.cursor, vim.anchor] = [cursor, anchor];
  if (!target) fail();
  for (const pos of [target.from ?? 0, target.to]) {
    if (!(pos >= 0 && pos <= vim.doc.length)) fail(`"${command.name}" leads to ${pos}, which is outside the document`);
  }
  return target;
}

function move(vim: Machine, target: Target, isObject: boolean): void {
  const { from, to, kind, jump, goal, fellShort } = target;
  if (jump) vim.rememberJump(vim.cursor, to);
  vim.cursor = to;
  vim.goal = goal;
  // As in Vim, a jump to a character opens the fold.
  if (target.opensFold || (jump && kind !== 'linewise' && vim.input.wasTyped && foldHead(vim) !== to)) openFolds(vim);
  else if (!jump || kind === 'linewise') {
    // Stepping leads to a closed fold's first line. Other ways keep their place in it, for when it opens.
    const isStep = !jump && !target.keepsPlace && (kind === 'linewise' || !vim.input.isNested);
    vim.cursor = vim.memory.foldedCursor = isStep || vim.visualKind ? foldHead(vim) : to;
  }
  if (from !== undefined && vim.visualKind) {
    vim.anchor = from;
    if (isObject && (kind !== 'inclusive' || vim.visualKind === 'line')) vim.mode = 'visual';
    if (kind === 'linewise') vim.mode = 'visual-line';
    else if (kind !== 'inclusive' && to > from) vim.cursor = vim.previous(to);
  }
  // The area's end goes just past what the motion takes in.
  if (vim.visualKind && isExclusive(vim) && (isObject ? kind !== 'linewise' : kind === 'inclusive')) {
    if (vim.cursor >= vim.anchor) vim.cursor = vim.along(vim.cursor, 1);
    else if (isObject) vim.anchor = vim.along(vim.anchor, 1);
  }
  if (fellShort) fail();
}

function* readRegion(vim: Machine, operator: Command, typed: VimInput): Reading<[Region, VimInput]> {
  let count = typed.hasCount ? typed.count : 0;
  let forced = '';
  for (;;) {
    startOperator(vim, operator.name, forced);
    const [more, key] = yield* readCount(vim, 'o', count);
    count = multiply(count, more);
    const input = { ...typed, count: count || 1, hasCount: count > 0, operator: operator.name };
    if (/^(v|V|<C-v>)$/.test(key)) {
      forced = key;
      continue;
    }
    // The last keys of `gw` and `zf` are motions, and stay so.
    const isDoubled = key === operator.lastKey && !/^(gw|zf)$/.test(operator.name);
    const command = isDoubled ? operator : yield* lookUp(vim, 'o', key);
    if (Array.isArray(command) || (command.kind === 'operators' && command.name !== operator.name)) fail();
    const target = command.kind === 'operators' ? wholeLines(vim, input) : yield* findTarget(vim, command, input);
    if (target.fellShort) move(vim, target, false);
    if (target.jump && command.kind === 'motions') vim.rememberJump();
    return [
      {
        ...motionRegion(
          vim,
          target,
          operator.name,
          target.isBlock ? '<C-v>' : target.isExact && forced === 'v' ? '' : forced,
        ),
        motion: { to: target.to, count, goal: target.goal },
      },
      input,
    ];
  }
}

function visualSize(vim: Machine, { kind, left, right }: Region): VisualSize {
  const [low, high] = [Math.min(vim.anchor, vim.cursor), Math.max(vim.anchor, vim.cursor)];
  const lines = vim.line(high).number - vim.line(low).number;
  const columns = kind === 'block' ? right - left : vim.cell(high).right - (lines ? 0 : vim.cell(low).left);
  return { kind, lines, columns: vim.goal === Infinity ? Infinity : columns };
}

function* operate(vim: Machine, command: Command, typed: VimInput): Reading<[VimInput, VisualSize?]> {
  vim.memory.typed.operator = command.name;
  const [found, counted] = vim.visualKind ? [visualRegion(vim), typed] : yield* readRegion(vim, command, typed);
  vim.input.operator = undefined;
  const input = yield* withChar(vim, command, counted);
  const region = (vim.isVirtual && found.kind === 'char' && rare.editing?.virtualRange(vim, found)) || found;
  const column = vim.options.startofline ? undefined : goalColumn(vim);
  const size = region.isVisual ? visualSize(vim, region) : undefined;
  if (size) {
    vim.memory.lastVisualSize = size;
    vim.setMode('normal');
  }
  vim.cursor = region.start;
  vim.goal = undefined;
  if (region.startColumn !== undefined) vim.keptGoal = vim.goal = region.startColumn;
  // After a motion, the count has been used up.
  yield* finish((command.run as Operator)(vim, region, size ? input : { ...input, count: 1, hasCount: false }));
  if (region.kind === 'line' && !vim.insertion) vim.cursor = foldHead(vim);
  if (column !== undefined && region.kind === 'line' && !region.stopsShort && /^[d<>]$/.test(command.name))
    [vim.cursor, vim.goal] = [vim.atColumn(vim.line(), column), column];
  return [input, size];
}

function* runCommand(vim: Machine, key: Key, typed: VimInput): Reading<[VimInput, VisualSize?]> {
  const { cursor, doc, mode } = vim;
  const custom = vim.tables.modes.get(mode);
  const matched = key[0] === matchedMark && matchPattern(vim.tables, key.slice(1));
  const command = yield* lookUp(vim, custom ? `mode ${mode}` : vim.visualKind ? 'x' : 'n', key);
  if (matched) matched[0].run(vim, matched[1], typed);
  else if (key === '<Cmd>') yield* runEmbeddedCommand(vim);
  else if (Array.isArray(command)) {
    if (!custom) yield* runOtherKeys(vim, command, typed);
    else if (key === '<Esc>') vim.setMode('normal');
    else for (const each of command) custom.otherKey?.(vim, each);
  } else if (isLazy(command.name) && (yield* offerKeys(vim, command.keys, typed))) return [typed];
  else if (typeof command.run === 'string') {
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
  else if (/ctions$/.test(command.kind))
    yield* finish((command.run as Action)(vim, yield* withChar(vim, command, typed)));
  else {
    move(vim, yield* findTarget(vim, command, typed), command.kind === 'textObjects');
    return [typed];
  }
  if (vim.cursor !== cursor || vim.doc !== doc) vim.goal = vim.keptGoal;
  return [typed];
}

function* readCommand(vim: Machine, earlierCount: number, register: string): Reading<[VimInput, VisualSize?]> {
  vim.memory.typed.register = register;
  const [more, first] =
    vim.memory.select === 'on' && rare.editing
      ? [0, yield 's']
      : yield* readCount(vim, vim.visualKind ? 'x' : 'n', earlierCount);
  const key = rare.editing?.commandKey(vim, first) ?? first;
  vim.input.repeatable.pop();
  vim.input.repeatable.push(key);
  const count = multiply(earlierCount, more);
  if (key !== '"')
    return yield* runCommand(vim, key, { count: count || 1, hasCount: count > 0, register, char: '', operator: '' });
  const name = yield 'key';
  vim.input.repeatable.splice(-2);
  if (name === '=') yield* readExpression(vim);
  return yield* readCommand(vim, count, isRegister(name) ? name : fail());
}

/** Leaves the cursor where the mode allows it, and goes back to the insert that `<C-o>` paused before the command. */
function endCommand(vim: Machine, paused: Context['pausedInsert'], origin: number): void {
  if (paused && paused === vim.pausedInsert && !vim.visualKind && vim.input === paused.input) {
    const { to } = vim.line();
    const wasAtEnd = (paused.lineEnd === vim.line().number || vim.goal === Infinity) && vim.next(vim.cursor) >= to;
    vim.pausedInsert = undefined;
    if (!vim.insertion)
      startInsert(vim, wasAtEnd ? to : vim.cursor, { mode: paused.mode, isVirtual: paused.isVirtual, resumed: true });
  }
  vim.cursor = Math.min(vim.cursor, vim.doc.length);
  if (vim.hidden.coverAt(vim.cursor) && !vim.ignoresFolds && !vim.insertion) {
    const direction = vim.cursor < origin ? -1 : 1;
    vim.cursor = vim.firstNonBlank(vim.lineBeside(vim.line(), direction) ?? vim.lineBeside(vim.line(), -direction));
  }
  if (!vim.insertion) vim.cursor = vim.resting(vim.cursor);
}

/** Reads and runs one command of normal, visual or a custom mode: count, register, operator, motion. */
export function* normalCommand(vim: Machine): Reading {
  const { cursor, editCount, input: typeahead, mode, pausedInsert } = vim;
  vim.keptGoal = undefined;
  vim.memory.typed.prevcount = vim.memory.typed.count;
  typeahead.isRepeatable = true;
  try {
    const [input, size] = yield* readCommand(vim, 0, '');
    const { insertion } = vim;
    if (insertion && !pausedInsert) vim.memory.changeBeforeInsert = vim.memory.lastChange;
    const isChange = vim.editCount > editCount || insertion;
    if (isChange && typeahead.isRepeatable && (size || mode === 'normal')) {
      vim.memory.lastChange = {
        keys: typeahead.repeatable,
        input,
        size,
        insertion,
        skipped: insertion?.keys.length ?? 0,
      };
    }
  } finally {
    vim.prefix = typeahead.operator = undefined;
    vim.memory.typed.register = '';
    rare.editing?.afterCommand(vim, vim.editCount > editCount);
    endCommand(vim, pausedInsert, cursor);
  }
}
