import type { Cast, Expr, InterpolatedString, Unary, Yield, YieldFrom } from '../../syntax/tree.ts';
import { bitwiseNot, concatenate, negate } from '../../types/arithmetic.ts';
import { toArray, toBool, toFloat, toInt, toNumber, toObject, toStringType } from '../../types/casts.ts';
import { isObject, objectsOf } from '../../types/inspect.ts';
import {
  DECLARED_NEVER,
  EMPTY_STRING,
  FALSE,
  INT,
  intLiteral,
  MIXED,
  NULL,
  OBJECT,
  STRING,
  type Type,
} from '../../types/type.ts';
import { filterAtoms, join, unionOf } from '../../types/union.ts';
import type { Analyser } from '../analyser.ts';
import { evaluateCall, evaluateMethodCall, evaluateStaticCall } from '../calls/call.ts';
import { evaluateNew } from '../calls/new.ts';
import { evaluateCondition } from '../narrowing/condition.ts';
import { literalType } from '../recording.ts';
import { Doubt, greaterDoubt } from '../symbols/declared-type.ts';
import { evaluateArray } from './array-literal.ts';
import { evaluateAssign, evaluateCompoundAssign, evaluateIncDec } from './assign-operators.ts';
import { evaluateMatch, evaluateTernary } from './choices.ts';
import { evaluateClosure } from './closures.ts';
import { evaluateClassConstant, evaluateConstant, evaluateMagicConstant } from './constants.ts';
import { evaluateEmpty, evaluateIsset } from './isset.ts';
import { iterationOf } from './iteration.ts';
import { evaluateOffset } from './offsets.ts';
import { evaluateBinary, evaluateInstanceOf } from './operators.ts';
import { evaluateProperty } from './properties.ts';
import { evaluateVariable, evaluateVariableVariable } from './variables.ts';

/**
 * Gives and records the type of an expression, and applies its effects to the scope. Its doubt is added to
 * `analyser.doubt`, so that by default an expression is as doubtful as its most doubtful part.
 */
export function evaluate(analyser: Analyser, expr: Expr): Type {
  return literalType(expr) ?? recorded(analyser, expr, dispatch);
}

/** As `evaluate`, with another way to get the type. */
export function recorded<E extends Expr>(
  analyser: Analyser,
  expr: E,
  compute: (analyser: Analyser, expr: E) => Type,
): Type {
  const { doubt: outerDoubt, enclosingGuards, record } = analyser;
  const { guards } = analyser.scope;
  if (guards !== enclosingGuards) record.guarded.set(expr, guards);
  if (record.focus !== undefined && expr.end >= record.focus) analyser.passOffset(expr.start);
  analyser.enclosingGuards = guards;
  analyser.doubt = Doubt.none;
  const type = compute(analyser, expr);
  // If a doubtful claim is all that leaves no value, not even the kind is certain.
  if (type.kind === 'never' && analyser.doubt !== Doubt.none) analyser.doubt = Doubt.all;
  analyser.note(expr, type, analyser.doubt);
  analyser.doubt = greaterDoubt(outerDoubt, analyser.doubt);
  analyser.enclosingGuards = enclosingGuards;
  return type;
}

function dispatch(analyser: Analyser, expr: Expr): Type {
  switch (expr.kind) {
    case 'variable':
      return evaluateVariable(analyser, expr, false);
    case 'call':
      return evaluateCall(analyser, expr);
    case 'offset':
      return evaluateOffset(analyser, expr, false);
    case 'propertyFetch':
    case 'staticPropertyFetch':
      return evaluateProperty(analyser, expr, false);
    case 'binary':
      return evaluateBinary(analyser, expr);
    case 'assign':
      return evaluateAssign(analyser, expr);
    case 'array':
      return evaluateArray(analyser, expr);
    case 'methodCall':
      return evaluateMethodCall(analyser, expr);
    case 'staticCall':
      return evaluateStaticCall(analyser, expr);
    case 'new':
      return evaluateNew(analyser, expr);
    case 'constant':
      return evaluateConstant(analyser, expr);
    case 'classConstantFetch':
      return evaluateClassConstant(analyser, expr);
    case 'magicConstant':
      return evaluateMagicConstant(analyser, expr);
    case 'interpolated':
      return evaluateInterpolated(analyser, expr);
    case 'compoundAssign':
      return evaluateCompoundAssign(analyser, expr);
    case 'incDec':
      return evaluateIncDec(analyser, expr);
    case 'unary':
      return evaluateUnary(analyser, expr);
    case 'cast':
      return evaluateCast(analyser, expr);
    case 'ternary':
      return evaluateTernary(analyser, expr);
    case 'match':
      return evaluateMatch(analyser, expr);
    case 'instanceof':
      return evaluateInstanceOf(analyser, expr);
    case 'isset':
      return evaluateIsset(analyser, expr);
    case 'empty':
      return evaluateEmpty(analyser, expr);
    case 'closure':
    case 'arrowFunction':
      return evaluateClosure(analyser, expr, {});
    case 'variableVariable':
      return evaluateVariableVariable(analyser, expr);
    case 'clone': {
      const type = evaluate(analyser, expr.operand);
      return type.kind === 'mixed'
        ? OBJECT
        : cloneOf(filterAtoms(type, (atom) => isObject(atom) || atom.kind === 'template'));
    }
    case 'include':
    case 'eval':
      evaluate(analyser, expr.operand);
      analyser.openScope();
      analyser.mayThrow();
      return MIXED;
    case 'exit':
    case 'throw':
      if (expr.operand) evaluate(analyser, expr.operand);
      if (expr.kind === 'throw') analyser.mayThrow();
      analyser.end();
      analyser.doubt = Doubt.none;
      return DECLARED_NEVER;
    case 'print':
      evaluate(analyser, expr.operand);
      return intLiteral(1);
    case 'yield':
    case 'yieldFrom':
      return evaluateYield(analyser, expr);
    default:
      return MIXED;
  }
}

function cloneOf(type: Type): Type {
  return type.kind === 'object' && type.binding === 'this' ? { ...type, binding: 'static' } : type;
}

function evaluateInterpolated(analyser: Analyser, { parts, quote }: InterpolatedString): Type {
  let type: Type = EMPTY_STRING;
  for (const part of parts) type = concatenate(type, evaluate(analyser, part));
  analyser.trustKind();
  return quote === 'backtick' ? unionOf([STRING, FALSE, NULL]) : type;
}

function evaluateUnary(analyser: Analyser, expr: Unary): Type {
  if (expr.operator === '!') return evaluateCondition(analyser, expr);
  const type = evaluate(analyser, expr.operand);
  if (expr.operator === '@') return type;
  if (expr.operator === '~') return bitwiseNot(type);
  return expr.operator === '-' ? negate(type) : toNumber(type);
}

const CASTS: Record<Cast['to'], (type: Type) => Type> = {
  int: toInt,
  float: toFloat,
  string: toStringType,
  bool: toBool,
  array: toArray,
  object: toObject,
  unset: () => NULL,
  void: () => NULL,
};

function evaluateCast(analyser: Analyser, { to, operand }: Cast): Type {
  const type = CASTS[to](evaluate(analyser, operand));
  if (to !== 'object') analyser.trustKind();
  return type;
}

function evaluateYield(analyser: Analyser, expr: Yield | YieldFrom): Type {
  const { codebase } = analyser;
  const source = expr.kind === 'yieldFrom' ? evaluate(analyser, expr.operand) : analyser.frame.signature?.returns;
  const [key, value] =
    expr.kind === 'yield'
      ? [expr.key ? evaluate(analyser, expr.key) : INT, expr.value ? evaluate(analyser, expr.value) : NULL]
      : iterationOf(analyser, source ?? MIXED);
  analyser.yieldedKeys = join(codebase, analyser.yieldedKeys, key);
  analyser.yieldedValues = join(codebase, analyser.yieldedValues, value);
  analyser.mayThrow();
  analyser.doubt = Doubt.all;
  const [generator] = objectsOf(source ?? MIXED);
  // `yield` gives what is sent in, and `yield from` what the inner generator returns.
  const result = generator && codebase.argumentsFor(generator, 'Generator')?.[expr.kind === 'yield' ? 2 : 3];
  return result?.kind === 'void' ? NULL : (result ?? MIXED);
}
