import { fail } from '../base/errors.ts';
import {
  type Dictionary,
  isTrue,
  toDictionary,
  toFloat,
  toList,
  toNumber,
  toText,
  type Value,
} from '../base/values.ts';
import type { BuiltIn, Interpreter } from '../run/interpreter.ts';

interface Kinds {
  s: string;
  n: number;
  f: number;
  b: boolean;
  l: Value[];
  d: Dictionary;
  v: Value;
}

type Parameters<Signature> = Signature extends `?${infer Rest}`
  ? Partial<Parameters<Rest>>
  : Signature extends '*'
    ? Value[]
    : Signature extends `${infer First extends keyof Kinds}${infer Rest}`
      ? [Kinds[First], ...Parameters<Rest>]
      : [];

const readers: Readonly<Record<string, (value: Value) => unknown>> = {
  s: toText,
  n: toNumber,
  f: toFloat,
  b: isTrue,
  l: toList,
  d: toDictionary,
};

/** Functions by their names. */
export type BuiltIns = Readonly<Record<string, BuiltIn>>;

/**
 * A function whose arguments are counted and converted. The signature has a letter for each: a `s`tring, `n`umber,
 * `f`loat, `b`oolean, `l`ist, `d`ictionary or any `v`alue. Those after `?` may be left out, and `*` is any more. A
 * result that is a boolean, or nothing, becomes a number.
 */
export function takes<Signature extends string>(
  signature: Signature,
  // biome-ignore lint/suspicious/noConfusingVoidType: many functions only have an effect.
  run: (vim: Interpreter, ...values: Parameters<Signature>) => Value | boolean | void,
): BuiltIn {
  const kinds = signature.replace(/[?*]/g, '');
  const least = signature.search(/[?*]|$/);
  const builtIn: BuiltIn = (vim, values, name) => {
    if (values.length < least) fail(`E119: Not enough arguments for function: ${name}`);
    if (values.length > kinds.length && !signature.endsWith('*'))
      fail(`E118: Too many arguments for function: ${name}`);
    const read = values.map((value, index) => readers[kinds.charAt(index)]?.(value) ?? value);
    const result = run(vim, ...(read as Parameters<Signature>)) ?? 0;
    return typeof result === 'boolean' ? Number(result) : result;
  };
  if (!signature) takesNothing.add(builtIn);
  return builtIn;
}

/** The functions that have no arguments. */
export const takesNothing = new WeakSet<BuiltIn>();

/** Functions, with blanks between their names, that have one answer here. */
export const answering = (names: string, answer: () => Value): BuiltIns =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, answer]));
