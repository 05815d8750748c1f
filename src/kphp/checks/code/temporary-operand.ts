import type { RuleInfo } from '../../../base/finding.ts';
import { type Op, walkOps } from '../../binding/ops.ts';
import type { FunctionContext, KphpCheck } from '../../check.ts';

const TEMPORARY_OPERAND: RuleInfo = {
  code: 'kphp/temporary-operand',
  severity: 'error',
  explanation:
    'KPHP cannot take an element or a property of the result of an operator. `[…]` and `->name` must follow a variable, a property, an element or a call. Put the value in a variable first.',
  bad: '$ids = $_GET["ids"];\necho ($ids ?? [0])[0];',
  good: '$ids = $_GET["ids"] ?? [0];\necho $ids[0];',
};

const OPERATORS: ReadonlySet<Op['kind']> = new Set([
  'ternary',
  'elvis',
  'coalesce',
  'assign',
  'update',
  'convert',
  'arithmetic',
  'concat',
]);

export const temporaryOperand: KphpCheck = {
  rules: [TEMPORARY_OPERAND],
  ops: { index: checkOperand, field: checkOperand },
};

function checkOperand(op: Op, { report, at }: FunctionContext): void {
  const [operand] = op.operands;
  if (!operand || op.use === 'target' || !OPERATORS.has(operand.kind) || isConstant(operand)) return;
  const part = op.kind === 'index' ? 'an element' : 'a property';
  report(TEMPORARY_OPERAND, at(operand), `KPHP cannot take ${part} of this expression; put it in a variable first`);
}

/** The compiler keeps a constant expression in a hidden variable, which can be indexed. */
function isConstant(op: Op): boolean {
  let varies = false;
  walkOps(op, ({ kind }) => {
    varies ||= kind === 'variable' || kind === 'field' || kind === 'call' || kind === 'this';
    return !varies;
  });
  return !varies;
}
