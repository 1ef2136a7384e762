import { byteLength } from '../base/bytes.ts';
import { checkNesting, checkSize, fail } from '../base/errors.ts';
import { areEqual, entryOf, indexIn } from '../base/items.ts';
import { removeItems } from '../base/locking.ts';
import { orderedEntries } from '../base/order.ts';
import {
  type Container,
  type Dictionary,
  Funcref,
  type Integer,
  isContainer,
  isEmpty,
  isInteger,
  sizeOf,
  toInteger,
  toNumber,
  toText,
  typeOf,
  type Value,
} from '../base/values.ts';
import { toDisplay } from '../base/writing.ts';
import { checkFuncrefName } from '../commands/assignment.ts';
import type { BuiltIn, Interpreter } from '../run/interpreter.ts';
import { type BuiltIns, takes } from './signature.ts';
import { charactersOf } from './strings.ts';

/** A value that has to be a list or dictionary. */
export const toContainer = (value: Value, name: string): Container =>
  isContainer(value) ? value : fail(`E712: Argument of ${name}() must be a List or Dictionary`);

/** A list or dictionary with the same items. */
export const copyOf = (value: Value): Value =>
  value instanceof Map ? new Map(value) : Array.isArray(value) ? [...value] : value;

function deepCopy(vim: Interpreter, value: Value, copies: Map<Value, Value> | undefined, depth = 0): Value {
  if (!isContainer(value)) return value;
  checkNesting(depth, 'E698');
  vim.spendOn(value);
  const known = copies?.get(value);
  if (known) return known;
  const copy = copyOf(value) as Container;
  copies?.set(value, copy);
  for (const [key, item] of copy.entries()) {
    const inner = deepCopy(vim, item, copies, depth + 1);
    if (copy instanceof Map) copy.set(key as string, inner);
    else copy[key as number] = inner;
  }
  return copy;
}

function extendDictionary(vim: Interpreter, target: Dictionary, added: Dictionary, how: string): void {
  const { variables } = vim;
  if (!/^(keep|force|error)$/.test(how)) fail(`E475: Invalid argument: ${how}`);
  variables.change(target, 'extend() argument');
  for (const [key, value] of [...added]) {
    if (value instanceof Funcref && (target === variables.g || target === variables.frame.l))
      checkFuncrefName(vim, key);
    if (target.has(key) && how === 'error') fail(`E737: Key already exists: ${key}`);
    if (!target.has(key) || how === 'force') variables.store(target, key, value, 'extend() argument');
  }
}

function extend(vim: Interpreter, target: Value, added: Value, how?: Value): Value {
  vim.spendOn(added);
  if (target instanceof Map && added instanceof Map) extendDictionary(vim, target, added, toText(how ?? 'force'));
  else if (Array.isArray(target) && Array.isArray(added)) {
    checkSize(target.length + added.length);
    const items = [...added];
    const rest = vim.variables
      .change(target, 'extend() argument')
      .splice(indexIn(target, toNumber(how ?? target.length), target.length + 1));
    for (const item of items.concat(rest)) target.push(item);
  } else fail('E712: Argument of extend() must be a List or Dictionary');
  return target;
}

function flatten(list: Value[], depth: number, level = 0): Value[] {
  checkNesting(level, 'E698');
  if (depth < 0) fail('E900: maxdepth must be non-negative number');
  const flat = list.flatMap((item) => (Array.isArray(item) && depth ? flatten(item, depth - 1, level + 1) : [item]));
  checkSize(flat.length);
  return flat;
}

/** Makes a list hold just these items. */
export function refill(vim: Interpreter, list: Value[], items: readonly Value[], name: string): Value[] {
  Object.assign(vim.variables.change(list, `${name}() argument`), items).length = items.length;
  return list;
}

const extreme = (name: string, isBetter: (a: Integer, b: Integer) => boolean): BuiltIn =>
  takes('v', (vim, container) => {
    vim.spendOn(container);
    const numbers = [...toContainer(container, name).values()].map(toInteger);
    return numbers.reduce((best, each) => (isBetter(each, best) ? each : best), numbers[0] ?? 0);
  });

function get(container: Value, key: Value): Value | undefined {
  if (container instanceof Funcref) {
    const { name, target, values, self } = container;
    const parts: Record<string, Value | undefined> = {
      name,
      func: new Funcref(name, target),
      args: [...values],
      dict: self,
    };
    return Object.hasOwn(parts, toText(key)) ? parts[toText(key)] : fail(`E475: Invalid argument: ${toText(key)}`);
  }
  if (!isContainer(container)) fail('E896: Argument of get() must be a List, Dictionary or Blob');
  return container instanceof Map ? container.get(toText(key)) : container.at(toNumber(key));
}

function typeName(value: Value, depth = 0): string {
  checkNesting(depth, 'E724');
  const name = 'number string func list dict float bool special'.split(' ')[typeOf(value)] as string;
  if (!isContainer(value)) return name;
  const [only = 'unknown', other] = new Set(Array.from(value.values(), (item) => typeName(item, depth + 1)));
  return `${name}<${other ? 'any' : only}>`;
}

const toChangedList = (vim: Interpreter, value: Value, name: string): Value[] =>
  Array.isArray(value) ? vim.variables.change(value, `${name}() argument`) : fail('E897: List or Blob required');

/** The functions that make, read and change lists and dictionaries. */
export const containerFunctions: BuiltIns = {
  type: takes('v', (_, value) => typeOf(value)),
  typename: takes('v', (_, value) => typeName(value)),
  empty: takes('v', (_, value) => isEmpty(value)),
  len: takes('v', (_, value) => {
    if (isContainer(value)) return sizeOf(value);
    return typeof value === 'string' || isInteger(value)
      ? byteLength(`${value}`)
      : fail('E701: Invalid type for len()');
  }),
  get: takes('vv?v', (_, container, key, otherwise = 0) => get(container, key) ?? otherwise),
  has_key: takes('ds', (_, dictionary, key) => dictionary.has(key)),
  keys: takes('d', (_, dictionary) => orderedEntries(dictionary).map(([key]) => key)),
  values: takes('d', (_, dictionary) => orderedEntries(dictionary).map(([, value]) => value)),
  items: takes('v', (_, value) => {
    if (value instanceof Map) return orderedEntries(value);
    const items = typeof value === 'string' ? charactersOf(value) : value;
    return Array.isArray(items)
      ? [...items.entries()]
      : fail('E1225: String, List or Dictionary required for argument 1');
  }),
  copy: takes('v', (_, value) => copyOf(value)),
  deepcopy: takes('v?b', (vim, value, noReferences) => deepCopy(vim, value, noReferences ? undefined : new Map())),
  add: takes('vv', (vim, list, item) => toChangedList(vim, list, 'add').push(item) && list),
  insert: takes('vv?n', (vim, value, item, index = 0) => {
    const list = toChangedList(vim, value, 'insert');
    list.splice(indexIn(list, index, list.length + 1), 0, item);
    return list;
  }),
  extend: takes('vv?v', extend),
  extendnew: takes('vv?v', (vim, target, added, how) => extend(vim, copyOf(target), added, how)),
  remove: takes('vv?n', (vim, container, key, last) => {
    if (!isContainer(container)) fail('E896: Argument of remove() must be a List, Dictionary or Blob');
    vim.variables.change(container, 'remove() argument');
    if (container instanceof Map) {
      const item =
        last === undefined ? entryOf(container, toText(key)) : fail('E118: Too many arguments for function: remove()');
      removeItems(container, toText(key));
      return item;
    }
    const first = indexIn(container, toNumber(key));
    const items = container.slice(first, indexIn(container, last ?? first) + 1);
    removeItems(container, first, items.length || fail('E16: Invalid range'));
    return last === undefined ? items[0] : items;
  }),
  index: takes('lv?nb', (vim, list, value, start = 0, ignoreCase = false) => {
    vim.spendOn(list);
    const from = start < 0 ? start + list.length : start;
    return from < 0 ? -1 : list.findIndex((item, index) => index >= from && areEqual(item, value, ignoreCase));
  }),
  count: takes('vv?bn', (vim, where, value, ignoreCase = false, start) => {
    vim.spendOn(where);
    const fold = (text: string): string => (ignoreCase ? text.toLowerCase() : text);
    if (typeof where === 'string') return toText(value) ? fold(where).split(fold(toText(value))).length - 1 : 0;
    if (where instanceof Map && start !== undefined) fail('E474: Invalid argument');
    const items = [...toContainer(where, 'count').values()];
    return items.slice(start && indexIn(items, start)).filter((item) => areEqual(item, value, ignoreCase)).length;
  }),
  join: takes('l?s', (_, list, separator = ' ') => {
    let size = 0;
    const parts = list.map((item) => {
      const text = toDisplay(item);
      size += text.length + separator.length;
      checkSize(size);
      return text;
    });
    return parts.join(separator);
  }),
  reverse: takes('v', (vim, list) => toChangedList(vim, list, 'reverse').reverse()),
  flatten: takes('l?n', (vim, list, depth = Infinity) => refill(vim, list, flatten(list, depth), 'flatten')),
  flattennew: takes('l?n', (_, list, depth = Infinity) => flatten(list, depth)),
  slice: takes('vn?n', (_, value, start, end) =>
    Array.isArray(value) ? value.slice(start, end) : charactersOf(toText(value)).slice(start, end).join(''),
  ),
  range: takes('n?nn', (_, first, last, step = 1) => {
    const [from, to] = last === undefined ? [0, first - 1] : [first, last];
    if (!step) fail('E726: Stride is zero');
    if (step > 0 ? to + 1 < from : to - 1 > from) fail('E727: Start past end');
    const length = Math.max(0, Math.floor((to - from) / step) + 1);
    checkSize(length);
    return Array.from({ length }, (_, index) => from + index * step);
  }),
  repeat: takes('vn', (_, value, times) => {
    const count = Math.max(0, times);
    const repeated = Array.isArray(value) ? value : toText(value);
    checkSize(Math.max(1, repeated.length) * count);
    if (typeof repeated === 'string') return repeated.repeat(count);
    return Array.from({ length: count * repeated.length }, (_, index) => repeated[index % repeated.length] as Value);
  }),
  min: extreme('min', (a, b) => a < b),
  max: extreme('max', (a, b) => a > b),
};
