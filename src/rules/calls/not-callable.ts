import { type Atom, everyAtom } from '../../types/type.ts';
import { generalise } from '../../types/widen.ts';
import type { Rule, RuleContext } from '../rule.ts';
import { typeName } from '../support/describe.ts';
import { isSurelyWithout } from '../values/objects.ts';

export const notCallable: Rule = {
  code: 'php/not-callable',
  severity: 'error',
  level: 0,
  underKphp: 'dropped',
  explanation: 'A value is called that is no closure, function name, array callable or object with `__invoke`.',
  bad: '$limit = 10;\necho $limit();',
  good: '$limit = fn () => 10;\necho $limit();',
  visit: {
    call({ callee }, context) {
      if (callee.kind === 'name') return;
      const type = context.flow.typeOf(callee);
      if (!everyAtom(type, (atom) => isNeverCallable(atom, context))) return;
      const level = context.flow.isCertain(callee) ? 0 : 1;
      context.report(callee, `Cannot call ${typeName(generalise(type))}, which is not callable`, { level });
    },
  },
};

function isNeverCallable(atom: Atom, context: RuleContext): boolean {
  if (atom.kind !== 'object') return ['null', 'bool', 'int', 'float', 'resource'].includes(atom.kind);
  return isSurelyWithout(context, atom, (info) => info.name === 'Closure' || info.findMethod('__invoke') !== undefined);
}
