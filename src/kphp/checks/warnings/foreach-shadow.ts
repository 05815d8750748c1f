import type { RuleInfo } from '../../../base/finding.ts';
import { type Op, type OpOfKind, type VariableOp, walkOps } from '../../binding/ops.ts';
import type { KphpCheck } from '../../check.ts';

const FOREACH_SHADOW: RuleInfo = {
  code: 'kphp/foreach-shadow',
  severity: 'warning',
  explanation:
    'A `foreach` reuses the key or value variable of a `foreach` around it, and so overwrites it. Give it another name.',
  bad: 'foreach ([[1]] as $i => $row) { foreach ($row as $i => $cell) echo $cell; echo $i; }',
  good: 'foreach ([[1]] as $i => $row) { foreach ($row as $j => $cell) echo $cell; echo $i; }',
};

const COMPOUND_STATEMENTS: ReadonlySet<Op['kind']> = new Set([
  'block',
  'if',
  'while',
  'doWhile',
  'for',
  'foreach',
  'switch',
  'case',
  'try',
  'catch',
]);

export const foreachShadow: KphpCheck = {
  rules: [FOREACH_SHADOW],
  ops: {
    foreach(outer, { report, at }) {
      walkOps(outer.operands[2], (op) => {
        for (const variable of op.kind === 'foreach' ? variablesOf(op) : []) {
          if (!variablesOf(outer).some(({ local }) => local === variable.local)) continue;
          report(FOREACH_SHADOW, at(variable), `$${variable.local.name} belongs to an outer foreach; use another name`);
        }
        return COMPOUND_STATEMENTS.has(op.kind);
      });
    },
  },
};

function variablesOf(loop: OpOfKind<'foreach'>): VariableOp[] {
  return loop.operands[1].operands.flatMap(({ operands: [target] }) => (target?.kind === 'variable' ? target : []));
}
