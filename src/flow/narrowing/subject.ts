import type { Expr } from '../../syntax/tree.ts';
import { areEqual, areIdentical, narrowByEquality } from '../../types/compare.ts';
import { subtract } from '../../types/narrow.ts';
import { NEVER, TRUE, type Type } from '../../types/type.ts';
import { isSingleValue } from '../../types/values.ts';
import type { Analyser } from '../analyser.ts';
import { evaluate } from '../expressions/evaluate.ts';
import type { Scope } from '../state/scope.ts';
import { Doubt } from '../symbols/declared-type.ts';
import { narrowByComparison } from './comparisons.ts';
import { condition, split } from './condition.ts';

/** The value that a `switch` or `match` compares with each of its cases in turn. */
export class Subject {
  /** What no case so far has taken. */
  remaining: Type;

  constructor(
    private readonly analyser: Analyser,
    private readonly expr: Expr,
    private readonly operator: '==' | '===',
  ) {
    this.remaining = evaluate(analyser, expr);
  }

  get isExhausted(): boolean {
    return this.remaining.kind === 'never';
  }

  /** Gives the state in which the case matches, and leaves the one in which it does not. */
  test(test: Expr): Scope {
    const { analyser, expr, operator, remaining } = this;
    const { codebase, record } = analyser;
    if (expr.kind === 'bool') {
      const { whenTrue, whenFalse } = condition(analyser, test);
      if (expr.value && analyser.typeOf(test) === TRUE) this.remaining = NEVER;
      analyser.scope = expr.value ? whenFalse : whenTrue;
      return expr.value ? whenTrue : whenFalse;
    }
    const value = evaluate(analyser, test);
    const isSure = record.doubtOf(expr) === Doubt.none && record.doubtOf(test) === Doubt.none;
    const outcome = operator === '===' ? areIdentical(codebase, remaining, value) : areEqual(remaining, value);
    const { whenTrue } = split(analyser, isSure ? outcome : undefined, (matches) =>
      narrowByComparison(analyser, operator, expr, test, matches),
    );
    if (operator === '==') this.remaining = narrowByEquality(codebase, remaining, value, false);
    else if (isSingleValue(value)) this.remaining = subtract(codebase, remaining, value);
    return whenTrue;
  }
}
