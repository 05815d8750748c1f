// What an array type holds, and what reading, writing and testing one key make of it.
import type { Hierarchy } from './hierarchy.ts';
import { MAX_FIELDS, MAX_KNOWN_KEYS } from './limits.ts';
import { intersect } from './narrow.ts';
import {
  ARRAY_KEY,
  type ArrayKey,
  type ArrayType,
  type Atom,
  arrayOf,
  atomsOf,
  EMPTY_ARRAY,
  type Field,
  field,
  INT,
  intLiteral,
  intRange,
  NEVER,
  NONE,
  type ShapeType,
  shapeOf,
  type Trinary,
  type Type,
} from './type.ts';
import { filterAtoms, union, unionOf } from './union.ts';
import { isScalarLiteral, keyLiteral, keyValueOf } from './values.ts';

export type AnyArray = ArrayType | ShapeType;

export function isArray(type: Type): type is AnyArray {
  const { kind } = type;
  return kind === 'array' || kind === 'shape';
}

/** Shapes that are compared mostly have their keys in the same places, so `likelyAt` is tried first. */
export function fieldOf(fields: readonly Field[], key: ArrayKey, likelyAt = 0): Field | undefined {
  if (likelyAt < fields.length && fields[likelyAt]?.key === key) return fields[likelyAt];
  for (let index = 0; index < fields.length; index++) if ((fields[index] as Field).key === key) return fields[index];
  return undefined;
}

export function isList(array: AnyArray): boolean {
  if (array.kind === 'array') return array.isList;
  const { fields, hasNoGaps } = array;
  return fields.every(
    ({ key, isOptional }, index) => key === index && (hasNoGaps || !isOptional || index === fields.length - 1),
  );
}

export function isNonEmpty(array: AnyArray): boolean {
  return array.kind === 'array' ? array.isNonEmpty : array.fields.some(({ isOptional }) => !isOptional);
}

/** The type of a key as `foreach` gives it, so never `mixed`. */
export function keysOf(array: AnyArray): Type {
  if (array.kind === 'array') return array.key.kind === 'mixed' ? ARRAY_KEY : array.key;
  return unionOf(array.fields.map(({ key }) => keyLiteral(key)));
}

export function valuesOf(array: AnyArray): Type {
  return array.kind === 'array' ? array.value : unionOf(array.fields.map(({ type }) => type));
}

export function sizeOf(array: AnyArray): Type {
  const fields = array.kind === 'array' ? array.known : array.fields;
  const required = fields.filter(({ isOptional }) => !isOptional).length;
  if (array.kind === 'shape') return intRange(required, fields.length);
  return intRange(Math.max(required, array.isNonEmpty ? 1 : 0), Infinity);
}

/** Forgets which key holds what. */
export function generalArray(array: AnyArray): ArrayType {
  if (array.kind === 'array') return array;
  return {
    kind: 'array',
    key: keysOf(array),
    value: valuesOf(array),
    isList: isList(array),
    isNonEmpty: isNonEmpty(array),
    known: NONE,
  };
}

/** In this and the functions below, `key` has been through `toArrayKey`. */
export function hasOffset(array: AnyArray, key: Type): Trinary {
  const literal = keyValueOf(key);
  if (array.kind === 'array') {
    if (literal === undefined) return 'maybe';
    const isKnown = fieldOf(array.known, literal)?.isOptional === false;
    if (isKnown || (literal === 0 && array.isList && array.isNonEmpty)) return 'yes';
    return array.isList && (typeof literal === 'string' || literal < 0) ? 'no' : 'maybe';
  }
  if (literal !== undefined) {
    const found = fieldOf(array.fields, literal);
    if (!found) return 'no';
    return found.isOptional ? 'maybe' : 'yes';
  }
  if (key.kind === 'union' && key.types.every((atom) => hasOffset(array, atom) === 'yes')) return 'yes';
  return array.fields.some((candidate) => mayBeKey(key, candidate.key)) ? 'maybe' : 'no';
}

function mayBeKey(type: Type, key: ArrayKey): boolean {
  return atomsOf(type).some((atom) => {
    if (atom.kind === 'int') return typeof key === 'number' && atom.min <= key && key <= atom.max;
    return atom.kind !== 'string' || atom.value === undefined || atom.value === key;
  });
}

/** `never` if no such key can be there. */
export function readOffset(array: AnyArray, key: Type): Type {
  const literal = keyValueOf(key);
  if (array.kind === 'array') return (literal !== undefined && fieldOf(array.known, literal)?.type) || array.value;
  if (literal !== undefined) return fieldOf(array.fields, literal)?.type ?? NEVER;
  return unionOf(array.fields.filter((candidate) => mayBeKey(key, candidate.key)).map(({ type }) => type));
}

function withField(fields: readonly Field[], added: Field): Field[] {
  const index = fields.findIndex(({ key }) => key === added.key);
  return index < 0 ? [...fields, added] : fields.with(index, added);
}

function withKnown(array: ArrayType, added: Field): readonly Field[] {
  const isFull = array.known.length >= MAX_KNOWN_KEYS && !fieldOf(array.known, added.key);
  return isFull ? array.known : withField(array.known, added);
}

/** `isPresent` says that the key is known to be there, so that a list stays one. */
export function writeOffset(array: AnyArray, key: Type, value: Type, isPresent = false): AnyArray {
  const literal = keyValueOf(key);
  const mayReplace = (own: Field): Field => (mayBeKey(key, own.key) ? { ...own, type: union(own.type, value) } : own);
  if (array.kind === 'shape') {
    if (literal !== undefined && array.fields.length < MAX_FIELDS) {
      return shapeOf(withField(array.fields, field(literal, value)));
    }
    const namesField = (atom: Atom): boolean => isScalarLiteral(atom) && hasOffset(array, atom) !== 'no';
    if (isPresent || atomsOf(key).every(namesField)) return shapeOf(array.fields.map(mayReplace));
  }
  const general = generalArray(array);
  const staysList = general.isList && (isPresent || literal === 0 || hasOffset(array, key) === 'yes');
  return {
    kind: 'array',
    key: staysList || isPresent ? general.key : union(general.key, key),
    value: union(general.value, value),
    isList: staysList,
    isNonEmpty: true,
    known: literal === undefined ? general.known.map(mayReplace) : withKnown(general, field(literal, value)),
  };
}

export function appendValue(array: AnyArray, value: Type): AnyArray {
  if (array.kind === 'shape' && array.fields.length < MAX_FIELDS) return appendField(array, value);
  const general = generalArray(array);
  const key = general.isList ? intRange(0, Infinity) : union(general.key, INT);
  return { ...general, key, value: union(general.value, value), isNonEmpty: true };
}

/** With optional integer keys, the value lands on one of several. */
function appendField(shape: ShapeType, value: Type): ShapeType {
  let lowest = 0;
  let highest = 0;
  for (const { key, isOptional } of shape.fields) {
    if (typeof key !== 'number') continue;
    highest = Math.max(highest, key + 1);
    if (!isOptional) lowest = Math.max(lowest, key + 1);
  }
  if (lowest === highest) return shapeOf([...shape.fields, field(highest, value)]);
  const candidates = shape.fields.flatMap(({ key }) => (typeof key === 'number' && key >= lowest ? [key + 1] : []));
  const staysList = isList(shape);
  let { fields } = shape;
  for (const key of [lowest, ...candidates]) {
    const type = union(fieldOf(fields, key)?.type ?? NEVER, value);
    fields = withField(fields, field(key, type, !(staysList && key === lowest)));
  }
  return shapeOf(fields, staysList);
}

export function unsetOffset(array: AnyArray, key: Type): AnyArray {
  const literal = keyValueOf(key);
  const remove = (fields: readonly Field[]): Field[] =>
    literal === undefined
      ? fields.map((own) => (mayBeKey(key, own.key) ? { ...own, isOptional: true } : own))
      : fields.filter((own) => own.key !== literal);
  if (array.kind === 'shape') return shapeOf(remove(array.fields));
  const keys = literal === undefined ? array.key : filterAtoms(array.key, (atom) => keyValueOf(atom) !== literal);
  if (keys.kind === 'never') return EMPTY_ARRAY;
  return { ...arrayOf(keys, array.value), known: array.known.length === 0 ? NONE : remove(array.known) };
}

/** The array, given that it has this key with a value that `narrow` leaves. */
export function requireOffset(classes: Hierarchy, array: AnyArray, key: Type, narrow: (value: Type) => Type): Type {
  if (hasOffset(array, key) === 'no') return NEVER;
  const literal = keyValueOf(key);
  if (literal === undefined)
    return array.kind === 'array' && !array.isNonEmpty ? { ...array, isNonEmpty: true } : array;
  const before = readOffset(array, key);
  const value = narrow(before);
  if (value.kind === 'never') return NEVER;
  if (value === before && hasOffset(array, key) === 'yes') return array;
  if (array.kind === 'array') {
    const isPossible =
      literal === 0 || array.key.kind !== 'union' || intersect(classes, array.key, key).kind !== 'never';
    return isPossible ? { ...array, isNonEmpty: true, known: withKnown(array, field(literal, value)) } : array;
  }
  const fields = withField(array.fields, field(literal, value));
  if (typeof literal === 'string' || !isList(array)) return shapeOf(fields);
  return shapeOf(
    fields.map((own, index) => (index < literal && own.isOptional ? field(own.key, own.type) : own)),
    true,
  );
}

/** The array, given that this key is absent or has a value that `narrow` leaves. */
export function allowOffset(array: AnyArray, key: Type, narrow: (value: Type) => Type): Type {
  const literal = keyValueOf(key);
  if (literal === undefined) return array;
  const own = fieldOf(array.kind === 'shape' ? array.fields : array.known, literal);
  if (!own) {
    const isFirstOfList = literal === 0 && array.kind === 'array' && array.isList;
    if (!isFirstOfList || narrow(array.value).kind !== 'never') return array;
    return array.isNonEmpty ? NEVER : EMPTY_ARRAY;
  }
  const type = narrow(own.type);
  if (type === own.type) return array;
  if (type.kind === 'never') return own.isOptional ? unsetOffset(array, key) : NEVER;
  const narrowed = field(literal, type, own.isOptional);
  return array.kind === 'shape'
    ? shapeOf(withField(array.fields, narrowed))
    : { ...array, known: withKnown(array, narrowed) };
}

/** The array, given that its size lies in the range. */
export function requireSize(array: AnyArray, min: number, max: number): Type {
  const size = sizeOf(array);
  if (size.kind !== 'int' || max < size.min || min > size.max) return NEVER;
  if (max === 0) return EMPTY_ARRAY;
  if (array.kind === 'shape') {
    if (isList(array))
      return shapeOf(
        array.fields.slice(0, max).map((own, index) => (index < min ? field(own.key, own.type) : own)),
        true,
      );
    if (min >= size.max) return shapeOf(array.fields.map(({ key, type }) => field(key, type)));
    return max <= size.min ? shapeOf(array.fields.filter(({ isOptional }) => !isOptional)) : array;
  }
  if (min < 1) return array;
  if (!array.isList || max > MAX_KNOWN_KEYS) return array.isNonEmpty ? array : { ...array, isNonEmpty: true };
  return shapeOf(
    Array.from({ length: max }, (_, key) => field(key, readOffset(array, intLiteral(key)), key >= min)),
    true,
  );
}
