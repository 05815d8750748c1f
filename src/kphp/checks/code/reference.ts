import type { RuleInfo } from '../../../base/finding.ts';
import { locate } from '../../../base/span.ts';
import type { Node } from '../../../syntax/tree.ts';
import type { FunctionContext, KphpCheck } from '../../check.ts';

const REFERENCE: RuleInfo = {
  code: 'kphp/reference',
  severity: 'error',
  explanation:
    'KPHP has references only as `&$parameter` without a default and as the value of a `foreach`. Copy the value and write it back, or share an instance.',
  bad: '$totals = [0];\n$first = &$totals[0];\n$first++;',
  good: '$totals = [0];\n$totals[0]++;',
};

export const reference: KphpCheck = {
  rules: [REFERENCE],
  ops: {
    assign(op, { report, at }) {
      if (op.node.kind === 'assign' && op.node.byRef)
        report(REFERENCE, at(op), 'KPHP cannot assign by reference; copy the value, and write it back later');
    },
    array: ({ node }, context) => checkItems(node, context),
    destructure({ node }, context) {
      checkItems(node.kind === 'assign' ? node.target : node, context);
    },
    default({ node }, { fn, report }) {
      if (node.kind !== 'parameter' || !node.byRef || !fn.written) return;
      report(
        REFERENCE,
        locate(fn.written.file, node),
        `In KPHP &$${node.variable.name} cannot have a default; remove it, and pass a variable`,
      );
    },
  },
};

function checkItems(node: Node, { fn, report }: FunctionContext): void {
  const item = node.kind === 'array' ? node.items.find((each) => each?.byRef) : undefined;
  if (item && fn.written)
    report(REFERENCE, locate(fn.written.file, item), 'KPHP cannot keep a reference in an array; remove the &');
}
