import { PatternError, type PatternMatch, TooSlowError, withCharacterColumns } from '@markeys/patterns';
import {
  checkNesting,
  checkSize,
  fail,
  Interruption,
  LimitError,
  ScriptError,
  scriptLimits,
  Thrown,
} from '../base/errors.ts';
import { Journal } from '../base/journal.ts';
import { executedLines } from '../base/lines.ts';
import { runtimePath } from '../base/paths.ts';
import { Reader } from '../base/reader.ts';
import { complete, isRunning, type Running } from '../base/running.ts';
import { sizeOf, type UserFunction, type Value } from '../base/values.ts';
import { Output } from './output.ts';
import type {
  ActionOf,
  BuiltInOf,
  CommandParserOf,
  EditorOf,
  HostOf,
  LanguageOf,
  LibraryOf,
  StatementOf,
} from './shapes.ts';
import type { StringMatcher } from './string-matcher.ts';
import { type Frame, type Script, Variables } from './variables.ts';

export type Action = ActionOf<Interpreter>;
export type BuiltIn = BuiltInOf<Interpreter>;
export type CommandParser = CommandParserOf<Interpreter>;
export type CommandTable = Readonly<Record<string, CommandParser>>;
export type Expression<Result = Value> = (vim: Interpreter) => Result;
export type Library = LibraryOf<Interpreter>;
export type ScriptEditor = EditorOf<Interpreter>;
export type ScriptHost = HostOf<Interpreter>;
export type Statement = StatementOf<Interpreter>;

/** How a statement leaves the block that it is in. */
export type Jump = 'break' | 'continue' | 'return' | 'finish' | 'abort';

/** A command that `:command` has defined. */
export interface UserCommand {
  /** As written, each with a blank after it. */
  readonly attributes: string;
  readonly text: string;
  readonly script: Script;
}

/** A file, function or line that is running. */
export interface Activation {
  /** A function's name. */
  readonly name?: string;
  /** The line of the file that a function is defined in. */
  readonly start?: number;
  /** What an error ends: only its command, its line, all the commands, or all of them by being thrown. */
  readonly onError: 'command' | 'line' | 'all' | 'throw';
  /** The file that its statements stand in. A string that is executed has none. */
  readonly file?: string;
  statement?: Statement;
}

/** After this many limits the rest of a script is given up. */
const mostLimitsReached = 3;
const mostWarnings = 200;
const mostCached = 500;
/** So many characters or items handled count as one step, and an editor hears of so many steps at once. */
const unitsPerStep = 200;
const stepsPerReport = 100;

/** Runs Vim script, with Vim's rules for what an error ends. */
export class Interpreter {
  /** The errors where there is no editor. Each is `file:line: message`. */
  readonly warnings = new Set<string>();
  readonly journal = new Journal();
  readonly variables: Variables;
  readonly output: Output;
  readonly functions = new Map<string, UserFunction>();
  readonly userCommands = new Map<string, UserCommand>();
  readonly scripts = new Map<string, Script>();
  /** The innermost is last. */
  readonly stack: Activation[] = [];
  /** Set by a command that leaves its block, until the loop, function or file that it means has seen it. */
  jump: Jump | undefined;
  returned: Value = 0;
  /** What `submatch()` gives. */
  submatches: readonly string[] = [];
  /** How many functions without a name there have been. */
  anonymous = 0;
  /** The modifiers of all the running commands. */
  modifiers: readonly string[] = [];
  /** Whether an error becomes an exception. */
  isTrying = false;
  /** Whether the running command has given an error. */
  hasFailed = false;
  /** Takes errors and beeps in place of the editor, for `assert_fails()`. */
  listener: ((failure: Error) => void) | undefined;
  #matcher: StringMatcher | undefined;
  readonly #expressions = new Map<string, Expression>();
  #steps = 0;
  #blockDepth = 0;
  #limitsReached = 0;

  constructor(
    readonly host: ScriptHost,
    readonly language: LanguageOf<Interpreter>,
  ) {
    this.variables = new Variables(host.options, this.journal, host.editor?.variables);
    this.output = new Output(host.editor?.show);
  }

  /** Whether something that was thrown is a script's fault. An editor's commands may throw anything. */
  isFault(failure: unknown): failure is Error {
    if (failure instanceof ScriptError || failure instanceof PatternError) return true;
    return !!this.host.editor && !(failure instanceof Interruption);
  }

  /** Whether it is an error that a function may go on after. */
  isOrdinary(failure: unknown): failure is Error {
    const endsJob = failure instanceof TooSlowError && !!this.host.editor;
    return this.isFault(failure) && !(failure instanceof LimitError || failure instanceof Thrown || endsJob);
  }

  get library(): Library {
    return this.host.library() ?? fail('Vim script has not been loaded');
  }

  /** The file whose `s:` applies. */
  get file(): string {
    return this.variables.frame.script.file;
  }

  /** `file:line: ` of the running command, or nothing for a typed one. */
  get place(): string {
    const { file, statement } = this.stack.findLast(({ file }) => file) ?? {};
    return file ? `${file}:${statement?.line.numbers[0] ?? 0}: ` : '';
  }

  /** Counts work towards the limit. */
  spend(steps: number): void {
    const { editor } = this.host;
    this.#steps += steps;
    if (this.#steps <= (editor ? stepsPerReport : scriptLimits.steps)) return;
    if (!editor) throw new LimitError(`Stopped after ${scriptLimits.steps} steps`);
    const spent = this.#steps;
    this.#steps = 0;
    editor.spend(spent);
  }

  /** Counts the handling of values towards the limit. */
  spendOn(value: Value | undefined, other?: Value): void {
    this.spend(0.1 + (sizeOf(value) + sizeOf(other)) / unitsPerStep);
  }

  /** Shows a line, or with `continues`, more of the last. */
  print(text: string, continues = false): void {
    this.spendOn(text);
    const isSilent = this.modifiers.findLast((name) => name.includes('silent'))?.[0] === 's';
    this.output.write(text, isSilent, continues);
  }

  /** Gives an error: as an exception inside `:try`, not at all after `:silent!`, and else as a message. */
  raise(failure: Error): void {
    const isSilent = this.modifiers.includes('silent!');
    if (this.isTrying && failure instanceof Thrown) throw failure;
    const message = `${failure?.message ?? failure}`;
    if (!message) return void this.listener?.(failure);
    if (failure instanceof ScriptError) failure.place ??= this.place;
    if (this.isTrying && !isSilent) throw this.exceptionFor(failure);
    this.variables.v.set('errmsg', message);
    if (isSilent) return;
    this.hasFailed = true;
    if (this.listener) this.listener(failure);
    else if (this.host.editor) this.host.editor.report(failure);
    else if (this.warnings.size < mostWarnings) this.warnings.add(`${this.place}${message.slice(0, 200)}`);
  }

  /** An error as `:catch` sees it. */
  exceptionFor({ message, place }: Error & { place?: string }): Thrown {
    const name = this.stack.findLast(({ statement }) => statement)?.statement?.name;
    return Object.assign(new Thrown(`Vim${name ? `(${name})` : ''}:${message}`, message), { place });
  }

  /** Runs a file of the runtime. Returns false if there is none. */
  source(written: string): boolean {
    const path = runtimePath(written);
    const text = path && this.host.read(path);
    if (path === undefined || text === undefined) return false;
    this.run(text, path);
    return true;
  }

  /** Sources `autoload/a.vim` for a name such as `a#b`. */
  autoload(name: string): void {
    const path = `autoload/${name.replace(/^g:/, '').split('#').slice(0, -1).join('/')}.vim`;
    if (name.includes('#') && !this.scripts.has(path)) this.source(path);
  }

  /** Runs a script's text. */
  run(text: string, file: string): void {
    const script = this.scripts.get(file) ?? { file, id: this.scripts.size + 1, s: new Map() };
    this.journal.note(this.scripts).set(file, script);
    if (this.stack.length) this.spend(text.length / 20);
    else this.#steps = this.#limitsReached = 0;
    this.finish(this.runAs({ file, onError: 'line' }, this.language.parse(text), { script }));
  }

  /** Runs commands to their end. The editor answers their questions. */
  finish<Result>(running: Running<Result>): Result {
    return complete(running, this.host.editor?.readKey);
  }

  /** Runs the commands in a string, as `:execute` does; with `script`, as if they stood there. */
  execute(text: string, script?: Script): Running {
    checkSize(text.length);
    this.spend(text.length / 50);
    const statements = this.language.parseLines(executedLines(text));
    const onError = this.stack.at(-1)?.onError === 'throw' ? 'throw' : 'all';
    return this.runAs({ onError }, statements, script && { ...this.variables.frame, script });
  }

  /** Runs a typed line, whose first error is thrown. */
  *runTyped(statements: readonly Statement[], frame?: Frame): Running {
    if (!this.stack.length) this.hasFailed = false;
    try {
      return yield* this.runAs({ onError: 'throw' }, statements, frame);
    } finally {
      this.jump = undefined;
    }
  }

  /** Runs statements as a file, function or line. Only from an executed string does a jump lead out. */
  *runAs(activation: Activation, statements: readonly Statement[], frame = this.variables.frame): Running {
    const outer = this.variables.frame;
    checkNesting(this.stack.length / 2, activation.name ? 'E132' : 'E169');
    this.stack.push(activation);
    this.variables.frame = frame;
    try {
      const result = yield* this.runBlock(statements);
      return activation.name ? (this.jump === 'return' ? this.returned : this.jump === 'abort' ? -1 : 0) : result;
    } finally {
      this.stack.pop();
      this.variables.frame = outer;
      if (activation.file !== undefined || this.jump === 'abort') this.jump = undefined;
    }
  }

  /** Runs statements until one jumps. Gives the promise that the last one waits for, if any. */
  *runBlock(statements: readonly Statement[]): Running {
    const activation = this.stack.at(-1) as Activation;
    const { modifiers } = this;
    const depth = this.#blockDepth++;
    // Only a typed command may stand before the outermost file.
    const isOutermost =
      activation.onError === 'line' && !activation.statement && !this.stack.slice(0, -1).some(({ file }) => file);
    let result: unknown;
    try {
      checkNesting(depth, 'E579', scriptLimits.blocks);
      for (let index = 0; index < statements.length && !this.jump; ) {
        const statement = statements[index++] as Statement;
        const afterLine = (): number => {
          while (statements[index]?.line === statement.line) index++;
          return index;
        };
        activation.statement = statement;
        this.modifiers = statement.modifiers ? [...modifiers, ...statement.modifiers] : modifiers;
        this.hasFailed = false;
        try {
          this.spend(1);
          const taken = statement.text && !this.variables.frame.l && this.host.editor?.intercept(statement.text);
          result = taken || statement.action(this, statement);
          if (isRunning(result)) result = yield* result;
          const rest = taken || result instanceof Promise ? statements.slice(index, afterLine()) : [];
          if (result instanceof Promise) result = this.#runAfter(result, taken ? [] : rest);
        } catch (failure) {
          result = undefined;
          this.#recover(failure, activation, statement, isOutermost);
        }
        if (!this.hasFailed) continue;
        if (activation.onError === 'line') afterLine();
        if (activation.onError === 'line' || activation.onError === 'command') this.hasFailed = false;
        else this.jump ??= 'abort';
      }
    } finally {
      this.#blockDepth = depth;
      this.modifiers = modifiers;
    }
    return result instanceof Promise ? result : undefined;
  }

  #runAfter(promise: Promise<unknown>, statements: readonly Statement[]): unknown {
    const { frame } = this.variables;
    return this.host.editor?.after(promise, () => complete(this.runTyped(statements, frame)));
  }

  /** Gives a statement's error, or throws it on where it ends more than that statement. */
  #recover(failure: unknown, activation: Activation, statement: Statement, isOutermost: boolean): void {
    if (failure instanceof ScriptError) failure.place ??= this.place;
    const isSilenced = statement.modifiers?.includes('silent!') && !this.isTrying;
    if (this.isOrdinary(failure)) {
      if (activation.onError === 'throw' && !this.isTrying && !this.modifiers.includes('silent!')) throw failure;
      this.raise(failure);
    } else if (!this.isFault(failure)) throw failure;
    else if (isSilenced && failure instanceof Thrown) this.raise(failure);
    else if (!isOutermost) throw failure;
    else {
      // It has ended the whole of a command of the outermost file, or each level would run into it again.
      activation.statement = statement;
      if (this.isTrying) throw failure;
      if (failure instanceof LimitError && ++this.#limitsReached >= mostLimitsReached) this.jump = 'finish';
      this.#steps = 0;
      this.raise(failure);
    }
  }

  /** Parses an expression that is given as a string. */
  parseExpression(text: string): Expression {
    const known = this.#expressions.get(text);
    if (known) return known;
    const reader = new Reader(text.replaceAll(/^\s+/g, ''));
    this.spend(text.length / 20);
    const parsed = this.library.parseExpression(reader);
    reader.take(/\s*/y);
    if (!'"'.includes(reader.char)) fail(`E488: Trailing characters: ${reader.rest}`);
    const expression: Expression = (vim) => vim.within({ onError: 'all' }, vim.variables.frame, parsed);
    if (this.#expressions.size > mostCached) this.#expressions.clear();
    this.#expressions.set(text, expression);
    return expression;
  }

  /** Evaluates an expression with the variables of a frame. */
  within<Result>(activation: Activation, frame: Frame, expression: Expression<Result>): Result {
    const outer = this.variables.frame;
    checkNesting(this.stack.length / 2, 'E132');
    this.spend(0.5);
    this.stack.push(activation);
    this.variables.frame = frame;
    try {
      return expression(this);
    } finally {
      this.stack.pop();
      this.variables.frame = outer;
    }
  }

  /** Whether comparisons and patterns that do not say so themselves ignore case. */
  get ignoresCase(): boolean {
    return !!this.host.options.get('ignorecase');
  }

  /** The first match of a pattern in a string, as `=~` finds it. */
  match(text: string, source: string, from = 0, ignoreCase = this.ignoresCase): PatternMatch | null {
    this.#matcher ??= new this.library.StringMatcher((steps) => this.spend(steps));
    return this.#matcher.match(
      text,
      withCharacterColumns(source, text),
      from,
      ignoreCase,
      `${this.host.options.get('iskeyword')}`,
    );
  }
}
