// Arrays as arguments and results.
import { type AnyArray, isArray, isList, isNonEmpty, keysOf, valuesOf } from '../../../types/arrays.ts';
import { toArrayKey } from '../../../types/casts.ts';
import { boundOf } from '../../../types/inspect.ts';
import {
  ARRAY,
  type ArrayType,
  type Atom,
  arrayOf,
  atomsOf,
  EMPTY_ARRAY,
  INT,
  listOf,
  MIXED,
  STRING,
  type Type,
} from '../../../types/type.ts';
import { mapAtoms, union, unionOf } from '../../../types/union.ts';

/** The arrays that an argument may be. What else it may be makes the call throw, so it adds no result. */
export function arraysOf(type: Type | undefined): AnyArray[] {
  return atomsOf(boundOf(type ?? MIXED)).flatMap(arraysOfAtom);
}

function arraysOfAtom(atom: Atom): AnyArray[] {
  if (isArray(atom)) return [atom];
  if (atom.kind === 'iterable') return [arrayOf(atom.key, atom.value)];
  return atom.kind === 'mixed' || atom.kind === 'callable' ? [ARRAY] : [];
}

/** The union of the results for each array that the argument may be; undefined if it is none. */
export function mapArrays(type: Type | undefined, change: (array: AnyArray) => Type): Type | undefined {
  const arrays = arraysOf(type);
  return arrays.length === 0 ? undefined : unionOf(arrays.map(change));
}

export function elementValues(type: Type | undefined): Type {
  return mapArrays(type, valuesOf) ?? MIXED;
}

export function elementKeys(type: Type | undefined): Type {
  return mapArrays(type, keysOf) ?? keysOf(ARRAY);
}

/** Unlike `keysOf`, leaves an unknown key unknown, for building another array. */
export function storedKey(array: AnyArray): Type {
  return array.kind === 'array' ? array.key : keysOf(array);
}

export function makeArray(key: Type, value: Type, isFilled: boolean): AnyArray {
  return key.kind === 'never' || value.kind === 'never' ? EMPTY_ARRAY : arrayOf(key, value, isFilled);
}

export function makeList(value: Type, isFilled: boolean): AnyArray {
  return value.kind === 'never' ? EMPTY_ARRAY : listOf(value, isFilled);
}

/** Any part of an array, under the same keys. */
export function partOf(array: AnyArray, isFilled = false): AnyArray {
  return makeArray(storedKey(array), valuesOf(array), isFilled);
}

/** With integer keys counted afresh, as most functions that build an array leave them. */
export function renumbered(array: AnyArray, isFilled = isNonEmpty(array), value = valuesOf(array)): AnyArray {
  if (isList(array)) return makeList(value, isFilled);
  const key = mapAtoms(storedKey(array), (atom) => (atom.kind === 'int' ? INT : atom));
  return makeArray(key, value, isFilled);
}

export function hasOnlyIntKeys(array: AnyArray): boolean {
  return atomsOf(storedKey(array)).every(({ kind }) => kind === 'int');
}

/** One array type that covers all of them. */
export function hullOfArrays(arrays: readonly AnyArray[]): ArrayType {
  const key = arrays.map(storedKey).reduce(union);
  const array = arrayOf(key, unionOf(arrays.map(valuesOf)), arrays.every(isNonEmpty));
  return { ...array, isList: arrays.every(isList) };
}

/** The type with each of its arrays changed, and its other members as they are. */
export function narrowArrays(type: Type | undefined, narrow: (array: AnyArray) => Type): Type | undefined {
  return type && mapAtoms(type, (atom) => (isArray(atom) ? narrow(atom) : atom));
}

export function keyFromValue(value: Type): Type {
  return value.kind === 'mixed' ? union(INT, STRING) : toArrayKey(value);
}
