// Applying what has been learnt of an expression's value to the expression, and to those that it is made from.

import type {
  Assign,
  Binary,
  Cast,
  ConstantFetch,
  Expr,
  InstanceOf,
  OffsetAccess,
  PropertyFetch,
  Variable,
} from '../../syntax/tree.ts';
import { step } from '../../types/arithmetic.ts';
import { allowOffset, isArray, requireOffset } from '../../types/arrays.ts';
import { toArrayKey, toBool, toFloat, toInt, toStringType } from '../../types/casts.ts';
import { sameType } from '../../types/equal.ts';
import { mayBeNull } from '../../types/inspect.ts';
import { intersect, subtract, withoutNull } from '../../types/narrow.ts';
import { FALSY, falsyPart, truthOf, truthyPart } from '../../types/truthiness.ts';
import {
  BOOL,
  classNameLiteral,
  everyAtom,
  INT,
  MIXED,
  NEVER,
  NON_NEGATIVE_INT,
  OBJECT,
  objectOf,
  type Type,
} from '../../types/type.ts';
import { filterAtoms, mapAtoms } from '../../types/union.ts';
import { keyValueOf, stringValueOf } from '../../types/values.ts';
import { hullOf } from '../../types/widen.ts';
import type { Analyser } from '../analyser.ts';
import { isSet } from '../expressions/isset.ts';
import { evaluateClassReference } from '../expressions/properties.ts';
import { rememberedEntry, slotOf } from '../expressions/slot-of.ts';
import { variableEntry } from '../expressions/variables.ts';
import { applyImplications } from '../state/implications.ts';
import { instanceOf } from '../symbols/callables.ts';
import { Doubt, greaterDoubt } from '../symbols/declared-type.ts';
import { findProperty } from '../symbols/members.ts';
import { narrowByCall } from './calls.ts';
import { narrowByComparison } from './comparisons.ts';
import { isConjunction, isLogical } from './condition.ts';
import { narrowByIsset } from './isset.ts';

export type Change = (type: Type) => Type;

/** How far the reason for a narrowing can be trusted. A `proof` is a check at run time, which removes earlier doubt. */
export type Evidence = Doubt | 'proof';

export function narrowByTruth(analyser: Analyser, expr: Expr, outcome: boolean): void {
  narrow(analyser, expr, outcome ? truthyPart : falsyPart);
}

/** Narrows an evaluated expression in the current scope. */
export function narrow(analyser: Analyser, expr: Expr, change: Change, evidence: Evidence = Doubt.none): void {
  switch (expr.kind) {
    case 'variable':
      narrowVariable(analyser, expr, change, evidence);
      break;
    case 'offset':
      narrowElement(analyser, expr, change, evidence);
      break;
    case 'propertyFetch':
      narrowOwner(analyser, expr, change, narrowSlot(analyser, expr, change, evidence));
      break;
    case 'staticPropertyFetch':
      narrowSlot(analyser, expr, change, evidence);
      break;
    case 'constant':
      narrowVersion(analyser, expr, change);
      narrowSlot(analyser, expr, change, evidence);
      break;
    case 'classConstantFetch':
      if (expr.class.kind !== 'name' && expr.name.kind === 'identifier' && expr.name.name === 'class') {
        narrowByClassName(analyser, expr.class, change(analyser.typeOf(expr)), change);
      } else if (expr.class.kind === 'name' && expr.class.resolved === 'static')
        narrowSlot(analyser, expr, change, evidence);
      break;
    case 'call':
    case 'methodCall':
    case 'staticCall':
      narrowByCall(analyser, expr, change, evidence);
      break;
    case 'assign':
      narrow(analyser, expr.target, change, evidence);
      if (!mentionsTarget(analyser, expr)) narrow(analyser, expr.value, change, evidence);
      break;
    case 'compoundAssign':
      narrow(analyser, expr.target, change, evidence);
      break;
    case 'incDec':
      narrow(
        analyser,
        expr.target,
        expr.isPrefix ? change : () => step(change(analyser.typeOf(expr)), expr.operator),
        evidence,
      );
      break;
    case 'cast':
      narrowCastOperand(analyser, expr, change);
      break;
    case 'unary':
      if (expr.operator === '@') narrow(analyser, expr.operand, change, evidence);
      else if (expr.operator === '!') withOutcome(change, (outcome) => narrowByTruth(analyser, expr.operand, !outcome));
      break;
    case 'binary':
      narrowOperands(analyser, expr, change, evidence);
      break;
    case 'instanceof':
      withOutcome(change, (outcome) => narrowByInstanceOf(analyser, expr, outcome));
      break;
    case 'isset':
      withOutcome(change, (outcome) => {
        const open = outcome
          ? expr.operands
          : expr.operands.filter((operand) => expr.operands.length === 1 || !isSet(analyser, operand));
        if (outcome || open.length === 1) for (const operand of open) narrowByIsset(analyser, operand, outcome);
      });
      break;
    case 'empty':
      withOutcome(change, (outcome) =>
        narrowByIsset(analyser, expr.operand, !outcome, outcome ? falsyPart : truthyPart),
      );
      break;
    default:
  }
}

function withOutcome(change: Change, apply: (outcome: boolean) => void): void {
  const outcome = truthOf(change(BOOL));
  if (outcome !== undefined) apply(outcome);
}

/** The value of an assignment was evaluated before its target changed, so it may have meant the old target. */
function mentionsTarget({ record }: Analyser, { target, value }: Assign): boolean {
  const { text } = record.tree;
  return target.kind !== 'variable' || text.slice(value.start, value.end).includes(`$${target.name}`);
}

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

function narrowVariable(analyser: Analyser, { name }: Variable, change: Change, evidence: Evidence): void {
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
  const isSkipped = analyser.record.unskipped.has(expr) && mayBeNull(type);
  const slot = type === before || isSkipped ? undefined : (existing ?? slotOf(analyser, expr, true));
  const doubt = slot && doubtAfter(entry?.doubt ?? analyser.record.doubtOf(expr), type, change, evidence);
  if (slot && doubt !== undefined)
    analyser.refine(slot, type, doubt, (entry?.mayBeUndefined ?? true) && mayBeNull(change(MIXED)));
  return type;
}

/** An element under a literal key narrows the array too, which is what tells the members of a tagged union apart. */
function narrowElement(analyser: Analyser, expr: OffsetAccess, change: Change, evidence: Evidence): void {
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
  if (mayBeNull(type) || !analyser.record.unskipped.has(expr)) return;
  if (expr.kind === 'propertyFetch' || expr.kind === 'methodCall') narrow(analyser, expr.object, withoutNull);
}

function narrowOwner(analyser: Analyser, expr: PropertyFetch, change: Change, type: Type): void {
  narrowReceiver(analyser, expr, type);
  const { name } = expr;
  if (name.kind !== 'identifier' || (analyser.record.propertyOf(expr)?.targets.length ?? 0) < 2) return;
  const mayHaveIt = (owner: Type): boolean => {
    const [target] = findProperty(analyser.codebase, owner, name.name).targets;
    return !target || change(target.type).kind !== 'never';
  };
  narrow(analyser, expr.object, (owner) => filterAtoms(owner, mayHaveIt), Doubt.all);
}

function narrowVersion(analyser: Analyser, expr: ConstantFetch, change: Change): void {
  const name = analyser.record.constants.get(expr)?.name;
  if (name !== 'PHP_VERSION_ID' && name !== 'PHP_MAJOR_VERSION') return;
  const unit = name === 'PHP_VERSION_ID' ? 1 : 10000;
  const { min, max } = hullOf(intersect(analyser.codebase, change(NON_NEGATIVE_INT), INT));
  analyser.scope.guards = analyser.scope.guards.withVersions(min * unit, (max + 1) * unit - 1);
}

/** `name` is what `$object::class` or `get_class($object)` has been narrowed to. */
function narrowByClassName(analyser: Analyser, object: Expr, name: Type, change: Change): void {
  const { codebase } = analyser;
  if (name.kind !== 'never' && everyAtom(name, (atom) => stringValueOf(atom) !== undefined)) {
    narrow(analyser, object, (type) => intersect(codebase, type, instanceOf(name)));
    return;
  }
  const isRuledOut = (atom: Type): boolean =>
    atom.kind === 'object' &&
    codebase.classFacts(atom.name)?.isFinal === true &&
    change(classNameLiteral(atom.name)).kind === 'never';
  narrow(analyser, object, (type) => filterAtoms(type, (atom) => !isRuledOut(atom)));
}

const CASTS: Partial<Record<Cast['to'], Change>> = { bool: toBool, int: toInt, float: toFloat, string: toStringType };

/** Drops the operand's members, and its falsy values, that the cast would turn into something ruled out. */
function narrowByConversion(analyser: Analyser, operand: Expr, convert: Change, change: Change): void {
  const isPossible = (type: Type): boolean => change(convert(type)).kind !== 'never';
  const keep = (atom: Type): Type => (convert(atom) === atom ? change(atom) : isPossible(atom) ? atom : NEVER);
  const impossible = filterAtoms(FALSY, (value) => !isPossible(value));
  narrow(analyser, operand, (type) => mapAtoms(subtract(analyser.codebase, type, impossible), keep));
}

function narrowCastOperand(analyser: Analyser, { to, operand }: Cast, change: Change): void {
  const convert = CASTS[to];
  if (to === 'bool') withOutcome(change, (outcome) => narrowByTruth(analyser, operand, outcome));
  else if (convert) narrowByConversion(analyser, operand, convert, change);
}

function narrowOperands(analyser: Analyser, expr: Binary, change: Change, evidence: Evidence): void {
  if (expr.operator === '??') {
    // If the fallback is ruled out, the value came from the left.
    if (change(analyser.typeOf(expr.right)).kind === 'never')
      narrowByIsset(analyser, expr.left, true, (type) => change(withoutNull(type)), evidence);
    else if (analyser.typeOf(expr.right).kind === 'null') narrowByIsset(analyser, expr.left, false, change, evidence);
    return;
  }
  withOutcome(change, (outcome) => {
    if (!isLogical(expr)) return narrowByComparison(analyser, expr.operator, expr.left, expr.right, outcome);
    let rest: Expr = expr;
    for (; rest.kind === 'binary' && isLogical(rest); rest = rest.left) {
      if (isConjunction(rest) !== outcome) return;
      narrowByTruth(analyser, rest.right, outcome);
    }
    return narrowByTruth(analyser, rest, outcome);
  });
}

function narrowByInstanceOf(analyser: Analyser, { operand, class: named }: InstanceOf, outcome: boolean): void {
  const { codebase, record } = analyser;
  const given = named.kind === 'name' ? undefined : analyser.typeOf(named);
  const instance = named.kind === 'name' ? evaluateClassReference(analyser, named) : instanceOf(given ?? MIXED);
  const target = mapAtoms(instance, (atom) =>
    atom.kind === 'mixed'
      ? OBJECT
      : atom.kind === 'object' && given
        ? { ...objectOf(atom.name, atom.args), binding: atom.binding && 'static' }
        : atom,
  );
  if (!outcome) {
    if (instance !== MIXED && (!given || stringValueOf(given) !== undefined))
      narrow(analyser, operand, (type) => subtract(codebase, type, target));
    return;
  }
  const isDocumented = record.doubtOf(operand) === Doubt.all;
  const keep: Change = (type) => {
    const common = intersect(codebase, type, target);
    // The check is better evidence than a doc comment that it contradicts.
    return common.kind === 'never' && isDocumented && type.kind !== 'never' && type.kind !== 'union' ? target : common;
  };
  narrow(analyser, operand, keep, given ? Doubt.all : 'proof');
  // An instance proves that its class exists.
  if (named.kind === 'name' && !codebase.findClass(named.resolved))
    analyser.scope.guards = analyser.scope.guards.with('class', named.resolved);
}
