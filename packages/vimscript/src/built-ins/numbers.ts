import { clamped, Float, integerOf, toInteger, type Value } from '../base/values.ts';
import type { BuiltIn } from '../run/interpreter.ts';
import { type BuiltIns, takes } from './signature.ts';

const unary = 'acos asin atan ceil cos cosh exp floor log log10 sin sinh sqrt tan tanh trunc'.split(' ') as 'sin'[];
const binary = (work: (a: number, b: number) => number): BuiltIn => takes('ff', (_, a, b) => new Float(work(a, b)));
const bitsOf = (value: Value): bigint => BigInt(toInteger(value));
const bitwise = (work: (a: bigint, b: bigint) => bigint): BuiltIn =>
  takes('vv', (_, a, b) => integerOf(work(bitsOf(a), bitsOf(b))));

/** The next state of a linear congruential generator of 32 bits. */
const stirred = (state: number): number => (Math.imul(state, 1664525) + 1013904223) >>> 0;
const anyBits = (): number => (Math.random() * 2 ** 32) >>> 0;

/** The functions on numbers. */
export const numberFunctions: BuiltIns = {
  ...Object.fromEntries(unary.map((name) => [name, takes('f', (_, value) => new Float(Math[name](value)))])),
  round: takes('f', (_, value) => new Float(Math.sign(value) * Math.round(Math.abs(value)))),
  pow: binary(Math.pow),
  atan2: binary(Math.atan2),
  fmod: binary((a, b) => a % b),
  abs: takes('v', (_, value) =>
    value instanceof Float
      ? new Float(Math.abs(value.value))
      : integerOf(bitsOf(value) * (bitsOf(value) < 0 ? -1n : 1n)),
  ),
  float2nr: takes('f', (_, value) => clamped(BigInt(Math.trunc(Math.max(-1e19, Math.min(1e19, value)) || 0)))),
  isnan: takes('v', (_, value) => value instanceof Float && Number.isNaN(value.value)),
  isinf: takes('v', (_, value) =>
    value instanceof Float && Math.abs(value.value) === Infinity ? Math.sign(value.value) : 0,
  ),
  and: bitwise((a, b) => a & b),
  or: bitwise((a, b) => a | b),
  xor: bitwise((a, b) => a ^ b),
  invert: takes('v', (_, value) => integerOf(~bitsOf(value))),
  srand: takes('?n', (_, seed = anyBits()) => [seed >>> 0, 0, 0, 0]),
  rand: takes('?l', (vim, seed) => {
    if (!seed) return anyBits();
    const next = stirred(Number(toInteger(seed[0] ?? 0)));
    vim.variables.change(seed, 'rand() argument', 0)[0] = next;
    return (next ^ (next >>> 16)) >>> 0;
  }),
};
