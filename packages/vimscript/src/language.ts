import { builtInFunctions } from './built-ins/index.ts';
import { ScriptParser } from './commands/parser.ts';
import { ExpressionParser } from './expressions/expression.ts';
import { Interpreter, type ScriptHost } from './run/interpreter.ts';

/** An interpreter of Vim script that can reach `host`, and nothing else. */
export function createInterpreter(host: ScriptHost): Interpreter {
  const parser = new ScriptParser(host);
  return new Interpreter(host, {
    parse: (script) => parser.parse(script),
    parseLine: (text) => parser.parseLines([{ numbers: [1], text }]),
    parseExpression: (reader) => new ExpressionParser(reader).expression(),
    hasCommand: (word) => !!parser.find(word) || !!host.editor?.hasCommand(word),
    functions: builtInFunctions,
  });
}
