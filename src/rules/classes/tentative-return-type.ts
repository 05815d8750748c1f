import { methodSignature } from '../../flow/symbols/signatures.ts';
import type { Rule } from '../rule.ts';
import { symbolName } from '../support/describe.ts';
import { deprecationGrade } from '../support/versions.ts';
import { methodOverrides } from './overrides.ts';
import { returnConflict } from './signatures.ts';

const DEPRECATED_IN = 80100;

export const tentativeReturnType: Rule = {
  code: 'php/tentative-return-type',
  severity: 'warning',
  level: 0,
  underKphp: 'dropped',
  tag: 'deprecated',
  explanation:
    "A method overrides one of PHP's own without a compatible return type, which PHP 8.1 deprecates. Declare the type, or mark the method `#[\\ReturnTypeWillChange]`.",
  bad: 'class Basket implements Countable {\n  public function count() { return 0; }\n}',
  good: 'class Basket implements Countable {\n  public function count(): int { return 0; }\n}',
  visit: {
    class(node, context) {
      const { codebase } = context;
      const grade = deprecationGrade(context, node, DEPRECATED_IN);
      for (const { node: method, own, inherited } of grade ? methodOverrides(node, context) : []) {
        const builtin = inherited[0];
        if (
          !builtin?.symbol.isReturnTentative ||
          own.symbol.attributes?.some((name) => name.endsWith('ReturnTypeWillChange'))
        )
          continue;
        const reason = returnConflict(codebase, methodSignature(codebase, own), methodSignature(codebase, builtin));
        if (reason)
          context.report(
            method.name,
            `${symbolName(own.symbol)} overrides ${symbolName(builtin.symbol)}, so since PHP 8.1 ${reason}`,
            grade,
          );
      }
    },
  },
};
