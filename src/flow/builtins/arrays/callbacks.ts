// Functions that call back for each element.
import { type AnyArray, isList, isNonEmpty, keysOf, valuesOf } from '../../../types/arrays.ts';
import { signatureOf } from '../../../types/templates.ts';
import { truthOf, truthyPart } from '../../../types/truthiness.ts';
import { atomsOf, field, MIXED, NULL, shapeOf, type Type, tupleOf } from '../../../types/type.ts';
import { nullable, union } from '../../../types/union.ts';
import { intValueOf, keyLiteral } from '../../../types/values.ts';
import { widen } from '../../../types/widen.ts';
import { argument, argumentsFrom, given } from '../arguments.ts';
import type { BuiltinCall, BuiltinTable } from '../call.ts';
import { arraysOf, elementKeys, elementValues, makeArray, makeList, mapArrays, storedKey } from './operands.ts';

/** The callback is inferred anew for each field, so larger shapes are taken as a whole. */
const MAX_CALLED_FIELDS = 16;
/** Turns of `array_reduce` after which the carry is given up as `mixed`. */
const MAX_REDUCE_TURNS = 4;

const USE_BOTH = 1;
const USE_KEY = 2;

function isOmitted(callback: Type | undefined): boolean {
  return !callback || callback.kind === 'null';
}

function mapOne(call: BuiltinCall, array: AnyArray): Type {
  const each = (value: Type): Type => (value.kind === 'never' ? value : call.invoke(0, [value]));
  if (array.kind === 'shape' && array.fields.length <= MAX_CALLED_FIELDS) {
    return shapeOf(array.fields.map(({ key, type, isOptional }) => field(key, each(type), isOptional)));
  }
  const value = each(valuesOf(array));
  if (array.kind === 'shape') return shapeOf(array.fields.map(({ key, isOptional }) => field(key, value, isOptional)));
  if (value.kind === 'never') return makeList(value, false);
  return { ...array, value, known: array.known.map(({ key, isOptional }) => field(key, value, isOptional)) };
}

/** PHP pads the shorter arrays with null, but callers all but always pass equal ones. */
function mappedValues(args: BuiltinCall['args'], rest: Type | undefined): Type[] {
  return [...args.slice(1), ...(rest ? [rest] : [])].map(elementValues);
}

function map(call: BuiltinCall): Type | undefined {
  const arrays = argumentsFrom(call, 1);
  const isZip = isOmitted(given(call, 0));
  if (arrays.length === 1 && !call.rest)
    return isZip ? arrays[0] : mapArrays(arrays[0], (array) => mapOne(call, array));
  const values = mappedValues(call.args, call.rest);
  if (call.rest) return makeArray(MIXED, isZip ? MIXED : call.invoke(0, values), false);
  const isFilled = arrays.some((type) => arraysOf(type).every(isNonEmpty));
  return makeList(isZip ? tupleOf(values.map(nullable)) : call.invoke(0, values), isFilled);
}

function filterArguments(mode: Type | undefined, key: Type, value: Type): Type[] {
  const chosen = mode ? intValueOf(mode) : 0;
  if (chosen === undefined) return [union(key, value), key];
  return chosen === USE_KEY ? [key] : chosen === USE_BOTH ? [value, key] : [value];
}

interface Filtered {
  readonly key: Type;
  readonly value: Type;
  readonly isCertain: boolean;
}

function filterElement(call: BuiltinCall, key: Type, value: Type): Filtered {
  if (isOmitted(given(call, 1))) return { key, value: truthyPart(value), isCertain: truthOf(value) === true };
  const mode = given(call, 2);
  const chosen = mode ? intValueOf(mode) : 0;
  if (chosen === undefined) return { key, value, isCertain: false };
  const passed = filterArguments(mode, key, value);
  const [first = MIXED, second = key] = call.acceptedBy(1, passed);
  const isCertain = truthOf(call.invoke(1, passed)) === true;
  return chosen === USE_KEY ? { key: first, value, isCertain } : { key: second, value: first, isCertain };
}

function filter(call: BuiltinCall, array: AnyArray): Type {
  if (array.kind === 'shape' && (array.fields.length <= MAX_CALLED_FIELDS || isOmitted(given(call, 1)))) {
    return shapeOf(
      array.fields.flatMap((own) => {
        const { key, value, isCertain } = filterElement(call, keyLiteral(own.key), own.type);
        return key.kind === 'never' || value.kind === 'never'
          ? []
          : [field(own.key, value, own.isOptional || !isCertain)];
      }),
    );
  }
  const { key, value } = filterElement(call, keysOf(array), valuesOf(array));
  return makeArray(key === keysOf(array) || array.kind === 'shape' ? storedKey(array) : key, value, false);
}

function reduce(call: BuiltinCall, array: AnyArray): Type {
  const initial = argument(call, 2, NULL);
  const value = valuesOf(array);
  if (value.kind === 'never') return initial;
  let carry = initial;
  for (let turn = 0; turn < MAX_REDUCE_TURNS; turn++) {
    const returned = call.invoke(1, [carry, value]);
    const next = union(carry, returned);
    if (next === carry) return isNonEmpty(array) ? returned : next;
    carry = turn === 0 ? next : widen(carry, next);
  }
  return MIXED;
}

function find(call: BuiltinCall, position: 0 | 1): Type | undefined {
  return mapArrays(given(call, 0), (array) =>
    nullable(call.acceptedBy(1, [valuesOf(array), keysOf(array)])[position] ?? MIXED),
  );
}

/** A callback that takes the element by reference may put anything there. */
function walked(call: BuiltinCall): Type | undefined {
  const subject = given(call, 0);
  const mayWrite = atomsOf(argument(call, 1)).some(
    (atom) => signatureOf(call.classes, atom)?.params[0]?.byRef !== false,
  );
  if (!mayWrite || !subject || subject.kind === 'mixed') return subject;
  return (
    mapArrays(subject, (array) =>
      isList(array) ? makeList(MIXED, isNonEmpty(array)) : makeArray(storedKey(array), MIXED, isNonEmpty(array)),
    ) ?? subject
  );
}

export const CALLING_BACK: BuiltinTable = {
  array_map: { result: map, callbackArguments: mappedValues },
  array_filter: {
    result: (call) => mapArrays(given(call, 0), (array) => filter(call, array)),
    callbackArguments: ([array, , mode]) => filterArguments(mode, elementKeys(array), elementValues(array)),
  },
  array_reduce: {
    result: (call) => mapArrays(given(call, 0), (array) => reduce(call, array)),
    // After the first turn the carry is whatever the callback returns, which is not known yet.
    callbackArguments: ([array]) => [MIXED, elementValues(array)],
  },
  array_find: { result: (call) => find(call, 0) },
  array_find_key: { result: (call) => find(call, 1) },
  array_walk: {
    writes: (call) => ({ 0: walked(call) }),
    callbackArguments: ([array, , extra]) => [elementValues(array), elementKeys(array), ...(extra ? [extra] : [])],
  },
  array_walk_recursive: { writes: (call) => ({ 0: walked(call) }) },
};
