import { byteLength } from '../base/bytes.ts';
import { checkSize, fail } from '../base/errors.ts';
import {
  areEqual,
  isEmpty,
  isTrue,
  itemOf,
  sizeOf,
  toDictionary,
  toDisplay,
  toList,
  toNumber,
  toSource,
  toText,
  typeOf,
  type Value,
} from '../base/values.ts';
import type { BuiltIn, Interpreter } from '../run/interpreter.ts';

const given = (value: Value | undefined): Value => value ?? fail('E119: Not enough arguments');

const entriesOf = (container: Value | undefined): [Value, Value][] => [
  ...(container instanceof Map ? container : toList(container).entries()),
];

/** Makes a list or dictionary hold just these entries. */
function refill(container: Value | undefined, entries: [Value, Value][]): Value {
  if (container instanceof Map) container.clear();
  else toList(container).length = 0;
  for (const [key, value] of entries) {
    if (container instanceof Map) container.set(toText(key), value);
    else toList(container).push(value);
  }
  return given(container);
}

/** The second argument of `map()` or `filter()`, as a function of an entry. */
function visitor(vim: Interpreter, how: Value | undefined): (entry: [Value, Value]) => Value {
  if (typeof how === 'function') return (entry) => vim.call(how, entry);
  const expression = vim.parseExpression(toText(how));
  return ([key, value]) => {
    const outer = ['v:key', 'v:val'].map((name) => vim.variables.find(name) ?? 0);
    vim.variables.set('v:key', key);
    vim.variables.set('v:val', value);
    const result = expression(vim);
    vim.variables.set('v:key', outer[0] as Value);
    vim.variables.set('v:val', outer[1] as Value);
    return result;
  };
}

function copyOf(value: Value, copyItem: (item: Value) => Value): Value {
  if (value instanceof Map) return new Map([...value].map(([key, item]) => [key, copyItem(item)]));
  return Array.isArray(value) ? value.map(copyItem) : value;
}

const deepCopy = (value: Value): Value => copyOf(value, deepCopy);

const numbersIn = (container: Value | undefined): number[] => entriesOf(container).map(([, item]) => toNumber(item));

/** A function that tells of each item of a list whether it equals a value. */
function equalTo(vim: Interpreter, value: Value | undefined, ignoreCase: Value = 0): (item: Value) => boolean {
  const wanted = given(value);
  return (item) => {
    vim.spendOn(item, wanted);
    return areEqual(item, wanted, isTrue(ignoreCase));
  };
}

/** The functions on lists and dictionaries. */
export const containerFunctions: Readonly<Record<string, BuiltIn>> = {
  type: (_vim, value) => typeOf(given(value)),
  empty: (_vim, value) => Number(isEmpty(given(value))),
  len: (_vim, value) => (typeof value === 'object' ? sizeOf(value) : byteLength(toText(value))),
  get: (_vim, container, key, otherwise = 0) =>
    (container instanceof Map ? container.get(toText(key)) : toList(container).at(toNumber(key))) ?? otherwise,
  has_key: (_vim, dictionary, key) => Number(toDictionary(dictionary).has(toText(key))),
  keys: (_vim, dictionary) => [...toDictionary(dictionary).keys()],
  values: (_vim, dictionary) => [...toDictionary(dictionary).values()],
  items: (_vim, container) => entriesOf(container),
  copy: (_vim, value) => copyOf(given(value), (item) => item),
  deepcopy: (vim, value) => {
    // Writing it out first stops at a value that holds itself, or is huge.
    vim.spendOn(toSource(given(value)));
    return deepCopy(given(value));
  },
  add: (_vim, list, item) => {
    toList(list).push(given(item));
    return toList(list);
  },
  insert: (_vim, list, item, index = 0) => {
    toList(list).splice(toNumber(index), 0, given(item));
    return toList(list);
  },
  extend: (vim, target, added, how) => {
    vim.spendOn(added);
    if (target instanceof Map) {
      for (const [key, value] of toDictionary(added)) if (how !== 'keep' || !target.has(key)) target.set(key, value);
      return target;
    }
    const list = toList(target);
    const index = toNumber(how ?? list.length);
    return Object.assign(list, list.slice(0, index).concat(toList(added), list.slice(index)));
  },
  remove: (_vim, container, key, last) => {
    const item = itemOf(given(container), given(key));
    if (container instanceof Map) container.delete(toText(key));
    else {
      const list = toList(container);
      const count = last === undefined ? 1 : list.slice(toNumber(key), toNumber(last) + 1 || undefined).length;
      const removed = list.splice(toNumber(key), count);
      if (last !== undefined) return removed;
    }
    return item;
  },
  index: (vim, list, value, start = 0, ignoreCase = 0) => {
    const isWanted = equalTo(vim, value, ignoreCase);
    return toList(list).findIndex((item, index) => index >= toNumber(start) && isWanted(item));
  },
  count: (vim, list, value) =>
    typeof list === 'string' ? list.split(toText(value)).length - 1 : toList(list).filter(equalTo(vim, value)).length,
  join: (_vim, list, separator = ' ') => {
    let size = 0;
    const parts = toList(list).map((item) => {
      const text = toDisplay(item);
      size += text.length + toText(separator).length;
      checkSize(size);
      return text;
    });
    return parts.join(toText(separator));
  },
  map: (vim, container, how) => {
    const visit = visitor(vim, how);
    const entries = entriesOf(container).map((entry): [Value, Value] => [entry[0], visit(entry)]);
    return refill(container, entries);
  },
  filter: (vim, container, how) => {
    const visit = visitor(vim, how);
    const entries = entriesOf(container).filter((entry) => isTrue(visit(entry)));
    return refill(container, entries);
  },
  sort: (vim, list, how = '') => {
    const key = (item: Value): string | number => {
      vim.spendOn(item);
      if (how === 'n' || how === 'N') return toNumber(item);
      return how === 'i' || how === 1 ? toDisplay(item).toLowerCase() : toDisplay(item);
    };
    const isCustom = typeof how === 'function' || toText(how).length > 1;
    return toList(list).sort((a, b) =>
      isCustom ? toNumber(vim.call(how, [a, b])) : Number(key(a) > key(b)) - Number(key(a) < key(b)),
    );
  },
  uniq: (vim, list) => {
    const items = toList(list);
    const entries = entriesOf(items).filter(([, item], index) => !index || !equalTo(vim, items[index - 1])(item));
    return refill(items, entries);
  },
  reverse: (_vim, list) => toList(list).reverse(),
  range: (_vim, first, last, stride = 1) => {
    const [from, to] = last === undefined ? [0, toNumber(first) - 1] : [toNumber(first), toNumber(last)];
    const step = toNumber(stride) || fail('E726: Stride is zero');
    const length = Math.max(0, Math.floor((to - from) / step) + 1);
    checkSize(length);
    return Array.from({ length }, (_, index) => from + index * step);
  },
  repeat: (_vim, value, times) => {
    const count = Math.max(0, Math.trunc(toNumber(times)) || 0);
    const repeated = Array.isArray(value) ? value : toText(value);
    checkSize(Math.max(1, repeated.length) * count);
    if (typeof repeated === 'string') return repeated.repeat(count);
    return Array.from({ length: count * repeated.length }, (_, index) => repeated[index % repeated.length] as Value);
  },
  min: (_vim, list) => numbersIn(list).sort((a, b) => a - b)[0] ?? 0,
  max: (_vim, list) => numbersIn(list).sort((a, b) => b - a)[0] ?? 0,
};
