import type { BuiltIn } from '../run/interpreter.ts';
import { containerFunctions } from './containers.ts';
import { stringFunctions } from './strings.ts';
import { surroundingFunctions } from './surroundings.ts';

/** Vim's functions, by name. */
export const builtInFunctions: Readonly<Record<string, BuiltIn>> = {
  ...stringFunctions,
  ...containerFunctions,
  ...surroundingFunctions,
};
