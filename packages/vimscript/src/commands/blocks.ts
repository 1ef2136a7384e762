import { patternEnd } from '@markeys/patterns';
import { fail, Interruption, LimitError, NestingError, Thrown } from '../base/errors.ts';
import type { Running } from '../base/running.ts';
import { isTrue, toText, type Value } from '../base/values.ts';
import { ExpressionParser } from '../expressions/expression.ts';
import type {
  Action,
  CommandParser,
  CommandTable,
  Expression,
  Interpreter,
  Jump,
  Statement,
} from '../run/interpreter.ts';
import { readTargets } from './assignment.ts';
import { functionCommand } from './functions.ts';

const runBody: Action = (vim, { body }) => vim.runBlock(body);
const plain: CommandParser = () => runBody;

function jump(kind: Jump): CommandParser {
  return () => (vim) => {
    vim.jump = kind;
  };
}

/** The conditions of `:if` and `:elseif`, and the patterns of `:catch`, by their actions. */
const conditions = new WeakMap<Action, Expression>();
const catchPatterns = new WeakMap<Action, string>();

const conditional: CommandParser = (reader) => {
  const action: Action = (vim, statement) => {
    let part: Statement | undefined = statement;
    for (; part && conditions.has(part.action); part = part.next) {
      Object.assign(vim.stack.at(-1) ?? {}, { statement: part });
      if (isTrue((conditions.get(part.action) as Expression)(vim))) return vim.runBlock(part.body);
    }
    return part?.action(vim, part);
  };
  conditions.set(action, new ExpressionParser(reader).expression());
  return action;
};

/** Runs a loop's body once. Returns whether the loop goes on. */
function* iterate(vim: Interpreter, body: readonly Statement[]): Running<boolean> {
  vim.spend(1);
  yield* vim.runBlock(body);
  const { jump } = vim;
  if (jump === 'break' || jump === 'continue') vim.jump = undefined;
  return !jump || jump === 'continue';
}

function* runGuarded(vim: Interpreter, { body, next }: Statement): Running {
  try {
    return yield* vim.runBlock(body);
  } catch (failure) {
    const thrown = failure instanceof NestingError ? vim.exceptionFor(failure) : failure;
    if (!(thrown instanceof Thrown)) throw failure;
    for (let part = next; part?.name === 'catch'; part = part.next) {
      if (!vim.match(thrown.exception, catchPatterns.get(part.action) ?? '', 0, false)) continue;
      const { v } = vim.variables;
      const outer = [v.get('exception'), v.get('throwpoint')] as [Value, Value];
      v.set('exception', thrown.exception).set('throwpoint', thrown.place?.replace(/:(\d+): $/, ', line $1') ?? '');
      try {
        return yield* vim.runBlock(part.body);
      } finally {
        v.set('exception', outer[0]).set('throwpoint', outer[1]);
      }
    }
    throw failure;
  }
}

function* tryBlock(vim: Interpreter, statement: Statement): Running {
  const { isTrying, modifiers } = vim;
  let last = statement;
  while (last.next) last = last.next;
  // As in Vim, a `:silent!` further out does not keep errors from this `:catch`.
  [vim.isTrying, vim.modifiers] = [true, modifiers.map((name) => name.replace('!', ''))];
  let outcome: { result?: unknown; failure?: unknown };
  try {
    try {
      outcome = { result: yield* runGuarded(vim, statement) };
    } catch (failure) {
      if (failure instanceof Interruption || (failure instanceof LimitError && !(failure instanceof NestingError)))
        throw failure;
      outcome = { failure };
    }
    const { jump, returned } = vim;
    vim.jump = undefined;
    if (last.name === 'finally') yield* vim.runBlock(last.body);
    if (vim.jump) return undefined;
    Object.assign(vim, { jump, returned });
  } finally {
    [vim.isTrying, vim.modifiers] = [isTrying, modifiers];
  }
  if (outcome.failure) throw outcome.failure;
  return outcome.result;
}

const forLoop: CommandParser = (reader) => {
  const { assign } = readTargets(reader);
  if (!reader.next(/in\b/y)) fail('E690: Missing "in" after :for');
  const source = new ExpressionParser(reader).expression();
  return function* (vim, { body }): Running<void> {
    const value = source(vim);
    const items = typeof value === 'string' ? (value.match(/.\p{M}*/gsu) ?? []) : value;
    if (!Array.isArray(items)) fail('E1098: String, List or Blob required');
    for (let index = 0; index < items.length; ) {
      const { length } = items;
      const next = items[index + 1];
      assign(vim, items[index] as Value);
      // As in Vim, the next item is chosen first, so the body may remove the present one.
      if (!(yield* iterate(vim, body)) || next === undefined) break;
      if (items.length >= length || items[index] !== next) index++;
    }
  };
};

/** The commands that steer a script. */
export const blockCommands: CommandTable = {
  if: conditional,
  'elsei[f]': conditional,
  'el[se]': plain,
  'en[dif]': plain,
  'wh[ile]': (reader) => {
    const test = new ExpressionParser(reader).expression();
    return function* (vim, { body }): Running<void> {
      while (isTrue(test(vim)) && (yield* iterate(vim, body)));
    };
  },
  'endw[hile]': plain,
  for: forLoop,
  'endfo[r]': plain,
  'brea[k]': jump('break'),
  'con[tinue]': jump('continue'),
  'fini[sh]': jump('finish'),
  try: () => tryBlock,
  'cat[ch]': (reader) => {
    const action: Action = (vim, statement) => runBody(vim, statement);
    if (reader.endsCommand()) return action;
    const end = patternEnd(reader.text, reader.at + 1, reader.char);
    catchPatterns.set(action, reader.text.slice(reader.at + 1, end));
    reader.at = end + 1;
    return action;
  },
  'fina[lly]': plain,
  'endt[ry]': plain,
  'th[row]': (reader) => {
    if (!reader.char) fail('E471: Argument required');
    const value = new ExpressionParser(reader).expression();
    return (vim) => {
      const text = toText(value(vim));
      if (/^Vim($|[:(])/.test(text)) fail("E608: Cannot :throw exceptions with 'Vim' prefix");
      throw new Thrown(text);
    };
  },
  'fu[nction]': functionCommand,
  'endf[unction]': plain,
  'retu[rn]': (reader) => {
    const value =
      '|'.includes(reader.char) || reader.take(/"[^"]*$/y) ? () => 0 : new ExpressionParser(reader).expression();
    return (vim) => {
      if (!vim.variables.frame.l) fail('E133: :return not inside a function');
      vim.returned = value(vim);
      vim.jump = 'return';
    };
  },
  def: () => fail('Vim9 functions (:def) are not supported'),
  enddef: plain,
};
