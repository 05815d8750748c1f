import type { FunctionLike } from '../../../syntax/tree.ts';
import type { SourceCheck, SourceContext } from './source-check.ts';

export const parameterOrder: SourceCheck = {
  rule: {
    code: 'kphp/parameter-order',
    severity: 'error',
    explanation:
      'A parameter without a default follows one with a default. KPHP refuses this even for a variadic parameter. Remove the default, or move the optional parameter to the end.',
    bad: 'function join_all(string $glue = ",", string ...$parts) { return implode($glue, $parts); }',
    good: 'function join_all(string $glue, string ...$parts) { return implode($glue, $parts); }',
  },
  visit: { function: checkOrder, method: checkOrder, closure: checkOrder, arrowFunction: checkOrder },
};

function checkOrder({ params }: FunctionLike, { report }: SourceContext): void {
  params.forEach((param, index) => {
    const previous = params[index - 1];
    const { variable } = param;
    if (param.default && param.isVariadic)
      report(variable, `Variadic $${variable.name} cannot have a default; remove it`);
    if (param.default || !previous?.default) return;
    const optional = `$${previous.variable.name}`;
    report(variable, `In KPHP $${variable.name} cannot follow optional ${optional}; remove the default of ${optional}`);
  });
}
