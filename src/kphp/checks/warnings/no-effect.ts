import type { RuleInfo } from '../../../base/finding.ts';
import type { Op } from '../../binding/ops.ts';
import type { KphpCheck } from '../../check.ts';

const NO_EFFECT: RuleInfo = {
  code: 'kphp/no-effect',
  severity: 'warning',
  explanation:
    'A statement computes a value and drops it, as when `==` is typed for `=`. Assign the value, or remove the statement.',
  bad: '$count = rand();\n$count == 0;',
  good: '$count = rand();\n$count = 0;',
};

const OPERATORS: ReadonlySet<Op['kind']> = new Set([
  'arithmetic',
  'comparison',
  'concat',
  'not',
  'coalesce',
  'instanceof',
  'clone',
  'convert',
]);

export const noEffect: KphpCheck = {
  rules: [NO_EFFECT],
  ops: {
    block({ node, operands }, { report, at }) {
      if (node.kind === 'echo' || node.kind === 'call') return;
      for (const op of operands) {
        if (op.use === 'effect' && OPERATORS.has(op.kind))
          report(NO_EFFECT, at(op), 'The result of this statement is dropped; assign it, or remove the statement');
      }
    },
  },
};
