import { type Op, type OpOfKind, walkOps } from '../../binding/ops.ts';

/**
 * The calls at which KPHP can suspend a function: a statement of their own, or what is assigned, returned, unpacked or
 * tested by `if`, behind nothing but casts, `!`, `&&`, `||`, `?:` and the left of `??`.
 */
export function suspensionPoints(root: Op): Set<Op> {
  const points = new Set<Op>();
  const allow = (op: Op | undefined): void => {
    if (op?.kind === 'call') points.add(op);
    else if (op) for (const operand of transparentOperands(op)) allow(operand);
  };
  walkOps(root, (op) => {
    if (op.kind === 'call' && op.use === 'effect') points.add(op);
    else if (op.kind === 'if') op.operands.forEach(allow);
    else if (op.kind === 'return' || op.kind === 'destructure') allow(op.operands[0]);
    else if ((op.kind === 'assign' || op.kind === 'update') && op.use === 'effect') {
      if (outlastsSuspension(op)) allow(op.operands[1]);
    }
    return true;
  });
  return points;
}

function transparentOperands(op: Op): readonly Op[] {
  switch (op.kind) {
    case 'convert':
    case 'not':
    case 'ternary':
    case 'elvis':
      return op.operands;
    case 'logical':
      return op.operator === '&&' || op.operator === '||' ? op.operands : [];
    case 'coalesce':
      return op.operands.slice(0, 1);
    case 'assign':
    case 'update':
      return op.operands.slice(1);
    default:
      return [];
  }
}

/** The value is computed before the target, so other forks must be unable to change what the target means. */
function outlastsSuspension({ kind, operands: [target, value] }: OpOfKind<'assign' | 'update'>): boolean {
  const isAssignment = kind === 'assign';
  const isVariable = target.kind === 'variable' || (target.kind === 'field' && target.field.isStatic);
  if (isAssignment && isVariable && value.kind === 'call') return true;
  if (target.kind === 'index') {
    const key = target.operands[1];
    const isNamedKey = key?.kind === 'constant' || (key?.kind === 'literal' && typeof key.value === 'string');
    return isAssignment && (!key || isNamedKey || isLocal(key));
  }
  let root: Op | undefined = target;
  while (root?.kind === 'field') root = root.operands[0];
  return root !== undefined && (root.kind === 'this' || root.kind === 'opaque' || isLocal(root));
}

function isLocal(op: Op): boolean {
  return op.kind === 'variable' && op.local.storage !== 'global' && op.local.storage !== 'static';
}
