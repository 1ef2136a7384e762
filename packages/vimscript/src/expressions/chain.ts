import type { Value } from '../base/values.ts';
import type { Expression, Interpreter } from '../run/interpreter.ts';
import { calculate, withSign } from './operators.ts';

/** An index, slice, member, call or method call after a value. */
export interface Suffix {
  apply(vim: Interpreter, value: Value): Value;
  /** For `.name`: the name as an operand, which it is after anything but a dictionary. */
  readonly asOperand?: Expression;
}

/** A value in a sum or product, with the operator before it. */
export interface Operand {
  readonly operator: string;
  readonly signs: readonly string[];
  readonly primary: Expression;
  readonly suffixes: readonly Suffix[];
}

/** Sums and products. Only the value before a dot tells a member from a concatenation, so they are grouped as they run. */
export function chainOf(operands: readonly Operand[]): Expression {
  const [first] = operands;
  if (operands.length === 1 && first && !first.signs.length && !first.suffixes.length) return first.primary;
  return (vim) => {
    let sum: Value | undefined;
    let product: Value | undefined;
    let sumOperator = '';
    const take = (operator: string, value: Value): void => {
      if (operator === '*' || operator === '/' || operator === '%')
        product = calculate(vim, operator, product as Value, value);
      else {
        sum = sum === undefined ? product : calculate(vim, sumOperator, sum, product as Value);
        [sumOperator, product] = [operator, value];
      }
    };
    for (let { operator, signs, primary, suffixes } of operands) {
      let value = primary(vim);
      for (const { apply, asOperand } of suffixes) {
        if (!asOperand || value instanceof Map) value = apply(vim, value);
        else {
          take(operator, signs.reduceRight(withSign, value));
          [operator, signs, value] = ['.', [], asOperand(vim)];
        }
      }
      take(operator, signs.reduceRight(withSign, value));
    }
    take('', 0);
    return sum as Value;
  };
}
