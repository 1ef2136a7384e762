export { byteLength, indexOfByte } from './base/bytes.ts';
export { fail, Interruption, LimitError, NestingError, ScriptError, Thrown } from './base/errors.ts';
export { expandPath, findPaths, globExpression } from './base/file-names.ts';
export { runtimePath } from './base/paths.ts';
export { abbreviates, Reader } from './base/reader.ts';
export { complete, isRunning, type Running } from './base/running.ts';
export {
  booleanOf,
  type Dictionary,
  dictionaryOf,
  Funcref,
  isTrue,
  toDictionary,
  toList,
  toNumber,
  toText,
  type Value,
} from './base/values.ts';
export { toDisplay, toSource } from './base/writing.ts';
export { writeOption } from './commands/set.ts';
export { createInterpreter } from './language.ts';
export type {
  BuiltIn,
  CommandParser,
  Interpreter,
  Library,
  ScriptEditor,
  ScriptHost,
  Statement,
} from './run/interpreter.ts';
export type { OptionStore, OptionValue } from './run/options.ts';
export type { Script } from './run/variables.ts';
