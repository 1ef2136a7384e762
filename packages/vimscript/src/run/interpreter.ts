import { BoundedPattern, Machine, PatternError, type PatternMatch } from '@markeys/patterns';
import { checkNesting, checkSize, fail, LimitError, ScriptError, scriptLimits } from '../base/errors.ts';
import { runtimePath } from '../base/paths.ts';
import { Reader } from '../base/reader.ts';
import { type Callable, type Dictionary, sizeOf, toText, type Value } from '../base/values.ts';
import { type BuiltIn, builtInFunctions } from '../built-ins/index.ts';
import { type CommandTable, type Jump, ScriptParser, type Statement } from '../commands/parser.ts';
import { type Expression, ExpressionParser } from '../expressions/expression.ts';
import { type Frame, Variables } from './variables.ts';

/** What a script can reach. There is no other way out of it. */
export interface ScriptHost {
  /** A file's text by its path in the runtime, or undefined if there is none. */
  read(path: string): string | undefined;
  /** A line of the buffer, counted from 1, or undefined past its end. */
  line?(number: number): string | undefined;
  /** Hears of each option that `:set` gives a value, under the name that was written. */
  onSet?(vim: Interpreter, name: string, value: string): void;
  readonly commands?: CommandTable;
  readonly functions?: Readonly<Record<string, BuiltIn>>;
}

/** Whether something that was thrown is a script's fault, and not ours. */
export const isFault = (failure: unknown): failure is Error =>
  failure instanceof ScriptError || failure instanceof PatternError;

/** After this many limits the rest of a script is given up. */
const mostLimitsReached = 3;
/** What a block counts for in the limit on nesting. */
const blockWeight = 1 / 4;
const mostWarnings = 200;
/** What counts as one step: so many characters or items handled, or so many steps of a pattern. */
const unitsPerStep = 200;

/** Runs Vim script. A command that fails becomes a warning, and the script goes on. */
export class Interpreter {
  /** Each is `file:line: message`. */
  readonly warnings = new Set<string>();
  readonly variables = new Variables();
  readonly functions = new Map<string, Callable>();
  readonly userCommands = new Map<string, { text: string; s: Dictionary }>();
  readonly parser: ScriptParser;
  /** Where the running command is written. */
  file = '';
  line = 0;
  /** Set by a command that leaves its block, until the loop, function or file that it means has seen it. */
  jump: Jump | undefined;
  returned: Value = 0;
  /** What commands such as `:echo` have shown, and where `:redir` wants it. */
  readonly output: string[] = [];
  redirection: { readonly name: string; readonly from: number } | undefined;
  readonly #scriptScopes = new Map<string, Dictionary>();
  readonly #patterns = new Map<string, BoundedPattern>();
  #steps = 0;
  #depth = 0;
  #blockDepth = 0;
  /** The block depth of the commands of the outermost file. A typed command that runs a file is none itself. */
  #outermostDepth = 0;
  #limitsReached = 0;
  #throws = false;
  /** Whether the running commands come from a string, and so have no lines of their own. */
  #isExecuting = false;

  constructor(readonly host: ScriptHost) {
    this.parser = new ScriptParser(host.commands ?? {});
  }

  /** `file:line` of the running command, or nothing for a typed one. */
  get place(): string {
    return this.file && `${this.file}:${this.line}: `;
  }

  /** Counts work towards the limit. */
  spend(steps: number): void {
    this.#steps += steps;
    if (this.#steps > scriptLimits.steps) throw new LimitError(`Stopped after ${scriptLimits.steps} steps`);
  }

  /** Counts the handling of values towards the limit. */
  spendOn(value: Value | undefined, other?: Value): void {
    this.spend(0.1 + (sizeOf(value) + sizeOf(other)) / unitsPerStep);
  }

  /** Shows a line. */
  print(text: string): void {
    this.spendOn(text);
    this.output.push(text);
  }

  /** Takes away the lines shown since there were `from`, and gives them as `execute()` does. */
  takeOutput(from: number): string {
    return ['', ...this.output.splice(from)].join('\n');
  }

  /** Sources `autoload/a.vim` for a name such as `a#b`. */
  autoload(name: string): void {
    const path = `autoload/${name.replace(/^g:/, '').split('#').slice(0, -1).join('/')}.vim`;
    if (name.includes('#') && !this.#scriptScopes.has(path)) this.source(path);
  }

  /** Runs a file of the runtime. Returns false if there is none. */
  source(written: string): boolean {
    const path = runtimePath(written);
    const text = path && this.host.read(path);
    if (path === undefined || text === undefined) return false;
    this.run(text, path);
    return true;
  }

  /** Runs a script's text. */
  run(text: string, file: string): void {
    const s = this.#scriptScopes.get(file) ?? new Map();
    this.#scriptScopes.set(file, s);
    if (this.#depth) this.spend(text.length / 20);
    else this.#steps = this.#limitsReached = 0;
    const outerDepth = this.#outermostDepth;
    if (!this.file) this.#outermostDepth = this.#blockDepth + blockWeight;
    try {
      this.within(file, { s }, () => this.runBlock(this.parser.parse(text)));
    } finally {
      this.#outermostDepth = outerDepth;
    }
  }

  /** Runs the commands in a string, as `:execute` does. */
  execute(text: string): void {
    const wasExecuting = this.#isExecuting;
    checkSize(text.length);
    this.spend(text.length / 50);
    this.#isExecuting = true;
    try {
      this.runBlock(this.parser.parse(text));
    } finally {
      this.#isExecuting = wasExecuting;
    }
  }

  /** Runs statements until one jumps. */
  runBlock(statements: readonly Statement[], isNested = true): void {
    // The branches of one `if` are a chain, and may be many more than blocks that truly nest.
    const weight = isNested ? blockWeight : blockWeight / 4;
    this.#blockDepth += weight;
    try {
      checkNesting(this.#blockDepth);
      for (const statement of statements) {
        this.#runStatement(statement);
        if (this.jump) return;
      }
    } finally {
      this.#blockDepth -= weight;
    }
  }

  #runStatement(statement: Statement): void {
    if (!this.#isExecuting) this.line = statement.line;
    try {
      this.spend(1);
      if (statement.isSilent) this.throwing(() => statement.action(this, statement));
      else statement.action(this, statement);
    } catch (failure) {
      if (!isFault(failure)) throw failure;
      if (failure instanceof LimitError) {
        // It ends the whole of the outermost command, or each level would run into it again.
        if (this.#blockDepth > this.#outermostDepth) throw failure;
        this.line = statement.line;
        if (++this.#limitsReached < mostLimitsReached) this.#steps = 0;
        else this.jump = 'finish';
      } else if (statement.isSilent) return;
      else if (this.#throws) throw failure;
      if (this.warnings.size < mostWarnings) this.warnings.add(`${this.place}${failure.message.slice(0, 200)}`);
    }
  }

  /** Runs `work` so that the first command which fails ends it. */
  throwing(work: () => unknown): void {
    const threw = this.#throws;
    this.#throws = true;
    try {
      work();
    } finally {
      this.#throws = threw;
    }
  }

  /** Runs `work` as a file or function, which no jump leads out of. */
  within<Result>(file: string, frame: Frame, work: () => Result): Result {
    const outer = [this.file, this.line, this.variables.frame, this.#isExecuting] as const;
    try {
      checkNesting(++this.#depth);
      this.spend(1);
      [this.file, this.variables.frame, this.#isExecuting] = [file, frame, false];
      return work();
    } finally {
      this.#depth--;
      this.jump = undefined;
      [this.file, this.line, this.variables.frame, this.#isExecuting] = outer;
    }
  }

  /** Parses an expression that is given as a string. */
  parseExpression(text: string): Expression {
    const reader = new Reader(text);
    this.spend(text.length / 20);
    const expression = new ExpressionParser(reader).expression();
    if (reader.skipBlanks().char) fail(`E488: Trailing characters: ${reader.rest}`);
    return (vim) => vim.within(vim.file, vim.variables.frame, () => expression(vim));
  }

  /** A lambda, which sees the variables that there are now. */
  lambda(parameters: readonly string[], body: Expression): Callable {
    const { file } = this;
    const { frame } = this.variables;
    return (values) => {
      const l = new Map(frame.l ?? (this.variables.find('g:') as Dictionary));
      this.spendOn(l);
      for (const [index, name] of parameters.entries())
        l.set(name, values[index] ?? fail('E119: Not enough arguments'));
      return this.within(file, { ...frame, l }, () => body(this));
    };
  }

  /** A function's key in `functions`. */
  functionKey(name: string): string {
    return name.replace(/^(?:s:|<SID>)/i, () => `${this.file}:`).replace(/^g:/, '');
  }

  /** The function that a name stands for, if any. */
  findFunction(name: string): Callable | undefined {
    const table = [this.host.functions, builtInFunctions].find((each) => each && Object.hasOwn(each, name));
    const builtIn = table?.[name];
    if (builtIn) return (values) => builtIn(this, ...values);
    const variable = this.variables.find(name);
    return typeof variable === 'function' ? variable : this.functions.get(this.functionKey(name));
  }

  /** Calls a function or the function of a name. */
  call(callee: Value, values: Value[], self?: Dictionary): Value {
    const name = typeof callee === 'function' ? '' : toText(callee);
    if (name && !this.findFunction(name)) this.autoload(name);
    const callable = typeof callee === 'function' ? callee : this.findFunction(name);
    const result = (callable ?? fail(`E117: Unknown function: ${name}`))(values, self);
    checkSize(sizeOf(result));
    // Looking into a dictionary costs the same whatever its size.
    this.spendOn(result, values[0] instanceof Map ? 0 : values[0]);
    return result;
  }

  /** The first match of a pattern in a string, as `=~` finds it. */
  match(text: string, source: string, from = 0, ignoreCase = false): PatternMatch | null {
    const key = `${Number(ignoreCase)}${source}`;
    if (!this.#patterns.has(key)) this.spend(source.length);
    const pattern = this.#patterns.get(key) ?? new BoundedPattern(source, { ignoreCase, singleLine: true });
    this.#patterns.set(key, pattern);
    const machine = new Machine(text);
    const fuel = 2_000_000;
    machine.fuel = fuel;
    try {
      return pattern.search(machine, from, text.length);
    } finally {
      this.spend(0.2 + (fuel - machine.fuel) / (unitsPerStep / 4));
    }
  }
}
