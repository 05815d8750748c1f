// JSON and other functions whose flags or options choose the result's type.
import { subtract } from '../../types/narrow.ts';
import { arrayOf, FALSE, FLOAT, INT, MIXED, NON_EMPTY_STRING, OBJECT, STRING, type Type } from '../../types/type.ts';
import { lenient, union } from '../../types/union.ts';
import { given, hasFlag, intArgument, isOn } from './arguments.ts';
import type { BuiltinCall, BuiltinTable } from './call.ts';

const JSON_THROW_ON_ERROR = 1 << 22;

/** The high bits of a CURLINFO_ constant tell the type of its answer. */
const CURL_INFO_TYPES: Readonly<Record<number, Type>> = { 1: union(STRING, FALSE), 2: INT, 3: FLOAT, 6: INT };
const CURL_INFO_SHIFT = 20;
/** CURLINFO_PRIVATE is whatever was stored. */
const CURLINFO_PRIVATE = 0x100015;

function curlInfo(call: BuiltinCall): Type | undefined {
  const option = intArgument(call, 1, 0);
  if (option === 0) return lenient(union(arrayOf(STRING, MIXED), FALSE));
  const type =
    option === undefined || option === CURLINFO_PRIVATE ? undefined : CURL_INFO_TYPES[option >> CURL_INFO_SHIFT];
  return type && lenient(type);
}

export const OPTION_DRIVEN: BuiltinTable = {
  json_encode: { result: (call) => (hasFlag(given(call, 1), JSON_THROW_ON_ERROR) ? NON_EMPTY_STRING : undefined) },
  json_decode: { result: (call) => (isOn(call, 1) ? subtract(call.classes, call.declared, OBJECT) : undefined) },
  curl_getinfo: { result: curlInfo },
};
