// The preg_ functions: the shape of the matches follows from a literal pattern and the flags.
import { truthOf } from '../../../types/truthiness.ts';
import {
  ARRAY,
  arrayOf,
  EMPTY_ARRAY,
  EMPTY_STRING,
  FALSE,
  type Field,
  field,
  intRange,
  listOf,
  MIXED,
  NEVER,
  NON_NEGATIVE_INT,
  NULL,
  STRING,
  shapeOf,
  type Type,
  tupleOf,
} from '../../../types/type.ts';
import { lenient, nullable, union, unionOf } from '../../../types/union.ts';
import { stringValuesOf } from '../../../types/values.ts';
import { argument, given, hasFlag } from '../arguments.ts';
import { makeArray, mapArrays, partOf, storedKey } from '../arrays/operands.ts';
import type { BuiltinCall, BuiltinTable } from '../call.ts';
import { bySubject, replaced, withStringValues } from '../strings/replace.ts';
import { ANY_TEXT, typeOfMatched } from './matched.ts';
import { type CaptureGroup, captureGroupsOf } from './pattern.ts';

const SET_ORDER = 2;
const OFFSET_CAPTURE = 256;
const UNMATCHED_AS_NULL = 512;
const SPLIT_OFFSET_CAPTURE = 4;

const WHOLE_MATCH: CaptureGroup = { name: undefined, matched: ANY_TEXT, isOptional: false };
const OFFSET = intRange(-1, Infinity);

interface MatchFlags {
  readonly hasOffsets: boolean;
  readonly isNullWhenUnmatched: boolean;
}

function matchFlagsOf(flags: Type | undefined): MatchFlags | undefined {
  const [hasOffsets, isNullWhenUnmatched] = [hasFlag(flags, OFFSET_CAPTURE), hasFlag(flags, UNMATCHED_AS_NULL)];
  return hasOffsets === undefined || isNullWhenUnmatched === undefined
    ? undefined
    : { hasOffsets, isNullWhenUnmatched };
}

/** For each pattern that the type may be, its groups from 0 on. */
function groupsOf(pattern: Type | undefined): (readonly CaptureGroup[])[] | undefined {
  const all = pattern && stringValuesOf(pattern)?.map(captureGroupsOf);
  return all?.every((groups) => groups !== undefined) ? all.map((groups) => [WHOLE_MATCH, ...groups]) : undefined;
}

function entryOf({ matched }: CaptureGroup, flags: MatchFlags, mayBeUnmatched: boolean): Type {
  const unmatched = flags.isNullWhenUnmatched ? NULL : EMPTY_STRING;
  const text = union(typeOfMatched(matched), mayBeUnmatched ? unmatched : NEVER);
  return flags.hasOffsets ? tupleOf([text, OFFSET]) : text;
}

function fieldsOf({ name }: CaptureGroup, index: number, type: Type, isOptional: boolean): Field[] {
  return [...(name === undefined ? [] : [field(name, type, isOptional)]), field(index, type, isOptional)];
}

/** PHP leaves out the unmatched groups at the end, and gives '' for those before a matched one. */
function oneMatch(pattern: Type | undefined, flagsType: Type | undefined): Type {
  const flags = matchFlagsOf(flagsType);
  if (!flags) return ARRAY;
  const shapes = groupsOf(pattern)?.map((groups) => {
    const lastCertain = flags.isNullWhenUnmatched ? Infinity : groups.findLastIndex(({ isOptional }) => !isOptional);
    const fields = groups.flatMap((group, index) => {
      const mayBeUnmatched = group.isOptional && (flags.isNullWhenUnmatched || index < groups.length - 1);
      return fieldsOf(group, index, entryOf(group, flags, mayBeUnmatched), index > lastCertain);
    });
    return shapeOf(fields);
  });
  return shapes ? unionOf(shapes) : arrayOf(MIXED, entryOf(WHOLE_MATCH, flags, true));
}

function allMatches(call: BuiltinCall): Type {
  const [pattern, flagsType] = [given(call, 0), given(call, 3)];
  const [flags, isBySet] = [matchFlagsOf(flagsType), hasFlag(flagsType, SET_ORDER)];
  if (!flags || isBySet === undefined) return ARRAY;
  if (isBySet) return listOf(oneMatch(pattern, flagsType));
  const column = (group: CaptureGroup, index: number): Field[] =>
    fieldsOf(group, index, listOf(entryOf(group, flags, group.isOptional)), false);
  const shapes = groupsOf(pattern)?.map((groups) => shapeOf(groups.flatMap(column)));
  return shapes ? unionOf(shapes) : arrayOf(MIXED, listOf(entryOf(WHOLE_MATCH, flags, true)));
}

/** Null stands for an error. A backreference in the replacement may be empty, so that tells less than it seems. */
function replace(call: BuiltinCall, subject: number, replacement: Type): Type {
  const isPlain = stringValuesOf(replacement)?.every((text) => !/[$\\]/.test(text));
  const ofText = (text: Type): Type => nullable(replaced(text, isPlain ? replacement : STRING));
  return bySubject(argument(call, subject), ofText, (array) => nullable(withStringValues(array)));
}

function split(call: BuiltinCall): Type {
  const hasOffsets = hasFlag(given(call, 3), SPLIT_OFFSET_CAPTURE);
  const pair = tupleOf([STRING, NON_NEGATIVE_INT]);
  const piece = hasOffsets === undefined ? lenient(union(STRING, pair)) : hasOffsets ? pair : STRING;
  return union(listOf(piece), FALSE);
}

export const REGEXES: BuiltinTable = {
  preg_match: {
    writes: (call) => ({ 2: union(oneMatch(given(call, 0), given(call, 3)), EMPTY_ARRAY) }),
    narrows: (call, result) => {
      const isMatch = truthOf(result);
      return isMatch === undefined
        ? undefined
        : { 2: isMatch ? oneMatch(given(call, 0), given(call, 3)) : EMPTY_ARRAY };
    },
  },
  preg_match_all: { writes: (call) => ({ 2: allMatches(call) }) },
  preg_replace: { result: (call) => replace(call, 2, argument(call, 1)) },
  preg_replace_callback: {
    result: (call) => replace(call, 2, STRING),
    callbackArguments: (args) => [oneMatch(args[0], args[5])],
  },
  preg_replace_callback_array: { result: (call) => replace(call, 1, STRING) },
  preg_filter: {
    result: (call) =>
      bySubject(
        argument(call, 2),
        () => nullable(STRING),
        (array) => makeArray(storedKey(array), STRING, false),
      ),
  },
  preg_split: { result: split },
  preg_grep: { result: (call) => mapArrays(given(call, 1), (array) => union(partOf(array), FALSE)) },
};
