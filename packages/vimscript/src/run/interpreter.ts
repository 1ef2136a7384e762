import { BoundedPattern, Machine, PatternError, type PatternMatch } from '@markeys/patterns';
import { checkNesting, checkSize, fail, LimitError, ScriptError, scriptLimits } from '../base/errors.ts';
import { runtimePath } from '../base/paths.ts';
import { Reader } from '../base/reader.ts';
import { complete, isRunning, type Running } from '../base/running.ts';
import { type Callable, type Dictionary, sizeOf, toText, type Value } from '../base/values.ts';
import { inertOptions } from './options.ts';
import type { ActionOf, BuiltInOf, CommandParserOf, EditorOf, HostOf, LanguageOf, StatementOf } from './shapes.ts';
import { type Frame, Variables } from './variables.ts';

export type Action = ActionOf<Interpreter>;
export type BuiltIn = BuiltInOf<Interpreter>;
export type CommandParser = CommandParserOf<Interpreter>;
export type CommandTable = Readonly<Record<string, CommandParser>>;
export type Expression<Result = Value> = (vim: Interpreter) => Result;
export type ScriptEditor = EditorOf<Interpreter>;
export type ScriptHost = HostOf<Interpreter>;
export type Statement = StatementOf<Interpreter>;

/** How a statement leaves the block that it is in. */
export type Jump = 'break' | 'continue' | 'return' | 'finish';

/** A command that `:command` has defined. */
export interface UserCommand {
  /** As written, each with a blank after it. */
  readonly attributes: string;
  readonly text: string;
  /** The script that defined it, and that one's variables. */
  readonly file: string;
  readonly s: Dictionary;
}

/** After this many limits the rest of a script is given up. */
const mostLimitsReached = 3;
/** What a block counts for in the limit on nesting. */
const blockWeight = 1 / 4;
const mostWarnings = 200;
const mostPatterns = 500;
/** What counts as one step: so many characters or items handled, or so many steps of a pattern. */
const unitsPerStep = 200;

/** Runs Vim script. A command that fails becomes a warning, and the script goes on. */
export class Interpreter {
  /** Each is `file:line: message`. */
  readonly warnings = new Set<string>();
  readonly variables: Variables;
  readonly functions = new Map<string, Callable>();
  readonly userCommands = new Map<string, UserCommand>();
  /** Where the running command is written. */
  file = '';
  line = 0;
  /** Set by a command that leaves its block, until the loop, function or file that it means has seen it. */
  jump: Jump | undefined;
  returned: Value = 0;
  /** What `submatch()` gives. */
  submatches: readonly string[] = [];
  /** What commands such as `:echo` have shown, and where `:redir` wants it. */
  readonly output: string[] = [];
  /** How many callers of `execute()` wait for it. */
  listeners = 0;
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

  constructor(
    readonly host: ScriptHost,
    readonly language: LanguageOf<Interpreter>,
  ) {
    this.variables = new Variables(host.editor?.options ?? inertOptions(), host.editor?.registers);
  }

  /** Whether something that was thrown is a script's fault. An editor's commands may throw anything. */
  isFault(failure: unknown): failure is Error {
    return failure instanceof ScriptError || failure instanceof PatternError || !!this.host.editor;
  }

  /** `file:line` of the running command, or nothing for a typed one. */
  get place(): string {
    return this.file && `${this.file}:${this.line}: `;
  }

  /** Counts work towards the limit. */
  spend(steps: number): void {
    if (this.host.editor) this.host.editor.spend(steps);
    else this.#steps += steps;
    if (this.#steps > scriptLimits.steps) throw new LimitError(`Stopped after ${scriptLimits.steps} steps`);
  }

  /** Counts the handling of values towards the limit. */
  spendOn(value: Value | undefined, other?: Value): void {
    this.spend(0.1 + (sizeOf(value) + sizeOf(other)) / unitsPerStep);
  }

  /** Shows a line. */
  print(text: string): void {
    this.spendOn(text);
    if (this.host.editor && !this.listeners && !this.redirection) this.host.editor.show(text);
    else this.output.push(text);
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
    const [outerDepth, threw] = [this.#outermostDepth, this.#throws];
    // A file goes on after a failure, even when it is a typed command that runs it.
    if (!this.file) this.#throws = false;
    if (!this.file) this.#outermostDepth = this.#blockDepth + blockWeight;
    try {
      this.within(file, { s }, () => complete(this.runBlock(this.language.parse(text))));
    } finally {
      [this.#outermostDepth, this.#throws] = [outerDepth, threw];
    }
  }

  /** Runs the commands in a string, as `:execute` does. */
  *execute(text: string): Running {
    const wasExecuting = this.#isExecuting;
    checkSize(text.length);
    this.spend(text.length / 50);
    this.#isExecuting = true;
    try {
      const { language } = this;
      // A line break is one of the keys that `:normal` takes.
      const isKeys = /^.*?(?<![a-z])norm(al?)?!?\s/.test(text);
      const running = this.runBlock(isKeys ? language.parseLine(text) : language.parse(text));
      // An editor is told of a failure by its statement, which has to be one that stands in the file.
      return yield* this.host.editor ? this.throwing(running) : running;
    } finally {
      this.#isExecuting = wasExecuting;
    }
  }

  /** Runs a typed line, which its first failure ends. */
  *runTyped(statements: readonly Statement[]): Running {
    try {
      return yield* this.throwing(this.runBlock(statements, false));
    } finally {
      this.jump = undefined;
    }
  }

  /** Runs statements until one jumps. Gives the promise that the last one waits for, if any. */
  *runBlock(statements: readonly Statement[], isNested = true): Running {
    // The branches of one `if` are a chain, and may be many more than blocks that truly nest.
    const weight = isNested ? blockWeight : blockWeight / 4;
    const threw = this.#throws;
    let result: unknown;
    this.#blockDepth += weight;
    try {
      checkNesting(this.#blockDepth);
      for (let index = 0; index < statements.length && !this.jump; ) {
        const statement = statements[index++] as Statement;
        if (!this.#isExecuting) this.line = statement.line.numbers[0];
        this.#throws = threw || !!statement.isSilent;
        try {
          this.spend(1);
          const taken = statement.text && this.host.editor?.intercept(statement.text);
          result = taken || statement.action(this, statement);
          if (isRunning(result)) result = yield* result;
          if (!taken && !(result instanceof Promise)) continue;
          const from = index;
          while (statements[index]?.line === statement.line) index++;
          if (result instanceof Promise) result = this.#runAfter(result, taken ? [] : statements.slice(from, index));
        } catch (failure) {
          result = undefined;
          this.#recover(failure, statement, threw);
          while (!statement.isSilent && statements[index]?.line === statement.line) index++;
        }
      }
    } finally {
      this.#blockDepth -= weight;
      this.#throws = threw;
    }
    return result instanceof Promise ? result : undefined;
  }

  #runAfter(promise: Promise<unknown>, statements: readonly Statement[]): unknown {
    const { file } = this;
    const { frame } = this.variables;
    return this.host.editor?.after(promise, () => this.within(file, frame, () => complete(this.runTyped(statements))));
  }

  /** Makes a warning of a statement's failure, or throws it on where it ends more than that statement. */
  #recover(failure: unknown, statement: Statement, throws: boolean): void {
    if (!this.isFault(failure)) throw failure;
    if (failure instanceof LimitError) {
      // It ends the whole of the outermost command, or each level would run into it again.
      if (this.#blockDepth > this.#outermostDepth) throw failure;
      this.line = statement.line.numbers[0];
      if (++this.#limitsReached < mostLimitsReached) this.#steps = 0;
      else this.jump = 'finish';
    } else if (statement.isSilent) return;
    else if (throws) throw failure;
    if (this.host.editor) this.host.editor.report(failure, statement);
    else if (this.warnings.size < mostWarnings) this.warnings.add(`${this.place}${failure.message.slice(0, 200)}`);
  }

  /** Runs commands so that the first which fails ends them. */
  *throwing(running: Running): Running {
    const threw = this.#throws;
    this.#throws = true;
    try {
      return yield* running;
    } finally {
      this.#throws = threw;
    }
  }

  /** Starts a file, function or user command, which no jump leads out of. Gives the function that ends it. */
  enter(file: string, frame: Frame): () => void {
    const outer = [this.file, this.line, this.variables.frame, this.#isExecuting] as const;
    checkNesting(this.#depth + 1);
    this.spend(1);
    this.#depth++;
    [this.file, this.variables.frame, this.#isExecuting] = [file, frame, false];
    return () => {
      this.#depth--;
      this.jump = undefined;
      [this.file, this.line, this.variables.frame, this.#isExecuting] = outer;
    };
  }

  /** Runs `work` as a file or function. */
  within<Result>(file: string, frame: Frame, work: () => Result): Result {
    const leave = this.enter(file, frame);
    try {
      return work();
    } finally {
      leave();
    }
  }

  /** Parses an expression that is given as a string. */
  parseExpression(text: string): Expression {
    const reader = new Reader(text);
    this.spend(text.length / 20);
    const expression = this.language.parseExpression(reader);
    if (!'"'.includes(reader.skipBlanks().char)) fail(`E488: Trailing characters: ${reader.rest}`);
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

  /** Whether comparisons and patterns that do not say so themselves ignore case. */
  get ignoresCase(): boolean {
    return !!this.variables.options.get('ignorecase');
  }

  /** A function's key in `functions`. */
  functionKey(name: string): string {
    return name.replace(/^(?:s:|<SID>)/i, () => `${this.file}:`).replace(/^g:/, '');
  }

  /** The function that a name stands for, if any. */
  findFunction(name: string): Callable | undefined {
    const table = [this.host.functions, this.language.functions].find((each) => each && Object.hasOwn(each, name));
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
  match(text: string, source: string, from = 0, ignoreCase = this.ignoresCase): PatternMatch | null {
    const key = `${Number(ignoreCase)}${source}`;
    if (this.#patterns.size > mostPatterns) this.#patterns.clear();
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
