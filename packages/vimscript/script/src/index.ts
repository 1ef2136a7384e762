// An entry of its own: bundlers split by what an entry can reach, and the Vim keymap must not load the interpreter.
// It lies here because that is where the `@markeys/*` path in tsconfig.json looks for `@markeys/vimscript/script`.
export { BoundedPattern } from '../../src/matcher/bounded-pattern.ts';
export { type CharacterSet, characterSet } from '../../src/matcher/character-set.ts';
export { Machine, TooSlowError } from '../../src/matcher/machine.ts';
export { fail, ScriptError } from '../../src/script/errors.ts';
export { Interpreter, type ScriptHost } from '../../src/script/interpreter.ts';
export { expandPath } from '../../src/script/paths.ts';
export { abbreviates, Reader } from '../../src/script/reader.ts';
export type { CommandParser } from '../../src/script/statements.ts';
export { toText } from '../../src/script/values.ts';
