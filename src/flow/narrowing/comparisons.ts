import type { BinaryOperator, Expr } from '../../syntax/tree.ts';
import { narrowByEquality, narrowByOrder, type Ordering } from '../../types/compare.ts';
import { intersect, subtract } from '../../types/narrow.ts';
import { isSingleValue } from '../../types/values.ts';
import type { Analyser } from '../analyser.ts';
import { literalType } from '../recording.ts';
import { type Change, narrow } from './narrow.ts';

const NEGATED: Record<Ordering, Ordering> = { '<': '>=', '<=': '>', '>': '<=', '>=': '<' };
const MIRRORED: Record<Ordering, Ordering> = { '<': '>', '<=': '>=', '>': '<', '>=': '<=' };

export function narrowByComparison(
  analyser: Analyser,
  operator: BinaryOperator,
  left: Expr,
  right: Expr,
  outcome: boolean,
): void {
  narrowOperand(analyser, operator, left, right, outcome);
  narrowOperand(analyser, operator in MIRRORED ? MIRRORED[operator as Ordering] : operator, right, left, outcome);
}

function narrowOperand(
  analyser: Analyser,
  operator: BinaryOperator,
  operand: Expr,
  other: Expr,
  outcome: boolean,
): void {
  if (literalType(operand)) return;
  const change = changeBy(analyser, operator, other, outcome);
  if (change) narrow(analyser, operand, change, analyser.record.doubtOf(other));
}

function changeBy(analyser: Analyser, operator: BinaryOperator, other: Expr, outcome: boolean): Change | undefined {
  const { codebase } = analyser;
  const value = analyser.typeOf(other);
  if (value.kind === 'never' || (value.kind === 'mixed' && !value.without)) return undefined;
  switch (operator) {
    case '===':
    case '!==':
      if (outcome === (operator === '===')) return (type) => intersect(codebase, type, value);
      return isSingleValue(value) ? (type) => subtract(codebase, type, value) : undefined;
    case '==':
    case '!=':
      return (type) => narrowByEquality(codebase, type, value, outcome === (operator === '=='));
    case '<':
    case '<=':
    case '>':
    case '>=':
      return (type) => narrowByOrder(codebase, type, outcome ? operator : NEGATED[operator], value);
    default:
      return undefined;
  }
}
