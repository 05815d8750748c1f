import type { Rule } from '../rule.ts';
import { checkedFrame, passedToUnknown } from './variables.ts';

export const possiblyUndefinedVariable: Rule = {
  code: 'php/possibly-undefined-variable',
  severity: 'warning',
  level: 2,
  underKphp: 'kept',
  explanation:
    'A variable is set on some paths to this place, but not on all. Give it a value before the branch or loop.',
  bad: "function label(bool $isNew): string {\n  if ($isNew) $label = 'new';\n  return $label;\n}",
  good: "function label(bool $isNew): string {\n  $label = '';\n  if ($isNew) $label = 'new';\n  return $label;\n}",
  visit: {
    variable(variable, context) {
      if (context.flow.isDefined(variable) !== 'maybe') return;
      const frame = checkedFrame(variable, context);
      if (!frame || frame.hasDynamicVariables || frame.node.kind === 'file') return;
      if (passedToUnknown(frame.node, context.flow).has(variable.name)) return;
      context.report(variable, `Variable $${variable.name} is not defined on every path to here`);
    },
  },
};
