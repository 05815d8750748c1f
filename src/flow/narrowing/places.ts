// Narrowing what holds a value: a variable, an element or a property.
import type { Expr, OffsetAccess, PropertyFetch, Variable } from '../../syntax/tree.ts';
import { allowOffset, isArray, requireOffset } from '../../types/arrays.ts';
import { toArrayKey } from '../../types/casts.ts';
import { sameType } from '../../types/equal.ts';
import { mayBeNull } from '../../types/inspect.ts';
import { withoutNull } from '../../types/narrow.ts';
import { everyAtom, MIXED, NEVER, type Type } from '../../types/type.ts';
import { filterAtoms, mapAtoms } from '../../types/union.ts';
import { keyValueOf } from '../../types/values.ts';
import type { Analyser } from '../analyser.ts';
import { rememberedEntry, slotOf } from '../expressions/slot-of.ts';
import { variableEntry } from '../expressions/variables.ts';
import { applyImplications } from '../state/implications.ts';
import { Doubt, greaterDoubt } from '../symbols/declared-type.ts';
import { findProperty } from '../symbols/members.ts';

import { type Change, type Evidence, narrow } from './narrow.ts';

function doubtAfter(before: Doubt, type: Type, change: Change, evidence: Evidence): Doubt {
  if (evidence === 'proof') {
    if (before === Doubt.none || sameType(type, change(MIXED))) return Doubt.none;
    return type.kind === 'array' || type.kind === 'shape' || type.kind === 'string' || type.kind === 'int'
      ? Doubt.details
      : before;
  }
  // A documented refinement may be all that ruled the other members out.
  const isLeftOver = before === Doubt.details && (type.kind === 'null' || type.kind === 'bool');
  return isLeftOver || evidence === Doubt.all ? Doubt.all : greaterDoubt(before, evidence);
}

export function narrowVariable(analyser: Analyser, { name }: Variable, change: Change, evidence: Evidence): void {
  const slot = analyser.slots.variable(name);
  const entry = variableEntry(analyser, slot);
  const type = entry && change(entry.type);
  if (!entry || !type || (type === entry.type && (evidence !== 'proof' || entry.doubt === Doubt.none))) return;
  analyser.scope.set(slot, entry);
  // An undefined variable reads as null.
  const mayBeUndefined = entry.mayBeUndefined && (analyser.scope.isOpen || mayBeNull(change(MIXED)));
  analyser.refine(slot, type, doubtAfter(entry.doubt, type, change, evidence), mayBeUndefined);
  const narrowed = analyser.scope.get(slot);
  if (narrowed?.implications) applyImplications(analyser, narrowed);
}

/** Gives the narrowed type. */
export function narrowSlot(analyser: Analyser, expr: Expr, change: Change, evidence: Evidence): Type {
  const existing = slotOf(analyser, expr, false);
  const entry = existing && analyser.scope.get(existing);
  const before = entry?.type ?? analyser.typeOf(expr);
  const type = change(before);
  // Null from `?->` may mean that there was no object, which says nothing of the member.
  const isSkipped = analyser.record.isSkippable(expr) && mayBeNull(type);
  const slot = type === before || isSkipped ? undefined : (existing ?? slotOf(analyser, expr, true));
  const doubt = slot && doubtAfter(entry?.doubt ?? analyser.record.doubtOf(expr), type, change, evidence);
  if (slot && doubt !== undefined)
    analyser.refine(slot, type, doubt, (entry?.mayBeUndefined ?? true) && mayBeNull(change(MIXED)));
  return type;
}

/** An element under a literal key narrows the array too, which is what tells the members of a tagged union apart. */
export function narrowElement(analyser: Analyser, expr: OffsetAccess, change: Change, evidence: Evidence): void {
  const key = expr.offset && toArrayKey(analyser.typeOf(expr.offset));
  const base = analyser.typeOf(expr.base);
  if (!key) return;
  const isLiteral = keyValueOf(key) !== undefined;
  const isRequired = !mayBeNull(change(MIXED));
  if (isLiteral && base.kind !== 'mixed') {
    const narrowArray: Change = (type) =>
      mapAtoms(type, (atom) => {
        if (!isArray(atom)) return atom.kind === 'null' && isRequired ? NEVER : atom;
        return isRequired ? requireOffset(analyser.codebase, atom, key, change) : allowOffset(atom, key, change);
      });
    narrow(analyser, expr.base, narrowArray, evidence === 'proof' ? Doubt.none : evidence);
  }
  const isHeldByShape = isLiteral && expr.base.kind === 'variable' && everyAtom(base, ({ kind }) => kind === 'shape');
  if (!isHeldByShape || rememberedEntry(analyser, expr)) narrowSlot(analyser, expr, change, evidence);
}

/** `$a?->b` is not null only if `$a` is not; and a property can tell the classes of a union apart. */
export function narrowReceiver(analyser: Analyser, expr: Expr, type: Type): void {
  if (!analyser.record.isSkippable(expr) || mayBeNull(type)) return;
  if (expr.kind === 'propertyFetch' || expr.kind === 'methodCall') narrow(analyser, expr.object, withoutNull);
}

export function narrowOwner(analyser: Analyser, expr: PropertyFetch, change: Change, type: Type): void {
  narrowReceiver(analyser, expr, type);
  const { name } = expr;
  if (name.kind !== 'identifier' || (analyser.record.propertyOf(expr)?.targets.length ?? 0) < 2) return;
  const mayHaveIt = (owner: Type): boolean => {
    const [target] = findProperty(analyser.codebase, owner, name.name).targets;
    return !target || change(target.type).kind !== 'never';
  };
  narrow(analyser, expr.object, (owner) => filterAtoms(owner, mayHaveIt), Doubt.all);
}
