import { fail, LimitError, NestingError } from '../base/errors.ts';
import { areEqual } from '../base/items.ts';
import { Float, isInteger, specials, toFloat, toList, toText, type Value } from '../base/values.ts';
import { toDisplay, toSource } from '../base/writing.ts';
import type { BuiltIn, Interpreter } from '../run/interpreter.ts';
import { type BuiltIns, takes } from './signature.ts';

/** Adds to `v:errors` unless something holds. Gives 1 if it did. */
function check(vim: Interpreter, holds: unknown, complaint: () => string, message?: Value): boolean {
  if (holds) return false;
  const errors = vim.journal.note(toList(vim.variables.get('v:errors')));
  return errors.push(vim.place + (message === undefined ? '' : `${toDisplay(message)}: `) + complaint()) > 0;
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

const escapes: Readonly<Record<string, string>> = {
  '\b': 'b',
  '\x1b': 'e',
  '\f': 'f',
  '\n': 'n',
  '\t': 't',
  '\r': 'r',
  '\\': '\\',
};

/** A value in a complaint, with control characters spelt out and long runs counted. */
const shown = (value: Value): string =>
  toSource(value)
    .replace(
      /[^ -[\]-~\x80-\uffff]/g,
      (char) => `\\${escapes[char] ?? `x${char.charCodeAt(0).toString(16).padStart(2, '0')}`}`,
    )
    .replace(/(.)\1{20,}/gu, (run, char) => `\\[${char} occurs ${run.length / char.length} times]`);

/** Of two dictionaries, only what differs is shown. */
function difference(expected: Value, actual: Value): string {
  const same =
    expected instanceof Map && actual instanceof Map
      ? [...expected].flatMap(([key, item]) => (areEqual(item, actual.get(key)) ? key : []))
      : [];
  const rest = (value: Value): string =>
    shown(value instanceof Map ? new Map([...value].filter(([key]) => !same.includes(key))) : value);
  const omitted = same.length ? ` - ${same.length} equal item${same.length > 1 ? 's' : ''} omitted` : '';
  return `Expected ${rest(expected)} but got ${rest(actual)}${omitted}`;
}

const equality = (wanted: boolean): BuiltIn =>
  takes('vv?v', (vim, expected, actual, message) =>
    check(
      vim,
      areEqual(expected, actual) === wanted,
      () => (wanted ? difference(expected, actual) : `Expected not equal to ${shown(expected)}`),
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
      () => `Expected '${wanted ? 'True' : 'False'}' but got ${toSource(value)}`,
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
  assert_inrange: takes('vvv?v', (vim, low, high, value, message) => {
    const isFloat = [low, high, value].some((each) => each instanceof Float);
    const write = (each: Value): string => toSource(isFloat ? new Float(toFloat(each)) : each);
    return check(
      vim,
      toFloat(value) >= toFloat(low) && toFloat(value) <= toFloat(high),
      () => `Expected range ${write(low)} - ${write(high)}, but got ${write(value)}`,
      message,
    );
  }),
  assert_exception: takes('s?v', (vim, part, message) => {
    const exception = toText(vim.variables.get('v:exception'));
    return check(
      vim,
      exception !== '' && exception.includes(part),
      () => (exception ? difference(part, exception) : 'v:exception is not set'),
      message,
    );
  }),
  assert_fails: takes('s?vvvv', (vim, command, expected = '', message) => {
    if (expected instanceof Map) fail('E1222: String or List required for argument 2');
    if (Array.isArray(expected) && (!expected.length || expected.length > 2))
      fail('E856: "assert_fails()" second argument must be a string or a list with one or two strings');
    const errors = errorsOf(vim, command).filter(Boolean);
    const [first] = errors;
    if (!first)
      return check(vim, false, () => `command did not fail: ${message === undefined ? command : toDisplay(message)}`);
    const holds = Array.isArray(expected)
      ? expected.every((pattern, index) => vim.match(errors.at(-index) ?? '', toText(pattern), 0, false))
      : first.includes(toText(expected));
    return check(vim, holds, () => `Expected ${toSource(expected)} but got ${toSource(first)}: ${command}`, message);
  }),
};
