import type { BinaryOperator } from './tree.ts';

/** PHP 8's order, loosest first. */
export enum Precedence {
  /** `throw`, `include` and the body of `fn`. */
  Lowest,
  Or,
  Xor,
  And,
  Print,
  Yield,
  Assignment,
  Ternary,
  Coalesce,
  BooleanOr,
  BooleanAnd,
  BitOr,
  BitXor,
  BitAnd,
  Equality,
  Comparison,
  Pipe,
  Concatenation,
  Shift,
  Additive,
  Multiplicative,
  Not,
  InstanceOf,
  Unary,
  Power,
  Clone,
  Primary,
}

export function binaryPrecedence(operator: BinaryOperator): Precedence {
  switch (operator) {
    case '.':
      return Precedence.Concatenation;
    case '&&':
      return Precedence.BooleanAnd;
    case '||':
      return Precedence.BooleanOr;
    case '===':
    case '!==':
    case '==':
    case '!=':
    case '<=>':
      return Precedence.Equality;
    case '<':
    case '<=':
    case '>':
    case '>=':
      return Precedence.Comparison;
    case '+':
    case '-':
      return Precedence.Additive;
    case '*':
    case '/':
    case '%':
      return Precedence.Multiplicative;
    case '??':
      return Precedence.Coalesce;
    case '|':
      return Precedence.BitOr;
    case '^':
      return Precedence.BitXor;
    case '&':
      return Precedence.BitAnd;
    case '<<':
    case '>>':
      return Precedence.Shift;
    case '**':
      return Precedence.Power;
    case '|>':
      return Precedence.Pipe;
    case 'or':
      return Precedence.Or;
    case 'xor':
      return Precedence.Xor;
    case 'and':
      return Precedence.And;
  }
}

export function associativity(precedence: Precedence): 'left' | 'right' | 'none' {
  if (precedence === Precedence.Coalesce || precedence === Precedence.Power) return 'right';
  return precedence === Precedence.Equality || precedence === Precedence.Comparison ? 'none' : 'left';
}
