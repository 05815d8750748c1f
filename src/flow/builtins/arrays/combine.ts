import { type AnyArray, hasOffset, isList, isNonEmpty } from '../../../types/arrays.ts';
import { MAX_FIELDS, MAX_KNOWN_KEYS } from '../../../types/limits.ts';
import { intersect } from '../../../types/narrow.ts';
import {
  ARRAY,
  EMPTY_ARRAY,
  type Field,
  field,
  MIXED,
  type ShapeType,
  shapeOf,
  someAtom,
  type Trinary,
  type Type,
} from '../../../types/type.ts';
import { union, unionOf } from '../../../types/union.ts';
import { keyLiteral } from '../../../types/values.ts';
import { argumentsFrom, combinations, forEach, given } from '../arguments.ts';
import type { BuiltinCall, BuiltinTable } from '../call.ts';
import {
  arraysOf,
  hasOnlyIntKeys,
  hullOfArrays,
  makeArray,
  makeList,
  mapArrays,
  partOf,
  renumbered,
  storedKey,
} from './operands.ts';
import { mergeVariants, renumber, variantsOf } from './variants.ts';

/** Applies `combine` to each choice of one array for each argument. An unpacked rest counts as one, maybe empty. */
function overOperands(call: BuiltinCall, combine: (operands: readonly AnyArray[]) => Type): Type | undefined {
  const choices = argumentsFrom(call, 0).map(arraysOf);
  if (call.rest) choices.push(arraysOf(call.rest));
  if (choices.some(({ length }) => length === 0)) return undefined;
  if (call.rest) choices.push([{ ...hullOfArrays(choices.pop() ?? []), isNonEmpty: false }]);
  return unionOf((combinations(choices) ?? [choices.map(hullOfArrays)]).map(combine));
}

function areShapes(operands: readonly AnyArray[]): operands is readonly ShapeType[] {
  return operands.every(({ kind }) => kind === 'shape');
}

/** A later field takes the place of an earlier one with its key, unless it is absent. */
function overwrite(fields: readonly Field[], later: readonly Field[]): Field[] {
  const byKey = new Map(fields.map((own) => [own.key, own]));
  for (const next of later) {
    const own = byKey.get(next.key);
    byKey.set(next.key, own && next.isOptional ? field(own.key, union(own.type, next.type), own.isOptional) : next);
  }
  return [...byKey.values()];
}

/** The string keys that a merge of general arrays surely has. */
function knownAfterMerge(operands: readonly AnyArray[]): Field[] {
  let known: Field[] = [];
  for (const operand of operands) {
    const own = (operand.kind === 'shape' ? operand.fields : operand.known).filter(
      ({ key }) => typeof key === 'string',
    );
    if (operand.kind === 'array' && !hasOnlyIntKeys(operand)) {
      known = known.map(({ key, type, isOptional }) => field(key, union(type, operand.value), isOptional));
    }
    known = overwrite(known, own).filter(({ isOptional }) => !isOptional);
  }
  return known.slice(0, MAX_KNOWN_KEYS);
}

function merge(operands: readonly AnyArray[]): Type {
  if (areShapes(operands)) {
    const all = operands.flatMap(({ fields }) => fields);
    if (all.length <= MAX_FIELDS && all.every(({ key }) => typeof key === 'string')) return shapeOf(overwrite([], all));
    const picks = combinations(operands.map(variantsOf));
    const exact = picks && mergeVariants(picks.map((pick) => renumber(pick.flat())));
    if (exact) return exact;
  }
  const hull = hullOfArrays(operands);
  const isFilled = operands.some(isNonEmpty);
  if (hasOnlyIntKeys(hull)) return makeList(hull.value, isFilled);
  const result = renumbered(hull, isFilled);
  return result.kind === 'array' ? { ...result, known: knownAfterMerge(operands) } : result;
}

function replace(operands: readonly AnyArray[]): Type {
  if (areShapes(operands)) {
    const fields = operands.reduce<Field[]>((all, next) => overwrite(all, next.fields), []);
    if (fields.length <= MAX_FIELDS) return shapeOf(fields);
  }
  const hull = hullOfArrays(operands);
  return hull.value.kind === 'never' ? EMPTY_ARRAY : { ...hull, isNonEmpty: operands.some(isNonEmpty) };
}

/** Arrays under one key are merged in turn, and `array_merge_recursive` even makes one of two scalars. */
function recursively(operands: readonly AnyArray[], wrapsScalars: boolean): Type {
  const hull = hullOfArrays(operands);
  if (wrapsScalars && hasOnlyIntKeys(hull)) return merge(operands);
  const mayNest = wrapsScalars || someAtom(hull.value, ({ kind }) => kind === 'array' || kind === 'shape');
  const key = wrapsScalars ? storedKey(renumbered(hull)) : hull.key;
  return makeArray(key, mayNest ? MIXED : hull.value, operands.some(isNonEmpty));
}

/** Keeps the fields for which `isKept` may hold. */
function filterByKey(shape: ShapeType, isKept: (key: Type) => Trinary): Type {
  return shapeOf(
    shape.fields.flatMap((own) => {
      const answer = isKept(keyLiteral(own.key));
      return answer === 'no' ? [] : [field(own.key, own.type, own.isOptional || answer === 'maybe')];
    }),
  );
}

function intersectKeys(call: BuiltinCall, [first = ARRAY, ...others]: readonly AnyArray[]): Type {
  if (others.length === 0) return first;
  if (first.kind === 'shape') {
    return filterByKey(first, (key) => {
      const answers = others.map((other) => hasOffset(other, key));
      return answers.includes('no') ? 'no' : answers.includes('maybe') ? 'maybe' : 'yes';
    });
  }
  const key = others.reduce((common, other) => intersect(call.classes, common, storedKey(other)), first.key);
  return [first, ...others].every(isList) && key.kind !== 'never'
    ? makeList(first.value, false)
    : makeArray(key, first.value, false);
}

function subtractKeys([first = ARRAY, ...others]: readonly AnyArray[]): Type {
  if (first.kind !== 'shape') return partOf(first);
  return filterByKey(first, (key) => {
    const answers = others.map((other) => hasOffset(other, key));
    return answers.includes('yes') ? 'no' : answers.includes('maybe') ? 'maybe' : 'yes';
  });
}

export const COMBINING: BuiltinTable = {
  array_merge: { result: (call) => (given(call, 0) ? overOperands(call, merge) : EMPTY_ARRAY) },
  array_replace: { result: (call) => given(call, 0) && overOperands(call, replace) },
  array_merge_recursive: { result: (call) => given(call, 0) && overOperands(call, (all) => recursively(all, true)) },
  array_replace_recursive: { result: (call) => given(call, 0) && overOperands(call, (all) => recursively(all, false)) },
  array_intersect_key: { result: (call) => overOperands(call, (all) => intersectKeys(call, all)) },
  array_diff_key: { result: (call) => overOperands(call, subtractKeys) },
  ...forEach(
    `array_diff array_diff_assoc array_diff_uassoc array_diff_ukey array_udiff array_udiff_assoc array_udiff_uassoc
    array_intersect array_intersect_assoc array_intersect_uassoc array_intersect_ukey array_uintersect
    array_uintersect_assoc array_uintersect_uassoc`,
    { result: (call) => mapArrays(given(call, 0), (array) => partOf(array)) },
  ),
};
