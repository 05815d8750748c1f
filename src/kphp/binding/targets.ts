import { appended, compact } from '../../base/lists.ts';
import type { ArrayLiteral, Expr, Node } from '../../syntax/tree.ts';
import { ANY, type KphpType, UNKNOWN } from '../lattice/type.ts';
import { cellOfField } from '../program/fields.ts';
import { packOf } from './arguments.ts';
import { assumeAlso } from './assumptions.ts';
import type { Binder } from './binder.ts';
import { bindExpr } from './expressions.ts';
import { bindForeignField } from './foreign-operations.ts';
import { forEffect, literal, makeOp, opaque, variable } from './make.ts';
import { bindField, bindStaticField } from './members.ts';
import type { Op, VariableOp } from './ops.ts';

/** Shared, which `appended` allows. */
const NO_ASSIGNMENTS: never[] = [];

/** Binds a place that is written to. What is no such place is bound as a value; checks/ reports it. */
export function bindTarget(binder: Binder, node: Expr, access: VariableOp['access']): Op {
  if (node.kind === 'variable' && node.name !== 'this' && !packOf(binder, node)) {
    const op = variable(node, binder.local(node.name), access);
    op.use = 'target';
    return op;
  }
  if (node.kind === 'offset') {
    const base = bindTarget(binder, node.base, access === 'read' ? 'read' : 'modify');
    const op = makeOp('index', node, node.offset ? [base, bindExpr(binder, node.offset)] : [base]);
    op.use = 'target';
    return op;
  }
  const op = node.kind === 'staticPropertyFetch' ? bindStaticField(binder, node) : bindExpr(binder, node);
  if (op.kind === 'field') op.use = 'target';
  return op;
}

/** A call that could not be bound may have set the variables that it was given. */
export function mayBeSet(argument: Op): Op {
  if (argument.kind !== 'variable') return argument;
  const { local, node } = argument;
  const isNew = local.storage === 'local' && !local.assignments && !local.assumed && !local.documented;
  if (!isNew) return argument;
  const op = makeOp('assign', node, [variable(node, local, 'modify'), opaque(node)]);
  local.assignments = [op];
  return op;
}

/** The declared type of a place, where KPHP casts a closure or a callable's name to it. */
function expectedBy(binder: Binder, target: Op): KphpType | undefined {
  if (target.kind === 'variable') return target.local.documented;
  if (target.kind === 'field')
    return target.field.isStatic ? undefined : cellOfField(binder.program, target.field).declared;
  if (target.kind !== 'index' || target.operands[0].kind === 'field') return undefined;
  const container = expectedBy(binder, target.operands[0]);
  return container?.kind === 'array' ? container.element : undefined;
}

/** `isChecked` is false for `foreach`, whose values KPHP does not compare with a class that it has assumed already. */
export function assignTo(
  binder: Binder,
  node: Node,
  targetNode: Expr,
  bindValue: (expected: KphpType | undefined) => Op,
  isChecked = true,
): Op {
  if (targetNode.kind === 'array') return destructure(binder, node, targetNode, bindValue(undefined));
  let target: Op;
  if (targetNode.kind === 'propertyFetch') {
    const object = bindExpr(binder, targetNode.object);
    if (binder.assume(object)?.foreign) return bindForeignField(binder, targetNode, object, bindValue);
    target = bindField(binder, targetNode, object);
    target.use = 'target';
  } else target = bindTarget(binder, targetNode, 'replace');
  const value = bindValue(expectedBy(binder, target));
  const op = makeOp('assign', node, [target, value]);
  if (target.kind !== 'variable') return op;
  const { local } = target;
  if (!local.assumed) {
    // A number or a string can never make it an instance.
    if (value.kind === 'literal' || value.kind === 'arithmetic' || value.kind === 'concat')
      local.assignments ??= NO_ASSIGNMENTS;
    else local.assignments = appended(local.assignments ?? NO_ASSIGNMENTS, op);
  } else if (isChecked && !local.documented && local.assumed !== UNKNOWN) assumeAlso(local, value, binder);
  return op;
}

function destructure(binder: Binder, node: Node, pattern: ArrayLiteral, source: Op): Op {
  const operands = [source];
  pattern.items.forEach((item, index) => {
    if (!item) return;
    const key = item.key ? bindExpr(binder, item.key) : literal(item, index);
    const element: Op = { kind: 'element', node: item, operands: [key], use: 'value', term: ANY, source };
    operands.push(forEffect(assignTo(binder, node, item.value, () => element)));
  });
  return makeOp('destructure', node, compact(operands));
}
