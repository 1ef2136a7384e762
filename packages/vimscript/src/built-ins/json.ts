import { checkNesting, fail } from '../base/errors.ts';
import { orderedEntries } from '../base/order.ts';
import { Reader } from '../base/reader.ts';
import type { Value } from '../base/values.ts';
import { clamped, Float, Funcref, Special, specials, toText } from '../base/values.ts';
import type { BuiltIns } from './signature.ts';
import { takes } from './signature.ts';

/** With `isLoose`, as JavaScript: keys need no quotes, and `v:none` is a hole in a list. */
function encode(value: Value, isLoose: boolean, depth = 0): string {
  checkNesting(depth, 'E724');
  const inner = (item: Value): string => encode(item, isLoose, depth + 1);
  const key = (name: string): string => (isLoose && /^[a-z]\w*$/i.test(name) ? name : inner(name));
  if (value instanceof Funcref) fail('E1161: Cannot json encode a func');
  if (value instanceof Map) return `{${orderedEntries(value).map(([name, item]) => `${key(name)}:${inner(item)}`)}}`;
  if (Array.isArray(value)) return `[${value.map(inner)}${isLoose && value.at(-1) === specials.none ? ',' : ''}]`;
  if (value instanceof Special) return value.name.slice(2).replace('none', isLoose ? '' : 'null');
  return typeof value === 'string'
    ? JSON.stringify(value)
    : toText(value).replace('inf', 'Infinity').replace(/-?nan/, 'NaN');
}

/** Vim's JSON tells `1.0` from `1`, and allows a comma after the last item, so `JSON.parse` will not do. */
function decode(text: string, isLoose: boolean): Value {
  const reader = new Reader(text);
  const next = (syntax: RegExp): string | undefined =>
    reader.take(/\s*/y) === undefined ? undefined : reader.take(syntax);
  const refuse = (): never => fail(`E491: JSON decode error at '${reader.rest.slice(0, 50)}'`);
  const items = <Item>(closer: RegExp, item: () => Item): Item[] => {
    const all: Item[] = [];
    while (!next(closer)) if (all.push(item()) && !next(/,|(?=[\]}])/y) && !/[\]}]/.test(reader.char)) refuse();
    return all;
  };
  const read = (depth: number): Value => {
    checkNesting(depth, 'E724');
    const entry = (): [string, Value] => [
      (isLoose && next(/\w+/y)) || toText(read(depth + 1)),
      next(/:/y) ? read(depth + 1) : refuse(),
    ];
    if (next(/\[/y)) return items(/\]/y, () => (isLoose && next(/(?=,)/y) === '' ? specials.none : read(depth + 1)));
    if (next(/\{/y)) return new Map(items(/\}/y, entry));
    const quoted = next(/"(?:\\.|[^"\\])*"/sy) ?? (isLoose && next(/'(?:\\.|[^'\\])*'/sy));
    if (quoted)
      return quoted
        .slice(1, -1)
        .replace(/\\(?:u[\da-fA-F]{4}|.)/gs, (piece) =>
          /^\\(u....|[bfnrt])$/.test(piece) ? JSON.parse(`"${piece}"`) : piece.slice(1),
        );
    const word = next(/-?\d+(?:\.\d+)?(?:e[-+]?\d+)?|-?infinity|nan|true|false|null/iy)?.toLowerCase() ?? refuse();
    return (
      specials[word as 'null'] ??
      (/^-?\d+$/.test(word) ? clamped(BigInt(word)) : new Float(Number(word.replace('inf', 'Inf'))))
    );
  };
  const value = text.trim() ? read(0) : specials.none;
  return reader.rest.trim() ? fail(`E488: Trailing characters: ${reader.rest}`) : value;
}

/** To and from JSON. */
export const jsonFunctions: BuiltIns = {
  json_encode: takes('v', (_, value) => encode(value, false)),
  json_decode: takes('s', (_, text) => decode(text, false)),
  js_encode: takes('v', (_, value) => encode(value, true)),
  js_decode: takes('s', (_, text) => decode(text, true)),
};
