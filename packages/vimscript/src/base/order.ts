import type { Dictionary, Value } from './values.ts';

const encoder = new TextEncoder();
const hashOf = (key: string): bigint =>
  encoder.encode(key).reduce((hash, byte) => BigInt.asUintN(64, hash * 101n + BigInt(byte)), 0n);

/** A dictionary's entries in the order of Vim's hash table, which what plugins do can depend on. */
export function orderedEntries(dictionary: Dictionary): [string, Value][] {
  if (dictionary.size < 2 || dictionary.size > 1000) return [...dictionary];
  let slots: [string, Value][] = [];
  let [size, count] = [16, 0];
  const place = (entry: [string, Value]): void => {
    let rest = hashOf(entry[0]);
    let index = Number(rest % BigInt(size));
    for (; slots[index]; rest >>= 5n) index = (index * 5 + Number(rest % BigInt(size)) + 1) % size;
    slots[index] = entry;
  };
  for (const entry of dictionary) {
    place(entry);
    if (++count < (size === 16 ? 15 : (size * 2) / 3)) continue;
    const old = slots.filter(Boolean);
    slots = [];
    while (size < count * 4) size *= 2;
    old.forEach(place);
  }
  return slots.filter(Boolean);
}
