import { ScriptParser } from './commands/parser.ts';
import { Interpreter, type ScriptHost } from './run/interpreter.ts';

/** An interpreter of Vim script that can reach `host`, and nothing else. */
export function createInterpreter(host: ScriptHost): Interpreter {
  const parser = new ScriptParser(host);
  return new Interpreter(host, {
    parse: (script) => parser.parse(script),
    parseLines: (lines) => parser.parseLines(lines),
    commandName: (word) => parser.find(word)?.[0],
    commandNames: () => parser.commandNames(),
  });
}
