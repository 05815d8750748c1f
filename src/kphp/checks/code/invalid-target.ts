import type { RuleInfo } from '../../../base/finding.ts';
import { argumentsOf, type Op } from '../../binding/ops.ts';
import type { FunctionContext, KphpCheck } from '../../check.ts';

const INVALID_TARGET: RuleInfo = {
  code: 'kphp/invalid-target',
  severity: 'error',
  explanation:
    'KPHP cannot write to this, or pass it by reference. It writes to variables, properties and their elements; `[]` may stand only last in a plain assignment, and lists do not nest. Use a temporary variable.',
  bad: 'echo array_pop(explode(",", "a,b"));',
  good: '$parts = explode(",", "a,b");\necho array_pop($parts);',
};

const PLACES: ReadonlySet<Op['kind']> = new Set(['variable', 'field', 'foreign', 'opaque']);

export const invalidTarget: KphpCheck = {
  rules: [INVALID_TARGET],
  ops: {
    assign: ({ operands: [target] }, context) => checkTarget(target, 'write to', context, true),
    update: ({ operands: [target] }, context) => checkTarget(target, 'change', context),
    unset: ({ operands: [target] }, context) => checkTarget(target, 'unset', context),
    foreach({ node, operands: [source] }, context) {
      if (node.kind === 'foreach' && node.byRef) checkTarget(source, 'loop by reference over', context);
    },
    call(call, context) {
      const { callee } = call;
      if (!callee?.signature.params.some(({ byRef }) => byRef)) return;
      for (const [index, argument] of argumentsOf(call).entries()) {
        const param = callee.signature.params[index];
        if (param?.byRef && !param.isVariadic)
          checkTarget(argument, `give &$${param.name} of ${callee.displayName}`, context);
      }
    },
    index(op, { report, at }) {
      if (op.operands.length === 1 && op.use !== 'target')
        report(INVALID_TARGET, at(op), 'Cannot read from []; write a key in it');
    },
    destructure({ operands }, { report, at }) {
      const nested = operands.slice(1).find(({ kind }) => kind === 'destructure');
      if (nested)
        report(INVALID_TARGET, at(nested), 'KPHP cannot unpack nested lists at once; unpack each level in turn');
    },
  },
};

function checkTarget(target: Op, action: string, { report, at }: FunctionContext, mayAppend = false): void {
  let root = target;
  for (; root.kind === 'index'; root = root.operands[0]) {
    if (root.operands.length === 2 || (mayAppend && root === target)) continue;
    report(
      INVALID_TARGET,
      at(target),
      'KPHP takes [] only at the end of a plain assignment; build the element first, then append it',
    );
    return;
  }
  if (PLACES.has(root.kind)) return;
  if (root.kind === 'this') {
    const advice = root === target ? 'use another variable' : 'call offsetSet() or offsetUnset()';
    report(INVALID_TARGET, at(target), `KPHP cannot ${action} $this; ${advice}`);
    return;
  }
  const what =
    root.kind === 'call' ? 'the result of a call' : root.kind === 'constant' ? 'a constant' : 'a temporary value';
  report(INVALID_TARGET, at(target), `KPHP cannot ${action} ${what}; put it in a variable first`);
}
