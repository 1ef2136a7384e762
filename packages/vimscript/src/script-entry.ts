// An entry of its own: bundlers split by what an entry can reach, and the Vim keymap must not load the interpreter.
export { BoundedPattern } from './matcher/bounded-pattern.ts';
export { type CharacterSet, characterSet } from './matcher/character-set.ts';
export { Machine, TooSlowError } from './matcher/machine.ts';
export { fail, ScriptError } from './script/errors.ts';
export { Interpreter, type ScriptHost } from './script/interpreter.ts';
export { expandPath } from './script/paths.ts';
export { abbreviates, Reader } from './script/reader.ts';
export type { CommandParser } from './script/statements.ts';
export { toText } from './script/values.ts';
