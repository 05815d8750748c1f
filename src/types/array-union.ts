import { type AnyArray, fieldOf, generalArray, isList } from './arrays.ts';
import { sameType } from './equal.ts';
import { NO_CLASSES } from './hierarchy.ts';
import { MAX_FIELDS } from './limits.ts';
import { contains } from './relations.ts';
import { type ArrayType, type Atom, type Field, field, NONE, type ShapeType, shapeOf } from './type.ts';
import { union } from './union.ts';

/** Two shapes stay apart, and so can be told apart by a tag, unless one says little more than the other. */
export function mergeArrays(a: AnyArray, b: AnyArray): Atom | undefined {
  if (a.kind === 'array' || b.kind === 'array') return mergeGeneral(a, b);
  if (a.fields.length === 0 || b.fields.length === 0) {
    const other = a.fields.length === 0 ? b : a;
    return other.fields.every(({ isOptional }) => isOptional) ? other : undefined;
  }
  if (sameType(a, b)) return a;
  const long = a.fields.length >= b.fields.length ? a : b;
  const short = long === a ? b : a;
  if (!short.fields.every(({ key }, index) => fieldOf(long.fields, key, index))) return undefined;
  let differences = 0;
  let extraKeys = 0;
  let coversValues = long.fields.length > short.fields.length;
  for (let index = 0; index < long.fields.length; index++) {
    const own = long.fields[index] as Field;
    const other = fieldOf(short.fields, own.key, index);
    if (!other || own.isOptional !== other.isOptional || !sameType(own.type, other.type)) differences++;
    if (!other && !own.isOptional) extraKeys++;
    if (other) coversValues &&= contains(NO_CLASSES, own.type, other.type);
  }
  const isOnlyField = long.fields.length === 1 && differences === 1;
  if ((differences <= 1 && !isOnlyField) || (coversValues && extraKeys <= 1)) return mergeShapesByKey(long, short);
  if (contains(NO_CLASSES, a, b)) return a;
  return contains(NO_CLASSES, b, a) ? b : undefined;
}

/** One shape with the keys of both, optional where either lacks them. */
export function mergeShapesByKey(a: Atom, b: ShapeType): Atom {
  if (a.kind === 'array') return mergeGeneral(a, b);
  if (a.kind !== 'shape') return b;
  const fields = a.fields.map((own, index) => {
    const other = fieldOf(b.fields, own.key, index);
    const type = other ? union(own.type, other.type) : own.type;
    const isOptional = own.isOptional || !other || other.isOptional;
    return type === own.type && isOptional === own.isOptional ? own : field(own.key, type, isOptional);
  });
  for (const [index, { key, type }] of b.fields.entries())
    if (!fieldOf(a.fields, key, index)) fields.push(field(key, type, true));
  if (fields.length > MAX_FIELDS) return mergeGeneral(a, b);
  const hasNoGaps = isList(a) && isList(b);
  const isSame = fields.every((merged, index) => merged === a.fields[index]) && (hasNoGaps || !a.hasNoGaps);
  return isSame ? a : shapeOf(fields, hasNoGaps);
}

function mergeGeneral(first: AnyArray, second: AnyArray): ArrayType {
  const a = generalArray(first);
  const b = generalArray(second);
  const key = union(a.key, b.key);
  const value = union(a.value, b.value);
  const isList = a.isList && b.isList;
  const isNonEmpty = a.isNonEmpty && b.isNonEmpty;
  const known = commonKeys(first, second);
  const isSame = key === a.key && value === a.value && isList === a.isList && isNonEmpty === a.isNonEmpty;
  return isSame && known === a.known ? a : { kind: 'array', key, value, isList, isNonEmpty, known };
}

function commonKeys(a: AnyArray, b: AnyArray): readonly Field[] {
  if (a.kind === 'shape') return b.kind === 'shape' ? NONE : commonKeys(b, a);
  const others = b.kind === 'shape' ? b.fields : b.known;
  if (a.known.length === 0 || a.known === others) return a.known;
  const common = a.known.flatMap((own) => {
    const other = fieldOf(others, own.key);
    if (!other) return [];
    const type = union(own.type, other.type);
    const isOptional = own.isOptional || other.isOptional;
    return [type === own.type && isOptional === own.isOptional ? own : field(own.key, type, isOptional)];
  });
  if (common.length === 0) return NONE;
  return a.known.every((own, index) => own === common[index]) ? a.known : common;
}
