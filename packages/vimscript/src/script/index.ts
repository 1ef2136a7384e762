// An entry of its own: bundlers split by what an entry can reach, and the Vim keymap must not load the interpreter.
export { BoundedPattern } from '../matcher/bounded-pattern.ts';
export { type CharacterSet, characterSet } from '../matcher/character-set.ts';
export { Machine, TooSlowError } from '../matcher/machine.ts';
export { fail, ScriptError } from './errors.ts';
export { Interpreter, type ScriptHost } from './interpreter.ts';
export { expandPath } from './paths.ts';
export { abbreviates, Reader } from './reader.ts';
export type { CommandParser } from './statements.ts';
export { toText } from './values.ts';
