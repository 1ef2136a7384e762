import { compilePattern } from '@markeys/patterns';
import { fail, limits, repeatText } from '../base/failure.ts';
import { keysToText, parseKeys } from '../base/notation.ts';
import type { Engine } from '../engine/engine.ts';
import { readAddress } from './range.ts';
import { optionName } from './set.ts';

// The small part of Vim script that vimrc conditions, `\=` and the `=` register need: numbers and strings.

/** A number or a string. */
export type Value = number | string;

const toNumber = (value: Value | undefined): number => Number.parseInt(`${value}`, 10) || 0;

/** Whether Vim takes a value as true. */
export const isTrue = (value: Value): boolean => toNumber(value) !== 0;

const tokens =
  /\s*("(?:\\.|[^"\\])*"|'(?:''|[^'])*'|@.|[&$]?(?:[gsvlb]:)?[\w#]+|(?:[=!][=~]|[<>]=?)[#?]?|&&|\|\||\.\.|\S)/gy;
/** The binary operators, from the loosest to the tightest. */
const levels = [/^\|\|$/, /^&&$/, /^([=!][=~]|[<>])/, /^([+-]|\.\.?)$/, /^[*/%]$/];
const escapes: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', e: '\x1b' };

function binary(vim: Engine, operator: string, a: Value, b: Value): Value {
  const [x, y] = [toNumber(a), toNumber(b)];
  const ignoreCase = operator.endsWith('?') || (vim.options.ignorecase && !operator.endsWith('#'));
  const name = operator.replace(/[#?]$/, '');
  if (name[0] === '.') return `${a}${b}`;
  if (name[1] === '~')
    return Number(!compilePattern(`${b}`, { ignoreCase, singleLine: true }).exec(`${a}`) === (name[0] === '!'));
  const [p, q] =
    typeof a === 'string' && typeof b === 'string'
      ? ignoreCase
        ? [a.toLowerCase(), b.toLowerCase()]
        : [a, b]
      : [x, y];
  const results = {
    '+': x + y,
    '-': x - y,
    '*': x * y,
    '/': y && Math.trunc(x / y),
    '%': y && x % y,
    '==': p === q,
    '!=': p !== q,
    '<': p < q,
    '<=': p <= q,
    '>': p > q,
    '>=': p >= q,
    '&&': !!(x && y),
    '||': !!(x || y),
  };
  return Number(results[name as keyof typeof results]);
}

function variable(vim: Engine, name: string): Value | undefined {
  if (name[0] === '@') return vim.register(name.slice(1)).text;
  if (name[0] !== '&') return vim.variables.get(name.replace(/^g:/, '')) ?? (name === 'v:version' ? 900 : undefined);
  const value = vim.option(optionName(vim, name.replace(/^&(.:)?/, '')) ?? '');
  return typeof value === 'boolean' ? Number(value) : value;
}

function call(vim: Engine, name: string, [first = '', ...rest]: Value[], groups: readonly string[]): Value {
  const text = `${first}`;
  const pad = (_: string, zero: string, width: string): string =>
    `${rest.shift()}`.padStart(Math.min(999, Number(width)), zero || ' ');
  const functions = new Map<string, () => Value | boolean>([
    ['has', () => /^(clipboard|unnamedplus|eval|multi_byte|langmap|extra_search|markeys)$/.test(text)],
    ['exists', () => variable(vim, text.replace(/^\+/, '&')) !== undefined],
    ['submatch', () => groups[toNumber(first)] ?? ''],
    ['line', () => readAddress(vim, text, vim.line().number)[0] ?? 0],
    ['col', () => (text === '$' ? vim.line().to : vim.cursor) - vim.line().from + 1],
    ['getline', () => vim.lineNumbered(readAddress(vim, text, vim.line().number)[0] ?? 0).text],
    ['toupper', () => text.toUpperCase()],
    ['tolower', () => text.toLowerCase()],
    ['len', () => new TextEncoder().encode(text).length],
    ['empty', () => !first],
    ['repeat', () => repeatText(text, toNumber(rest[0]))],
    ['printf', () => text.replace(/%(0?)(\d*)[ds]/g, pad)],
    ['executable', () => 0],
    ['filereadable', () => 0],
  ]);
  const result = (functions.get(name.replace(/^strlen$/, 'len')) ?? fail(`E117: Unknown function: ${name}`))();
  return typeof result === 'boolean' ? Number(result) : result;
}

/** The value of an expression. With a `separator`, of several, joined. `groups` are for `submatch()`. */
export function evaluate(vim: Engine, source: string, groups: readonly string[] = [], separator?: string): Value {
  const queue = Array.from(source.matchAll(tokens), (match) => match[1] as string).reverse();
  const invalid = (): never => fail(`E15: Invalid expression: ${source.trim()}`);
  const eat = (token: string): boolean => queue.at(-1) === token && !!queue.pop();
  let depth = 0;

  // What `&&`, `||` and `?:` pass over is read but not run, so `exists('x') && x` is no error.
  function atom(runs: boolean): Value {
    const token = queue.pop() ?? invalid();
    if (/^\d/.test(token)) return toNumber(token);
    if (/^'.*'$/s.test(token)) return token.slice(1, -1).replaceAll("''", "'");
    if (/^".*"$/s.test(token)) {
      return token.slice(1, -1).replace(/\\(<[^<>]+>|.)/g, (_, code) => escapes[code] ?? keysToText(parseKeys(code)));
    }
    if (/^[!+-]$/.test(token)) {
      const value = toNumber(expression(runs, levels.length));
      return token === '!' ? Number(!value) : token === '-' ? -value : value;
    }
    if (token !== '(' && !/^[&$@]?[\w"]|^@/.test(token)) invalid();
    if (token !== '(' && !eat('('))
      return !runs || token[0] === '$' ? '' : (variable(vim, token) ?? fail(`E121: Undefined variable: ${token}`));
    const values: Value[] = [];
    while (!eat(')')) values.push(values.length && !eat(',') ? invalid() : expression(runs));
    return token === '(' ? (values[0] ?? invalid()) : runs ? call(vim, token, values, groups) : 0;
  }

  function expression(runs: boolean, level = -1): Value {
    if (++depth > limits.nesting * levels.length) fail('E1169: Expression too recursive');
    let value = level === levels.length ? atom(runs) : expression(runs, level + 1);
    while (levels[level]?.test(queue.at(-1) ?? '')) {
      const operator = queue.pop() as string;
      const isDecided = level < 2 && isTrue(value) === (level === 0);
      value = binary(vim, operator, value, expression(runs && !isDecided, level + 1));
    }
    if (level < 0 && eat('?')) {
      const yes = expression(runs && isTrue(value));
      const no = eat(':') ? expression(runs && !isTrue(value)) : invalid();
      value = isTrue(value) ? yes : no;
    }
    depth--;
    return value;
  }

  let result = expression(true);
  while (separator !== undefined && queue.length) result = `${result}${separator}${expression(true)}`;
  // A double quote after the expression starts a comment.
  return !queue.length || queue.at(-1)?.[0] === '"' ? result : invalid();
}
