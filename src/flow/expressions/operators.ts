import type { Binary, BinaryOperator, InstanceOf } from '../../syntax/tree.ts';
import { arithmetic, concatenate, integerOperation } from '../../types/arithmetic.ts';
import { boolOf } from '../../types/casts.ts';
import { areEqual, areIdentical, compareThreeWay, isOrdered } from '../../types/compare.ts';
import { isSubtype } from '../../types/relations.ts';
import { truthOf } from '../../types/truthiness.ts';
import { BOOL, FALSE, MIXED, OBJECT, TRUE, type Type } from '../../types/type.ts';
import type { Analyser } from '../analyser.ts';
import { resultOfCallable } from '../calls/result.ts';
import { evaluateCondition, isLogical } from '../narrowing/condition.ts';
import { Doubt } from '../symbols/declared-type.ts';
import { coalesce } from './choices.ts';
import { evaluate } from './evaluate.ts';
import { evaluateClassReference } from './properties.ts';

function isEager(expr: Binary): boolean {
  return expr.operator !== '??' && !isLogical(expr);
}

export function evaluateBinary(analyser: Analyser, expr: Binary): Type {
  if (expr.operator === '??') return coalesce(analyser, expr.left, expr.right);
  if (isLogical(expr)) return evaluateCondition(analyser, expr);
  const chain = [expr];
  let first = expr.left;
  for (; first.kind === 'binary' && isEager(first); first = first.left) chain.push(first);
  let type = evaluate(analyser, first);
  for (let link = chain.pop(); link; link = chain.pop()) {
    type = binaryResult(analyser, link.operator, type, evaluate(analyser, link.right));
    if (link !== expr) analyser.note(link, type, analyser.doubt);
  }
  return type;
}

function not(truth: boolean | undefined): boolean | undefined {
  return truth === undefined ? undefined : !truth;
}

/** For an operator that evaluates both its operands. */
export function binaryResult(analyser: Analyser, operator: BinaryOperator, left: Type, right: Type): Type {
  switch (operator) {
    case '+':
    case '-':
    case '*':
    case '/':
    case '**':
      return arithmetic(operator, left, right);
    case '%':
    case '&':
    case '|':
    case '^':
    case '<<':
    case '>>':
      return integerOperation(operator, left, right);
    case '|>':
      analyser.doubt = Doubt.all;
      analyser.mayThrow();
      return resultOfCallable(analyser, right, [left]);
    default:
      analyser.trustKind();
      if (operator === '.') return concatenate(left, right);
      return operator === '<=>' ? compareThreeWay(left, right) : boolOf(comparison(analyser, operator, left, right));
  }
}

function comparison({ codebase }: Analyser, operator: BinaryOperator, left: Type, right: Type): boolean | undefined {
  switch (operator) {
    case '===':
      return areIdentical(codebase, left, right);
    case '!==':
      return not(areIdentical(codebase, left, right));
    case '==':
      return areEqual(left, right);
    case '!=':
      return not(areEqual(left, right));
    case '<':
    case '<=':
    case '>':
    case '>=':
      return isOrdered(operator, left, right);
    default: {
      const a = truthOf(left);
      const b = truthOf(right);
      return a === undefined || b === undefined ? undefined : a !== b;
    }
  }
}

export function evaluateInstanceOf(analyser: Analyser, expr: InstanceOf): Type {
  const operand = evaluate(analyser, expr.operand);
  const instance = evaluateClassReference(analyser, expr.class);
  analyser.trustKind();
  const answer = isSubtype(analyser.codebase, operand, instance === MIXED ? OBJECT : instance);
  if (answer === 'no') return FALSE;
  return answer === 'yes' && expr.class.kind === 'name' && instance !== MIXED && operand.kind !== 'never' ? TRUE : BOOL;
}
