// Applying what has been learnt of an expression's value to the expression, and to those that it is made from.

import type {
  Assign,
  Binary,
  Cast,
  ConstantFetch,
  Empty,
  Expr,
  IncDec,
  InstanceOf,
  Isset,
  Unary,
} from '../../syntax/tree.ts';
import { step } from '../../types/arithmetic.ts';
import { toFloat, toInt, toStringType } from '../../types/casts.ts';
import { intersect, subtract, withoutNull } from '../../types/narrow.ts';
import { FALSY, falsyPart, truthOf, truthyPart } from '../../types/truthiness.ts';
import { BOOL, INT, NEVER, NON_NEGATIVE_INT, type Type } from '../../types/type.ts';
import { filterAtoms, mapAtoms } from '../../types/union.ts';
import { hullOf } from '../../types/widen.ts';
import type { Analyser } from '../analyser.ts';
import { Doubt } from '../symbols/declared-type.ts';
import { narrowByCall } from './calls.ts';
import { narrowByClassConstant, narrowByInstanceOf } from './classes.ts';
import { narrowByComparison } from './comparisons.ts';
import { isConjunction, isLogical } from './condition.ts';
import { narrowByIsset, narrowByIssets } from './isset.ts';
import { narrowElement, narrowOwner, narrowSlot, narrowVariable } from './places.ts';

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
      narrowByClassConstant(analyser, expr, change, evidence);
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
      narrow(analyser, expr.target, expr.isPrefix ? change : afterStep(analyser, expr, change), evidence);
      break;
    case 'cast':
      narrowCastOperand(analyser, expr, change);
      break;
    case 'unary':
      if (expr.operator === '@') narrow(analyser, expr.operand, change, evidence);
      else if (expr.operator === '!') narrowByTest(analyser, expr, change);
      break;
    case 'binary':
      narrowOperands(analyser, expr, change, evidence);
      break;
    case 'instanceof':
    case 'isset':
    case 'empty':
      narrowByTest(analyser, expr, change);
      break;
    default:
  }
}

/** For an expression whose value is a boolean. */
function narrowByTest(analyser: Analyser, expr: Unary | InstanceOf | Isset | Empty, change: Change): void {
  const outcome = outcomeUnder(change);
  if (outcome === undefined) return;
  if (expr.kind === 'unary') narrowByTruth(analyser, expr.operand, !outcome);
  else if (expr.kind === 'instanceof') narrowByInstanceOf(analyser, expr, outcome);
  else if (expr.kind === 'isset') narrowByIssets(analyser, expr.operands, outcome);
  else narrowByIsset(analyser, expr.operand, !outcome, outcome ? falsyPart : truthyPart);
}

/** `$i++` gives the value before the step. */
function afterStep(analyser: Analyser, expr: IncDec, change: Change): Change {
  return () => step(change(analyser.typeOf(expr)), expr.operator);
}

/** What the change makes of a boolean. */
function outcomeUnder(change: Change): boolean | undefined {
  return change === truthyPart || (change === falsyPart ? false : truthOf(change(BOOL)));
}

/** The value of an assignment was evaluated before its target changed, so it may have meant the old target. */
function mentionsTarget({ record }: Analyser, { target, value }: Assign): boolean {
  const { text } = record.tree;
  return target.kind !== 'variable' || text.slice(value.start, value.end).includes(`$${target.name}`);
}

function narrowVersion(analyser: Analyser, expr: ConstantFetch, change: Change): void {
  const name = analyser.record.constants.get(expr)?.name;
  if (name !== 'PHP_VERSION_ID' && name !== 'PHP_MAJOR_VERSION') return;
  const unit = name === 'PHP_VERSION_ID' ? 1 : 10000;
  const { min, max } = hullOf(intersect(analyser.codebase, change(NON_NEGATIVE_INT), INT));
  analyser.scope.guards = analyser.scope.guards.withVersions(min * unit, (max + 1) * unit - 1);
}

const CASTS: Partial<Record<Cast['to'], Change>> = { int: toInt, float: toFloat, string: toStringType };

/** Drops the operand's members, and its falsy values, that the cast would turn into something ruled out. */
function narrowByConversion(analyser: Analyser, operand: Expr, convert: Change, change: Change): void {
  const isPossible = (type: Type): boolean => change(convert(type)).kind !== 'never';
  const keep = (atom: Type): Type => (convert(atom) === atom ? change(atom) : isPossible(atom) ? atom : NEVER);
  const impossible = filterAtoms(FALSY, (value) => !isPossible(value));
  narrow(analyser, operand, (type) => mapAtoms(subtract(analyser.codebase, type, impossible), keep));
}

function narrowCastOperand(analyser: Analyser, { to, operand }: Cast, change: Change): void {
  const convert = CASTS[to];
  const outcome = to === 'bool' ? outcomeUnder(change) : undefined;
  if (outcome !== undefined) narrowByTruth(analyser, operand, outcome);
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
  const outcome = outcomeUnder(change);
  if (outcome === undefined) return;
  if (isLogical(expr)) narrowChain(analyser, expr, outcome);
  else narrowByComparison(analyser, expr.operator, expr.left, expr.right, outcome);
}

function narrowChain(analyser: Analyser, chain: Binary, outcome: boolean): void {
  let rest: Expr = chain;
  for (; rest.kind === 'binary' && isLogical(rest); rest = rest.left) {
    if (isConjunction(rest) !== outcome) return;
    narrowByTruth(analyser, rest.right, outcome);
  }
  narrowByTruth(analyser, rest, outcome);
}
