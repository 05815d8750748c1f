// Expressions that evaluate one of several operands.
import type { Expr, Match, Ternary } from '../../syntax/tree.ts';
import { withoutNull } from '../../types/narrow.ts';
import { truthOf, truthyPart } from '../../types/truthiness.ts';
import { NEVER, type Type } from '../../types/type.ts';
import { join } from '../../types/union.ts';
import type { Analyser } from '../analyser.ts';
import { condition, split } from '../narrowing/condition.ts';
import { narrowByIsset } from '../narrowing/isset.ts';
import { Subject } from '../narrowing/subject.ts';
import { merge, mergeAll } from '../state/merge.ts';
import type { Scope } from '../state/scope.ts';
import { Doubt, greaterDoubt } from '../symbols/declared-type.ts';
import { evaluate } from './evaluate.ts';
import { evaluateQuietly, isSet } from './isset.ts';

export function evaluateTernary(analyser: Analyser, expr: Ternary): Type {
  const { whenTrue, whenFalse } = condition(analyser, expr.condition);
  const tested = analyser.typeOf(expr.condition);
  const truth = truthOf(tested);
  // The condition's doubt matters only if it picks the result, or is the result.
  if (expr.whenTrue) analyser.doubt = truth !== undefined && analyser.doubt !== Doubt.none ? Doubt.all : Doubt.none;
  analyser.scope = whenTrue;
  const first = expr.whenTrue ? evaluate(analyser, expr.whenTrue) : truthyPart(tested);
  const afterFirst = analyser.scope;
  analyser.scope = whenFalse;
  const second = evaluate(analyser, expr.whenFalse);
  analyser.scope = merge(analyser, afterFirst, analyser.scope);
  if (truth !== undefined && !isSetting(expr.condition)) return truth ? first : second;
  return join(analyser.codebase, first, second);
}

/** Code that asks for a constant is written for each of its values. */
function isSetting({ kind }: Expr): boolean {
  return kind === 'constant' || kind === 'classConstantFetch';
}

export function coalesce(analyser: Analyser, left: Expr, right: Expr): Type {
  const present = withoutNull(evaluateQuietly(analyser, left));
  const answer = isSet(analyser, left);
  const leftDoubt = analyser.doubt;
  const { whenTrue, whenFalse } = split(analyser, leftDoubt === Doubt.none ? answer : undefined, (outcome) =>
    narrowByIsset(analyser, left, outcome),
  );
  analyser.scope = whenFalse;
  const fallback = evaluate(analyser, right);
  analyser.scope = merge(analyser, whenTrue, analyser.scope);
  if (answer === undefined) return join(analyser.codebase, present, fallback);
  if (leftDoubt !== Doubt.none) analyser.doubt = Doubt.all;
  return answer ? present : fallback;
}

export function evaluateMatch(analyser: Analyser, expr: Match): Type {
  const subject = new Subject(analyser, expr.subject, '===');
  const { reach } = analyser.scope;
  const ends: Scope[] = [];
  let type: Type = NEVER;
  let doubt: Doubt = Doubt.none;
  const evaluateArm = (scope: Scope, body: Expr): void => {
    const rest = analyser.scope;
    analyser.scope = scope;
    const result = evaluate(analyser, body);
    if (scope.reach === reach) type = join(analyser.codebase, type, result);
    doubt = greaterDoubt(doubt, analyser.record.doubtOf(body));
    ends.push(analyser.scope);
    analyser.scope = rest;
  };
  for (const { conditions, body } of expr.arms) {
    const matched = conditions?.map((test) => subject.test(test));
    const last = matched?.pop();
    if (matched && last) evaluateArm(mergeAll(analyser, matched, last), body);
  }
  const fallback = expr.arms.find(({ conditions }) => !conditions);
  if (fallback) evaluateArm(analyser.scope.fork(), fallback.body);
  else if (!subject.isExhausted) analyser.mayThrow();
  analyser.record.unhandled.set(expr, fallback ? NEVER : subject.remaining);
  analyser.end();
  analyser.scope = mergeAll(analyser, ends, analyser.scope);
  analyser.doubt = doubt;
  return type;
}
