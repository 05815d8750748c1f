// Built-in functions whose result says something of an argument's value.
import type { Expr } from '../../syntax/tree.ts';
import { allowOffset, isArray, isList, requireOffset, requireSize, valuesOf } from '../../types/arrays.ts';
import { toArrayKey, toFloat, toInt, toStringType } from '../../types/casts.ts';
import { narrowByEquality } from '../../types/compare.ts';
import { mayBeNull } from '../../types/inspect.ts';
import { intersect, subtract } from '../../types/narrow.ts';
import { contains, overlaps } from '../../types/relations.ts';
import { truthyPart } from '../../types/truthiness.ts';
import { atomsOf, EMPTY_ARRAY, EMPTY_STRING, everyAtom, FALSE, intRange, listOf, MIXED, NEVER, NON_EMPTY_STRING, NON_FALSY_STRING, NON_NEGATIVE_INT, NULL, NUMERIC_STRING, stringLiteral, TRUE, type Type } from '../../types/type.ts';
import { mapAtoms, unionOf } from '../../types/union.ts';
import { isSingleValue, keyValueOf } from '../../types/values.ts';
import { hullOf } from '../../types/widen.ts';
import type { Analyser } from '../analyser.ts';
import { offsetType } from '../expressions/offsets.ts';
import { slotOf } from '../expressions/slot-of.ts';
import { Doubt } from '../symbols/declared-type.ts';
import { narrowKey } from './isset.ts';
import { type Change, narrow, narrowByClassName, narrowByConversion, narrowByTruth } from './narrow.ts';
import { TYPE_NAMES } from './type-checks.ts';

export interface CheckedCall {
  readonly analyser: Analyser;
  readonly first: Expr;
  readonly args: readonly Expr[];
  /** The result after narrowing, and its truth if that is known. */
  readonly result: Type;
  readonly outcome: boolean | undefined;
  readonly change: Change;
}

export type Check = (call: CheckedCall) => void;

function narrowArrays(analyser: Analyser, expr: Expr, change: (array: Type & { kind: 'array' | 'shape' }) => Type): void {
  narrow(analyser, expr, (type) => mapAtoms(type, (atom) => (isArray(atom) ? change(atom) : atom)));
}

function narrowStrings(analyser: Analyser, expr: Expr | undefined, refined: Type): void {
  if (expr) narrow(analyser, expr, (type) => mapAtoms(type, (atom) => (atom.kind === 'string' ? intersect(analyser.codebase, atom, refined) : atom)));
}

const count: Check = ({ analyser, first, args, change }) => {
  const sizes = atomsOf(change(NON_NEGATIVE_INT)).map(hullOf);
  const isRecursive = args[1] !== undefined && keyValueOf(analyser.typeOf(args[1])) !== 0;
  narrowArrays(analyser, first, (array) => {
    const isFlat = !isRecursive || everyAtom(valuesOf(array), (atom) => !isArray(atom) && atom.kind !== 'mixed');
    return unionOf(sizes.map(({ min, max }) => (isFlat ? requireSize(array, min, max) : requireSize(array, Math.min(min, 1), max > 0 ? Infinity : 0))));
  });
};

const length: Check = ({ analyser, first, change }) => {
  const { min, max } = hullOf(change(NON_NEGATIVE_INT));
  if (max === 0) narrowStrings(analyser, first, EMPTY_STRING);
  else if (min > 0) {
    narrow(analyser, first, (type) => (type.kind !== 'mixed' && mayBeNull(type) ? subtract(analyser.codebase, type, NULL) : type));
    narrowStrings(analyser, first, min > 1 ? NON_FALSY_STRING : NON_EMPTY_STRING);
  }
};

/** A string with a non-empty part is not empty. */
function narrowByPart(analyser: Analyser, whole: Expr | undefined, part: Type): void {
  const refined = [NON_FALSY_STRING, NON_EMPTY_STRING].find((type) => part.kind !== 'never' && contains(analyser.codebase, type, part));
  if (refined) narrowStrings(analyser, whole, refined);
}

const derivedText: Check = ({ analyser, first, result }) => narrowByPart(analyser, first, result);

const containsText: Check = ({ analyser, first, args, result }) => {
  if (args[1] && !overlaps(analyser.codebase, result, FALSE) && result.kind !== 'never') narrowByPart(analyser, first, analyser.typeOf(args[1]));
};

const inArray: Check = ({ analyser, first, args: [, haystack, strict], result }) => {
  const { codebase, record } = analyser;
  const array = haystack && analyser.typeOf(haystack);
  if (!haystack || !array || !everyAtom(array, isArray)) return;
  const values = mapAtoms(array, (atom) => (isArray(atom) ? valuesOf(atom) : NEVER));
  const isStrict = strict !== undefined && analyser.typeOf(strict) === TRUE;
  const evidence = record.doubtOf(haystack) === Doubt.none ? Doubt.none : Doubt.all;
  if (!overlaps(codebase, result, FALSE)) {
    narrow(analyser, first, (type) => (isStrict ? intersect(codebase, type, values) : mapAtoms(values, (value) => narrowByEquality(codebase, type, value, true))), evidence);
    narrow(analyser, haystack, truthyPart);
  } else if (result === FALSE && array.kind === 'shape') {
    const listed = array.fields.filter(({ type, isOptional }) => !isOptional && isSingleValue(type));
    narrow(analyser, first, (type) => subtract(codebase, type, unionOf(listed.map((own) => own.type))), evidence);
  }
};

const keyExists: Check = ({ analyser, first, args: [, array], outcome }) => {
  if (!array || outcome === undefined) return;
  const key = toArrayKey(analyser.typeOf(first));
  if (!outcome) return narrowArrays(analyser, array, (atom) => allowOffset(atom, key, () => NEVER));
  narrowArrays(analyser, array, (atom) => requireOffset(analyser.codebase, atom, key, (value) => value));
  narrowKey(analyser, first, analyser.typeOf(array));
  if (keyValueOf(key) !== undefined) return;
  const element = slotOf(analyser, { kind: 'offset', base: array, offset: first, start: array.start, end: array.end }, true);
  if (element && !analyser.scope.get(element)) analyser.refine(element, offsetType(analyser, analyser.typeOf(array), key), Doubt.all, false);
};

const arrayIsList: Check = ({ analyser, first, outcome }) => {
  if (outcome) narrow(analyser, first, (type) => intersect(analyser.codebase, type, listOf(MIXED)));
  else if (outcome === false) narrowArrays(analyser, first, (array) => (isList(array) ? NEVER : array));
};

const edgeKey: Check = ({ analyser, first, result }) => {
  if (!mayBeNull(result)) narrowArrays(analyser, first, truthyPart);
  else if (result.kind === 'null') narrowArrays(analyser, first, (array) => intersect(analyser.codebase, array, EMPTY_ARRAY));
};

const gettype: Check = ({ analyser, first, change }) => {
  const { codebase } = analyser;
  const possible = [...TYPE_NAMES].filter(([name]) => change(stringLiteral(name)).kind !== 'never').map(([, type]) => type);
  const excluded = [...TYPE_NAMES.values()].filter((type) => !possible.includes(type));
  if (change(stringLiteral('unknown type')).kind === 'never') narrow(analyser, first, (type) => intersect(codebase, type, unionOf(possible)));
  else narrow(analyser, first, (type) => subtract(codebase, type, unionOf(excluded)));
};

const ctypeDigit: Check = ({ analyser, first, outcome }) => {
  const digits = unionOf([intRange(48, 57), intRange(256, Infinity)]);
  if (outcome) narrow(analyser, first, (type) => intersect(analyser.codebase, type, unionOf([digits, NUMERIC_STRING])));
  else if (outcome === false) narrow(analyser, first, (type) => subtract(analyser.codebase, type, digits));
};

function conversion(convert: Change): Check {
  return ({ analyser, first, args, change }) => args.length === 1 && narrowByConversion(analyser, first, convert, change);
}

const CHECKS: readonly (readonly [names: string, check: Check])[] = [
  ['count sizeof', count],
  ['strlen mb_strlen', length],
  ['substr mb_substr strtolower strtoupper mb_strtolower mb_strtoupper lcfirst ucfirst ucwords trim ltrim rtrim', derivedText],
  ['mb_convert_case mb_convert_kana mb_lcfirst mb_ucfirst strstr stristr strchr strrchr mb_strstr mb_stristr mb_strrchr', derivedText],
  ['str_contains str_starts_with str_ends_with strpos stripos strrpos strripos', containsText],
  ['mb_strpos mb_stripos mb_strrpos mb_strripos', containsText],
  ['in_array array_search', inArray],
  ['array_key_exists key_exists', keyExists],
  ['array_is_list', arrayIsList],
  ['array_key_first array_key_last', edgeKey],
  ['gettype', gettype],
  ['get_class', ({ analyser, first, result, change }) => narrowByClassName(analyser, first, result, change)],
  ['ctype_digit', ctypeDigit],
  ['boolval', ({ analyser, first, outcome }) => outcome !== undefined && narrowByTruth(analyser, first, outcome)],
  ['intval', conversion(toInt)],
  ['floatval doubleval', conversion(toFloat)],
  ['strval', conversion(toStringType)],
];

export const VALUE_CHECKS: ReadonlyMap<string, Check> = new Map(CHECKS.flatMap(([names, check]) => names.split(' ').map((name) => [name, check] as const)));
