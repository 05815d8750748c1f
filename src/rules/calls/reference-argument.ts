import type { Expr } from '../../syntax/tree.ts';
import { CALLS, type Rule, type RuleContext, visitEach } from '../rule.ts';
import { calleeName } from '../support/describe.ts';
import { checkedTarget, gradeOfTarget } from './checked-call.ts';

export const referenceArgument: Rule = {
  code: 'php/reference-argument',
  severity: 'error',
  level: 0,
  underKphp: 'dropped',
  explanation:
    'Something other than a variable, element or property is passed to a parameter that takes a reference. PHP throws for a literal or an operation, and gives a notice for the result of a call. Store the value in a variable first.',
  bad: "echo array_pop(['a', 'b']);",
  good: "$letters = ['a', 'b'];\necho array_pop($letters);",
  visit: visitEach(CALLS, (call, context) => {
    const target = checkedTarget(call, context);
    if (!target?.signature.params.some(({ byRef }) => byRef)) return;
    const { symbol } = target.signature;
    for (const { argument, parameter } of target.args) {
      if (!parameter?.byRef || argument.unpack) continue;
      const outcome = outcomeOf(argument.value, context);
      const grade = outcome !== 'works' && gradeOfTarget(call, target, context);
      if (!grade) continue;
      const message = `$${parameter.name} of ${calleeName(symbol)} takes a reference; store the value in a variable first`;
      context.report(argument.value, message, outcome === 'notice' ? { ...grade, severity: 'warning' } : grade);
    }
  }),
};

function outcomeOf(value: Expr, { flow }: RuleContext): 'works' | 'notice' | 'throws' {
  switch (value.kind) {
    case 'variable':
    case 'variableVariable':
    case 'offset':
    case 'propertyFetch':
    case 'staticPropertyFetch':
    case 'missing':
      return 'works';
    case 'call':
    case 'methodCall':
    case 'staticCall': {
      const symbol = flow.callOf(value)?.targets[0]?.signature.symbol;
      return symbol && !symbol.returnsByRef ? 'notice' : 'works';
    }
    case 'assign':
      return value.byRef ? 'works' : 'notice';
    case 'new':
    case 'unary':
      return 'notice';
    default:
      return 'throws';
  }
}
