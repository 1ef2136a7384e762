import { fail } from './errors.ts';

/** A Float. A JavaScript number is Vim's Number. */
export class Float {
  constructor(readonly value: number) {}
}

/** `v:true`, `v:false`, `v:null` or `v:none`. */
export class Special {
  constructor(readonly name: string) {}
}

/** The only instances of `Special`. */
export const specials = {
  true: new Special('v:true'),
  false: new Special('v:false'),
  null: new Special('v:null'),
  none: new Special('v:none'),
};

/** A function that a script has defined. */
export interface UserFunction {
  readonly name: string;
  /** Its `abort`, `range`, `dict` and `closure`. */
  readonly flags: string;
  /** The most arguments that it takes. */
  readonly most: number;
  /** As `:function` shows it. */
  listing(): string;
  run(values: Value[], self?: Dictionary, range?: readonly [first: number, last: number]): Value;
}

/** A reference to a function: by its name, unless it has a `target`. With arguments or a `self` it is a partial. */
export class Funcref {
  constructor(
    readonly name: string,
    readonly target?: UserFunction,
    readonly values: readonly Value[] = [],
    readonly self?: Dictionary,
    /** Whether `self` only comes from the dictionary that it was taken out of, and so gives way to another. */
    readonly isLooselyBound = false,
  ) {}
}

/** A Vim dictionary. */
export type Dictionary = Map<string, Value>;
/** A list or dictionary. */
export type Container = Value[] | Dictionary;
/** A Number of 64 bits. It is a bigint only where a JavaScript number would not be exact. */
export type Integer = number | bigint;
/** What an expression gives. */
export type Value = Integer | string | Float | Special | Funcref | Value[] | Dictionary;

/** Whether a value is a Number. */
export const isInteger = (value: unknown): value is Integer => typeof value === 'number' || typeof value === 'bigint';

/** Whether a value is a list or dictionary. */
export const isContainer = (value: unknown): value is Container => Array.isArray(value) || value instanceof Map;

/** `v:true` or `v:false`. */
export const booleanOf = (holds: boolean): Special => specials[`${holds}`];

/** The number that `type()` gives. */
export function typeOf(value: Value): number {
  if (typeof value !== 'object') return Number(typeof value === 'string');
  if (value instanceof Special) return value.name[2] === 'n' ? 7 : 6;
  return value instanceof Funcref ? 2 : Array.isArray(value) ? 3 : value instanceof Map ? 4 : 5;
}

function refuse(value: Value, wanted: string, numbers: readonly number[]): never {
  const kind = typeOf(value) - 2;
  return fail(`E${numbers[kind]}: Using a ${['Funcref', 'List', 'Dictionary', 'Float'][kind]} as a ${wanted}`);
}

/** The largest Number. */
export const largest = 2n ** 63n - 1n;

/** A whole number as a Number, wrapped round as in Vim's arithmetic. */
export function integerOf(exact: bigint): Integer {
  const wrapped = BigInt.asIntN(64, exact);
  return Number.isSafeInteger(Number(wrapped)) ? Number(wrapped) : wrapped;
}

/** The same, but it stops at the largest and the smallest Number. */
export const clamped = (exact: bigint): Integer =>
  integerOf(exact > largest ? largest : exact < -largest ? -largest - 1n : exact);

/** A value as a Number. A string gives the one that it starts with. */
export function toInteger(value: Value): Integer {
  if (isInteger(value)) return value;
  if (value instanceof Special) return Number(value === specials.true);
  if (typeof value !== 'string') refuse(value, 'Number', [703, 745, 728, 805]);
  const [, sign, digits = '0'] = /^(-?)(0x[\da-f]+|0b[01]+|0o[0-7]+|\d+)/i.exec(value) ?? [];
  const size = BigInt(digits.slice(0, 99).replace(/^0(?=[0-7]+$)/, '0o'));
  return clamped(sign ? -size : size);
}

/** A value as a count, an index or the like. */
export const toNumber = (value: Value): number => (typeof value === 'number' ? value : Number(toInteger(value)));

/** A value that has to be a Number or a Float. */
export function toFloat(value: Value): number {
  return value instanceof Float
    ? value.value
    : isInteger(value)
      ? Number(value)
      : fail('E808: Number or Float required');
}

/** A Float as `%g` writes it, by default with at most six decimals. */
export function writeFloat(value: number, decimals?: number): string {
  const size = Math.abs(value);
  const sign = value < 0 || Object.is(value, -0) ? '-' : '';
  if (!Number.isFinite(value)) return sign + (size ? 'inf' : 'nan');
  const text = !size || (size >= 1e-3 && size < 1e7) ? size.toFixed(decimals ?? 6) : size.toExponential(decimals ?? 6);
  return sign + (decimals === undefined ? text.replace(/(\.\d+?)0*(?=e|$)/, '$1') : text).replace('+', '');
}

/** A value as a string. */
export function toText(value: Value): string {
  if (typeof value !== 'object') return `${value}`;
  if (value instanceof Float) return writeFloat(value.value);
  return value instanceof Special ? value.name : refuse(value, 'String', [729, 730, 731]);
}

/** A value that has to be a list. */
export const toList = (value: Value): Value[] => (Array.isArray(value) ? value : fail('E714: List required'));

/** A value that has to be a dictionary. */
export const toDictionary = (value: Value): Dictionary =>
  value instanceof Map ? value : fail('E715: Dictionary required');

/** A dictionary of an object's properties. */
export const dictionaryOf = (properties: Record<string, Value>): Dictionary => new Map(Object.entries(properties));

/** Whether a condition holds. */
export const isTrue = (value: Value): boolean => toNumber(value) !== 0;

/** The characters of a string or the items of a container; 0 for other values. */
export function sizeOf(value: Value | undefined): number {
  return value instanceof Map ? value.size : typeof value === 'string' || Array.isArray(value) ? value.length : 0;
}

/** Whether a value is zero or has nothing in it. */
export function isEmpty(value: Value): boolean {
  if (value instanceof Float) return !value.value;
  return isInteger(value) || value instanceof Special ? !isTrue(value) : !(value instanceof Funcref || sizeOf(value));
}
