import type { Expr, OffsetAccess } from '../../syntax/tree.ts';
import { allowOffset, isArray, keysOf, requireOffset } from '../../types/arrays.ts';
import { toArrayKey, toStringType } from '../../types/casts.ts';
import { NO_CLASSES } from '../../types/hierarchy.ts';
import { isObject } from '../../types/inspect.ts';
import { intersect, subtract, withoutNull } from '../../types/narrow.ts';
import { ARRAY, everyAtom, NEVER, NULL, OBJECT, RESOURCE, STRING, type Type } from '../../types/type.ts';
import { filterAtoms, mapAtoms, unionOf } from '../../types/union.ts';
import { isScalarLiteral, keyValueOf } from '../../types/values.ts';
import type { Analyser } from '../analyser.ts';
import { exists, isSet } from '../expressions/isset.ts';
import { slotOf } from '../expressions/slot-of.ts';
import { variableEntry } from '../expressions/variables.ts';
import { Doubt } from '../symbols/declared-type.ts';
import { type Change, type Evidence, narrow } from './narrow.ts';

const onlyNull: Change = (type) => intersect(NO_CLASSES, type, NULL);

/**
 * If `outcome`, the expression exists and has a value that `change` leaves. Otherwise it has such a value or does not
 * exist. The default change is that of `isset`.
 */
export function narrowByIsset(
  analyser: Analyser,
  expr: Expr,
  outcome: boolean,
  change: Change = outcome ? withoutNull : onlyNull,
  evidence: Evidence = Doubt.none,
): void {
  if (outcome) narrowAsPresent(analyser, expr, change, evidence);
  else if (expr.kind === 'offset') narrowAbsentElement(analyser, expr, change);
  else if (expr.kind === 'variable' || exists(analyser, expr) || mayBeNullProperty(analyser, expr))
    narrow(analyser, expr, change, evidence);
}

/** A property that cannot be null may still be uninitialised, and then its type is no less than before. */
function mayBeNullProperty(analyser: Analyser, expr: Expr): boolean {
  if (expr.kind !== 'propertyFetch' && expr.kind !== 'staticPropertyFetch') return false;
  const isOwnerSet = expr.kind === 'staticPropertyFetch' || isSet(analyser, expr.object) === true;
  return isOwnerSet && onlyNull(analyser.typeOf(expr)).kind !== 'never';
}

function narrowAsPresent(analyser: Analyser, expr: Expr, change: Change, evidence: Evidence): void {
  if (expr.kind === 'offset' && expr.offset) {
    const key = toArrayKey(analyser.typeOf(expr.offset));
    const hasElement: Change = (base) =>
      mapAtoms(base, (atom) => {
        if (isArray(atom)) return requireOffset(analyser.codebase, atom, key, change);
        return atom.kind === 'null' || atom.kind === 'bool' || atom.kind === 'int' || atom.kind === 'float'
          ? NEVER
          : withoutNull(atom);
      });
    narrowAsPresent(analyser, expr.base, hasElement, Doubt.none);
    narrowKey(analyser, expr.offset, analyser.typeOf(expr.base));
  } else if (expr.kind === 'propertyFetch') {
    const hasProperties: Change = (owner) =>
      filterAtoms(withoutNull(owner), (atom) => isObject(atom) || !(isArray(atom) || isScalarKind(atom)));
    narrowAsPresent(analyser, expr.object, hasProperties, Doubt.none);
    if (expr.name.kind === 'identifier' && analyser.record.propertyOf(expr)?.lacking.length) {
      analyser.scope.guards = analyser.scope.guards.with('property', expr.name.name);
    }
  }
  narrow(analyser, expr, change, evidence);
  markPresent(analyser, expr, change);
}

function isScalarKind({ kind }: Type): boolean {
  return kind === 'bool' || kind === 'int' || kind === 'float' || kind === 'string';
}

function markPresent(analyser: Analyser, expr: Expr, change: Change): void {
  if (exists(analyser, expr) === true || expr.kind === 'variableVariable') return;
  const slot = slotOf(analyser, expr, true);
  if (!slot) return;
  const entry = expr.kind === 'variable' ? variableEntry(analyser, slot) : analyser.scope.get(slot);
  const type = entry?.type ?? change(analyser.typeOf(expr));
  analyser.refine(
    slot,
    type.kind === 'mixed' && type.origin === 'error' ? { ...type, origin: 'unknown' } : type,
    entry?.doubt ?? Doubt.all,
    false,
  );
}

const NOT_A_KEY = unionOf([ARRAY, OBJECT, RESOURCE]);

/** A key that an array has is one of its keys, or converts to one. */
function narrowKey(analyser: Analyser, key: Expr, array: Type): void {
  if (key.kind !== 'variable' || !everyAtom(array, isArray)) return;
  const keys = mapAtoms(array, (atom) => (isArray(atom) ? keysOf(atom) : NEVER));
  const isListed = keys.kind !== 'never' && everyAtom(keys, isScalarLiteral);
  const areInts = keys.kind !== 'never' && everyAtom(keys, ({ kind }) => kind === 'int');
  const spellings = isListed || areInts ? toStringType(keys) : STRING;
  const keep: Change = (type) =>
    mapAtoms(type, (atom) => {
      if (atom.kind === 'mixed') return subtract(analyser.codebase, atom, NOT_A_KEY);
      if (atom.kind === 'string') return intersect(analyser.codebase, atom, spellings);
      return atom.kind === 'int' && isListed ? intersect(analyser.codebase, atom, keys) : atom;
    });
  narrow(analyser, key, keep, isListed || areInts ? Doubt.details : Doubt.none);
}

function narrowAbsentElement(analyser: Analyser, expr: OffsetAccess, change: Change): void {
  if (!expr.offset) return;
  if (exists(analyser, expr) === true) {
    narrow(analyser, expr, change);
    return;
  }
  const key = toArrayKey(analyser.typeOf(expr.offset));
  if (keyValueOf(key) === undefined || analyser.typeOf(expr.base).kind === 'mixed') return;
  const allowed: Change = (base) => mapAtoms(base, (atom) => (isArray(atom) ? allowOffset(atom, key, change) : atom));
  narrowByIsset(analyser, expr.base, false, allowed);
}

/** A failed `isset` of several operands tells which one failed only if the others cannot. */
export function narrowByIssets(analyser: Analyser, operands: readonly Expr[], outcome: boolean): void {
  const open = outcome || operands.length === 1 ? operands : operands.filter((operand) => !isSet(analyser, operand));
  if (outcome || open.length === 1) for (const operand of open) narrowByIsset(analyser, operand, outcome);
}
