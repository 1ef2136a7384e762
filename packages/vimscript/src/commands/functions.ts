import { fail } from '../base/errors.ts';
import { definesFunction } from '../base/lines.ts';
import { fixed, removeItems, valueAt } from '../base/locking.ts';
import { FixedScope } from '../base/locks.ts';
import { Reader } from '../base/reader.ts';
import { type Dictionary, Funcref, specials, type UserFunction, type Value } from '../base/values.ts';
import { ExpressionParser } from '../expressions/expression.ts';
import { call, extraArguments, funcrefOf, functionKey, targetOf } from '../run/calls.ts';
import type { CommandParser, Expression, Interpreter, Statement } from '../run/interpreter.ts';
import type { Script } from '../run/variables.ts';
import { store } from './assignment.ts';
import { locate, readTarget, type Target } from './targets.ts';

interface Signature {
  readonly parameters: readonly { name: string; initial?: Expression }[];
  readonly takesMore: boolean;
  /** What is between the brackets. */
  readonly written: string;
  readonly flags: string;
}

function readSignature(reader: Reader): Signature {
  const from = reader.at;
  const parameters: Signature['parameters'][number][] = [];
  for (let name = reader.next(/[a-z_]\w*/iy); name; name = reader.next(/[a-z_]\w*/iy)) {
    if (/^(first|last)line$/.test(name)) fail(`E125: Illegal argument: ${name}`);
    if (parameters.some((each) => each.name === name)) fail(`E853: Duplicate argument name: ${name}`);
    const initial = reader.next(/=/y) ? new ExpressionParser(reader).expression() : undefined;
    if (!initial && parameters.at(-1)?.initial) fail('E989: Non-default argument follows default argument');
    parameters.push({ name, initial });
    if (initial && /^\s,/.test(reader.text.slice(reader.skipBlanks().at - 1)))
      fail("E1068: No white space allowed before ','");
    if (!reader.next(/,/y)) break;
  }
  const takesMore = !!reader.next(/\.\.\./y);
  const written = reader.text.slice(from, reader.at);
  const flags =
    reader.next(/\)(?:\s*(?:abort|range|dict|closure))*/y) ?? fail(`E125: Illegal argument: ${reader.rest}`);
  return { parameters, takesMore, written, flags: flags.slice(1) };
}

function functionOf(vim: Interpreter, name: string, signature: Signature, statement: Statement): UserFunction {
  const { parameters, takesMore, written, flags } = signature;
  const { frame } = vim.variables;
  const { script } = frame;
  const { editor } = vim.host;
  const start = statement.line.numbers.at(-1) as number;
  const required = parameters.filter(({ initial }) => !initial).length;
  const outer = flags.includes('closure') ? frame : undefined;
  if (outer && !frame.l) fail(`E932: Closure function should not be at top level: ${name}`);
  const onError = flags.includes('abort') ? 'all' : 'command';
  // The lines of an executed string are none of the file's.
  const file = vim.stack.at(-1)?.file ?? '';
  const run: UserFunction['run'] = (values, self, range) => {
    if (values.length > parameters.length && !takesMore) fail(`E118: Too many arguments for function: ${name}`);
    if (values.length < required) fail(`E119: Not enough arguments for function: ${name}`);
    if (!self && flags.includes('dict')) fail(`E725: Calling dict function without Dictionary: ${name}`);
    const more = values.slice(parameters.length);
    const a = extraArguments(takesMore ? fixed(more) : more, new FixedScope());
    const line = editor?.cursorLine() ?? 1;
    a.set('firstline', range?.[0] ?? line).set('lastline', range?.[1] ?? line);
    const l: Dictionary = new Map();
    if (self) l.set('self', self);
    const inner = { script, a, l, outer };
    for (const [index, { name, initial }] of parameters.entries()) {
      const given = values[index] ?? specials.none;
      a.set(name, initial && given === specials.none ? vim.within({ onError }, inner, initial) : given);
    }
    const leave = editor?.enterFunction();
    const { hasFailed } = vim;
    try {
      return vim.finish(vim.runAs({ name, start, onError, file }, statement.body, inner)) as Value;
    } finally {
      vim.hasFailed ||= hasFailed;
      leave?.();
    }
  };
  const listing = (): string => {
    const body = statement.line.script?.slice(start, (statement.end?.numbers[0] ?? 0) - 1) ?? [];
    const rows = body.map((text, index) => `${index + 1}`.padEnd(3) + text);
    return [`   function ${name}(${written})${flags}`, ...rows, '   endfunction'].join('\n');
  };
  return { name, flags, most: takesMore ? Infinity : parameters.length, run, listing };
}

/** The statement that defined each function, since a file that is read again may define it again. */
const origins = new WeakMap<UserFunction, [Script, Statement]>();

function define(vim: Interpreter, target: Target, signature: Signature, statement: Statement, bang: boolean): void {
  if (target.keys.length) {
    const [container, place] = locate(vim, target);
    const old = valueAt(container, place);
    if (container === vim.variables.g) fail('E862: Cannot use g: here');
    if (old !== undefined && !(old instanceof Funcref)) fail('E718: Funcref required');
    if (old && !bang) fail('E717: Dictionary entry already exists');
    const name = `${++vim.anonymous}`;
    const flags = signature.flags.includes('dict') ? signature.flags : `${signature.flags} dict`;
    store(vim, target, new Funcref(name, functionOf(vim, name, { ...signature, flags }, statement)));
    return;
  }
  const name = functionKey(vim, target.name(vim));
  if (/^\w:/.test(name)) fail(`E884: Function name cannot contain a colon: ${name}`);
  if (!/^[A-Z<]|#/.test(name)) fail(`E128: Function name must start with a capital or "s:": ${name}`);
  const old = vim.functions.get(name);
  const [script, earlier] = (old && origins.get(old)) ?? [];
  const isReread = script === vim.variables.frame.script && earlier?.line.script !== statement.line.script;
  if (old && !bang && !isReread) fail(`E122: Function ${name} already exists, add ! to replace it`);
  if (vim.stack.some((each) => each.name === name)) fail(`E127: Cannot redefine function ${name}: It is in use`);
  const made = functionOf(vim, name, signature, statement);
  origins.set(made, [vim.variables.frame.script, statement]);
  vim.journal.note(vim.functions).set(name, made);
}

/** `:function`. */
export const functionCommand: CommandParser = (reader, bang) => {
  if (definesFunction(reader.rest)) {
    const target = readTarget(reader);
    if (!reader.next(/\(/y)) fail(`E124: Missing '(': ${reader.rest}`);
    const signature = readSignature(reader);
    return (vim, statement) => define(vim, target, signature, statement, bang);
  }
  const wanted = reader.take(/[^|"]*/y)?.trim() ?? '';
  return (vim) => {
    if (/^[^/]/.test(wanted))
      return vim.print(
        (targetOf(vim, funcrefOf(vim, wanted)) ?? fail(`E123: Undefined function: ${wanted}`)).listing(),
      );
    for (const { name, listing } of vim.functions.values())
      if (vim.match(name, wanted.slice(1))) vim.print(listing().replace(/^ +|\n.*/gs, ''));
  };
};

/** `:delfunction`. */
export const deleteFunction: CommandParser = (reader, bang) => {
  const target = readTarget(reader);
  return (vim) => {
    if (target.keys.length) {
      const [container, place] = locate(vim, target, true);
      if (!(valueAt(container, place) instanceof Funcref)) fail('E718: Funcref required');
      return removeItems(vim.variables.change(container, target.written), place);
    }
    const { name } = funcrefOf(vim, target.name(vim));
    if (/^\d/.test(name)) fail(`E475: Invalid argument: ${target.written}`);
    if (vim.stack.some((each) => each.name === name)) fail(`E131: Cannot delete function ${name}: It is in use`);
    if (!vim.journal.note(vim.functions).delete(name) && !bang) fail(`E117: Unknown function: ${name}`);
  };
};

/** `:call`. With a range, a function that does not take one itself is called in each line. */
export const callCommand: CommandParser = (reader) => {
  const from = reader.at;
  const whole = new ExpressionParser(reader).expression();
  const text = reader.text.slice(from, reader.at);
  if (!text.includes('(')) fail(`E107: Missing parentheses: ${text}`);
  return (vim, statement) => {
    const range = statement.range?.();
    if (!range) return void whole(vim);
    const again = new Reader(text);
    const { name, keys, written } = readTarget(again);
    const callee = funcrefOf(vim, keys.length ? vim.parseExpression(written)(vim) : name(vim));
    again.next(/\(/y);
    const values = new ExpressionParser(again).arguments();
    const last = targetOf(vim, callee)?.flags.includes('range') ? range[0] : range[1];
    for (let line = range[0]; line <= last && !vim.hasFailed; line++) {
      vim.host.editor?.cursorLine(line);
      call(vim, callee, values(vim), undefined, range);
    }
  };
};
