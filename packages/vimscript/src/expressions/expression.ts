import { checkNesting, fail } from '../base/errors.ts';
import type { Reader } from '../base/reader.ts';
import { isEmpty, isTrue, itemOf, sliceOf, toNumber, toText, type Value } from '../base/values.ts';
import type { Expression } from '../run/interpreter.ts';
import { calculate, compare } from './operators.ts';

const escapes: Readonly<Record<string, string>> = { b: '\b', e: '\x1b', f: '\f', n: '\n', r: '\r', t: '\t' };

function unquote(quoted: string, keyText = (notation: string): string => notation): string {
  if (quoted[0] === "'") return quoted.slice(1, -1).replaceAll("''", "'");
  const escaped =
    /\\(?:([xX][\da-fA-F]{1,2}|u[\da-fA-F]{1,4}|U[\da-fA-F]{1,8})|([0-7]{1,3})|(<[\w-]+>|<[\w-]+-.>|.))/gs;
  return quoted.slice(1, -1).replace(escaped, (_, hex?: string, octal?: string, char = '') => {
    if (!hex && !octal) return char.length > 2 ? keyText(char) : (escapes[char] ?? char);
    return String.fromCodePoint(Math.min(0x10ffff, Number.parseInt(octal ?? hex?.slice(1) ?? '', octal ? 8 : 16)));
  });
}

/** Reads expressions by recursive descent, into closures. */
export class ExpressionParser {
  #depth = 0;

  constructor(private readonly reader: Reader) {}

  /** A whole expression. */
  expression(): Expression {
    checkNesting(++this.#depth);
    let result = this.#logical(/\|\|/y, true, () => this.#logical(/&&/y, false, () => this.#comparison()));
    const test = result;
    if (this.reader.next(/\?\?/y)) {
      const otherwise = this.expression();
      result = (vim) => [test(vim)].find((value) => !isEmpty(value)) ?? otherwise(vim);
    } else if (this.reader.next(/\?/y)) {
      const then = this.expression();
      this.reader.expect(/:/y, '":" after "?"');
      const otherwise = this.expression();
      result = (vim) => (isTrue(test(vim)) ? then(vim) : otherwise(vim));
    }
    this.#depth--;
    return result;
  }

  /** The name of a variable or function, in which `{…}` stands for an expression's value. */
  name(): Expression<string> {
    const { reader } = this;
    const parts: Expression[] = [];
    const start = reader.next(/<SID>\w*|[abglstvw]:[\w#]*|[a-z_][\w#]*|(?=\{)/iy);
    if (start === undefined) fail(`E15: Invalid expression: ${reader.rest.trim() || reader.text.trim()}`);
    while (reader.take(/\{/y)) {
      parts.push(this.expression());
      reader.expect(/\}/y, '"}"');
      const text = reader.take(/[\w#:]*/y) ?? '';
      parts.push(() => text);
    }
    const prefix = start.replace(/^<SID>/i, 's:');
    return (vim) => parts.reduce<string>((name, part) => name + toText(part(vim)), prefix);
  }

  #logical(operator: RegExp, decisive: boolean, operand: () => Expression): Expression {
    const operands = [operand()];
    while (this.reader.next(operator)) operands.push(operand());
    if (operands.length === 1) return operands[0] as Expression;
    return (vim) => Number(operands.some((each) => isTrue(each(vim)) === decisive) === decisive);
  }

  #comparison(): Expression {
    const product = (): Expression => this.#chain(/[*/%]/y, () => this.#unary());
    const sum = (): Expression => this.#chain(/[-+]|\.\.?/y, product);
    const left = sum();
    const operator = this.reader.next(/(?:[=!][=~]|[<>]=?|is(?:not)?\b)[#?]?/y);
    if (!operator) return left;
    const right = sum();
    return (vim) => Number(compare(vim, operator, left(vim), right(vim)));
  }

  #chain(operators: RegExp, operand: () => Expression): Expression {
    const first = operand();
    const rest: [string, Expression][] = [];
    for (let sign = this.reader.next(operators); sign; sign = this.reader.next(operators)) rest.push([sign, operand()]);
    if (!rest.length) return first;
    return (vim) => rest.reduce((left, [sign, right]) => calculate(vim, sign, left, right(vim)), first(vim));
  }

  #unary(): Expression {
    const signs = this.reader.next(/[-+!][-+! \t]*/y)?.match(/\S/g);
    let operand = this.#primary();
    for (let depth = 0, longer = this.#suffix(operand); longer; longer = this.#suffix(operand)) {
      checkNesting(++depth);
      operand = longer;
    }
    if (!signs) return operand;
    const signed = (value: number, sign: string): number =>
      sign === '!' ? Number(!value) : sign === '-' ? 0 - value : value;
    return (vim) => signs.reduceRight(signed, toNumber(operand(vim)));
  }

  /** Reads an index, slice, member, call or method call of `base`, if one follows. */
  #suffix(base: Expression): Expression | undefined {
    const { reader } = this;
    if (reader.take(/\[/y)) {
      const first = reader.next(/(?=:)/y) === undefined ? this.expression() : () => 0;
      const isSlice = reader.next(/:/y);
      const last = isSlice && reader.next(/(?=\])/y) === undefined ? this.expression() : () => -1;
      reader.expect(/\]/y, '"]"');
      if (isSlice) return (vim) => sliceOf(base(vim), toNumber(first(vim)), toNumber(last(vim)));
      return (vim) => itemOf(base(vim), first(vim));
    }
    if (reader.next(/->/y)) {
      const name = this.name();
      reader.expect(/\(/y, '"("');
      const values = this.#arguments();
      return (vim) => vim.call(name(vim), [base(vim), ...values(vim)]);
    }
    if (reader.take(/\(/y)) {
      const values = this.#arguments();
      return (vim) => vim.call(base(vim), values(vim));
    }
    const key = reader.take(/\.\w+(?![\w:#{])/y)?.slice(1);
    if (!key) return undefined;
    // Only the value before the dot tells a member from a concatenation.
    const values = reader.take(/\(/y) && this.#arguments();
    const index = reader.char === '[' ? this.#suffix(() => subject) : undefined;
    let subject: Value = 0;
    return (vim) => {
      const owner = base(vim);
      if (owner instanceof Map)
        subject = values ? vim.call(itemOf(owner, key), values(vim), owner) : itemOf(owner, key);
      else subject = values ? vim.call(key, values(vim)) : /^\d/.test(key) ? key : vim.variables.get(key);
      const value = index ? index(vim) : subject;
      return owner instanceof Map ? value : calculate(vim, '.', owner, value);
    };
  }

  #items<Item>(closer: RegExp, item: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.reader.next(closer)) {
      items.push(item());
      if (this.reader.next(/,/y)) continue;
      this.reader.expect(closer, 'a comma or a closing bracket');
      break;
    }
    return items;
  }

  #arguments(closer = /\)/y): Expression<Value[]> {
    const items = this.#items(closer, () => this.expression());
    return (vim) => items.map((item) => item(vim));
  }

  #dictionary(hasBareKeys: boolean): Expression {
    const entries = this.#items(/\}/y, (): [Expression, Expression] => {
      const bare = hasBareKeys && this.reader.expect(/[\w-]+/y, 'a key');
      const key = bare ? () => bare : this.expression();
      this.reader.expect(/:/y, '":" in a dictionary');
      return [key, this.expression()];
    });
    return (vim) => new Map(entries.map(([key, value]) => [toText(key(vim)), value(vim)]));
  }

  /** The rest of `$'a{b}c'`, after its opening quote. */
  #interpolation(quote: string): Expression {
    const { reader } = this;
    const parts: Expression[] = [];
    for (;;) {
      const written = reader.take(quote === '"' ? /(?:\{\{|\\.|[^"{])*/sy : /(?:\{\{|''|[^'{])*/y) ?? '';
      const text = unquote(quote + written.replace(/([{}])\1/g, '$1') + quote);
      parts.push(() => text);
      if (!reader.take(/\{/y)) break;
      parts.push(this.expression());
      reader.expect(/\}/y, '"}"');
    }
    reader.expect(/['"]/y, 'a closing quote');
    return (vim) => parts.reduce<Value>((text, part) => calculate(vim, '.', text, part(vim)), '');
  }

  #primary(): Expression {
    const { reader } = this;
    const opening = reader.next(/\$['"]/y);
    if (opening) return this.#interpolation(opening.charAt(1));
    const quoted = reader.next(/'[^']*(?:''[^']*)*'|"[^"\\]*(?:\\.[^"\\]*)*"/sy);
    const digits = quoted ? undefined : reader.next(/0x[\da-f]+|0[bo]\d+|\d+(?:\.\d+(?:e[-+]?\d+)?(?![.\w]))?/iy);
    if (quoted?.includes('\\<')) return (vim) => unquote(quoted, vim.host.editor?.keyText);
    if (quoted || digits) {
      const value = quoted ? unquote(quoted) : digits?.includes('.') ? Number(digits) : toNumber(digits);
      return () => value;
    }
    if (reader.next(/\(/y)) {
      const inner = this.expression();
      reader.expect(/\)/y, '")"');
      return inner;
    }
    if (reader.next(/\[/y)) return this.#arguments(/\]/y);
    const head = reader.next(/\{[\w\s,.]*->/y);
    if (head) {
      const body = this.expression();
      reader.expect(/\}/y, '"}"');
      return (vim) => vim.lambda(head.match(/\w+/g) ?? [], body);
    }
    const brace = reader.next(/#?\{(?![\w:]+\})/y);
    if (brace) return this.#dictionary(brace === '#{');
    const special = reader.next(/&(?:[lg]:)?\w+|\$\w+|@./y);
    if (special) return (vim) => vim.variables.get(special);
    const name = this.name();
    const values = reader.next(/\(/y) && this.#arguments();
    if (values) return (vim) => vim.call(name(vim), values(vim));
    return (vim) => {
      const variable = name(vim);
      if (variable.includes('#') && vim.variables.find(variable) === undefined) vim.autoload(variable);
      return vim.variables.get(variable);
    };
  }
}
