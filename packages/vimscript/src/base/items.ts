import { byteLength, sliceBytes } from './bytes.ts';
import { fail, scriptLimits } from './errors.ts';
import { type Dictionary, Float, Funcref, Special, toNumber, toText, type Value } from './values.ts';

/** Whether two values are the same as list items are: a number is never a string. */
export function areEqual(left: Value | undefined, right: Value | undefined, ignoreCase = false): boolean {
  /** Pairs that are being compared, or have been found equal, so that values which hold themselves come to an end. */
  let met: Map<unknown, unknown> | undefined;
  const same = (a: unknown, b: unknown, depth: number): boolean => {
    if (a === b) return true;
    if (typeof a !== 'object' || typeof b !== 'object')
      return ignoreCase && typeof a === 'string' && typeof b === 'string' && a.toLowerCase() === b.toLowerCase();
    if (a instanceof Float) return b instanceof Float && a.value === b.value;
    met ??= new Map();
    if (met.get(a) === b || depth > scriptLimits.blocks) return true;
    met.set(a, b);
    const inner = (x: unknown, y: unknown): boolean => same(x, y, depth + 1);
    if (a instanceof Funcref)
      return b instanceof Funcref && a.name === b.name && inner(a.values, b.values) && inner(a.self, b.self);
    if (a instanceof Map)
      return b instanceof Map && a.size === b.size && [...a].every(([key, item]) => inner(item, b.get(key)));
    return Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((item, at) => inner(item, b[at]));
  };
  return same(left, right, 0);
}

/** An index, which may count from the end, as one from the start. Fails if it is not below `beyond`. */
export function indexIn(list: readonly Value[], given: number, beyond = list.length): number {
  const index = given < 0 ? given + list.length : given;
  return index >= 0 && index < beyond ? index : fail(`E684: List index out of range: ${given}`);
}

/** The item of a dictionary that has to be there. */
export const entryOf = (dictionary: Dictionary, key: string): Value =>
  dictionary.get(key) ?? fail(`E716: Key not present in Dictionary: "${key}"`);

function indexedText(value: Value): string {
  if (value instanceof Funcref) fail('E695: Cannot index a Funcref');
  if (value instanceof Float) fail('E806: Using a Float as a String');
  return value instanceof Special ? fail('E909: Cannot index a special variable') : toText(value);
}

/** An item of a list or dictionary, or a character of a string. */
export function itemOf(container: Value, key: Value): Value {
  if (container instanceof Map) return entryOf(container, toText(key));
  // Whatever cannot be a key is refused as a string, as in Vim.
  const index = toNumber(typeof key === 'object' && !(key instanceof Float) ? toText(key) : key);
  if (Array.isArray(container)) return container[indexIn(container, index)] as Value;
  return index < 0 ? '' : sliceBytes(indexedText(container), index, index + 1);
}

/** `container[first : last]`. */
export function sliceOf(container: Value, first: number, last: number): Value {
  if (container instanceof Map) fail('E719: Cannot slice a Dictionary');
  if (Array.isArray(container)) return first < -container.length ? [] : container.slice(first, last + 1 || undefined);
  const text = indexedText(container);
  const fromEnd = (offset: number): number => (offset < 0 ? byteLength(text) + offset : offset);
  return sliceBytes(text, fromEnd(first), fromEnd(last) + 1);
}
