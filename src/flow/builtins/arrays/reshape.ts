// Functions that make an array from the keys and values of one other.
import { type AnyArray, isList, isNonEmpty, keysOf, valuesOf } from '../../../types/arrays.ts';
import { type Field, field, INT, NEVER, POSITIVE_INT, STRING, shapeOf, type Type } from '../../../types/type.ts';
import { mapAtoms, union } from '../../../types/union.ts';
import { keyLiteral, keyValueOf } from '../../../types/values.ts';
import { argument, given, intArgument, isOn, rangeArgument } from '../arguments.ts';
import type { BuiltinCall, BuiltinTable } from '../call.ts';
import { keyFromValue, makeArray, makeList, mapArrays, partOf, renumbered, storedKey } from './operands.ts';
import { asList, mapVariants, renumber, type Variant, withoutRepeats } from './variants.ts';

/** Padding is mostly for destructuring a few values. */
const MAX_PADDED_TUPLE = 16;

/** Takes the first argument apart; `isKept` is the `$preserve_keys` at that position. */
function byPreserveKeys(
  call: BuiltinCall,
  position: number,
  change: (array: AnyArray, isKept: boolean) => Type,
): Type | undefined {
  const isKept = isOn(call, position);
  return mapArrays(given(call, 0), (array) =>
    isKept === undefined ? union(change(array, true), change(array, false)) : change(array, isKept),
  );
}

/** The start and the end of `array_slice` and `substr`. */
export function sliceBounds(size: number, offset: number, length: number): [start: number, end: number] {
  const start = offset < 0 ? Math.max(size + offset, 0) : Math.min(offset, size);
  return [start, Math.max(start, length < 0 ? size + length : Math.min(start + length, size))];
}

function slice(call: BuiltinCall, array: AnyArray, isKept: boolean): Type {
  const [offset, length] = [intArgument(call, 1), intArgument(call, 2, Infinity)];
  if (offset !== undefined && length !== undefined && array.kind === 'shape') {
    const exact = mapVariants(array, (fields) => {
      const part = fields.slice(...sliceBounds(fields.length, offset, length));
      return isKept ? part : renumber(part);
    });
    const place = ({ key }: Field): number => array.fields.findIndex((own) => own.key === key);
    const hasOwnKeys = isKept || exact?.fields.every(({ key }) => typeof key === 'string');
    if (exact) return hasOwnKeys ? shapeOf(exact.fields.toSorted((a, b) => place(a) - place(b))) : exact;
  }
  const isFilled = isNonEmpty(array) && rangeArgument(call, 1, 0).max <= 0 && rangeArgument(call, 2, 1).min > 0;
  if (isKept && !(isList(array) && offset === 0)) return partOf(array, isFilled);
  return renumbered(array, isFilled);
}

function reverse(array: AnyArray, isKept: boolean): Type {
  const exact = mapVariants(array, (fields) => (isKept ? fields.toReversed() : renumber(fields.toReversed())));
  if (exact) return exact;
  if (!isKept) return renumbered(array);
  return array.kind === 'array' ? { ...array, isList: false } : partOf(array, isNonEmpty(array));
}

function chunk(call: BuiltinCall, array: AnyArray, isKept: boolean): Type {
  if (rangeArgument(call, 1, 1).max < 1 && call.version >= 80000) return NEVER;
  const size = intArgument(call, 1) ?? 0;
  const split = (fields: Variant): Variant =>
    Array.from({ length: Math.ceil(fields.length / size) }, (_, index) => {
      const part = fields.slice(index * size, (index + 1) * size);
      return field(index, shapeOf(isKept ? part : asList(part)));
    });
  const piece = isKept ? partOf(array, true) : makeList(valuesOf(array), true);
  return (size > 0 && mapVariants(array, split)) || makeList(piece, isNonEmpty(array));
}

function flip(array: AnyArray): Type {
  if (array.kind === 'shape') {
    const flipped = array.fields.flatMap(({ key, type, isOptional }) => {
      const literal = keyValueOf(type);
      return literal === undefined ? [] : [field(literal, keyLiteral(key), isOptional)];
    });
    const hasRepeats = withoutRepeats(flipped).length < flipped.length;
    if (flipped.length === array.fields.length && !(hasRepeats && flipped.some(({ isOptional }) => isOptional))) {
      return shapeOf(withoutRepeats(flipped));
    }
  }
  return makeArray(keyFromValue(valuesOf(array)), keysOf(array), isNonEmpty(array));
}

function changeKeyCase(call: BuiltinCall, array: AnyArray): Type {
  const mode = intArgument(call, 1, 0);
  const recase = (key: string): string =>
    key.replace(/[a-z]+/gi, (run) => (mode ? run.toUpperCase() : run.toLowerCase()));
  const change = (fields: Variant): Variant =>
    withoutRepeats(fields.map(({ key, type }) => field(typeof key === 'string' ? recase(key) : key, type)));
  if (isList(array)) return array;
  const key = mapAtoms(storedKey(array), (atom) => (atom.kind === 'string' ? STRING : atom));
  return (mode !== undefined && mapVariants(array, change)) || makeArray(key, valuesOf(array), isNonEmpty(array));
}

function keyList(call: BuiltinCall, array: AnyArray): Type {
  if (given(call, 1)) return makeList(keysOf(array), false);
  const exact = mapVariants(array, (fields) => fields.map(({ key }, index) => field(index, keyLiteral(key))));
  return exact ?? makeList(keysOf(array), isNonEmpty(array));
}

function valueList(array: AnyArray): Type {
  if (isList(array)) return array;
  return mapVariants(array, asList) ?? makeList(valuesOf(array), isNonEmpty(array));
}

function pad(call: BuiltinCall, array: AnyArray): Type {
  const length = rangeArgument(call, 1, 0);
  const filler = argument(call, 2);
  const size = length.min === length.max ? Math.abs(length.min) : Infinity;
  if (array.kind === 'shape' && size <= MAX_PADDED_TUPLE) {
    const exact = mapVariants(array, (fields) => {
      const added = Array.from({ length: Math.max(size - fields.length, 0) }, () => field(0, filler));
      return added.length === 0 ? fields : renumber(length.min < 0 ? [...added, ...fields] : [...fields, ...added]);
    });
    if (exact) return exact;
  }
  const isFilled = isNonEmpty(array) || length.min > 0 || length.max < 0;
  const value = union(valuesOf(array), filler);
  return isList(array) ? makeList(value, isFilled) : makeArray(union(storedKey(array), INT), value, isFilled);
}

export const RESHAPING: BuiltinTable = {
  array_keys: { result: (call) => mapArrays(given(call, 0), (array) => keyList(call, array)) },
  array_values: { result: (call) => mapArrays(given(call, 0), valueList) },
  array_flip: { result: (call) => mapArrays(given(call, 0), flip) },
  array_reverse: { result: (call) => byPreserveKeys(call, 1, reverse) },
  array_slice: { result: (call) => byPreserveKeys(call, 3, (array, isKept) => slice(call, array, isKept)) },
  array_chunk: { result: (call) => byPreserveKeys(call, 2, (array, isKept) => chunk(call, array, isKept)) },
  array_pad: { result: (call) => mapArrays(given(call, 0), (array) => pad(call, array)) },
  array_unique: { result: (call) => mapArrays(given(call, 0), (array) => partOf(array, isNonEmpty(array))) },
  array_change_key_case: { result: (call) => mapArrays(given(call, 0), (array) => changeKeyCase(call, array)) },
  array_count_values: {
    result: (call) =>
      mapArrays(given(call, 0), (array) => makeArray(keyFromValue(valuesOf(array)), POSITIVE_INT, isNonEmpty(array))),
  },
};
