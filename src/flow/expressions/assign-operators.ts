import type { Assign, CompoundAssign, Expr, IncDec, Variable } from '../../syntax/tree.ts';
import { step } from '../../types/arithmetic.ts';
import { ERROR, FALSE, MIXED, NULL, TRUE, type Type } from '../../types/type.ts';
import type { Analyser } from '../analyser.ts';
import { condition } from '../narrowing/condition.ts';
import { mergeRemembering } from '../state/implications.ts';
import { Doubt } from '../symbols/declared-type.ts';
import { assignTo, assignVariable, markAccumulating, shareReference, store } from './assign.ts';
import { coalesce } from './choices.ts';
import { evaluate } from './evaluate.ts';
import { binaryResult } from './operators.ts';

const TESTS = new Set(['&&', '||', 'and', 'or', '===', '!==', '==', '!=', '<', '<=', '>', '>=']);

function isTest(expr: Expr): boolean {
  const { kind } = expr;
  if (kind === 'binary') return TESTS.has(expr.operator);
  if (kind === 'call')
    return (
      expr.callee.kind === 'name' &&
      /^\\?is_(?:array|string|int|null|object|bool|float|numeric)$/.test(expr.callee.text)
    );
  return kind === 'instanceof' || kind === 'isset' || kind === 'empty' || (kind === 'unary' && expr.operator === '!');
}

export function evaluateAssign(analyser: Analyser, { target, value, byRef }: Assign): Type {
  if (byRef) {
    const type = shareReference(analyser, value);
    assignTo(analyser, target, target.kind === 'variable' || type.kind === 'object' ? type : MIXED, Doubt.all);
    if (target.kind === 'variable') analyser.slots.variable(target.name).isShared = true;
    analyser.doubt = Doubt.all;
    return type;
  }
  if (target.kind === 'variable' && isTest(value)) return assignTest(analyser, target, value);
  const evaluated = evaluate(analyser, value);
  const type = evaluated.kind === 'void' ? NULL : evaluated;
  const { doubt } = analyser;
  assignTo(analyser, target, type, doubt);
  analyser.doubt = doubt;
  return target.kind === 'variable' ? analyser.typeOf(target) : type;
}

/** The variable remembers what the test proved, for when it is tested itself. */
function assignTest(analyser: Analyser, target: Variable, test: Expr): Type {
  const { whenTrue, whenFalse } = condition(analyser, test);
  const type = analyser.typeOf(test);
  const slot = analyser.slots.variable(target.name);
  const isOpen = type.kind === 'bool' && type.value === undefined;
  const doubt = type === TRUE || type === FALSE ? analyser.doubt : Doubt.none;
  analyser.scope = whenTrue;
  analyser.assign(slot, isOpen ? TRUE : type, doubt);
  analyser.scope = whenFalse;
  analyser.assign(slot, isOpen ? FALSE : type, doubt);
  analyser.scope = mergeRemembering(analyser, whenTrue, whenFalse);
  if (analyser.annotations?.has(target.name)) assignVariable(analyser, target, type, analyser.doubt);
  else analyser.note(target, type, analyser.doubt);
  return type;
}

export function evaluateCompoundAssign(analyser: Analyser, { operator, target, value }: CompoundAssign): Type {
  let type: Type;
  if (operator === '??') type = coalesce(analyser, target, value);
  else {
    const before = evaluate(analyser, target);
    markAccumulating(analyser, target);
    type = binaryResult(analyser, operator, before === ERROR ? NULL : before, evaluate(analyser, value));
  }
  store(analyser, target, type, analyser.doubt);
  return type;
}

export function evaluateIncDec(analyser: Analyser, { operator, isPrefix, target }: IncDec): Type {
  const before = evaluate(analyser, target);
  markAccumulating(analyser, target);
  // Anything but a number is left as it is, or stepped as text.
  if (before.kind === 'mixed') analyser.doubt = Doubt.all;
  const after = step(before === ERROR ? NULL : before, operator);
  store(analyser, target, after, analyser.doubt);
  return isPrefix ? after : before;
}
