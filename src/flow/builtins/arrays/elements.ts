// Functions that pick one key or value of an array.
import { type AnyArray, isList, isNonEmpty, keysOf, requireSize, valuesOf } from '../../../types/arrays.ts';
import { isObject, mayBeNull } from '../../../types/inspect.ts';
import { FALSE, intLiteral, listOf, NEVER, NULL, someAtom, type Type } from '../../../types/type.ts';
import { union, unionOf } from '../../../types/union.ts';
import { keyLiteral } from '../../../types/values.ts';
import { forEach, given, rangeArgument } from '../arguments.ts';
import type { Builtin, BuiltinCall, BuiltinTable } from '../call.ts';
import { mapArrays, narrowArrays, partOf } from './operands.ts';

type End = 'first' | 'last';
type Part = 'key' | 'value';

export function endOf(array: AnyArray, end: End, part: Part, whenEmpty: Type): Type {
  const missing = isNonEmpty(array) ? NEVER : whenEmpty;
  if (array.kind === 'array') {
    if (part === 'value') return union(array.value, missing);
    return union(end === 'first' && isList(array) ? intLiteral(0) : keysOf(array), missing);
  }
  const fields = end === 'first' ? array.fields : array.fields.toReversed();
  const required = fields.findIndex(({ isOptional }) => !isOptional);
  const candidates = required < 0 ? fields : fields.slice(0, required + 1);
  return union(unionOf(candidates.map(({ key, type }) => (part === 'key' ? keyLiteral(key) : type))), missing);
}

/** The functions of the internal pointer take objects too, of whose properties nothing is known. */
function overArrays(call: BuiltinCall, pick: (array: AnyArray) => Type): Type | undefined {
  const subject = given(call, 0);
  return subject && !someAtom(subject, isObject) ? mapArrays(subject, pick) : undefined;
}

/** They take the array by reference only to move its pointer. */
function pointer(pick: (array: AnyArray) => Type): Builtin {
  return { result: (call) => overArrays(call, pick), writes: (call) => ({ 0: given(call, 0) }) };
}

/** Not known to be non-empty, so that `current` may give false once the pointer has moved. */
function walkedOver(array: AnyArray): Type {
  return array.kind === 'array' ? { ...array, isNonEmpty: false } : partOf(array);
}

function endKey(end: End): Builtin {
  return {
    result: (call) => overArrays(call, (array) => endOf(array, end, 'key', NULL)),
    narrows: (call, result) => {
      if (result.kind === 'null') return { 0: narrowArrays(given(call, 0), (array) => requireSize(array, 0, 0)) };
      return mayBeNull(result)
        ? undefined
        : { 0: narrowArrays(given(call, 0), (array) => requireSize(array, 1, Infinity)) };
    },
  };
}

function randomKeys(call: BuiltinCall, array: AnyArray): Type {
  const { min, max } = rangeArgument(call, 1, 1);
  const key = keysOf(array);
  return union(min <= 1 ? key : NEVER, max > 1 ? listOf(key, true) : NEVER);
}

export const PICKING: BuiltinTable = {
  reset: pointer((array) => endOf(array, 'first', 'value', FALSE)),
  end: pointer((array) => endOf(array, 'last', 'value', FALSE)),
  ...forEach('next prev', {
    result: (call) => overArrays(call, (array) => union(valuesOf(array), FALSE)),
    writes: (call) => ({ 0: narrowArrays(given(call, 0), walkedOver) }),
  }),
  // An array that was just made or tested has its pointer at the start.
  ...forEach('current pos', {
    result: (call) => overArrays(call, (array) => union(valuesOf(array), isNonEmpty(array) ? NEVER : FALSE)),
  }),
  key: { result: (call) => overArrays(call, (array) => union(keysOf(array), NULL)) },
  array_first: { result: (call) => overArrays(call, (array) => endOf(array, 'first', 'value', NULL)) },
  array_last: { result: (call) => overArrays(call, (array) => endOf(array, 'last', 'value', NULL)) },
  array_key_first: endKey('first'),
  array_key_last: endKey('last'),
  array_rand: { result: (call) => overArrays(call, (array) => randomKeys(call, array)) },
};
