import { checkSize, fail } from '../base/errors.ts';
import { type Dictionary, Funcref, sizeOf, toText, type UserFunction, type Value } from '../base/values.ts';
import type { Expression, Interpreter } from './interpreter.ts';

/** The most arguments of a call, as in Vim. */
export const mostArguments = 20;

/** A function's name as it is kept: with no `g:`, and with the script's number in place of `s:` or `<SID>`. */
export function functionKey(vim: Interpreter, name: string): string {
  if (!/^[sg]:|^\x80?</.test(name)) return name;
  const { id } = vim.variables.frame.script;
  return name
    .replace(/^(?:s:|<SID>)/i, `<SNR>${id}_`)
    .replace(/^\x80?<SNR>/i, '<SNR>')
    .replace(/^g:/, '');
}

/** The function of a script's that a name stands for. With `loads`, it may come from an autoload file. */
export function userFunction(vim: Interpreter, name: string, loads = true): UserFunction | undefined {
  const key = functionKey(vim, name);
  if (loads && !vim.functions.has(key)) vim.autoload(key);
  return vim.functions.get(key);
}

/** What a name before a bracket stands for: the reference in a variable, or else the function of that name. */
export function funcrefOf(vim: Interpreter, callee: Value): Funcref {
  if (callee instanceof Funcref) return callee;
  const name = toText(callee);
  const variable = name && vim.variables.find(name);
  return variable instanceof Funcref ? variable : new Funcref(functionKey(vim, name));
}

/** The function of a script's that a reference leads to, if it is none of Vim's own. */
export const targetOf = (vim: Interpreter, { name, target }: Funcref): UserFunction | undefined =>
  target ?? userFunction(vim, name);

/** An item that has been taken out of a dictionary. A `dict` function then has that for its `self`. */
export function bindTo(vim: Interpreter, item: Value, owner: Value): Value {
  if (!(item instanceof Funcref && owner instanceof Map) || (item.self && !item.isLooselyBound)) return item;
  const takesSelf = (item.target ?? vim.functions.get(item.name))?.flags.includes('dict');
  return takesSelf ? new Funcref(item.name, item.target, item.values, owner, true) : item;
}

/** Calls a function, or the function of a name. */
export function call(
  vim: Interpreter,
  callee: Value,
  given: Value[],
  self?: Dictionary,
  range?: readonly [number, number],
): Value {
  const reference = funcrefOf(vim, callee);
  const { name } = reference;
  const values = reference.values.length ? [...reference.values, ...given] : given;
  let target = targetOf(vim, reference);
  if (!target && !vim.host.builtIn(name)) {
    vim.host.editor?.missFunction(name);
    target = targetOf(vim, reference);
  }
  const builtIn = target ? undefined : (vim.host.builtIn(name) ?? fail(`E117: Unknown function: ${name}`));
  const owner = reference.isLooselyBound ? (self ?? reference.self) : (reference.self ?? self);
  const result = builtIn ? builtIn(vim, values, name) : (target as UserFunction).run(values, owner, range);
  checkSize(sizeOf(result));
  // A call that gives back what it was given, or looks into a container, costs the same whatever its size.
  vim.spendOn(result === values[0] ? 0 : result, typeof values[0] === 'string' ? values[0] : 0);
  return result;
}

/** A lambda, which sees the variables of the function that it is made in. */
export function lambdaOf(vim: Interpreter, parameters: readonly string[], body: Expression): Funcref {
  const { frame } = vim.variables;
  const name = `<lambda>${++vim.anonymous}`;
  const run = (values: Value[]): Value => {
    if (values.length < parameters.length) fail(`E119: Not enough arguments for function: ${name}`);
    const l = new Map(parameters.map((parameter, index) => [parameter, values[index] as Value]));
    const a = extraArguments(values.slice(parameters.length), new Map());
    return vim.within({ name, onError: 'all' }, { script: frame.script, l, a, outer: frame }, body);
  };
  return new Funcref(name, { name, flags: '', most: mostArguments, run, listing: () => name });
}

/** Fills `a:` with the arguments that have no names. */
export function extraArguments(values: Value[], a: Dictionary): Dictionary {
  for (const [index, value] of values.entries()) a.set(`${index + 1}`, value);
  return a.set('0', values.length).set('000', values);
}
