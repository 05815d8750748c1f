import { spanOfCall } from '../binding/arguments.ts';
import { isForwarder } from '../binding/dispatch.ts';
import { isVisible } from '../binding/members.ts';
import type { CallOp, FieldOp } from '../binding/ops.ts';
import { VISIBILITY } from '../binding/rules.ts';
import type { FunctionContext, KphpCheck } from '../check.ts';
import { declaredHere } from '../checks/pointing.ts';

function checkField(op: FieldOp, context: FunctionContext): void {
  const { field } = op;
  const { visibility, owner } = field;
  const isThroughSubclass = field.isStatic && visibility === 'private' && op.class !== owner;
  if (!isThroughSubclass && isVisible(visibility, owner, context.fn.owner)) return;
  const { displayName } = field;
  const place = isThroughSubclass ? `through ${op.class.name}; use self::` : 'here';
  const location = { ...context.at(op), ...(op.node.kind === 'propertyFetch' && { start: op.node.name.start }) };
  context.report(VISIBILITY, location, `Cannot use the ${visibility} field ${displayName} ${place}`, {
    related: declaredHere(field, displayName),
  });
}

function checkCall(op: CallOp, context: FunctionContext): void {
  const { callee } = op;
  const { fn } = context;
  if (!callee || callee.visibility === 'public') return;
  if (fn.kind === 'dispatcher') {
    const message = `${callee.displayName} implements ${fn.displayName}, so it cannot be private`;
    if (callee.visibility === 'private' && callee.location) context.report(VISIBILITY, callee.location, message);
    return;
  }
  const { visibility, owner } = callee;
  // An inherited constructor or static method is reached through a stand-in that belongs to the subclass.
  const isThroughSubclass = (op.isNew || callee.isStatic) && op.class !== undefined && op.class !== owner;
  if (isThroughSubclass && op.isNew && visibility === 'protected') return;
  if (!(isThroughSubclass && visibility === 'private') && isVisible(visibility, owner, fn.owner)) return;
  const { displayName } = callee;
  const place = isThroughSubclass && fn.owner === owner ? `through ${op.class?.name}; use self::` : 'here';
  const { start, end } = isForwarder(fn) ? context.at(op) : spanOfCall(op.node);
  context.report(
    VISIBILITY,
    { ...context.at(op), start, end },
    `Cannot call the ${visibility} method ${displayName} ${place}`,
    {
      related: declaredHere(callee, displayName),
    },
  );
}

export const access: KphpCheck = {
  rules: [],
  ops: {
    field: checkField,
    call: checkCall,
    clone(op, context) {
      const hook = op.class?.findMethod('__clone');
      if (!hook || isVisible(hook.visibility, hook.owner, context.fn.owner) || op.class?.derived().length) return;
      const related = declaredHere(hook, hook.displayName);
      context.report(VISIBILITY, context.at(op), `Cannot clone here, since ${hook.displayName} is ${hook.visibility}`, {
        related,
      });
    },
  },
};
