import { patternEnd } from '@markeys/patterns';
import { fail, LimitError } from '../base/errors.ts';
import { complete, type Running } from '../base/running.ts';
import { isTrue, toList, toText } from '../base/values.ts';
import { ExpressionParser } from '../expressions/expression.ts';
import type { Action, CommandParser, CommandTable, Interpreter, Jump, Statement } from '../run/interpreter.ts';
import { readTargets } from './assignment.ts';
import { defineFunction } from './functions.ts';

const runBody: Action = (vim, { body }) => vim.runBlock(body);
const plain: CommandParser = () => runBody;

function jump(kind: Jump): CommandParser {
  return () => (vim) => {
    vim.jump = kind;
  };
}

const conditional: CommandParser = (reader) => {
  const test = new ExpressionParser(reader).expression();
  return (vim, { body, next }) => (isTrue(test(vim)) ? vim.runBlock(body) : next && vim.runBlock([next], false));
};

/** Runs a loop's body once. Returns whether the loop goes on. */
function* iterate(vim: Interpreter, body: readonly Statement[]): Running<boolean> {
  vim.spend(1);
  yield* vim.runBlock(body);
  const { jump } = vim;
  if (jump === 'break' || jump === 'continue') vim.jump = undefined;
  return !jump || jump === 'continue';
}

/** The patterns of the `:catch` commands, by their actions. */
const catchPatterns = new WeakMap<Action, string>();

function* runGuarded(vim: Interpreter, { body, next }: Statement): Running {
  try {
    return yield* vim.throwing(vim.runBlock(body));
  } catch (failure) {
    if (!vim.isFault(failure) || failure instanceof LimitError) throw failure;
    const exception = failure.message.replace(/^(?=E\d+:)/, 'Vim(script):');
    for (let part = next; part?.name === 'cat[ch]'; part = part.next) {
      if (!vim.match(exception, catchPatterns.get(part.action) ?? '', 0, false)) continue;
      vim.variables.set('v:exception', exception);
      return yield* vim.runBlock(part.body);
    }
    throw failure;
  }
}

function* tryBlock(vim: Interpreter, statement: Statement): Running {
  let last = statement;
  while (last.next) last = last.next;
  try {
    return yield* runGuarded(vim, statement);
  } finally {
    const pending = vim.jump;
    vim.jump = undefined;
    if (last.name === 'fina[lly]') complete(vim.runBlock(last.body));
    vim.jump ??= pending;
  }
}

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
  for: (reader) => {
    const assign = readTargets(reader);
    reader.expect(/in\b/y, '"in"');
    const items = new ExpressionParser(reader).expression();
    return function* (vim, { body }): Running<void> {
      const value = items(vim);
      for (const item of typeof value === 'string' ? value : toList(value)) {
        assign(vim, item);
        if (!(yield* iterate(vim, body))) break;
      }
    };
  },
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
    const value = new ExpressionParser(reader).expression();
    return (vim) => fail(toText(value(vim)));
  },
  'fu[nction]': defineFunction,
  'endf[unction]': plain,
  'retu[rn]': (reader) => {
    const value = '|'.includes(reader.char) ? () => 0 : new ExpressionParser(reader).expression();
    return (vim) => {
      if (!vim.variables.frame.l) fail('E133: :return not inside a function');
      vim.returned = value(vim);
      vim.jump = 'return';
    };
  },
  def: () => fail('Vim9 functions (:def) are not supported'),
  enddef: plain,
};
