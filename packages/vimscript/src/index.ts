export { fail, ScriptError } from './script/errors.ts';
export { Interpreter, type ScriptHost } from './script/interpreter.ts';
export { expandPath } from './script/paths.ts';
export { abbreviates, Reader } from './script/reader.ts';
export type { CommandParser } from './script/statements.ts';
export { toText } from './script/values.ts';
