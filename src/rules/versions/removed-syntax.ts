import type { Span } from '../../base/span.ts';
import type { Rule, RuleContext } from '../rule.ts';

const REMOVED_IN = 80000;

export const removedSyntax: Rule = {
  code: 'php/removed-syntax',
  severity: 'error',
  level: 0,
  underKphp: 'dropped',
  explanation:
    'The code uses syntax that PHP 8 no longer parses: an offset in braces, or ternaries nested without parentheses. It is a warning if the project names no PHP version.',
  bad: "$name = 'Ann';\necho $name{0};",
  good: "$name = 'Ann';\necho $name[0];",
  appliesTo: (_, { newestPhpVersion }) => newestPhpVersion >= REMOVED_IN,
  visit: {
    offset(node, context) {
      const isBraced =
        context.tree.text[node.end - 1] === '}' &&
        node.offset &&
        context.tree.text.lastIndexOf('{', node.offset.start) >= node.base.end;
      if (isBraced) reportRemoved(node, 'An offset in braces', 'use []', context);
    },
    ternary({ condition, whenTrue }, context) {
      if (condition.kind !== 'ternary' || condition.parenthesized || (!whenTrue && !condition.whenTrue)) return;
      reportRemoved(condition, 'Nesting ternaries without parentheses', 'add them', context);
    },
  },
};

function reportRemoved(span: Span, what: string, advice: string, context: RuleContext): void {
  const { isPhpVersionKnown } = context.settings;
  context.report(span, `${what} was removed in PHP 8.0; ${advice}`, {
    severity: isPhpVersionKnown ? 'error' : 'warning',
  });
}
