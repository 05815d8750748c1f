import { CALLS, type Level, type Rule, visitEach } from '../rule.ts';
import { calleeName, declaredAt } from '../support/describe.ts';
import { findMismatch } from '../support/mismatch.ts';
import { checkedTarget, gradeOfTarget } from './checked-call.ts';

export const argumentType: Rule = {
  code: 'php/argument-type',
  severity: 'error',
  level: 0,
  underKphp: 'dropped',
  explanation:
    'An argument does not fit its parameter. Level 0 reports a value that PHP is sure to refuse, after the conversions that it makes without `strict_types`. Level 1 adds types from PHPDoc, on either side; level 2 a value that fits only sometimes, such as a nullable one or a parent class; level 3 `mixed`.',
  bad: "function greet(string $name): void { echo $name; }\ngreet(['Ann']);",
  good: "function greet(string $name): void { echo $name; }\ngreet('Ann');",
  visit: visitEach(CALLS, (call, context) => {
    const target = call.args.length > 0 && checkedTarget(call, context);
    if (!target) return;
    const { symbol, params } = target.signature;
    if (context.settings.level === 0 && !params.some(({ nativeType }) => nativeType)) return;
    const coercion = { strictTypes: context.tree.strictTypes, isBuiltin: symbol?.builtin !== undefined };
    for (const { argument, parameter, expected } of target.args) {
      // Inference gives a variable that is passed by reference the type that it has after the call.
      if (!parameter || argument.unpack || parameter.byRef) continue;
      const mismatch = findMismatch(context, argument.value, {
        native: parameter.nativeType,
        declared: expected,
        coercion,
      });
      const grade = mismatch && gradeOfTarget(call, target, context);
      if (!grade) continue;
      const name = parameter.name ? ` $${parameter.name}` : '';
      const message = `Cannot pass ${mismatch.given} to ${mismatch.expected}${name} of ${calleeName(symbol)}${mismatch.advice}`;
      const level = Math.max(mismatch.level, grade.level ?? 0) as Level;
      context.report(argument.value, message, { ...grade, level, related: declaredAt(symbol) });
    }
  }),
};
