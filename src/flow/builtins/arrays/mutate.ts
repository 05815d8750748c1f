// Functions that change an array in place.
import { type AnyArray, appendValue, isList, isNonEmpty, valuesOf } from '../../../types/arrays.ts';
import { toArray } from '../../../types/casts.ts';
import { MAX_KNOWN_KEYS } from '../../../types/limits.ts';
import { field, INT, NEVER, NULL, type Type } from '../../../types/type.ts';
import { union } from '../../../types/union.ts';
import { argumentsFrom, forEach, given } from '../arguments.ts';
import type { ArgumentTypes, BuiltinCall, BuiltinTable } from '../call.ts';
import { endOf } from './elements.ts';
import {
  elementValues,
  makeArray,
  makeList,
  mapArrays,
  narrowArrays,
  partOf,
  renumbered,
  storedKey,
} from './operands.ts';
import { mapVariants, renumber } from './variants.ts';

/** A variable that can be no array keeps its type, since the call throws. */
function rewrite(call: BuiltinCall, change: (array: AnyArray) => Type): ArgumentTypes {
  return { 0: mapArrays(given(call, 0), change) ?? given(call, 0) };
}

function push(call: BuiltinCall, array: AnyArray): Type {
  const pushed = argumentsFrom(call, 1).reduce(appendValue, array);
  return call.rest ? withInserted(pushed, call.rest, isNonEmpty(pushed)) : pushed;
}

/** With values added under new integer keys, at any place. */
function withInserted(array: AnyArray, added: Type, isFilled: boolean): Type {
  const value = union(valuesOf(array), added);
  if (isList(array) || added.kind === 'never') return renumbered(array, isFilled, value);
  return makeArray(union(storedKey(array), INT), value, isFilled);
}

function unshift(call: BuiltinCall, array: AnyArray): Type {
  const added = argumentsFrom(call, 1);
  const exact =
    !call.rest && mapVariants(array, (fields) => renumber([...added.map((type) => field(0, type)), ...fields]));
  return exact || withInserted(array, added.reduce(union, call.rest ?? NEVER), added.length > 0 || isNonEmpty(array));
}

function pop(array: AnyArray): Type {
  const exact = mapVariants(array, (fields) => fields.slice(0, -1));
  return exact ?? (isList(array) ? makeList(valuesOf(array), false) : partOf(array));
}

function shift(array: AnyArray): Type {
  return mapVariants(array, (fields) => renumber(fields.slice(1))) ?? renumbered(array, false);
}

function splice(call: BuiltinCall, array: AnyArray): Type {
  const replacement = given(call, 3);
  return withInserted(array, replacement ? elementValues(toArray(replacement)) : NEVER, false);
}

/** The same keys and values in an unknown order, which a shape cannot say. */
function reordered(array: AnyArray): Type {
  const general = partOf(array, isNonEmpty(array));
  const known = array.kind === 'shape' ? array.fields.slice(0, MAX_KNOWN_KEYS) : array.known;
  return general.kind === 'array' ? { ...general, known } : general;
}

function sorted(array: AnyArray): Type {
  return makeList(valuesOf(array), isNonEmpty(array));
}

export const MUTATING: BuiltinTable = {
  array_push: { writes: (call) => rewrite(call, (array) => push(call, array)) },
  array_unshift: { writes: (call) => rewrite(call, (array) => unshift(call, array)) },
  array_pop: {
    result: (call) => mapArrays(given(call, 0), (array) => endOf(array, 'last', 'value', NULL)),
    writes: (call) => rewrite(call, pop),
  },
  array_shift: {
    result: (call) => mapArrays(given(call, 0), (array) => endOf(array, 'first', 'value', NULL)),
    writes: (call) => rewrite(call, shift),
  },
  array_splice: {
    result: (call) => mapArrays(given(call, 0), (array) => renumbered(array, false)),
    writes: (call) => rewrite(call, (array) => splice(call, array)),
  },
  ...forEach('sort rsort usort shuffle', { writes: (call) => rewrite(call, sorted) }),
  ...forEach('asort arsort uasort krsort uksort natsort natcasesort', { writes: (call) => rewrite(call, reordered) }),
  ksort: { writes: (call) => rewrite(call, (array) => (isList(array) ? array : reordered(array))) },
  // They leave in each array the streams that are ready.
  ...forEach('stream_select socket_select', {
    writes: (call) => ({ ...call.args.slice(0, 3).map((type) => narrowArrays(type, (array) => partOf(array))) }),
  }),
  array_multisort: {
    writes: (call) =>
      Object.fromEntries(
        call.args.map((type, position) => [
          position,
          type?.kind === 'mixed' ? undefined : mapArrays(type, (array) => renumbered(array)),
        ]),
      ),
  },
};
