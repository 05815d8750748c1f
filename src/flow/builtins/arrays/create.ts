// Functions that make an array from scratch.
import { type AnyArray, isNonEmpty, valuesOf } from '../../../types/arrays.ts';
import { toArrayKey, toStringType } from '../../../types/casts.ts';
import { boundOf } from '../../../types/inspect.ts';
import {
  everyAtom,
  type Field,
  FLOAT,
  field,
  floatLiteral,
  INT,
  intLiteral,
  intRange,
  LENIENT_NUMBER,
  listOf,
  MIXED,
  STRING,
  shapeOf,
  stringLiteral,
  type Type,
  tupleOf,
} from '../../../types/type.ts';
import { lenient, mapAtoms, union, unionOf } from '../../../types/union.ts';
import { keyValueOf, numberValueOf, stringValueOf } from '../../../types/values.ts';
import { hullOf } from '../../../types/widen.ts';
import { argument, argumentsFrom, given, intArgument, rangeArgument } from '../arguments.ts';
import type { BuiltinCall, BuiltinTable } from '../call.ts';
import { arraysOf, makeArray, makeList, mapArrays } from './operands.ts';
import { mapVariants, type Variant, variantsOf, withoutRepeats } from './variants.ts';

/** A longer run of computed elements is of no use as a shape. */
const MAX_SPELT_OUT = 50;

function fill(call: BuiltinCall): Type {
  const [start, count, value] = [intArgument(call, 0), rangeArgument(call, 1, 0), argument(call, 2)];
  if (start !== undefined && start >= 0 && count.min === count.max && count.min >= 0 && count.min <= MAX_SPELT_OUT) {
    return shapeOf(Array.from({ length: count.min }, (_, index) => field(start + index, value)));
  }
  return start === 0 ? makeList(value, count.min > 0) : makeArray(INT, value, count.min > 0);
}

/** Unlike an offset, a value that becomes a key here is first made a string, unless it is an integer. */
function keyFor(value: Type): Type {
  if (value.kind === 'mixed') return MIXED;
  return mapAtoms(value, (atom) => {
    if (atom.kind === 'int' || atom.kind === 'template') return atom;
    const text = toStringType(atom);
    return atom.kind === 'float' && atom.value === undefined ? text : toArrayKey(text);
  });
}

function hasLiteralValues(array: AnyArray): boolean {
  return array.kind === 'shape' && array.fields.every(({ type }) => keyValueOf(keyFor(type)) !== undefined);
}

function keyed(keys: Variant, valueAt: (index: number) => Type): Variant {
  return withoutRepeats(keys.map(({ type }, index) => field(keyValueOf(keyFor(type)) ?? index, valueAt(index))));
}

function fillKeys(keys: AnyArray, value: Type): Type {
  const exact = hasLiteralValues(keys) && mapVariants(keys, (fields) => keyed(fields, () => value));
  return exact || makeArray(keyFor(valuesOf(keys)), value, isNonEmpty(keys));
}

function combine(keys: AnyArray, values: AnyArray): Type {
  const [given, ...others] = variantsOf(values) ?? [];
  const valueAt = (index: number): Type => (others.length === 0 && given?.[index]?.type) || valuesOf(values);
  const exact =
    hasLiteralValues(keys) && valuesOf(values).kind !== 'never' && mapVariants(keys, (all) => keyed(all, valueAt));
  return exact || makeArray(keyFor(valuesOf(keys)), valuesOf(values), isNonEmpty(keys) || isNonEmpty(values));
}

function steps(from: number, to: number, step: number): number[] | undefined {
  const length = Math.floor(Math.abs(to - from) / step) + 1;
  if (!(length <= MAX_SPELT_OUT)) return undefined;
  return Array.from({ length }, (_, index) => from + Math.sign(to - from) * index * step);
}

function range(call: BuiltinCall): Type {
  const [start, end] = [boundOf(argument(call, 0)), boundOf(argument(call, 1))];
  const step = boundOf(argument(call, 2, intLiteral(1)));
  const all = (kind: Type['kind'], ...types: Type[]): boolean =>
    types.every((type) => everyAtom(type, (atom) => atom.kind === kind));
  const [from, to, by] = [numberValueOf(start), numberValueOf(end), Math.abs(numberValueOf(step) ?? 0)];
  const numbers = from === undefined || to === undefined ? undefined : steps(from, to, by);
  if (all('int', start, end, step)) {
    const { min, max } = hullOf(union(start, end));
    return numbers ? tupleOf(numbers.map(intLiteral)) : listOf(intRange(min, max), true);
  }
  const letters = [start, end].map((type) => stringValueOf(type) ?? '');
  if (letters.every((letter) => /^[a-z]$/i.test(letter))) {
    const codes = steps(letters[0]?.charCodeAt(0) ?? 0, letters[1]?.charCodeAt(0) ?? 0, by);
    return codes ? tupleOf(codes.map((code) => stringLiteral(String.fromCharCode(code)))) : listOf(STRING, true);
  }
  if (all('float', start) || all('float', end) || (step.kind === 'float' && !Number.isInteger(step.value ?? 0))) {
    return numbers ? tupleOf(numbers.map(floatLiteral)) : listOf(FLOAT, true);
  }
  const isNumber = (type: Type): boolean => everyAtom(type, ({ kind }) => kind === 'int' || kind === 'float');
  return listOf(isNumber(start) || isNumber(end) ? LENIENT_NUMBER : lenient(union(LENIENT_NUMBER, STRING)), true);
}

/** The names in `compact`'s arguments, which may be nested arrays. */
function namesIn(type: Type): (string | undefined)[] {
  if (type.kind !== 'shape') return [stringValueOf(type)];
  return type.fields.flatMap((own) => (own.isOptional ? [undefined] : namesIn(own.type)));
}

function compact(call: BuiltinCall): Type | undefined {
  const names = argumentsFrom(call, 0).flatMap(namesIn);
  if (call.rest || !names.every((name) => name !== undefined)) return undefined;
  const fields = names.flatMap((name): Field[] => {
    const variable = call.variable(name);
    return variable ? [field(name, variable.type, !variable.isCertain)] : [];
  });
  return shapeOf(withoutRepeats(fields));
}

export const CREATING: BuiltinTable = {
  array_fill: { result: fill },
  array_fill_keys: { result: (call) => mapArrays(given(call, 0), (keys) => fillKeys(keys, argument(call, 1))) },
  array_combine: {
    result: (call) => {
      const values = arraysOf(given(call, 1));
      if (values.length === 0) return undefined;
      return mapArrays(given(call, 0), (keys) => unionOf(values.map((each) => combine(keys, each))));
    },
  },
  range: { result: range },
  compact: { result: compact },
};
