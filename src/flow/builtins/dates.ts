import { subtract } from '../../types/narrow.ts';
import {
  EMPTY_STRING,
  FALSE,
  NON_EMPTY_STRING,
  NON_FALSY_STRING,
  NUMERIC_STRING,
  type Type,
} from '../../types/type.ts';
import { lenient, unionOf } from '../../types/union.ts';
import { forEach, given } from './arguments.ts';
import type { Builtin, BuiltinCall, BuiltinTable } from './call.ts';
import { textsOf } from './strings/text.ts';

const DIGITS_ONLY = /^[dNjwzWmntLoYyBgGhHisuvIU]+$/;
/** These may give a lone `0`. */
const MAY_BE_ZERO = /^(?:[ZwzLGIU0]|\\0?)$/;

const UNIT = '(?:sec(?:ond)?|min(?:ute)?|hour|day|week|fortnight|month|year)s?';
const DAY = '\\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\\d|3[01])';
const TIME = '(?:[01]\\d|2[0-3]):[0-5]\\d(?::[0-5]\\d)?';
/** The usual spellings. PHP takes many more, of which nothing is claimed. */
const VALID_DATE = new RegExp(
  `^(?:now|today|tomorrow|yesterday|midnight|noon|${DAY}(?:[ T]${TIME}(?: ?UTC|Z)?)?|(?:[+-]?\\d{1,9} ${UNIT} ?)+(?:ago)?)$`,
  'i',
);

function formatted(format: string): Type {
  if (format === '') return EMPTY_STRING;
  if (DIGITS_ONLY.test(format)) return NUMERIC_STRING;
  return MAY_BE_ZERO.test(format) ? NON_EMPTY_STRING : NON_FALSY_STRING;
}

function formatting(position: number): Builtin {
  return {
    result: (call) => {
      const formats = textsOf(given(call, position));
      return formats && unionOf(formats.map(formatted));
    },
  };
}

function parsed(call: BuiltinCall): Type | undefined {
  const text = given(call, 0);
  const isValid = !text || textsOf(text)?.every((each) => VALID_DATE.test(each));
  return isValid ? subtract(call.classes, call.declared, FALSE) : undefined;
}

export const DATES: BuiltinTable = {
  ...forEach('date gmdate datetimeinterface::format datetime::format datetimeimmutable::format', formatting(0)),
  date_format: formatting(1),
  ...forEach('date_create date_create_immutable', { result: parsed }),
  strtotime: { result: (call) => parsed(call) ?? lenient(call.declared) },
};
