import { fail } from '../base/errors.ts';
import { complete } from '../base/running.ts';
import type { Callable, Dictionary } from '../base/values.ts';
import { ExpressionParser } from '../expressions/expression.ts';
import type { CommandParser, Expression } from '../run/interpreter.ts';
import { readTarget, store } from './assignment.ts';

/** `:function`. */
export const defineFunction: CommandParser = (reader) => {
  const target = readTarget(reader);
  const parameters: { name: string; initial?: Expression }[] = [];
  reader.expect(/\(/y, '"("');
  for (let name = reader.next(/\w+/y); name; name = reader.next(/\w+/y)) {
    parameters.push({ name, initial: reader.next(/=/y) ? new ExpressionParser(reader).expression() : undefined });
    reader.next(/,/y);
  }
  const takesMore = reader.next(/\.\.\./y);
  const aborts = reader.expect(/\)(?:\s*(?:abort|range|dict|closure))*/y, '")"').includes('abort');

  return (vim, { body }) => {
    const { file } = vim;
    const { s } = vim.variables.frame;
    const name = target.name(vim);
    const callable: Callable = (values, self) => {
      const more = values.slice(parameters.length);
      if (more.length && !takesMore) fail(`E118: Too many arguments for function: ${name}`);
      const a: Dictionary = new Map(more.map((value, index) => [`${index + 1}`, value]));
      a.set('0', more.length).set('000', more);
      return vim.within(file, { s, a, l: new Map(self && [['self', self]]) }, () => {
        for (const [index, parameter] of parameters.entries()) {
          const value = values[index] ?? parameter.initial?.(vim);
          a.set(parameter.name, value ?? fail(`E119: Not enough arguments for function: ${name}`));
        }
        complete(aborts ? vim.throwing(vim.runBlock(body)) : vim.runBlock(body));
        return vim.jump === 'return' ? vim.returned : 0;
      });
    };
    if (target.keys.length) store(vim, target, callable);
    else vim.functions.set(vim.functionKey(name), callable);
  };
};
