import { checkNesting, fail } from '../base/errors.ts';
import { orderedEntries } from '../base/order.ts';
import { booleanOf, Float, Funcref, Special, specials, toText, type Value } from '../base/values.ts';
import { type BuiltIns, takes } from './signature.ts';

function encode(value: Value, depth = 0): string {
  checkNesting(depth, 'E724');
  const inner = (item: Value): string => encode(item, depth + 1);
  if (value instanceof Funcref) fail('E1161: Cannot json encode a func');
  if (value instanceof Map) return `{${orderedEntries(value).map((entry) => entry.map(inner).join(':'))}}`;
  if (Array.isArray(value)) return `[${value.map(inner)}]`;
  if (value instanceof Special) return value.name.slice(2).replace('none', 'null');
  return typeof value === 'string' ? JSON.stringify(value) : toText(value);
}

function revive(_key: string, value: unknown): Value {
  if (typeof value === 'boolean' || value === null) return value === null ? specials.null : booleanOf(value);
  if (typeof value === 'number' && !Number.isSafeInteger(value)) return new Float(value);
  return typeof value === 'object' && !Array.isArray(value) ? new Map(Object.entries(value)) : (value as Value);
}

/** To and from JSON. */
export const jsonFunctions: BuiltIns = {
  json_encode: takes('v', (_, value) => encode(value)),
  json_decode: takes('s', (_, text) => {
    try {
      return text.trim() ? JSON.parse(text, revive) : specials.none;
    } catch {
      return fail(`E491: JSON decode error at '${text.slice(0, 50)}'`);
    }
  }),
};
