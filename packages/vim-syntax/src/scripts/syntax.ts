import { toText } from '@markeys/vimscript';
import { Grammar } from '../lexer/grammar.ts';
import { syntaxInterpreter } from '../rules/interpreter.ts';
import { Rules } from '../rules/rules.ts';
import type { Runtime } from './runtime.ts';

/** A script to run. `file` is empty for a typed command. */
export interface Script {
  readonly text: string;
  readonly file: string;
}

/** How much of the top of a text a syntax file can see, to tell its dialect. */
export const headLength = 16_000;
const mostDialects = 8;

/** The outcome of running scripts for a text, with the lines of it that they looked at. */
interface Dialect {
  readonly grammar: Grammar;
  /** Those of each script, and last those of the patterns. */
  readonly warnings: readonly (readonly string[])[];
  /** What the last script showed. */
  readonly output: readonly string[];
  readonly linesSeen: ReadonlyMap<number, string | undefined>;
  readonly fingerprint: string;
}

/** Throws unless `name` can name a syntax, or several joined by dots. */
export function checkSyntaxName(name: string): void {
  if (typeof name !== 'string' || !/^[\w+-]+(?:\.[\w+-]+)*$/.test(name)) {
    throw new RangeError(
      `"${name}" cannot name a Vim syntax. Use the name of its file without .vim, such as "python".`,
    );
  }
}

/** The script that selects a syntax. */
export const selectingScript = (name: string): Script => ({ text: `set syntax=${name}`, file: '' });

/** Scripts, and the grammar that they define. That can depend on the text: a shell's syntax goes by its `#!` line. */
export class Syntax {
  /** The grammar for an empty text. */
  readonly base: Dialect;
  #dialects: Dialect[] = [];

  constructor(
    readonly scripts: readonly Script[],
    readonly runtime: Runtime,
  ) {
    this.base = this.#run([]);
  }

  /** A warning for each part of a syntax's name that has no file. */
  missingFiles(name: string): string[] {
    const paths = name.split('.').map((part) => `syntax/${part}.vim`);
    return paths.filter((path) => this.runtime.read(path) === undefined).map((path) => `E484: Can't open file ${path}`);
  }

  /** The grammar for a text. `head` gives its first `headLength` characters. */
  grammarFor(head: () => string, warn: (message: string) => void): Grammar {
    if (!this.base.linesSeen.size) return this.base.grammar;
    const lines = head().replace(/\n$/, '').split('\n');
    const known = [this.base, ...this.#dialects];
    const fits = ({ linesSeen }: Dialect): boolean =>
      [...linesSeen].every(([number, line]) => lines[number - 1] === line);
    const fitting = known.find(fits);
    if (fitting) return fitting.grammar;
    const dialect = this.#run(lines, known);
    // A file that only this dialect needs may be on its way. The next call has it.
    if (this.runtime.isWaiting) return dialect.grammar;
    for (const message of dialect.warnings.flat()) warn(message);
    this.#dialects = [dialect, ...this.#dialects].slice(0, mostDialects);
    return dialect.grammar;
  }

  #run(lines: readonly string[], known: readonly Dialect[] = []): Dialect {
    const rules = new Rules();
    const linesSeen = new Map<number, string | undefined>();
    const vim = syntaxInterpreter(rules, {
      read: (path) => this.runtime.read(path),
      line: (number) => linesSeen.set(number, lines[number - 1]).get(number),
    });
    const warnings = this.scripts.map(({ text, file }) => {
      vim.warnings.clear();
      vim.output.lines.length = 0;
      vim.run(text, file);
      return [...vim.warnings];
    });
    // The option `lisp` makes a hyphen part of a word.
    const hyphen = vim.variables.get('&lisp') ? '-,' : '';
    const iskeyword = rules.iskeyword ?? hyphen + toText(vim.variables.get('&iskeyword'));
    // Keeping the grammar where nothing has changed keeps what was lexed with it.
    const fingerprint = linesSeen.size
      ? JSON.stringify([iskeyword, rules.items, [...rules.clusters], [...rules.groups]])
      : '';
    const grammar = known.find((each) => each.fingerprint === fingerprint)?.grammar ?? new Grammar(rules, iskeyword);
    return { grammar, warnings: [...warnings, grammar.warnings], output: vim.output.lines, linesSeen, fingerprint };
  }
}
