import { checkNesting, fail } from '../base/errors.ts';
import { itemOf, sliceOf } from '../base/items.ts';
import type { Reader } from '../base/reader.ts';
import {
  type Dictionary,
  Float,
  Funcref,
  integerOf,
  isEmpty,
  isInteger,
  isTrue,
  toInteger,
  toNumber,
  toText,
  type Value,
} from '../base/values.ts';
import { toDisplay } from '../base/writing.ts';
import { bindTo, call, funcrefOf, lambdaOf, mostArguments } from '../run/calls.ts';
import type { Expression, Interpreter } from '../run/interpreter.ts';
import { chainOf, type Operand, type Suffix } from './chain.ts';
import { calculate, compare } from './operators.ts';
import { unquote } from './strings.ts';

/** Which argument the value before `->` is for a function, counted from 0. */
const baseIndex = (name: string): number =>
  /^((append|set)bufline|set(buf|win|tab)var|assert_inrange)$/.test(name)
    ? 2
    : Number(
        /^(append|setline|printf|set(reg|pos|charpos|env)|histadd|complete|win_execute|assert_(not)?(equal|match))$/.test(
          name,
        ),
      );

/** The variable of a name. One with a `#` may come from an autoload file. */
function variableOf(vim: Interpreter, name: string): Value {
  if (name.includes('#') && vim.variables.find(name) === undefined) vim.autoload(name);
  return vim.variables.get(name);
}

const toCallee = (value: Value): Funcref => (value instanceof Funcref ? value : fail('E1085: Not a callable type'));

/** Reads expressions by recursive descent, into closures. */
export class ExpressionParser {
  #depth = 0;

  constructor(private readonly reader: Reader) {}

  /** A whole expression. */
  expression(): Expression {
    checkNesting(++this.#depth, 'E1169');
    let result = this.#logical(/\|\|/y, true, () => this.#logical(/&&/y, false, () => this.#comparison()));
    const test = result;
    if (this.reader.next(/\?\?/y)) {
      const otherwise = this.expression();
      result = (vim) => [test(vim)].find((value) => !isEmpty(value)) ?? otherwise(vim);
    } else if (this.reader.next(/\?/y)) {
      const then = this.expression();
      this.#expect(/:/y, "E109: Missing ':' after '?'");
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
    const start = reader.next(/\x80?<S(?:ID|NR)>[\w#]*|[abglstvw]:[\w#]*|[a-zA-Z_][\w#]*|<sid>\w*|<Sid>\w*|(?=\{)/y);
    if (start === undefined) fail(`E15: Invalid expression: "${reader.rest.trim() || reader.text.trim()}"`);
    while (reader.take(/\{/y)) {
      parts.push(this.expression());
      this.#expect(/\}/y, `E15: Invalid expression: "${reader.text.trim()}"`);
      const text = reader.take(/[\w#:]*/y) ?? '';
      parts.push(() => text);
    }
    const prefix = start.replace(/^<SID>/i, 's:');
    return parts.length
      ? (vim) => parts.reduce<string>((name, part) => name + toText(part(vim)), prefix)
      : () => prefix;
  }

  /** The arguments of a call, after its opening bracket. */
  arguments(): Expression<Value[]> {
    const items = this.#items(/\)/y, `E116: Invalid arguments for function: ${this.reader.text.trim()}`, () =>
      this.expression(),
    );
    if (items.length > mostArguments) fail('E740: Too many arguments for function');
    return (vim) => items.map((item) => item(vim));
  }

  #expect(syntax: RegExp, error: string): string {
    return this.reader.next(syntax) ?? fail(error);
  }

  #logical(operator: RegExp, decisive: boolean, operand: () => Expression): Expression {
    const operands = [operand()];
    while (this.reader.next(operator)) operands.push(operand());
    if (operands.length === 1) return operands[0] as Expression;
    return (vim) => Number(operands.some((each) => isTrue(each(vim)) === decisive) === decisive);
  }

  #comparison(): Expression {
    const left = this.#shift();
    const operator = this.reader.next(/[=!][=~]|[<>]=?|is(?:not)?\b/y);
    if (!operator) return left;
    const cases = this.reader.take(/[#?]/y) ?? '';
    const right = this.#shift();
    return (vim) => Number(compare(vim, operator, cases, left(vim), right(vim)));
  }

  #shift(): Expression {
    let result = this.#chain();
    for (let sign = this.reader.next(/<<|>>/y); sign; sign = this.reader.next(/<<|>>/y)) {
      const [left, right, isLeft] = [result, this.#chain(), sign === '<<'];
      result = (vim) => {
        const [bits, by] = [left(vim), right(vim)];
        if (!isInteger(bits) || !isInteger(by)) fail('E1282: Bitshift operands must be numbers');
        if (by < 0) fail('E1283: Bitshift amount must be a positive number');
        return by > 63 ? 0 : integerOf(BigInt.asUintN(64, BigInt(bits)) << BigInt(isLeft ? by : -by));
      };
    }
    return result;
  }

  #chain(): Expression {
    const { reader } = this;
    const operands: Operand[] = [];
    for (let operator: string | undefined = ''; operator !== undefined; operator = reader.next(/[-+*/%]|\.\.?/y)) {
      const signs = reader.next(/(?:(?!-[\d.]+->)[-+!][ \t]*)+/y)?.match(/\S/g) ?? [];
      const isLiteral = /['"\d]/.test(reader.skipBlanks().char);
      const primary = this.#primary(operator[0] === '.');
      const suffixes: Suffix[] = [];
      for (let suffix = this.#suffix(isLiteral); suffix; suffix = this.#suffix(false)) suffixes.push(suffix);
      operands.push({ operator, signs, primary, suffixes });
    }
    return chainOf(operands);
  }

  #index(): Suffix {
    const { reader } = this;
    const first = reader.next(/(?=:)/y) === undefined ? this.expression() : () => 0;
    const isSlice = reader.next(/:/y);
    const last = isSlice && reader.next(/(?=\])/y) === undefined ? this.expression() : () => -1;
    this.#expect(/\]/y, "E111: Missing ']'");
    if (isSlice) return { apply: (vim, value) => sliceOf(value, toNumber(first(vim)), toNumber(last(vim))) };
    return { apply: (vim, value) => bindTo(vim, itemOf(value, first(vim)), value) };
  }

  #method(): Suffix {
    const { reader } = this;
    if (/\s/.test(reader.char)) fail('E274: No white space allowed before parenthesis');
    let callee: Expression = reader.char === '{' || reader.char === '(' ? this.#primary(false) : this.name();
    for (let key = reader.take(/\.\w+/y); key; key = reader.take(/\.\w+/y)) {
      const [owner, member] = [callee, key.slice(1)];
      callee = (vim) => {
        const found = owner(vim);
        const dictionary = typeof found === 'string' ? variableOf(vim, found) : found;
        return bindTo(vim, itemOf(dictionary, member), dictionary);
      };
    }
    if (reader.take(/\s+\(/y)) fail('E274: No white space allowed before parenthesis');
    if (!reader.take(/\(/y)) fail(`E107: Missing parentheses: ${reader.text.trim()}`);
    const values = this.arguments();
    return {
      apply(vim, base) {
        const reference = funcrefOf(vim, callee(vim));
        const all = values(vim);
        all.splice(baseIndex(reference.name), 0, base);
        return call(vim, reference, all);
      },
    };
  }

  #suffix(followsLiteral: boolean): Suffix | undefined {
    const { reader } = this;
    if (reader.take(/\[/y)) return this.#index();
    if (reader.next(/->/y)) return this.#method();
    if (followsLiteral) return undefined;
    if (reader.take(/\(/y)) {
      const values = this.arguments();
      return { apply: (vim, value) => call(vim, toCallee(value), values(vim)) };
    }
    const key = reader.take(/\.(?![abglstvw]:[\w{])\w+(?![\w#{])/y)?.slice(1);
    if (!key) return undefined;
    const isCall = reader.char === '(';
    return {
      apply: (vim, owner) => bindTo(vim, itemOf(owner, key), owner),
      asOperand: (vim) => (/^\d/.test(key) ? toInteger(key) : isCall ? funcrefOf(vim, key) : vim.variables.get(key)),
    };
  }

  #items<Item>(closer: RegExp, error: string, item: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.reader.next(closer)) {
      if (!this.reader.skipBlanks().char) fail(error);
      items.push(item());
      if (this.reader.next(/,/y)) continue;
      this.#expect(closer, error);
      break;
    }
    return items;
  }

  #dictionary(hasBareKeys: boolean): Expression {
    const entries = this.#items(/\}/y, 'E722: Missing comma in Dictionary', (): [Expression, Expression] => {
      const bare = hasBareKeys && this.#expect(/[\w-]+/y, `E15: Invalid expression: "${this.reader.rest}"`);
      const key = bare ? () => bare : this.expression();
      this.#expect(/:/y, `E720: Missing colon in Dictionary: ${this.reader.rest}`);
      return [key, this.expression()];
    });
    return (vim) => {
      const dictionary: Dictionary = new Map();
      for (const [key, value] of entries) {
        const name = toText(key(vim));
        dictionary.set(dictionary.has(name) ? fail(`E721: Duplicate key in Dictionary: "${name}"`) : name, value(vim));
      }
      return dictionary;
    };
  }

  /** The rest of `$'a{b}c'`, after its opening quote. */
  #interpolation(quote: string): Expression {
    const { reader } = this;
    const parts: Expression[] = [];
    for (;;) {
      const written = reader.take(quote === '"' ? /(?:\{\{|\\.|[^"{])*/sy : /(?:\{\{|''|[^'{])*/y) ?? '';
      parts.push((vim) => unquote(quote + written.replace(/([{}])\1/g, '$1') + quote, vim.host.editor?.keyText));
      if (!reader.take(/\{/y)) break;
      parts.push(this.expression());
      this.#expect(/\}/y, "E1279: Missing '}'");
    }
    this.#expect(/['"]/y, 'E114: Missing quote');
    return (vim) => parts.reduce<Value>((text, part) => calculate(vim, '.', text, toDisplay(part(vim))), '');
  }

  /** After a dot, `1.2` is no Float. */
  #literal(wantsText: boolean): Expression | undefined {
    const { reader } = this;
    const opening = reader.next(/\$['"]/y);
    if (opening) return this.#interpolation(opening.charAt(1));
    const quoted = reader.next(/'[^']*(?:''[^']*)*'|"[^"\\]*(?:\\.[^"\\]*)*"/sy);
    if (quoted?.includes('\\<')) return (vim) => unquote(quoted, vim.host.editor?.keyText);
    if (!quoted && /['"]/.test(reader.char)) fail(`E11${reader.char === '"' ? 4 : 5}: Missing quote: ${reader.rest}`);
    if (reader.take(/0z/iy)) fail('Blobs are not supported');
    const float = quoted || wantsText ? undefined : reader.take(/-?\d+\.\d+(?:e[-+]?\d+)?(?![.\w])/iy);
    const digits = quoted || float ? undefined : reader.take(/-?(?:0x[\da-f]+|0b[01]+|0o[0-7]+|\d+)/iy);
    const value = quoted ? unquote(quoted) : float ? new Float(Number(float)) : digits && toInteger(digits);
    return value === undefined ? undefined : () => value;
  }

  /** Whether a brace starts `{expression}`, which is part of a name, and no dictionary. */
  #startsName(): boolean {
    const { reader } = this;
    const { at } = reader;
    const isName =
      !!reader.take(/\{(?!\s*(?:\}|(?:'[^']*'|"[^"]*"|\d+)\s*:))/y) && !!this.expression() && !!reader.next(/\}/y);
    reader.at = at;
    return isName;
  }

  #primary(wantsText: boolean): Expression {
    const { reader } = this;
    const literal = this.#literal(wantsText);
    if (literal) return literal;
    if (reader.next(/\(/y)) {
      const inner = this.expression();
      this.#expect(/\)/y, "E110: Missing ')'");
      return inner;
    }
    if (reader.next(/\[/y)) {
      const items = this.#items(/\]/y, 'E696: Missing comma in List', () => this.expression());
      return (vim) => items.map((item) => item(vim));
    }
    const head = reader.next(/\{[\w\s,.]*->/y);
    if (head) {
      const body = this.expression();
      this.#expect(/\}/y, 'E451: Expected }');
      return (vim) => lambdaOf(vim, head.match(/\w+/g) ?? [], body);
    }
    const brace = this.#startsName() ? undefined : reader.next(/#?\{/y);
    if (brace) return this.#dictionary(brace === '#{');
    const special = reader.next(/&(?:[lg]:)?(?:t_..|\w+)|\$\w+|@./y);
    if (special) return (vim) => vim.variables.get(special);
    const name = this.name();
    const values = reader.next(/\(/y) && this.arguments();
    return values ? (vim) => call(vim, funcrefOf(vim, name(vim)), values(vim)) : (vim) => variableOf(vim, name(vim));
  }
}
