import { checkSize, fail } from '../base/errors.ts';
import { entryOf } from '../base/items.ts';
import { lockValue, removeItems, setLock, valueAt } from '../base/locking.ts';
import { FixedScope } from '../base/locks.ts';
import type { Reader } from '../base/reader.ts';
import { Float, Funcref, isContainer, isInteger, Special, toList, type Value } from '../base/values.ts';
import { toDisplay } from '../base/writing.ts';
import { ExpressionParser } from '../expressions/expression.ts';
import { calculate } from '../expressions/operators.ts';
import type { CommandParser, Interpreter } from '../run/interpreter.ts';
import { locate, placeOf, readTarget, type Target } from './targets.ts';

/** What `+=` and its kin make of a value. A list grows in place, for everything that refers to it. */
function combined(vim: Interpreter, operator: string, old: Value, given: Value, name: string): Value {
  if (operator === '+' && Array.isArray(old) && Array.isArray(given)) {
    checkSize(old.length + given.length);
    vim.spendOn(given);
    for (const item of [...given]) vim.variables.change(old, name).push(item);
    return old;
  }
  if (old instanceof Map) vim.variables.change(old, name);
  const isWrong = (value: Value): boolean =>
    isContainer(value) || value instanceof Funcref || (value instanceof Float && /[.%]/.test(operator));
  const isWrongOption = /^[&$@]/.test(name) && (typeof old === 'string') !== (operator[0] === '.');
  if (isWrong(old) || isWrong(given) || old instanceof Special || isWrongOption)
    fail(`E734: Wrong variable type for ${operator.charAt(0)}=`);
  return calculate(vim, operator, old, given);
}

/** Fails unless a variable that is new may hold a reference to a function. */
export function checkFuncrefName(vim: Interpreter, name: string): void {
  if (!/^([wbst]:|([gl]:)?[A-Z])|#/.test(name)) fail(`E704: Funcref variable name must start with a capital: ${name}`);
  if (vim.variables.find(name) === undefined && vim.functions.has(name.replace(/^g:/, '')))
    fail(`E705: Variable name conflicts with existing function: ${name}`);
}

/** Stores a value, or with an `operator`, combines it with the one that is there. */
export function store(vim: Interpreter, target: Target, given: Value, operator = ''): void {
  const { variables } = vim;
  const { written, keys, last } = target;
  if (!keys.length) {
    const name = target.name(vim);
    if (given instanceof Funcref && name[0] !== '&') checkFuncrefName(vim, name);
    variables.set(name, operator ? combined(vim, operator, variables.get(name), given, name) : given);
    return;
  }
  const [container, place, count] = locate(vim, target);
  if (container instanceof Map) {
    const key = place as string;
    variables.store(
      container,
      key,
      operator ? combined(vim, operator, entryOf(container, key), given, written) : given,
      written,
    );
    return;
  }
  const items = !last ? [given] : Array.isArray(given) ? [...given] : fail('E709: [:] requires a List or Blob value');
  for (const index of items.keys()) variables.change(container, written, (place as number) + index);
  if (items.length > count && last?.(vim) !== undefined) fail('E710: List value has more items than targets');
  if (items.length < count) fail('E711: List value does not have enough items');
  for (const [offset, item] of items.entries()) {
    const index = (place as number) + offset;
    container[index] = operator ? combined(vim, operator, container[index] ?? 0, item, written) : item;
  }
}

/** One target or a list of them, such as `[a, b; rest]`. */
export interface Targets {
  readonly all: readonly Target[];
  assign(vim: Interpreter, value: Value, operator?: string): void;
}

/** Reads what `:let` or `:for` assigns to. */
export function readTargets(reader: Reader): Targets {
  const isList = reader.next(/\[/y);
  const first = readTarget(reader);
  const targets = [first];
  if (!isList) return { all: targets, assign: (vim, value, operator) => store(vim, first, value, operator) };
  while (reader.next(/,/y)) targets.push(readTarget(reader));
  const rest = reader.next(/;/y) && readTarget(reader);
  if (rest && reader.next(/;/y)) fail('E452: Double ; in list of variables');
  reader.expect(/\]/y, '"]"');
  const assign: Targets['assign'] = (vim, value, operator) => {
    const items = [...toList(value)];
    if (items.length < targets.length) fail('E688: More targets than List items');
    if (items.length > targets.length && !rest) fail('E687: Less targets than List items');
    for (const [index, target] of targets.entries()) store(vim, target, items[index] as Value, operator);
    if (rest) store(vim, rest, items.slice(targets.length), operator);
  };
  return { all: rest ? [...targets, rest] : targets, assign };
}

function readAll(reader: Reader): Target[] {
  const targets: Target[] = [];
  while (!reader.endsCommand()) {
    targets.push(readTarget(reader));
    if (/\w/.test(reader.char)) fail(`E488: Trailing characters: ${reader.rest}`);
  }
  return targets;
}

function listVariables(vim: Interpreter, names: readonly string[]): void {
  for (const name of names.length ? names : ['g:']) {
    const value = vim.parseExpression(name)(vim);
    const prefix = name === 'g:' ? '' : name;
    const rows = value instanceof Map && name.endsWith(':') ? [...value] : [['', value] as const];
    for (const [key, each] of rows) {
      const sign = isInteger(each) ? '#' : each instanceof Funcref ? '*' : isContainer(each) ? '' : ' ';
      vim.print(`${`${prefix + key} `.padEnd(22)}${sign}${toDisplay(each)}${sign === '*' ? '()' : ''}`);
    }
  }
}

function lock(vim: Interpreter, target: Target, isLocked: boolean, depth: number): void {
  const [container, place, count = 1] = placeOf(vim, target);
  if (/^[$&@]|^b:\W*changedtick\W*$/.test(target.written) || container instanceof FixedScope)
    fail(`E940: Cannot lock or unlock variable ${target.written}`);
  if (place === '' && !target.keys.length) return void lockValue(container, isLocked, depth);
  for (let index = 0; index < count; index++) {
    const each = typeof place === 'number' ? place + index : place;
    if (container && valueAt(container, each) !== undefined) setLock(container, each, isLocked, depth);
  }
}

/** `:let`, or `:const`. */
export function letCommand(isConstant: boolean): CommandParser {
  return (reader, _bang, { document }) => {
    const start = reader.at;
    const targets = reader.endsCommand() ? undefined : readTargets(reader);
    const operator = reader.next(/(?:[-+*/%]|\.\.?)?=/y)?.slice(0, -1);
    if (!targets || operator === undefined) {
      reader.at = start;
      const names = readAll(reader).map(({ written }) => written);
      return (vim) => listVariables(vim, names);
    }
    const value = document && reader.take(/<<.*/y) ? () => [...document] : new ExpressionParser(reader).expression();
    if (!isConstant) return (vim) => targets.assign(vim, value(vim), operator);
    return (vim) => {
      const other = targets.all.find(({ written, keys }) => keys.length || /^[$&@]/.test(written));
      if (other) fail(`E996: Cannot lock ${other.written}`);
      if (operator || targets.all.some(({ name }) => vim.variables.find(name(vim)) !== undefined))
        fail('E995: Cannot modify existing variable');
      targets.assign(vim, value(vim));
      for (const target of targets.all) lock(vim, target, true, 2);
    };
  };
}

/** `:unlet`. */
export const unletCommand: CommandParser = (reader, bang) => {
  const targets = readAll(reader);
  if (!targets.length) fail('E471: Argument required');
  return (vim) => {
    for (const target of targets) {
      const { written, keys } = target;
      if (/^[&@]/.test(written)) fail(`E488: Trailing characters: ${written}`);
      const [container, place, count] = keys.length ? locate(vim, target, !bang) : placeOf(vim, target);
      if (container instanceof FixedScope || /^b:\W*changedtick\W*$/.test(written))
        fail(`E795: Cannot delete variable ${written}`);
      if (container && valueAt(container, place) !== undefined)
        removeItems(vim.variables.change(container, written), place, count);
      else if (!bang && written[0] !== '$') fail(`E108: No such variable: "${written}"`);
    }
  };
};

/** `:lockvar`, or `:unlockvar`. */
export function lockCommand(isLocked: boolean): CommandParser {
  return (reader, bang) => {
    const depth = Number(reader.take(/\d+/y) ?? (bang ? Infinity : 2));
    const targets = readAll(reader);
    return (vim) => {
      for (const target of targets) lock(vim, target, isLocked, depth);
    };
  };
}
