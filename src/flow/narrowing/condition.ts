// Evaluating an expression as a condition, which gives a state for each outcome.

import type { Binary, Expr } from '../../syntax/tree.ts';
import { boolOf } from '../../types/casts.ts';
import { truthOf } from '../../types/truthiness.ts';
import type { Type } from '../../types/type.ts';
import type { Analyser } from '../analyser.ts';
import { evaluate } from '../expressions/evaluate.ts';
import { mergeRemembering } from '../state/implications.ts';
import { merge } from '../state/merge.ts';
import { Reach, type Scope } from '../state/scope.ts';
import { Doubt, greaterDoubt, lesserDoubt } from '../symbols/declared-type.ts';
import { narrowByTruth } from './narrow.ts';

export interface Branches {
  readonly whenTrue: Scope;
  readonly whenFalse: Scope;
}

export function isLogical({ operator }: Binary): boolean {
  return operator === '&&' || operator === '||' || operator === 'and' || operator === 'or';
}

export function isConjunction({ operator }: Binary): boolean {
  return operator === '&&' || operator === 'and';
}

/** The caller must set `analyser.scope` to one of the branches, or to their merge. */
export function condition(analyser: Analyser, expr: Expr): Branches {
  if (expr.kind === 'binary' && isLogical(expr)) return logicalChain(analyser, expr);
  if (expr.kind === 'unary' && expr.operator === '!') {
    const { whenTrue, whenFalse } = condition(analyser, expr.operand);
    const truth = truthOf(analyser.typeOf(expr.operand));
    noteTruth(analyser, expr, truth === undefined ? undefined : !truth, analyser.record.doubtOf(expr.operand));
    return { whenTrue: whenFalse, whenFalse: whenTrue };
  }
  const truth = truthOf(evaluate(analyser, expr));
  const isSure = truth !== undefined && analyser.record.doubtOf(expr) === Doubt.none;
  return split(analyser, isSure ? truth : undefined, (outcome) => narrowByTruth(analyser, expr, outcome));
}

/** For a condition whose value is used. */
export function evaluateCondition(analyser: Analyser, expr: Expr): Type {
  const { whenTrue, whenFalse } = condition(analyser, expr);
  analyser.scope = merge(analyser, whenTrue, whenFalse);
  analyser.doubt = analyser.record.doubtOf(expr);
  return analyser.typeOf(expr);
}

/** Forks the scope and lets `apply` narrow each side. `known` is the outcome, if it is certain. */
export function split(analyser: Analyser, known: boolean | undefined, apply: (outcome: boolean) => void): Branches {
  const { scope: whenFalse, side: outerSide } = analyser;
  const whenTrue = whenFalse.fork();
  const side = 2 * ++analyser.record.conditionCount;
  analyser.scope = whenTrue;
  analyser.side = side;
  apply(true);
  analyser.scope = whenFalse;
  analyser.side = side + 1;
  apply(false);
  analyser.side = outerSide;
  if (known !== undefined) (known ? whenFalse : whenTrue).limit(Reach.impossible);
  return { whenTrue, whenFalse };
}

function noteTruth(analyser: Analyser, expr: Expr, truth: boolean | undefined, doubt: Doubt): void {
  analyser.note(expr, boolOf(truth), truth === undefined ? Doubt.none : lesserDoubt(doubt, Doubt.details));
}

function logicalChain(analyser: Analyser, expr: Binary): Branches {
  const { record } = analyser;
  const chain = [expr];
  let first = expr.left;
  for (; first.kind === 'binary' && isLogical(first); first = first.left) chain.push(first);
  let { whenTrue, whenFalse } = condition(analyser, first);
  for (let link = chain.pop(); link; link = chain.pop()) {
    const isAnd = isConjunction(link);
    analyser.scope = isAnd ? whenTrue : whenFalse;
    const right = condition(analyser, link.right);
    whenTrue = isAnd ? right.whenTrue : mergeRemembering(analyser, whenTrue, right.whenTrue);
    whenFalse = isAnd ? mergeRemembering(analyser, whenFalse, right.whenFalse) : right.whenFalse;
    const a = truthOf(analyser.typeOf(link.left));
    const b = truthOf(analyser.typeOf(link.right));
    const truth = a === !isAnd || b === !isAnd ? !isAnd : a === isAnd && b === isAnd ? isAnd : undefined;
    noteTruth(analyser, link, truth, greaterDoubt(record.doubtOf(link.left), record.doubtOf(link.right)));
  }
  return { whenTrue, whenFalse };
}
