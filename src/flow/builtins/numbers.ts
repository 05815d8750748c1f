// Arithmetic functions.
import { arithmetic } from '../../types/arithmetic.ts';
import { type AnyArray, isNonEmpty, valuesOf } from '../../types/arrays.ts';
import { toNumber } from '../../types/casts.ts';
import { isOrdered } from '../../types/compare.ts';
import {
  type Atom,
  atomsOf,
  EMPTY_ARRAY,
  ERROR,
  FALSE,
  FLOAT,
  floatLiteral,
  INT,
  intLiteral,
  intRange,
  LENIENT_NUMBER,
  NEVER,
  NON_NEGATIVE_INT,
  type Type,
} from '../../types/type.ts';
import { lenient, mapAtoms, union, unionOf } from '../../types/union.ts';
import { hullOf } from '../../types/widen.ts';
import { argument, argumentsFrom, combinations, forEach, given, rangeArgument } from './arguments.ts';
import { arraysOf, mapArrays } from './arrays/operands.ts';
import type { Builtin, BuiltinCall, BuiltinTable } from './call.ts';

type Extreme = 'min' | 'max';

/** What is no number makes the call throw or warn, and tells nothing. */
function numberOf(type: Type): Type {
  const number = toNumber(type);
  return number.kind === 'mixed' ? LENIENT_NUMBER : number;
}

function absolute(atom: Atom): Type {
  if (atom.kind === 'float') return atom.value === undefined ? atom : floatLiteral(Math.abs(atom.value));
  if (atom.kind !== 'int' || atom.min >= 0) return atom;
  return intRange(Math.max(-atom.max, 0), Math.max(-atom.min, atom.max));
}

function extremeOfTwo(extreme: Extreme, left: Type, right: Type): Type {
  const ofAtoms = ([a = NEVER, b = NEVER]: readonly Atom[]): Type => {
    if (a.kind === 'int' && b.kind === 'int') return intRange(Math[extreme](a.min, b.min), Math[extreme](a.max, b.max));
    // On a tie the earlier argument wins.
    const isFirst = isOrdered(extreme === 'min' ? '<=' : '>=', a, b);
    return isFirst === undefined ? union(a, b) : isFirst ? a : b;
  };
  const pairs = combinations([atomsOf(left), atomsOf(right)]);
  const result = pairs ? unionOf(pairs.map(ofAtoms)) : union(left, right);
  return [left, right].some((type) => type.kind === 'union' && type.isLenient) ? lenient(result) : result;
}

function extremeOfArray(call: BuiltinCall, extreme: Extreme, array: AnyArray): Type {
  // PHP 8 throws for an empty array.
  if (!isNonEmpty(array)) return union(valuesOf(array), call.version < 80000 ? FALSE : NEVER);
  if (array.kind === 'array' || array.fields.some(({ isOptional }) => isOptional)) return valuesOf(array);
  return array.fields.map(({ type }) => type).reduce((a, b) => extremeOfTwo(extreme, a, b));
}

function extremeFunction(extreme: Extreme): Builtin {
  return {
    result: (call) => {
      const values = argumentsFrom(call, 0);
      if (call.rest)
        return values.length === 0 && arraysOf(call.rest).length > 0 ? undefined : values.reduce(union, call.rest);
      if (values.length > 1) return values.reduce((a, b) => extremeOfTwo(extreme, a, b));
      const isEmpty = values[0] === EMPTY_ARRAY && call.version >= 80000;
      return isEmpty ? ERROR : mapArrays(values[0], (array) => extremeOfArray(call, extreme, array));
    },
  };
}

function total(operator: '+' | '*', array: AnyArray): Type {
  const start = intLiteral(operator === '+' ? 0 : 1);
  if (array.kind === 'shape') {
    return array.fields.reduce<Type>((sum, { type, isOptional }) => {
      const next = arithmetic(operator, sum, numberOf(type));
      return isOptional ? union(sum, next) : next;
    }, start);
  }
  const value = numberOf(array.value);
  if (value === LENIENT_NUMBER) return value;
  const repeated = mapAtoms(value, (atom) => {
    if (atom.kind !== 'int') return FLOAT;
    const { min, max } = hullOf(value);
    if (operator === '*') return min >= 0 ? intRange(Math.min(min, 1), Infinity) : INT;
    return intRange(min < 0 ? -Infinity : min, max > 0 ? Infinity : max);
  });
  return array.isNonEmpty ? repeated : union(repeated, start);
}

function random(call: BuiltinCall): Type {
  if (!given(call, 0)) return NON_NEGATIVE_INT;
  const [low, high] = [rangeArgument(call, 0, 0), rangeArgument(call, 1, 0)];
  return intRange(low.min, high.max);
}

function intdiv(call: BuiltinCall): Type {
  const [a, b] = [rangeArgument(call, 0, 0), rangeArgument(call, 1, 0)];
  if (b.min === b.max && b.min > 0) return intRange(Math.trunc(a.min / b.min) + 0, Math.trunc(a.max / b.min) + 0);
  return a.min >= 0 && b.min >= 0 ? intRange(0, a.max) : INT;
}

export const NUMBERS: BuiltinTable = {
  abs: { result: (call) => mapAtoms(numberOf(argument(call, 0)), absolute) },
  pow: { result: (call) => arithmetic('**', argument(call, 0), argument(call, 1)) },
  intdiv: { result: intdiv },
  min: extremeFunction('min'),
  max: extremeFunction('max'),
  array_sum: { result: (call) => mapArrays(given(call, 0), (array) => total('+', array)) },
  array_product: { result: (call) => mapArrays(given(call, 0), (array) => total('*', array)) },
  ...forEach('random_int mt_rand random\\randomizer::getint', { result: random }),
  // It alone takes its bounds in either order.
  rand: {
    result: (call) =>
      given(call, 0) ? hullOf(union(rangeArgument(call, 0, 0), rangeArgument(call, 1, 0))) : random(call),
  },
  // They give a float only past the largest integer.
  ...forEach('hexdec octdec bindec', { result: () => LENIENT_NUMBER }),
};
