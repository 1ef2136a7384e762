// An entry of its own, so that an editor can load it on first use.

import { blockCommands } from '../commands/blocks.ts';
import { builtInCommands } from '../commands/simple.ts';
import { runUserCommand } from '../commands/user-commands.ts';
import { ExpressionParser } from '../expressions/expression.ts';
import type { Library } from '../run/interpreter.ts';
import { StringMatcher } from '../run/string-matcher.ts';
import { assertionFunctions } from './assertions.ts';
import { containerFunctions } from './containers.ts';
import { fileFunctions } from './files.ts';
import { jsonFunctions } from './json.ts';
import { lineFunctions } from './lines.ts';
import { matchingFunctions } from './matching.ts';
import { numberFunctions } from './numbers.ts';
import { reflectionFunctions } from './reflection.ts';
import type { BuiltIns } from './signature.ts';
import { stringFunctions } from './strings.ts';
import { timeFunctions } from './time.ts';
import { visitingFunctions } from './visiting.ts';

export { completionKinds } from '../commands/user-commands.ts';
export { call, funcrefOf } from '../run/calls.ts';
export { expandName } from './files.ts';
export { inertOptions, optionNames } from './known-options.ts';
export { bufferLines, isTheBuffer, lineNumber } from './lines.ts';
export { hasFeature } from './reflection.ts';
export { answering, type BuiltIns, takes, takesNothing } from './signature.ts';

/** Expressions, and the commands that work with them. */
export const library: Library = {
  commands: { ...blockCommands, ...builtInCommands },
  parseExpression: (reader) => new ExpressionParser(reader).expression(),
  runUserCommand,
  StringMatcher,
};

/** Vim's functions that need no editor. */
export const builtInFunctions: BuiltIns = {
  ...assertionFunctions,
  ...containerFunctions,
  ...fileFunctions,
  ...jsonFunctions,
  ...lineFunctions,
  ...matchingFunctions,
  ...numberFunctions,
  ...reflectionFunctions,
  ...stringFunctions,
  ...timeFunctions,
  ...visitingFunctions,
};
export { checkOption } from './option-values.ts';
