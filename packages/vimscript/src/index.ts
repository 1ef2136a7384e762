export { fail, ScriptError } from './base/errors.ts';
export { expandPath } from './base/paths.ts';
export { abbreviates, Reader } from './base/reader.ts';
export { toText } from './base/values.ts';
export type { CommandParser } from './commands/parser.ts';
export { Interpreter, type ScriptHost } from './run/interpreter.ts';
