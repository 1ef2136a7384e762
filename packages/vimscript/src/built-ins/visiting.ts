import { fail } from '../base/errors.ts';
import { removeItems } from '../base/locking.ts';
import { orderedEntries } from '../base/order.ts';
import {
  type Dictionary,
  Float,
  Funcref,
  type Integer,
  isContainer,
  isInteger,
  isTrue,
  toFloat,
  toInteger,
  toNumber,
  toText,
  type Value,
} from '../base/values.ts';
import { toSource } from '../base/writing.ts';
import { call } from '../run/calls.ts';
import type { Interpreter } from '../run/interpreter.ts';
import { copyOf, refill } from './containers.ts';
import { type BuiltIns, takes } from './signature.ts';
import { charactersOf } from './strings.ts';

/** The second argument of `map()` and its kin, as a function of a key and an item. */
function visitor(vim: Interpreter, how: Value): (key: Value, val: Value) => Value {
  const expression = how instanceof Funcref ? undefined : vim.parseExpression(toText(how));
  return (key, val) =>
    vim.variables.with({ key, val }, () => (expression ? expression(vim) : call(vim, how, [key, val])));
}

/** Runs `work` on a container, or on a string's characters, which are then joined again. */
function onItems(value: Value, name: string, work: (container: Value[] | Dictionary) => unknown): Value {
  const container = typeof value === 'string' ? charactersOf(value) : value;
  if (!isContainer(container)) fail(`E1250: Argument of ${name}() must be a List, String, Dictionary or Blob`);
  work(container);
  return typeof value === 'string' ? (container as Value[]).map(toText).join('') : value;
}

function map(vim: Interpreter, value: Value, how: Value): Value {
  const visit = visitor(vim, how);
  return onItems(value, 'map', (container) => {
    for (const [key, item] of container instanceof Map ? orderedEntries(container) : [...container.entries()]) {
      vim.variables.change(container, 'map() argument', key);
      if (container instanceof Map) container.set(key as string, visit(key, item));
      else container[key as number] = visit(key, item);
      if (vim.hasFailed) break;
    }
  });
}

function filter(vim: Interpreter, value: Value, how: Value): Value {
  const visit = visitor(vim, how);
  return onItems(value, 'filter', (container) => {
    vim.variables.change(container, 'filter() argument');
    if (Array.isArray(container))
      refill(
        vim,
        container,
        container.filter((item, index) => isTrue(visit(index, item))),
        'filter',
      );
    else
      for (const [key, item] of orderedEntries(container)) if (!isTrue(visit(key, item))) removeItems(container, key);
  });
}

/** The order that the arguments of `sort()` and `uniq()` ask for. */
function comparer(vim: Interpreter, how: Value, self?: Dictionary): (a: Value, b: Value) => number {
  const flag = how instanceof Funcref ? undefined : toText(how).replace(/^1$/, 'i').replace(/^0$/, '');
  if (flag === undefined || !/^[ilnNf]?$/.test(flag))
    return (a, b) => (isInteger(how) ? fail('E474: Invalid argument') : toNumber(call(vim, how, [a, b], self)));
  const key = (item: Value, other: Value): string | Integer => {
    vim.spendOn(item);
    if (flag === 'n') return isInteger(item) || item instanceof Float ? toFloat(item) : 0;
    if (flag === 'N' || flag === 'f') return flag === 'N' ? toInteger(item) : toFloat(item);
    // A string comes before anything else, by its quote.
    const text = typeof item !== 'string' ? toSource(item) : typeof other === 'string' ? item : "'";
    return flag === 'i' ? text.replace(/[A-Z]+/g, (capitals) => capitals.toLowerCase()) : text;
  };
  return (a, b) => {
    const [x, y] = [key(a, b), key(b, a)];
    return flag === 'l' ? `${x}`.localeCompare(`${y}`) : Number(x > y) - Number(x < y);
  };
}

const toSorted = (value: Value, name: string): Value[] =>
  Array.isArray(value) ? value : fail(`E686: Argument of ${name}() must be a List`);

/** The functions that call another for each item. */
export const visitingFunctions: BuiltIns = {
  map: takes('vv', map),
  mapnew: takes('vv', (vim, value, how) => map(vim, copyOf(value), how)),
  filter: takes('vv', filter),
  indexof: takes('lv?d', (vim, list, how, options) => {
    const given = toNumber(options?.get('startidx') ?? 0);
    const [start, visit] = [given < 0 ? given + list.length : given, visitor(vim, how)];
    return list.findIndex((item, index) => index >= start && isTrue(visit(index, item)));
  }),
  reduce: takes('vv?v', (vim, value, how, initial) => {
    const items = typeof value === 'string' ? charactersOf(value) : value;
    if (!Array.isArray(items)) fail('E1098: String, List or Blob required');
    const [first, ...rest] = initial === undefined ? items : [initial, ...items];
    return rest.reduce<Value>(
      (sum, item) => call(vim, how, [sum, item]),
      first ?? fail('E998: Reduce of an empty List with no initial value'),
    );
  }),
  sort: takes('v?vd', (vim, list, how = '', self) =>
    vim.variables.change(toSorted(list, 'sort'), 'sort() argument').sort(comparer(vim, how, self)),
  ),
  uniq: takes('v?vd', (vim, value, how = '', self) => {
    const [list, compare] = [toSorted(value, 'uniq'), comparer(vim, how, self)];
    return refill(
      vim,
      list,
      list.filter((item, index) => !index || compare(list[index - 1] as Value, item)),
      'uniq',
    );
  }),
};
