import { byteLength, sliceBytes } from './bytes.ts';
import { checkNesting, checkSize, fail } from './errors.ts';

/** A reference to a function, or a lambda. */
export type Callable = (values: Value[], self?: Dictionary) => Value;
/** A Vim dictionary. */
export type Dictionary = Map<string, Value>;
/** What an expression gives. Integers, floats and booleans are all numbers. */
export type Value = number | string | Value[] | Dictionary | Callable;

/** The number that `type()` gives. */
export function typeOf(value: Value): number {
  if (typeof value === 'number') return Number.isInteger(value) ? 0 : 5;
  return typeof value === 'string' ? 1 : typeof value === 'function' ? 2 : Array.isArray(value) ? 3 : 4;
}

const kindOf = (value: Value | undefined): string =>
  value === undefined
    ? 'nothing'
    : `a ${['Number', 'String', 'Funcref', 'List', 'Dictionary', 'Float'][typeOf(value)]}`;

/** A value as a number. A string gives the number that it starts with. */
export function toNumber(value: Value | undefined): number {
  if (typeof value === 'number') return value;
  if (typeof value !== 'string') fail(`E745: Using ${kindOf(value)} as a Number`);
  const [, sign, digits = '0'] = /^(-?)(0x[\da-f]+|0b[01]+|0o[0-7]+|\d+)/i.exec(value) ?? [];
  const size = Number(digits.replace(/^0(?=[0-7]+$)/, '0o'));
  return sign ? 0 - size : size;
}

/** A value as a string. */
export function toText(value: Value | undefined): string {
  return typeof value === 'string' || typeof value === 'number'
    ? `${value}`
    : fail(`E730: Using ${kindOf(value)} as a String`);
}

/** A value that has to be a list. */
export function toList(value: Value | undefined): Value[] {
  return Array.isArray(value) ? value : fail(`E714: List required, not ${kindOf(value)}`);
}

/** A value that has to be a dictionary. */
export function toDictionary(value: Value | undefined): Dictionary {
  return value instanceof Map ? value : fail(`E715: Dictionary required, not ${kindOf(value)}`);
}

/** Whether a condition holds. */
export const isTrue = (value: Value | undefined): boolean => toNumber(value) !== 0;

/** The characters of a string or the items of a container; 0 for other values. */
export function sizeOf(value: Value | undefined): number {
  return value instanceof Map ? value.size : typeof value === 'string' || Array.isArray(value) ? value.length : 0;
}

/** Whether a value is zero or has nothing in it. */
export const isEmpty = (value: Value | undefined): boolean =>
  typeof value === 'number' ? value === 0 : typeof value !== 'function' && !sizeOf(value);

/** A value as `string()` writes it. */
export function toSource(root: Value): string {
  let size = 0;
  const write = (value: Value, depth: number): string => {
    checkNesting(depth);
    size += 1 + sizeOf(value);
    checkSize(size);
    if (typeof value === 'string') return `'${value.replaceAll("'", "''")}'`;
    if (typeof value !== 'object') return typeof value === 'number' ? `${value}` : 'function()';
    if (Array.isArray(value)) return `[${value.map((item) => write(item, depth + 1)).join(', ')}]`;
    return `{${[...value].map(([key, item]) => `${write(key, depth)}: ${write(item, depth + 1)}`).join(', ')}}`;
  };
  return write(root, 0);
}

/** A value as `:echo` and `join()` write it. */
export const toDisplay = (value: Value): string => (typeof value === 'string' ? value : toSource(value));

/** Whether two values are the same as list items are: a number is never a string. */
export function areEqual(left: Value, right: Value, ignoreCase = false): boolean {
  if (typeof left === 'function' || typeof left !== typeof right) return left === right;
  const [a, b] = [left, right].map((value) =>
    toSource(value instanceof Map ? new Map([...value].sort(([x], [y]) => (x < y ? -1 : 1))) : value),
  );
  return ignoreCase ? a?.toLowerCase() === b?.toLowerCase() : a === b;
}

/** An item of a list or dictionary, or a character of a string. */
export function itemOf(container: Value, key: Value): Value {
  if (container instanceof Map) return container.get(toText(key)) ?? fail(`E716: Key not present: "${toText(key)}"`);
  if (!Array.isArray(container)) return sliceBytes(toText(container), toNumber(key), toNumber(key) + 1);
  return container.at(toNumber(key)) ?? fail(`E684: List index out of range: ${toText(key)}`);
}

/** `container[first : last]`. */
export function sliceOf(container: Value, first: number, last: number): Value {
  if (Array.isArray(container)) return container.slice(first, last + 1 || undefined);
  const text = toText(container);
  const fromEnd = (offset: number): number => (offset < 0 ? byteLength(text) + offset : offset);
  return sliceBytes(text, fromEnd(first), fromEnd(last) + 1);
}
