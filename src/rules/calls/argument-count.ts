import { plural } from '../../base/text.ts';
import type { CallTarget } from '../../flow/result.ts';
import type { CallLike } from '../../syntax/tree.ts';
import { CALLS, type Rule, visitEach } from '../rule.ts';
import { someSubclass } from '../support/certainty.ts';
import { calleeName, calleeSpan, declaredAt, listed } from '../support/describe.ts';
import { checkedTarget, gradeOfTarget } from './checked-call.ts';

export const tooFewArguments: Rule = {
  code: 'php/too-few-arguments',
  severity: 'error',
  level: 0,
  underKphp: 'dropped',
  explanation: 'A call leaves out a parameter that has no default, so PHP throws. Pass it, or give it a default.',
  bad: 'function area(int $width, int $height): int { return $width * $height; }\necho area(3);',
  good: 'function area(int $width, int $height): int { return $width * $height; }\necho area(3, 4);',
  visit: visitEach(CALLS, (call, context) => {
    const target = checkedTarget(call, context);
    if (!target || !mayLackArguments(call, target)) return;
    const { params, symbol } = target.signature;
    const names = new Set(call.args.map(({ name }) => name?.name));
    const positional = call.args.filter(({ name }) => !name).length;
    const missing = params.filter(
      ({ name, isOptional }, index) => !isOptional && index >= positional && !names.has(name),
    );
    // A misspelt name is the same fault, and has its own finding.
    const isMisnamed = target.args.some(({ argument, parameter }) => argument.name && !parameter);
    const grade = missing.length > 0 && !isMisnamed && gradeOfTarget(call, target, context);
    if (!grade) return;
    const what = missing.every(({ name }) => name)
      ? listed(missing.map(({ name }) => `$${name}`))
      : plural(missing.length, 'more argument');
    const message = `Too few arguments for ${calleeName(symbol)}; pass ${what}`;
    context.report(calleeSpan(call), message, { ...grade, related: declaredAt(symbol) });
  }),
};

export const tooManyArguments: Rule = {
  code: 'php/too-many-arguments',
  severity: 'error',
  level: 0,
  underKphp: 'dropped',
  explanation:
    "A call passes more arguments than there are parameters. PHP's own functions throw; others ignore the rest, so for them it is a warning. Functions that call `func_get_args()` are left alone.",
  bad: "echo strlen('abc', 'UTF-8');",
  good: "echo mb_strlen('abc', 'UTF-8');",
  visit: visitEach(CALLS, (call, context) => {
    const target = call.args.length > 0 && checkedTarget(call, context);
    if (!target || call.args.length <= target.signature.params.length) return;
    const { params, symbol } = target.signature;
    if (params.at(-1)?.isVariadic || symbol?.readsExtraArgs || (!symbol && call.kind !== 'new')) return;
    const extra = call.args.slice(params.length).filter(({ name, unpack }) => !name && !unpack);
    const [first] = extra;
    const grade = first && gradeOfTarget(call, target, context);
    if (!grade) return;
    const owner = call.kind === 'new' ? undefined : target.method?.member?.declaringClass;
    const isOverridden =
      owner &&
      symbol &&
      someSubclass(context, owner, (info) => {
        const override = info.findMethod(symbol.name)?.symbol;
        return override !== undefined && (override.params.length > params.length || override.readsExtraArgs === true);
      });
    const message = symbol
      ? `${calleeName(symbol)} takes ${params.at(-1)?.isOptional ? 'at most ' : ''}${plural(params.length, 'argument')}, not ${call.args.length}`
      : 'The class has no constructor, so it takes no arguments';
    const isThrown = symbol?.builtin !== undefined && !(symbol.kind === 'method' && symbol.isAbstract);
    context.report({ start: first.start, end: (extra.at(-1) ?? first).end }, message, {
      level: isOverridden ? 2 : grade.level,
      severity: isThrown ? grade.severity : 'warning',
      related: declaredAt(symbol),
    });
  }),
};

function mayLackArguments({ args }: CallLike, { signature }: CallTarget): boolean {
  const isEnough = !args.at(-1)?.name && (signature.params[args.length]?.isOptional ?? true);
  return !isEnough && !args.some(({ unpack }) => unpack);
}
