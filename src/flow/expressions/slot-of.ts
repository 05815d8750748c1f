import type { Argument, Expr, Name } from '../../syntax/tree.ts';
import { keyValueOf } from '../../types/values.ts';
import type { Analyser } from '../analyser.ts';
import type { Entry } from '../state/scope.ts';
import { offsetStep, propertyStep, type Slot, type Step } from '../state/slots.ts';

/** Longer chains are seldom written twice, and finding the slot of each link of one is quadratic. */
const MAX_PATH_LENGTH = 8;

/** The slot that tracks an expression whose parts have been evaluated. Without `create`, only one that exists. */
export function slotOf(analyser: Analyser, expr: Expr, create: boolean, length = 0): Slot | undefined {
  if (expr.kind === 'variable') return analyser.slots.variable(expr.name);
  const parent = length < MAX_PATH_LENGTH ? parentOf(analyser, expr, create, length + 1) : undefined;
  if (!parent || (!create && !parent.children)) return undefined;
  const step = stepOf(analyser, expr, create, length + 1);
  if (step === undefined) return undefined;
  if (!create) return parent.children?.get(step);
  const slot = analyser.slots.derive(parent, step);
  if (slot && expr.kind === 'propertyFetch')
    slot.isReadonly = analyser.record.propertyOf(expr)?.targets[0]?.member?.symbol.isReadonly === true;
  return slot;
}

/** What an earlier check or assignment has shown of the expression. */
export function rememberedEntry(analyser: Analyser, expr: Expr): Entry | undefined {
  const { slots } = analyser;
  if (!slots.hasDerived) return undefined;
  if (!slots.hasCallsOrStatics && expr.kind !== 'offset' && expr.kind !== 'propertyFetch') return undefined;
  const slot = slotOf(analyser, expr, false);
  return slot && analyser.scope.get(slot);
}

function parentOf(analyser: Analyser, expr: Expr, create: boolean, length: number): Slot | undefined {
  switch (expr.kind) {
    case 'offset':
      return slotOf(analyser, expr.base, create, length);
    case 'propertyFetch':
    case 'methodCall':
      return slotOf(analyser, expr.object, create, length);
    case 'staticPropertyFetch':
    case 'staticCall':
      return analyser.slots.statics;
    case 'constant':
    case 'classConstantFetch':
      return analyser.slots.constants;
    case 'call': {
      const first = expr.args[0]?.value;
      return first && keyValueOf(analyser.typeOf(first)) === undefined
        ? slotOf(analyser, first, create, length)
        : analyser.slots.statics;
    }
    default:
      return undefined;
  }
}

function stepOf(analyser: Analyser, expr: Expr, create: boolean, length: number): Step | undefined {
  switch (expr.kind) {
    case 'offset': {
      const key = expr.offset && keyValueOf(analyser.typeOf(expr.offset));
      return key === undefined ? expr.offset && slotOf(analyser, expr.offset, create, length) : offsetStep(key);
    }
    case 'propertyFetch':
      return expr.name.kind === 'identifier' ? propertyStep(expr.name.name) : undefined;
    case 'methodCall':
      return expr.name.kind === 'identifier' ? callStep(analyser, propertyStep(expr.name.name), expr.args) : undefined;
    case 'staticPropertyFetch':
    case 'classConstantFetch':
    case 'staticCall': {
      if (expr.class.kind !== 'name' || expr.name.kind !== 'identifier') return undefined;
      const member = `${classKey(analyser, expr.class)}::${expr.name.name}`;
      return expr.kind === 'staticCall' ? callStep(analyser, member, expr.args) : member;
    }
    case 'constant':
      return expr.name.text;
    case 'call': {
      const first = expr.args[0];
      const isOnSlot = first && keyValueOf(analyser.typeOf(first.value)) === undefined;
      return expr.callee.kind === 'name'
        ? callStep(analyser, expr.callee.resolved, isOnSlot ? expr.args.slice(1) : expr.args)
        : undefined;
    }
    default:
      return undefined;
  }
}

function classKey({ frame }: Analyser, { resolved }: Name): string {
  return resolved === frame.selfClass?.name ? 'self' : resolved;
}

/** Only calls with literal arguments are told apart. */
function callStep(analyser: Analyser, name: string, args: readonly Argument[]): string | undefined {
  const values = args.map(({ value }) => keyValueOf(analyser.typeOf(value)));
  return values.includes(undefined) ? undefined : `${name}(${values.join('\0')})`;
}
