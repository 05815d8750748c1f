import { CALLS, type Rule, visitEach } from '../rule.ts';
import { someSubclass } from '../support/certainty.ts';
import { calleeName, declaredAt } from '../support/describe.ts';
import { reportMisspelt } from '../support/fixes.ts';
import { checkedTarget, gradeOfTarget } from './checked-call.ts';

export const namedArgument: Rule = {
  code: 'php/named-argument',
  severity: 'error',
  level: 0,
  underKphp: 'dropped',
  explanation:
    'A named argument matches no parameter, or one that the call has filled already. PHP throws in both cases.',
  bad: "echo str_pad('7', size: 3);",
  good: "echo str_pad('7', length: 3);",
  visit: visitEach(CALLS, (call, context) => {
    const target = call.args.at(-1)?.name && checkedTarget(call, context);
    if (!target) return;
    const { params, symbol } = target.signature;
    const grade = gradeOfTarget(call, target, context);
    if (!grade || params.some(({ name }) => name === '')) return;
    const known = params.filter(({ isVariadic }) => !isVariadic).map(({ name }) => name);
    const filled = new Set(known.slice(0, call.args.filter(({ name, unpack }) => !name && !unpack).length));
    const owner = call.kind === 'new' ? undefined : target.method?.member?.declaringClass;
    for (const { name: label } of call.args) {
      if (!label) continue;
      const { name } = label;
      if (filled.has(name))
        context.report(label, `$${name} of ${calleeName(symbol)} is passed twice; remove one`, grade);
      else if (!known.includes(name) && !params.at(-1)?.isVariadic) {
        const isRenamed =
          owner &&
          symbol &&
          someSubclass(
            context,
            owner,
            (info) => info.findMethod(symbol.name)?.symbol.params.some((param) => param.name === name) ?? false,
          );
        const details = { ...grade, level: isRenamed ? 2 : grade.level, related: declaredAt(symbol) };
        reportMisspelt(context, label, `${calleeName(symbol)} has no parameter $${name}`, { name, known }, details);
      }
      filled.add(name);
    }
  }),
};
