import type { RuleInfo } from '../../../base/finding.ts';
import { locate } from '../../../base/span.ts';
import type { Node } from '../../../syntax/tree.ts';
import { walk } from '../../../syntax/walk.ts';
import type { Op } from '../../binding/ops.ts';
import type { FunctionContext, KphpCheck } from '../../check.ts';
import { nodesAround } from './enclosing.ts';

const ASSIGNMENT_FORM: RuleInfo = {
  code: 'kphp/assignment-form',
  severity: 'error',
  explanation:
    'KPHP reads this assignment differently from PHP. After `!`, `&&` or another operator it needs parentheses, or the whole left side becomes its target. The target of `??=` cannot contain a call, since KPHP would make it twice.',
  bad: 'if (!$size = strlen("a")) echo "empty";',
  good: 'if (!($size = strlen("a"))) echo "empty";',
};

const CALLS: ReadonlySet<string> = new Set(['call', 'methodCall', 'staticCall', 'new']);

export const assignmentForm: KphpCheck = {
  rules: [ASSIGNMENT_FORM],
  required({ written }, { body, report }) {
    for (const target of body.coalescedTargets) {
      if (!written || !containsCall(target)) continue;
      const message = "KPHP allows no call to the left of ??=; put the call's result in a variable first";
      report(ASSIGNMENT_FORM, locate(written.file, target), message);
    }
  },
  ops: { assign: checkPrecedence, update: checkPrecedence, destructure: checkPrecedence },
};

function containsCall(target: Node): boolean {
  let found = false;
  walk(target, (node) => {
    found ||= CALLS.has(node.kind) && !(node.kind === 'call' && node.callee.kind !== 'name');
  });
  return found;
}

function checkPrecedence(op: Op, { fn, report, at }: FunctionContext): void {
  const { node } = op;
  if (op.use === 'effect' || (node.kind !== 'assign' && node.kind !== 'compoundAssign') || node.parenthesized) return;
  const parent = nodesAround(fn, node).at(-1);
  if (!parent || !bindsTighter(parent, node)) return;
  const { file, start, end } = at(op);
  const edits = [
    { file, start, end: start, text: '(' },
    { file, start: end, end, text: ')' },
  ];
  const fixes = [{ title: 'Put the assignment in parentheses', edits, keepsBehaviour: true }];
  report(
    ASSIGNMENT_FORM,
    at(op),
    'KPHP applies the operator before this assignment first; put the assignment in parentheses',
    { fixes },
  );
}

function bindsTighter(parent: Node, assignment: Node): boolean {
  if (parent.kind === 'binary') return !['and', 'or', 'xor'].includes(parent.operator);
  if (parent.kind === 'unary') return parent.operator !== '@';
  return parent.kind === 'cast' || (parent.kind === 'ternary' && parent.whenFalse === assignment);
}
