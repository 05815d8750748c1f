// Writing a value to a variable, an element, a property or a list of them.
import type {
  ArrayLiteral,
  Expr,
  OffsetAccess,
  PropertyFetch,
  StaticPropertyFetch,
  Variable,
} from '../../syntax/tree.ts';
import { isArray, unsetOffset } from '../../types/arrays.ts';
import { toArrayKey } from '../../types/casts.ts';
import { intersect } from '../../types/narrow.ts';
import { EMPTY_ARRAY, ERROR, everyAtom, FALSE, intLiteral, MIXED, NEVER, NULL, type Type } from '../../types/type.ts';
import { join, mapAtoms, unionOf } from '../../types/union.ts';
import { keyValueOf } from '../../types/values.ts';
import { limitSize } from '../../types/widen.ts';
import type { Analyser } from '../analyser.ts';
import { offsetStep, type Slot } from '../state/slots.ts';
import { Doubt, greaterDoubt, lesserDoubt } from '../symbols/declared-type.ts';
import { evaluate } from './evaluate.ts';
import { evaluateQuietly, exists } from './isset.ts';
import { offsetType, surelyHas, withElement } from './offsets.ts';
import { slotOf } from './slot-of.ts';

type Spare = (dependent: Slot) => boolean;

/** What code puts in a variable until the real value comes. */
export function isPlaceholder(type: Type): boolean {
  return type === NULL || type === FALSE || type === EMPTY_ARRAY || type === ERROR;
}

export function assignVariable(analyser: Analyser, node: Variable, type: Type, doubt: Doubt, spare?: Spare): Slot {
  const annotated = spare ? undefined : analyser.annotations?.get(node.name);
  const slot = analyser.slots.variable(node.name);
  analyser.assign(slot, annotated ?? type, annotated ? Doubt.all : doubt, spare);
  if (!spare) analyser.note(node, annotated ?? type, annotated ? Doubt.all : doubt);
  if (analyser.frame.node.kind === 'file' && isPlaceholder(type)) analyser.placeholders.push(slot);
  return slot;
}

/** Evaluates the parts of the target, and writes to it. */
export function assignTo(analyser: Analyser, target: Expr, type: Type, doubt: Doubt): void {
  if (target.kind === 'array') {
    destructure(analyser, target, type, doubt);
    return;
  }
  if (target.kind !== 'variable') evaluateQuietly(analyser, target);
  store(analyser, target, type, doubt);
}

/** Writes to a target whose parts have been evaluated. `spare` is given when only an element of it has changed. */
export function store(analyser: Analyser, target: Expr, type: Type, doubt: Doubt, spare?: Spare): void {
  switch (target.kind) {
    case 'variable':
      assignVariable(analyser, target, type, doubt, spare);
      return;
    case 'offset':
      storeElement(analyser, target, type, doubt, spare);
      break;
    case 'propertyFetch':
    case 'staticPropertyFetch':
      storeProperty(analyser, target, type, doubt, spare);
      break;
    case 'variableVariable':
      analyser.openScope();
      break;
    default:
      return;
  }
  if (!spare) analyser.note(target, type, doubt);
}

export function markAccumulating(analyser: Analyser, target: Expr): void {
  if (target.kind === 'offset') markAccumulating(analyser, target.base);
  else if (target.kind === 'variable') analyser.slots.variable(target.name).accumulates = true;
}

/** The elements under other literal keys stay as they are. */
function otherElements(key: Type | undefined): Spare {
  const literal = key && keyValueOf(key);
  if (key && literal === undefined) return () => false;
  const written = literal === undefined ? undefined : offsetStep(literal);
  return ({ step }) => (typeof step === 'string' ? step.startsWith('[') && step !== written : !key);
}

function storeElement(
  analyser: Analyser,
  target: OffsetAccess,
  type: Type,
  doubt: Doubt,
  spare: Spare | undefined,
): void {
  const key = target.offset && analyser.typeOf(target.offset);
  const base = analyser.typeOf(target.base);
  const slot = slotOf(
    analyser,
    target,
    key !== undefined && (keyValueOf(key) === undefined || !everyAtom(base, isArray)),
  );
  const written = withElement(base, key, type, key !== undefined && exists(analyser, target) === true);
  const keyDoubt = target.offset ? analyser.record.doubtOf(target.offset) : Doubt.none;
  const baseDoubt = base === ERROR ? Doubt.none : analyser.record.doubtOf(target.base);
  const allDoubt = greaterDoubt(baseDoubt, lesserDoubt(greaterDoubt(doubt, keyDoubt), Doubt.details));
  const others = otherElements(key);
  if (!key) markAccumulating(analyser, target.base);
  const isNested = isArray(type) || type.kind === 'union';
  store(
    analyser,
    target.base,
    isNested ? limitSize(written) : written,
    allDoubt,
    (each) => each === slot || others(each),
  );
  if (!slot) return;
  // `offsetGet` need not give what `offsetSet` took, and a string keeps one character.
  const keepsValue = everyAtom(written, (atom) => isArray(atom) || atom.kind === 'mixed');
  analyser.assign(slot, type, base.kind === 'mixed' ? Doubt.all : doubt, spare);
  if (!keepsValue || (key && keyValueOf(key) !== undefined && written.kind === 'shape'))
    analyser.scope.set(slot, undefined);
}

function storeProperty(
  analyser: Analyser,
  target: PropertyFetch | StaticPropertyFetch,
  type: Type,
  doubt: Doubt,
  spare: Spare | undefined,
): void {
  const { record, codebase } = analyser;
  const targets = record.propertyOf(target)?.targets ?? [];
  const member = targets[0]?.member;
  if (member && !spare && member.declaringClass === analyser.frame.selfClass && codebase.depth === 0) {
    record.propertyWrites.set(
      member.symbol.name,
      join(codebase, record.propertyWrites.get(member.symbol.name) ?? NEVER, type),
    );
  }
  const slot = slotOf(analyser, target, true);
  if (!slot) return;
  const declared = targets.length > 0 ? unionOf(targets.map((each) => each.type)) : MIXED;
  const native = targets.length > 0 ? unionOf(targets.map(({ nativeType }) => nativeType ?? MIXED)) : MIXED;
  const kept = intersect(codebase, type, type.kind === 'mixed' ? declared : native);
  const isIntercepted = targets.some((each) => each.member?.symbol.hooks?.length);
  analyser.assign(slot, kept.kind === 'never' || isIntercepted ? declared : kept, doubt, spare);
}

function destructure(analyser: Analyser, target: ArrayLiteral, source: Type, sourceDoubt: Doubt): void {
  analyser.note(target, source, sourceDoubt);
  for (const [index, item] of target.items.entries()) {
    if (!item) continue;
    const key = item.key ? evaluate(analyser, item.key) : intLiteral(index);
    const value = source.kind === 'string' ? NULL : offsetType(analyser, source, key);
    const isPlain = sourceDoubt === Doubt.none && surelyHas(source, key) && !item.byRef;
    assignTo(analyser, item.value, value === ERROR ? MIXED : value, isPlain ? Doubt.none : Doubt.all);
  }
}

/** Evaluates something that a reference is taken to. That defines it, and lets other code change it. */
export function shareReference(analyser: Analyser, expr: Expr): Type {
  const type = evaluateQuietly(analyser, expr);
  const isKept = !isPlaceholder(type) && (expr.kind === 'variable' || type.kind === 'mixed' || type.kind === 'object');
  if (expr.kind === 'variable' && expr.name !== 'this') analyser.slots.variable(expr.name).isShared = true;
  if (!isKept) store(analyser, expr, MIXED, Doubt.all);
  else if (expr.kind === 'variable' && exists(analyser, expr) !== true) store(analyser, expr, type, Doubt.all);
  return isPlaceholder(type) ? MIXED : type;
}

export function unset(analyser: Analyser, target: Expr): void {
  evaluateQuietly(analyser, target);
  const slot = slotOf(analyser, target, false);
  if (target.kind === 'offset' && target.offset) {
    const key = toArrayKey(analyser.typeOf(target.offset));
    const base = analyser.typeOf(target.base);
    const rest = mapAtoms(base, (atom) =>
      isArray(atom) ? unsetOffset(atom, key) : atom.kind === 'mixed' ? { ...atom, without: undefined } : atom,
    );
    const isThere = exists(analyser, target.base);
    // Unsetting an element does not create the arrays on the way to it.
    if (isThere || (isThere === undefined && target.base.kind !== 'variable')) {
      // PHP remembers the highest integer key for the next append, and a shape does not.
      const doubt = greaterDoubt(
        analyser.record.doubtOf(target.base),
        key.kind === 'string' ? Doubt.none : Doubt.details,
      );
      store(analyser, target.base, rest, doubt, otherElements(key));
    }
  }
  if (!slot) return;
  analyser.scope.set(slot, undefined);
  analyser.scope.forgetDependents(slot);
}
