// Functions that answer a question about an array, and what their answers prove.
import {
  type AnyArray,
  hasOffset,
  isList,
  keysOf,
  requireOffset,
  requireSize,
  sizeOf,
  unsetOffset,
  valuesOf,
} from '../../../types/arrays.ts';
import { boolOf, toArrayKey, toStringType } from '../../../types/casts.ts';
import { areEqual, areIdentical } from '../../../types/compare.ts';
import { boundOf } from '../../../types/inspect.ts';
import { intersect, subtract } from '../../../types/narrow.ts';
import { overlaps } from '../../../types/relations.ts';
import { truthOf } from '../../../types/truthiness.ts';
import {
  ARRAY,
  atomsOf,
  EMPTY_ARRAY,
  everyAtom,
  FALSE,
  INT,
  intRange,
  listOf,
  NEVER,
  NON_NEGATIVE_INT,
  someAtom,
  type Trinary,
  type Type,
} from '../../../types/type.ts';
import { mapAtoms, union, unionOf } from '../../../types/union.ts';
import { isNumericText, isSingleValue, keyLiteral, keyValueOf } from '../../../types/values.ts';
import { hullOf } from '../../../types/widen.ts';
import { argument, forEach, given, intArgument, isOn } from '../arguments.ts';
import type { ArgumentTypes, BuiltinCall, BuiltinTable } from '../call.ts';
import { arraysOf, elementKeys, elementValues, mapArrays, narrowArrays } from './operands.ts';

const ANSWERS: Record<Trinary, boolean | undefined> = { yes: true, no: false, maybe: undefined };

function isFlat(call: BuiltinCall, array: AnyArray): boolean {
  const isNesting = ({ kind }: Type): boolean => kind === 'array' || kind === 'shape' || kind === 'mixed';
  return intArgument(call, 1, 0) === 0 || !someAtom(boundOf(valuesOf(array)), isNesting);
}

function count(call: BuiltinCall): Type {
  return mapAtoms(boundOf(argument(call, 0)), (atom) => {
    if (atom.kind !== 'array' && atom.kind !== 'shape') return NON_NEGATIVE_INT;
    return isFlat(call, atom) ? sizeOf(atom) : intRange(hullOf(sizeOf(atom)).min, Infinity);
  });
}

function narrowByCount(call: BuiltinCall, result: Type): ArgumentTypes {
  const ranges = atomsOf(result).filter((atom) => atom.kind === 'int');
  const narrow = (array: AnyArray): Type => {
    if (!isFlat(call, array))
      return requireSize(array, Math.min(hullOf(result).min, 1), hullOf(result).max && Infinity);
    return unionOf(ranges.map(({ min, max }) => requireSize(array, min, max)));
  };
  return { 0: narrowArrays(given(call, 0), narrow) };
}

function matches(call: BuiltinCall, value: Type): boolean | undefined {
  const needle = argument(call, 0);
  const isStrict = isOn(call, 2);
  if (isStrict) return areIdentical(call.classes, needle, value);
  const loosely = areEqual(needle, value);
  return isStrict === false || loosely === false ? loosely : undefined;
}

function search(call: BuiltinCall, array: AnyArray): Type {
  if (array.kind === 'array') {
    const isKnown = array.known.some(({ type, isOptional }) => !isOptional && matches(call, type));
    return matches(call, array.value) === false ? FALSE : union(keysOf(array), isKnown ? NEVER : FALSE);
  }
  let keys: Type = NEVER;
  for (const { key, type, isOptional } of array.fields) {
    const answer = matches(call, type);
    if (answer !== false) keys = union(keys, keyLiteral(key));
    if (answer && !isOptional) return keys;
  }
  return union(keys, FALSE);
}

/** The single values that an array surely holds. */
function certainValues(array: AnyArray): Type {
  if (array.kind === 'array') return array.isNonEmpty && isSingleValue(array.value) ? array.value : NEVER;
  return unionOf(array.fields.flatMap(({ type, isOptional }) => (!isOptional && isSingleValue(type) ? [type] : [])));
}

/** True too where a loose comparison is as good as a strict one. */
function comparesStrictly(call: BuiltinCall, needle: Type, values: Type): boolean {
  if (isOn(call, 2)) return true;
  const needleIs = (...kinds: Type['kind'][]): boolean => everyAtom(needle, ({ kind }) => kinds.includes(kind));
  return everyAtom(values, (value) => {
    if (value.kind === 'int') return needleIs('int');
    if (value.kind === 'object') return value.enumCase !== undefined && needleIs('object', 'null');
    if (value.kind !== 'string' || !value.value || isNumericText(value.value)) return false;
    return needleIs('string', 'null');
  });
}

function isFound(call: BuiltinCall, key: Type): boolean | undefined {
  if (key.kind === 'bool') return false;
  return overlaps(call.classes, key, FALSE) ? undefined : true;
}

function narrowBySearch(call: BuiltinCall, isPresent: boolean | undefined): ArgumentTypes | undefined {
  if (isPresent === undefined) return undefined;
  const [needle, haystack] = [argument(call, 0), given(call, 1)];
  const values = elementValues(haystack);
  const isStrict = comparesStrictly(call, needle, values);
  if (isPresent) {
    const filled = narrowArrays(haystack, (array) => requireSize(array, 1, Infinity));
    return { 0: isStrict ? intersect(call.classes, needle, values) : undefined, 1: filled };
  }
  if (!isStrict) return undefined;
  const [first = NEVER, ...others] = arraysOf(haystack).map(certainValues);
  const excluded = others.reduce((common, next) => intersect(call.classes, common, next), first);
  const without = (array: AnyArray): Type => {
    if (array.kind !== 'array') return array;
    const value = subtract(call.classes, array.value, needle);
    return value.kind === 'never' ? EMPTY_ARRAY : { ...array, value };
  };
  return {
    0: subtract(call.classes, needle, excluded),
    1: isSingleValue(needle) ? narrowArrays(haystack, without) : undefined,
  };
}

function narrowByKey(call: BuiltinCall, result: Type): ArgumentTypes | undefined {
  const [key, subject] = [argument(call, 0), argument(call, 1)];
  const offset = toArrayKey(key);
  const exists = truthOf(result);
  if (exists === undefined) return undefined;
  if (!exists) {
    if (keyValueOf(offset) === undefined) return undefined;
    return {
      1: narrowArrays(subject, (array) => (hasOffset(array, offset) === 'yes' ? NEVER : withoutKey(array, offset))),
    };
  }
  const arrays = subject.kind === 'mixed' ? intersect(call.classes, subject, ARRAY) : subject;
  return {
    0: narrowKey(call, key, elementKeys(subject)),
    1: narrowArrays(arrays, (array) => requireOffset(call.classes, array, offset, (value) => value)),
  };
}

/** A general array has no way to say that a key is absent, and need not forget that it is a list. */
function withoutKey(array: AnyArray, key: Type): Type {
  return array.kind === 'shape' ? unsetOffset(array, key) : array;
}

/** `'1'` finds the key 1, and null, booleans and floats find keys too, so only strings and integers are narrowed. */
function narrowKey(call: BuiltinCall, key: Type, keys: Type): Type | undefined {
  const isListed = everyAtom(keys, (atom) => keyValueOf(atom) !== undefined);
  if (keyValueOf(key) !== undefined || !(isListed || everyAtom(keys, ({ kind }) => kind === 'int'))) return undefined;
  const spellings = union(keys, toStringType(keys));
  if (key.kind === 'mixed') return spellings;
  return mapAtoms(key, (atom) =>
    atom.kind === 'int' || atom.kind === 'string' ? intersect(call.classes, atom, spellings) : atom,
  );
}

function listAnswer(call: BuiltinCall, array: AnyArray): boolean | undefined {
  if (isList(array)) return true;
  if (array.kind === 'array')
    return array.isNonEmpty && !overlaps(call.classes, keysOf(array), INT) ? false : undefined;
  const misplaced = array.fields.some(
    ({ key, isOptional }, index) => !isOptional && (typeof key === 'string' || key > index),
  );
  return misplaced ? false : undefined;
}

function narrowByListness(call: BuiltinCall, result: Type): ArgumentTypes | undefined {
  const expected = truthOf(result);
  if (expected === undefined) return undefined;
  const narrow = (array: AnyArray): Type => {
    const answer = listAnswer(call, array);
    if (answer !== undefined) return answer === expected ? array : NEVER;
    if (!expected || array.kind === 'shape') return array;
    if (!overlaps(call.classes, keysOf(array), INT)) return EMPTY_ARRAY;
    return { ...listOf(array.value, array.isNonEmpty), known: array.known };
  };
  const subject = argument(call, 0);
  return { 0: narrowArrays(subject.kind === 'mixed' && expected ? ARRAY : subject, narrow) };
}

export const SEARCHING: BuiltinTable = {
  ...forEach('count sizeof', { result: count, narrows: narrowByCount }),
  in_array: {
    result: (call) => mapArrays(given(call, 1), (array) => boolOf(isFound(call, search(call, array)))),
    narrows: (call, result) => narrowBySearch(call, truthOf(result)),
  },
  array_search: {
    result: (call) => mapArrays(given(call, 1), (array) => search(call, array)),
    narrows: (call, result) => narrowBySearch(call, isFound(call, result)),
  },
  ...forEach('array_key_exists key_exists', {
    result: (call) =>
      mapArrays(given(call, 1), (array) => boolOf(ANSWERS[hasOffset(array, toArrayKey(argument(call, 0)))])),
    narrows: narrowByKey,
  }),
  array_is_list: {
    result: (call) => mapArrays(given(call, 0), (array) => boolOf(listAnswer(call, array))),
    narrows: narrowByListness,
  },
};
