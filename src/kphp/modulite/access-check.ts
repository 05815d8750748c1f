import { type Location, locate } from '../../base/span.ts';
import { shortName } from '../../syntax/names.ts';
import type { CallOp, ConstantOp, Op } from '../binding/ops.ts';
import type { CheckContext, FunctionContext, KphpCheck } from '../check.ts';
import { nodesAround } from '../checks/code/enclosing.ts';
import { classesIn, type KphpType } from '../lattice/type.ts';
import type { KphpClass, Written } from '../program/class.ts';
import { cellOfField } from '../program/fields.ts';
import { Border, MODULITE } from './border.ts';
import { memberSymbol } from './symbols.ts';

/** Instance members are never judged: whoever was given an object may use it. */
export const accessCheck: KphpCheck = {
  rules: [MODULITE],
  class: checkClass,
  required(fn, context) {
    const border = Border.around(fn, context);
    if (!border) return;
    for (const { op } of context.body.links) if (op.kind === 'call') checkCall(op, border, context);
    const { signature, location, written } = fn;
    if (!location || !written || fn.typeArguments) return;
    // A closure takes the types that it does not write from the place where it is passed.
    const params = signature.params.filter((_, index) => !fn.outer || fn.node?.params[index]?.type);
    for (const { cell } of [...params, ...(!fn.outer || fn.node?.returnType ? [{ cell: signature.result }] : [])]) {
      checkType(cell.declared, written, location, border);
    }
  },
  ops: {
    call(op, context) {
      // Without a constructor there is no link.
      if (op.class && !op.callee) Border.around(context.fn, context)?.useClass(op.class, context.at(op));
    },
    document(op, context) {
      const { fn } = context;
      const border = op.type.hasInstance && !fn.typeArguments && Border.around(fn, context);
      if (border && fn.written) checkType(op.type, fn.written, locate(fn.written.file, op.span), border);
    },
    instanceof(op, context) {
      if (op.class) Border.around(context.fn, context)?.useClass(op.class, context.at(op));
    },
    literal(op, context) {
      if (typeof op.value !== 'string' || op.node.kind !== 'classConstantFetch' || op.node.class.kind !== 'name')
        return;
      const named = context.program.findClass(op.value, context.at(op).file);
      const border = Border.around(context.fn, context);
      if (named && border?.separates(named) && !isInDefinition(op, context)) border.useClass(named, context.at(op));
    },
    constant: checkConstant,
    field(op, context) {
      const { field, class: through } = op;
      const border = field.isStatic ? Border.around(context.fn, context) : undefined;
      if (!border?.separates(through) || !border.separates(field.owner)) return;
      border.use(memberSymbol(through, field.owner, `$${field.name}`), through, context.at(op));
    },
    global(op, context) {
      Border.around(context.fn, context)?.use({ names: [`$${op.operands[0].local.name}`] }, undefined, context.at(op));
    },
  },
};

function checkClass(declared: KphpClass, context: CheckContext): void {
  const { declaration, location, parent, interfaces } = declared;
  if (!declaration || !location || declared.kind === 'trait') return;
  const border = new Border(context, declaration.file, () => [declared.name]);
  for (const base of parent ? [parent, ...interfaces] : interfaces) border.useClass(base, location);
  for (const field of declared.own().fields.values()) {
    checkType(cellOfField(context.program, field).declared, declaration, field.location ?? location, border);
  }
}

function checkType(type: KphpType | undefined, { tree }: Written<unknown>, place: Location, border: Border): void {
  for (const used of type ? classesIn(type) : []) {
    // A union is stored as the base of its classes, and a doc type can be inherited: neither is a use.
    if (border.separates(used) && tree.text.includes(shortName(used.name))) border.useClass(used, place);
  }
}

function checkCall(op: CallOp, border: Border, { at }: FunctionContext): void {
  const { callee, class: through, node } = op;
  if (op.isNew && through) border.useClass(through, at(op));
  else if (callee?.kind === 'function' && node.kind === 'call') {
    if (border.separates(callee)) border.use({ names: [callee.displayName] }, callee, at(op));
  } else if (callee?.isStatic && callee.owner && through && node.kind === 'staticCall') {
    const holder = node.class.kind === 'name' && node.class.resolved === 'parent' ? callee.owner : through;
    if (!callee.builtin && border.separates(holder))
      border.use(memberSymbol(holder, callee.owner, `${callee.name}()`), holder, at(op));
  }
}

function checkConstant(op: ConstantOp, context: FunctionContext): void {
  const { constant, class: through } = op;
  const border = constant.written && Border.around(context.fn, context);
  if (!border?.separates(constant) || !border.separates(through ?? constant) || isInDefinition(op, context)) return;
  if (through && constant.owner)
    border.use(memberSymbol(through, constant.owner, constant.name), through, context.at(op));
  else border.use({ names: [constant.name] }, constant, context.at(op));
}

/** The values of constants are inlined before the compiler looks at modulites. */
function isInDefinition(op: Op, { fn }: FunctionContext): boolean {
  if (fn.kind !== 'script' && fn.kind !== 'initializer') return false;
  return nodesAround(fn, op.node).some(
    (node) =>
      node.kind === 'constantItem' ||
      (node.kind === 'call' && node.callee.kind === 'name' && shortName(node.callee.text) === 'define'),
  );
}
