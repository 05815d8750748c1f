import type { SourceCheck } from './source-check.ts';

export const closureCapture: SourceCheck = {
  rule: {
    code: 'kphp/closure-capture',
    severity: 'error',
    explanation:
      'A closure captures a variable by reference, or under the name of a parameter. KPHP copies captured values into the closure, so return the new value, or capture an instance and change its property.',
    bad: '$count = 0;\n$next = function () use (&$count) { return ++$count; };\necho $next();',
    good: 'class Counter { public int $count = 0; }\n$counter = new Counter();\n$next = function () use ($counter) { return ++$counter->count; };\necho $next();',
  },
  visit: {
    closure({ uses, params }, { report }) {
      for (const use of uses) {
        const { name } = use.variable;
        if (use.byRef) {
          report(use, `KPHP cannot capture $${name} by reference; return the new value, or capture an instance`);
        } else if (params.some(({ variable }) => variable.name === name)) {
          report(use, `$${name} is both captured and a parameter; rename the parameter`);
        }
      }
    },
  },
};
