import { checkNesting, fail } from '../base/errors.ts';
import type { Reader } from '../base/reader.ts';
import { itemOf, toDictionary, toList, toNumber, toText, type Value } from '../base/values.ts';
import { ExpressionParser } from '../expressions/expression.ts';
import { calculate } from '../expressions/operators.ts';
import type { CommandParser, Expression, Interpreter } from '../run/interpreter.ts';

/** A variable, or an item inside one. */
export interface Target {
  readonly name: Expression<string>;
  readonly keys: readonly Expression[];
}

/** Reads what `:let`, `:unlet` or `:function` names. */
export function readTarget(reader: Reader): Target {
  const parser = new ExpressionParser(reader);
  const special = reader.next(/&(?:[lg]:)?\w+|\$\w+|@./y);
  const name = special ? () => special : parser.name();
  const keys: Expression[] = [];
  for (let opener = reader.take(/\[|\.\w+/y); opener; opener = reader.take(/\[|\.\w+/y)) {
    const member = opener.slice(1);
    checkNesting(keys.push(member ? () => member : parser.expression()));
    if (!member) reader.expect(/\]/y, '"]"');
  }
  return { name, keys };
}

/** The container that a target's last key is looked up in, and that key; or just its name. */
function locate(vim: Interpreter, { name, keys }: Target): [container: Value | undefined, key: Value] {
  const path = keys.map((key) => key(vim));
  const last = path.pop();
  return last === undefined ? [undefined, name(vim)] : [path.reduce(itemOf, vim.variables.get(name(vim))), last];
}

/** Stores a value, or with an `operator`, combines it with the one that is there. */
export function store(vim: Interpreter, target: Target, given: Value, operator = ''): void {
  const [container, key] = locate(vim, target);
  let value = given;
  if (operator) {
    const old = container === undefined ? vim.variables.get(toText(key)) : itemOf(container, key);
    value = calculate(vim, operator, old, given);
    // `+=` extends a list in place, for everything that refers to it.
    if (Array.isArray(old) && Array.isArray(value)) value = Object.assign(old, value);
  }
  if (container === undefined) vim.variables.set(toText(key), value);
  else if (Array.isArray(container)) {
    itemOf(container, key);
    container.splice(toNumber(key), 1, value);
  } else toDictionary(container).set(toText(key), value);
}

/** Reads one target or a list of them, such as `[a, b; rest]`, and gives the function that assigns to them. */
export function readTargets(reader: Reader): (vim: Interpreter, value: Value, operator?: string) => void {
  const isList = reader.next(/\[/y);
  const targets = [readTarget(reader)];
  if (!isList) return (vim, value, operator) => store(vim, targets[0] as Target, value, operator);
  while (reader.next(/,/y)) targets.push(readTarget(reader));
  const rest = reader.next(/;/y) && readTarget(reader);
  reader.expect(/\]/y, '"]"');
  return (vim, value, operator) => {
    const items = toList(value);
    if (items.length < targets.length) fail('E688: More targets than List items');
    if (items.length > targets.length && !rest) fail('E687: Fewer targets than List items');
    for (const [index, target] of targets.entries()) store(vim, target, items[index] as Value, operator);
    if (rest) store(vim, rest, items.slice(targets.length));
  };
}

/** `:let`. */
export const letCommand: CommandParser = (reader, _bang, { document }) => {
  const assign = readTargets(reader);
  if (document && reader.next(/=<<.*/y)) return (vim) => assign(vim, [...document]);
  const operator = reader.expect(/(?:[-+*/%]|\.\.?)?=/y, '"="').slice(0, -1);
  const value = new ExpressionParser(reader).expression();
  return (vim) => assign(vim, value(vim), operator);
};

/** `:unlet`. */
export const unletCommand: CommandParser = (reader, bang) => {
  const targets = [readTarget(reader)];
  while (!reader.endsCommand()) targets.push(readTarget(reader));
  return (vim) => {
    for (const target of targets) {
      const [container, key] = locate(vim, target);
      let found: unknown;
      if (container === undefined) found = vim.variables.remove(toText(key));
      else if (Array.isArray(container)) found = container.splice(toNumber(key), 1).length;
      else found = toDictionary(container).delete(toText(key));
      if (!found && !bang) fail(`E108: No such variable: "${toText(key)}"`);
    }
  };
};
