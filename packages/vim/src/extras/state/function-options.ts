import { Funcref, fail, type OptionValue, type Script, toText, type Value } from '@markeys/vimscript';
import { call, funcrefOf } from '@markeys/vimscript/built-ins';
import type { Context } from '../../context/context.ts';

/** The references that options have been given, of which the options' values are just the names. */
const held = new WeakMap<Context, Map<string, Funcref>>();

/** The scripts in which options were given their expressions. */
const owners = new WeakMap<Context, Map<string, Script>>();

/** The value to keep for an option. One that names a function, or holds an expression, keeps what `s:` meant here. */
export function resolveOption(vim: Context, name: string, value: OptionValue | Funcref): OptionValue {
  const { script } = vim.settings;
  if (!name.endsWith('func')) {
    const plain = value instanceof Funcref ? toText(value) : value;
    if (name.endsWith('expr')) owners.set(vim, (owners.get(vim) ?? new Map()).set(name, script.variables.frame.script));
    return plain;
  }
  const callee = typeof value === 'string' && /^\{|\(/.test(value) ? script.parseExpression(value)(script) : value;
  const reference = funcrefOf(script, callee instanceof Funcref ? callee : `${callee}`);
  // By name too, since a plugin may save the option and set it again.
  if (reference.target) script.journal.note(script.functions).set(reference.name, reference.target);
  held.set(vim, (held.get(vim) ?? new Map()).set(name, reference));
  return reference.name;
}

/** Calls the function that an option such as `operatorfunc` names. */
export function callOption(vim: Context, option: string, values: Value[]): Value {
  const { script } = vim.settings;
  const name = toText(script.variables.get(`&${option}`)) || fail(`E774: '${option}' is empty`);
  const reference = held.get(vim)?.get(option);
  return call(script, reference?.name === name ? reference : name, values);
}

/** Evaluates an option such as `indentexpr`, with some variables of `v:` set. */
export function evaluateOption(vim: Context, option: string, values: Record<string, Value>): Value {
  const { script } = vim.settings;
  const expression = script.parseExpression(toText(script.variables.get(`&${option}`)));
  const frame = { script: owners.get(vim)?.get(option) ?? script.variables.frame.script };
  return script.variables.with(values, () => script.within({ onError: 'all' }, frame, expression));
}
