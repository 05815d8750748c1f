import type { RuleInfo } from '../../../base/finding.ts';
import type { Node } from '../../../syntax/tree.ts';
import { forEachChild, walk } from '../../../syntax/walk.ts';
import { type Op, type VariableOp, walkOps } from '../../binding/ops.ts';
import type { FunctionContext, KphpCheck } from '../../check.ts';
import { nodesAround } from '../code/enclosing.ts';
import { referenceOf } from '../code/foreach-reference.ts';

const EVALUATION_ORDER: RuleInfo = {
  code: 'kphp/evaluation-order',
  severity: 'warning',
  explanation:
    'One expression both changes a variable and uses it, or a loop by reference uses the array that it runs over. C++ fixes no order for operands, and a changed array may move in memory, so the result can differ from PHP. Split the expression into statements.',
  bad: '$n = rand();\necho $n++ + $n;',
  good: '$n = rand();\n$before = $n++;\necho $before + $n;',
};

const IN_ORDER: readonly string[] = ['&&', '||', 'and', 'or'];

export const evaluationOrder: KphpCheck = {
  rules: [EVALUATION_ORDER],
  ops: {
    assign: checkWrite,
    update: checkWrite,
    call({ operands }, context) {
      for (const argument of operands) if (argument.use === 'target') checkNeighbours(argument, context);
    },
    foreach(loop, { report, at }) {
      const array = referenceOf(loop) && variableUnder(loop.operands[0]);
      if (!array) return;
      walkOps(loop.operands[2], (op) => {
        if (op.kind === 'variable' && op.local === array.local) {
          report(
            EVALUATION_ORDER,
            at(op),
            `$${array.local.name} is used while foreach holds a reference into it; loop by key instead`,
          );
        }
        return true;
      });
    },
  },
};

function variableUnder(target: Op | undefined): VariableOp | undefined {
  let root = target;
  while (root?.kind === 'index') root = root.operands[0];
  return root?.kind === 'variable' ? root : undefined;
}

function checkWrite({ use, operands: [target] }: Op, context: FunctionContext): void {
  if (use !== 'effect' && target) checkNeighbours(target, context);
}

function checkNeighbours(target: Op, { fn, report, at }: FunctionContext): void {
  const changed = variableUnder(target);
  if (!changed) return;
  const { name } = changed.local;
  const path = [...nodesAround(fn, changed.node), changed.node];
  for (const [index, node] of path.entries()) {
    if (!isUnordered(node)) continue;
    let isUsed = false;
    forEachChild(node, (operand) => {
      isUsed ||= operand !== path[index + 1] && mentions(operand, name);
    });
    if (!isUsed) continue;
    report(
      EVALUATION_ORDER,
      at(changed),
      `$${name} is both changed and used in this expression, in an order that KPHP leaves open; split it`,
    );
    return;
  }
}

/** `var_dump()` becomes one call for each argument. */
function isUnordered(node: Node): boolean {
  if (node.kind === 'binary') return !IN_ORDER.includes(node.operator);
  if (node.kind === 'call') return node.callee.kind !== 'name' || node.callee.text !== 'var_dump';
  return (
    node.kind === 'methodCall' || node.kind === 'staticCall' || node.kind === 'new' || node.kind === 'interpolated'
  );
}

function mentions(root: Node, name: string): boolean {
  let found = false;
  walk(root, (node, parent) => {
    found ||= node.kind === 'variable' && node.name === name;
    return !found && (parent?.kind !== 'closure' || node.kind === 'closureUse');
  });
  return found;
}
