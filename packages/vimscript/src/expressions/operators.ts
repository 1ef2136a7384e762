import { checkSize, fail } from '../base/errors.ts';
import { areEqual, sizeOf, toNumber, toText, type Value } from '../base/values.ts';
import type { Interpreter } from '../run/interpreter.ts';

/** Applies `+`, `-`, `*`, `/`, `%`, `.` or `..`. */
export function calculate(vim: Interpreter, operator: string, left: Value, right: Value): Value {
  checkSize(sizeOf(left) + sizeOf(right));
  vim.spendOn(left, right);
  if (operator[0] === '.') return toText(left) + toText(right);
  if (operator === '+' && Array.isArray(left) && Array.isArray(right)) return left.concat(right);
  const [a, b] = [toNumber(left), toNumber(right)];
  if (operator === '+') return a + b;
  if (operator === '-') return a - b;
  if (operator === '*') return a * b + 0;
  if (operator === '%') return b ? (a % b) + 0 : 0;
  if (!b) return (a > 0 ? 1 : -1) * Number.MAX_SAFE_INTEGER;
  return Number.isInteger(a) && Number.isInteger(b) ? Math.trunc(a / b) + 0 : a / b;
}

/** Applies a comparison, such as `==#` or `=~?`. */
export function compare(vim: Interpreter, written: string, left: Value, right: Value): boolean {
  const ignoreCase = written.endsWith('?') || (vim.ignoresCase && !written.endsWith('#'));
  const operator = written.replace(/[#?]$/, '');
  const isNegated = operator[0] === '!' || operator === 'isnot';
  vim.spendOn(left, right);
  if (operator[1] === '~') return Boolean(vim.match(toText(left), toText(right), 0, ignoreCase)) !== isNegated;
  if (operator[0] === 'i') {
    const areTexts = typeof left === 'string' && typeof right === 'string';
    return (areTexts ? areEqual(left, right, ignoreCase) : left === right) !== isNegated;
  }
  const isEquality = operator === '==' || operator === '!=';
  if ([left, right].some((value) => typeof value === 'object' || typeof value === 'function')) {
    if (!isEquality || typeof left !== typeof right) fail(`E691: These values cannot be compared with ${operator}`);
    return areEqual(left, right, ignoreCase) !== isNegated;
  }
  const comparable = (value: Value): string | number => {
    if (typeof left !== 'string' || typeof right !== 'string') return toNumber(value);
    return ignoreCase ? toText(value).toLowerCase() : toText(value);
  };
  const [a, b] = [comparable(left), comparable(right)];
  if (isEquality) return (a === b) !== isNegated;
  return a === b ? operator[1] === '=' : a < b === (operator[0] === '<');
}
