import { checkSize, fail } from '../base/errors.ts';
import { areEqual } from '../base/items.ts';
import {
  Float,
  Funcref,
  type Integer,
  integerOf,
  isInteger,
  largest,
  Special,
  toInteger,
  toNumber,
  toText,
  typeOf,
  type Value,
} from '../base/values.ts';
import type { Interpreter } from '../run/interpreter.ts';

function arithmetic<Kind extends Integer>(operator: string, left: Kind, right: Kind): Kind {
  const [a, b] = [left as number, right as number];
  return (
    operator === '+' ? a + b : operator === '-' ? a - b : operator === '*' ? a * b : operator === '/' ? a / b : a % b
  ) as Kind;
}

const floatOf = (value: Value): number => (value instanceof Float ? value.value : toNumber(value));

/** Applies `+`, `-`, `*`, `/`, `%`, `.` or `..`. */
export function calculate(vim: Interpreter, operator: string, left: Value, right: Value): Value {
  if (operator[0] === '.') {
    const text = toText(left) + toText(right);
    checkSize(text.length);
    // The engine joins strings without copying them.
    vim.spendOn(right);
    return text;
  }
  if (operator === '+' && Array.isArray(left) && Array.isArray(right)) {
    checkSize(left.length + right.length);
    vim.spendOn(left, right);
    return left.concat(right);
  }
  if (left instanceof Float || right instanceof Float) {
    const value = arithmetic(operator, floatOf(left), floatOf(right));
    return operator === '%' ? fail("E804: Cannot use '%' with Float") : new Float(value);
  }
  const [a, b] = [toInteger(left), toInteger(right)];
  if (!b && operator === '%') return 0;
  if (!b && operator === '/') return a > 0 ? largest : a ? -largest : -largest - 1n;
  const near = typeof a === 'number' && typeof b === 'number' ? Math.trunc(arithmetic(operator, a, b)) + 0 : Number.NaN;
  return Number.isSafeInteger(near) ? near : integerOf(arithmetic(operator, BigInt(a), BigInt(b)));
}

/** Applies `!`, `-` or `+` to one value. */
export function withSign(value: Value, sign: string): Value {
  if (value instanceof Float)
    return new Float(sign === '!' ? Number(!value.value) : sign === '-' ? -value.value : value.value);
  const number = toInteger(value);
  if (sign !== '-') return sign === '!' ? Number(!number) : number;
  return typeof number === 'number' ? 0 - number : integerOf(-number);
}

function compareContainers(left: Value, right: Value, isEquality: boolean, ignoreCase: boolean): boolean {
  const type = [3, 4, 2].find((each) => typeOf(left) === each || typeOf(right) === each);
  if (type === 2) return isEquality ? areEqual(left, right, ignoreCase) : fail('E694: Invalid operation for Funcrefs');
  const [kind, number] = type === 3 ? ['List', 691] : ['Dictionary', 735];
  if (typeOf(left) !== typeOf(right)) fail(`E${number}: Can only compare ${kind} with ${kind}`);
  return isEquality ? areEqual(left, right, ignoreCase) : fail(`E${number + 1}: Invalid operation for ${kind}`);
}

function isIdentical(left: Value, right: Value, ignoreCase: boolean): boolean {
  const isPlain = (value: Value): boolean =>
    value instanceof Funcref
      ? !value.self && !value.values.length
      : typeof value === 'string' || value instanceof Float;
  return left === right || (isPlain(left) && isPlain(right) && areEqual(left, right, ignoreCase));
}

/** Applies a comparison. `cases` is its `#` or `?`, if it has one. */
export function compare(vim: Interpreter, operator: string, cases: string, left: Value, right: Value): boolean {
  const areTexts = typeof left === 'string' && typeof right === 'string';
  const areNumbers = isInteger(left) && isInteger(right);
  const ignoreCase = cases === '?' || (!cases && !areNumbers && vim.ignoresCase);
  const isNegated = operator[0] === '!' || operator === 'isnot';
  const isEquality = operator === '==' || operator === '!=';
  if (operator[0] === 'i') return isIdentical(left, right, ignoreCase) !== isNegated;
  if (!areNumbers && !areTexts) {
    vim.spendOn(left, right);
    const hasContainer = [left, right].some((value) => typeOf(value) > 1 && typeOf(value) < 5);
    const hasNull = [left, right].some((value) => value instanceof Special && value.name === 'v:null');
    if (hasContainer) return (!hasNull && compareContainers(left, right, isEquality, ignoreCase)) !== isNegated;
  }
  if (operator[1] === '~') return Boolean(vim.match(toText(left), toText(right), 0, ignoreCase)) !== isNegated;
  const comparable = (value: Value): string | Integer => {
    if (areTexts) return ignoreCase ? (value as string).toLowerCase() : (value as string);
    if (value instanceof Float) return value.value;
    if (left instanceof Float || right instanceof Float)
      return isInteger(value) ? value : fail('E892: Using a String as a Float');
    return isInteger(left) || isInteger(right) ? toInteger(value) : toText(value);
  };
  const [a, b] = [comparable(left), comparable(right)];
  if (isEquality) return (a === b) !== isNegated;
  return (a === b && operator[1] === '=') || (operator[0] === '<' ? a < b : a > b);
}
