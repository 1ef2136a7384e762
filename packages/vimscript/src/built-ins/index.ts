import type { Value } from '../base/values.ts';
import type { Interpreter } from '../run/interpreter.ts';
import { containerFunctions } from './containers.ts';
import { stringFunctions } from './strings.ts';
import { surroundingFunctions } from './surroundings.ts';

/** A function that scripts can call. An argument that was not given is undefined. */
export type BuiltIn = (vim: Interpreter, ...values: (Value | undefined)[]) => Value;

/** Vim's functions, by name. */
export const builtInFunctions: Readonly<Record<string, BuiltIn>> = {
  ...stringFunctions,
  ...containerFunctions,
  ...surroundingFunctions,
};
