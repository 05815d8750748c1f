import type { Empty, Expr, Isset } from '../../syntax/tree.ts';
import { hasOffset, isArray } from '../../types/arrays.ts';
import { boolOf, toArrayKey } from '../../types/casts.ts';
import { mayBeNull } from '../../types/inspect.ts';
import { truthOf } from '../../types/truthiness.ts';
import { everyAtom, type Type } from '../../types/type.ts';
import type { Analyser } from '../analyser.ts';
import { evaluate, recorded } from './evaluate.ts';
import { evaluateOffset, surelyHas } from './offsets.ts';
import { evaluateProperty } from './properties.ts';
import { rememberedEntry } from './slot-of.ts';
import { evaluateVariable, variableEntry } from './variables.ts';

/** As `evaluate`, where the variable at the root of the expression need not be defined. */
export function evaluateQuietly(analyser: Analyser, expr: Expr): Type {
  return expr.kind === 'variable' || expr.kind === 'offset' || expr.kind === 'propertyFetch'
    ? recorded(analyser, expr, dispatchQuietly)
    : evaluate(analyser, expr);
}

function dispatchQuietly(analyser: Analyser, expr: Expr & { kind: 'variable' | 'offset' | 'propertyFetch' }): Type {
  if (expr.kind === 'variable') return evaluateVariable(analyser, expr, true);
  return expr.kind === 'offset' ? evaluateOffset(analyser, expr, true) : evaluateProperty(analyser, expr, true);
}

/** Whether an evaluated expression names something that exists, null or not; undefined if it may. */
export function exists(analyser: Analyser, expr: Expr): boolean | undefined {
  switch (expr.kind) {
    case 'variable': {
      const entry = variableEntry(analyser, analyser.slots.variable(expr.name));
      return entry?.mayBeUndefined ? undefined : entry !== undefined;
    }
    case 'offset': {
      const isBaseSet = isSet(analyser, expr.base);
      if (isBaseSet === false || !expr.offset) return false;
      if (rememberedEntry(analyser, expr)?.mayBeUndefined === false) return true;
      const base = analyser.typeOf(expr.base);
      const key = toArrayKey(analyser.typeOf(expr.offset));
      if (everyAtom(base, (atom) => isArray(atom) && hasOffset(atom, key) === 'no')) return false;
      return (isBaseSet && surelyHas(base, key)) || undefined;
    }
    case 'propertyFetch':
    case 'staticPropertyFetch':
      // A typed property may be uninitialised, and any may have been unset.
      return rememberedEntry(analyser, expr)?.mayBeUndefined === false || undefined;
    case 'variableVariable':
      return undefined;
    default:
      return true;
  }
}

export function isSet(analyser: Analyser, expr: Expr): boolean | undefined {
  const type = analyser.typeOf(expr);
  const isThere = exists(analyser, expr);
  if (isThere === false || type.kind === 'null') return false;
  return (isThere && !mayBeNull(type)) || undefined;
}

export function evaluateIsset(analyser: Analyser, { operands }: Isset): Type {
  for (const operand of operands) evaluateQuietly(analyser, operand);
  const answers = operands.map((operand) => isSet(analyser, operand));
  analyser.trustKind();
  return boolOf(answers.includes(false) ? false : answers.every(Boolean) || undefined);
}

export function evaluateEmpty(analyser: Analyser, { operand }: Empty): Type {
  const truth = truthOf(evaluateQuietly(analyser, operand));
  const isThere = exists(analyser, operand);
  analyser.trustKind();
  if (isThere === false || truth === false) return boolOf(true);
  return boolOf(isThere && truth ? false : undefined);
}
