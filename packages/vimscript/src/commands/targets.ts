import { checkNesting, fail } from '../base/errors.ts';
import { entryOf, indexIn, itemOf } from '../base/items.ts';
import type { Place } from '../base/locks.ts';
import type { Reader } from '../base/reader.ts';
import { type Container, isContainer, toNumber, toText, type Value } from '../base/values.ts';
import { ExpressionParser } from '../expressions/expression.ts';
import type { Expression, Interpreter } from '../run/interpreter.ts';

/** A variable, an item inside one, or a run of a list's items. */
export interface Target {
  readonly written: string;
  readonly name: Expression<string>;
  readonly keys: readonly Expression[];
  /** The end of `[first : last]`, which gives nothing if it is left open. */
  readonly last?: Expression<Value | undefined>;
}

/** Reads what `:let`, `:unlet`, `:lockvar` or `:function` names. */
export function readTarget(reader: Reader): Target {
  const from = reader.skipBlanks().at;
  const parser = new ExpressionParser(reader);
  const special = reader.take(/&(?:[lg]:)?(?:t_..|\w+)|\$\w+|@./y);
  if (!special && !/[\w{<\x80]/.test(reader.char)) fail(`E475: Invalid argument: ${reader.rest}`);
  const name = special ? () => special : parser.name();
  const keys: Expression[] = [];
  let last: Target['last'];
  for (let opener = reader.take(/\[|\.\w+/y); opener; opener = reader.take(/\[|\.\w+/y)) {
    const member = opener.slice(1);
    if (last) fail('E708: [:] must come last');
    checkNesting(keys.push(member ? () => member : reader.skipBlanks().char === ':' ? () => 0 : parser.expression()));
    if (member) continue;
    if (reader.next(/:/y)) last = reader.skipBlanks().char === ']' ? () => undefined : parser.expression();
    if (!reader.next(/\]/y)) fail("E111: Missing ']'");
  }
  return { written: reader.text.slice(from, reader.at), name, keys, last };
}

/** Where a target with keys leads: a container, a place in it, and how many items from there. */
export function locate(
  vim: Interpreter,
  { name, keys, last }: Target,
  mustExist = false,
): [container: Container, place: Place, count: number] {
  const variable = name(vim);
  if (variable.includes('#') && vim.variables.find(variable) === undefined) vim.autoload(variable);
  const path = keys.map((key) => key(vim));
  const key = path.pop() as Value;
  const container = path.reduce(itemOf, vim.variables.get(variable));
  if (!isContainer(container)) fail('E689: Can only index a List, Dictionary or Blob');
  if (container instanceof Map) {
    if (mustExist && !last) entryOf(container, toText(key));
    return last ? fail('E719: Cannot slice a Dictionary') : [container, toText(key), 1];
  }
  const first = indexIn(container, toNumber(key));
  const end = last ? toNumber(last(vim) ?? -1) : first;
  const count = (end < 0 ? indexIn(container, end) : end) - first + 1;
  return count > 0 ? [container, first, count] : fail(`E684: List index out of range: ${end}`);
}

/** The same for any target. A variable is a key of its scope. */
export function placeOf(vim: Interpreter, target: Target): [Container | undefined, Place, count?: number] {
  return target.keys.length ? locate(vim, target, true) : vim.variables.locate(target.name(vim));
}
