import { LimitError, NestingError } from '../base/errors.ts';
import { areEqual } from '../base/items.ts';
import { Float, isInteger, specials, toFloat, toList, toText, type Value } from '../base/values.ts';
import { toSource } from '../base/writing.ts';
import type { BuiltIn, Interpreter } from '../run/interpreter.ts';
import { type BuiltIns, takes } from './signature.ts';

/** Adds to `v:errors` unless something holds. Gives 1 if it did. */
function check(vim: Interpreter, holds: unknown, complaint: () => string, message?: Value): boolean {
  if (holds) return false;
  const errors = vim.journal.note(toList(vim.variables.get('v:errors')));
  return errors.push(vim.place + (message === undefined ? '' : `${toSource(message)}: `) + complaint()) > 0;
}

/** The messages of the errors that a command gives. A beep is an empty one. */
function errorsOf(vim: Interpreter, command: string): string[] {
  const errors: string[] = [];
  const { isTrying, modifiers, listener, hasFailed } = vim;
  Object.assign(vim, { isTrying: false, modifiers: [], listener: ({ message }: Error) => errors.push(message) });
  try {
    vim.finish(vim.execute(command));
  } catch (failure) {
    if (!vim.isFault(failure) || (failure instanceof LimitError && !(failure instanceof NestingError))) throw failure;
    errors.push(failure.message);
  } finally {
    Object.assign(vim, { isTrying, modifiers, listener, hasFailed });
  }
  return errors;
}

const equality = (wanted: boolean): BuiltIn =>
  takes('vv?v', (vim, expected, actual, message) =>
    check(
      vim,
      areEqual(expected, actual) === wanted,
      () => `Expected ${wanted ? '' : 'not equal to '}${toSource(expected)} but got ${toSource(actual)}`,
      message,
    ),
  );

const match = (wanted: boolean): BuiltIn =>
  takes('ss?v', (vim, pattern, text, message) =>
    check(
      vim,
      !!vim.match(text, pattern, 0, false) === wanted,
      () => `Pattern ${toSource(pattern)} does ${wanted ? 'not ' : ''}match ${toSource(text)}`,
      message,
    ),
  );

const truth = (wanted: boolean): BuiltIn =>
  takes('v?v', (vim, value, message) =>
    check(
      vim,
      isInteger(value) ? !!value === wanted : value === specials[`${wanted}`],
      () => `Expected ${wanted ? 'True' : 'False'} but got ${toSource(value)}`,
      message,
    ),
  );

const beeping = (wanted: boolean): BuiltIn =>
  takes('s', (vim, command) =>
    check(
      vim,
      errorsOf(vim, command).includes('') === wanted,
      () => `command did ${wanted ? 'not ' : ''}beep: ${command}`,
    ),
  );

/** The functions that plugins' tests are written with. */
export const assertionFunctions: BuiltIns = {
  assert_equal: equality(true),
  assert_notequal: equality(false),
  assert_match: match(true),
  assert_notmatch: match(false),
  assert_true: truth(true),
  assert_false: truth(false),
  assert_beeps: beeping(true),
  assert_nobeep: beeping(false),
  assert_report: takes('s', (vim, text) => check(vim, false, () => text)),
  assert_inrange: takes('ffv?v', (vim, low, high, value, message) => {
    const write = (bound: number): string => toSource(value instanceof Float ? new Float(bound) : bound);
    return check(
      vim,
      toFloat(value) >= low && toFloat(value) <= high,
      () => `Expected range ${write(low)} - ${write(high)}, but got ${toSource(value)}`,
      message,
    );
  }),
  assert_exception: takes('s?v', (vim, part, message) => {
    const exception = toText(vim.variables.get('v:exception'));
    return check(
      vim,
      exception !== '' && exception.includes(part),
      () => `Expected ${toSource(part)} but got ${toSource(exception)}`,
      message,
    );
  }),
  assert_fails: takes('s?vvvv', (vim, command, expected = '', message) => {
    const errors = errorsOf(vim, command).filter(Boolean);
    const [first] = errors;
    if (!first) return check(vim, false, () => `command did not fail: ${command}`, message);
    const holds = Array.isArray(expected)
      ? expected.every((pattern, index) => vim.match(errors.at(-index) ?? '', toText(pattern), 0, false))
      : first.includes(toText(expected));
    return check(vim, holds, () => `Expected ${toSource(expected)} but got ${toSource(first)}: ${command}`, message);
  }),
};
