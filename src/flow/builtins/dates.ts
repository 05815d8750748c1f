import { subtract } from '../../types/narrow.ts';
import {
  EMPTY_STRING,
  FALSE,
  NON_EMPTY_STRING,
  NON_FALSY_STRING,
  NUMERIC_STRING,
  Refinement,
  stringLiteral,
  type Type,
} from '../../types/type.ts';
import { lenient, unionOf } from '../../types/union.ts';
import { combinations, forEach, given } from './arguments.ts';
import type { Builtin, BuiltinCall, BuiltinTable } from './call.ts';
import { stringKeeping, textsOf } from './strings/text.ts';

const DIGITS_ONLY = /^[dNjwzWmntLoYyBgGhHisuvIU]+$/;
/** The formats that give one of a few numbers. */
const SMALL_FIELDS: ReadonlyMap<string, readonly [min: number, max: number]> = new Map([
  ['j', [1, 31]],
  ['N', [1, 7]],
  ['w', [0, 6]],
  ['m', [1, 12]],
  ['n', [1, 12]],
  ['t', [28, 31]],
  ['L', [0, 1]],
  ['g', [1, 12]],
  ['G', [0, 23]],
  ['I', [0, 1]],
]);
/** These may give a lone `0`. */
const MAY_BE_ZERO = /^(?:[ZzU0]|\\0?)$/;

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
  const [min, max] = SMALL_FIELDS.get(format) ?? [];
  if (min !== undefined && max !== undefined) {
    const numbers = Array.from({ length: max - min + 1 }, (_, index) => String(min + index));
    return unionOf(numbers.map((text) => stringLiteral(format === 'm' ? text.padStart(2, '0') : text)));
  }
  if (DIGITS_ONLY.test(format)) return NUMERIC_STRING;
  return MAY_BE_ZERO.test(format) ? NON_EMPTY_STRING : NON_FALSY_STRING;
}

function formatting(position: number): Builtin {
  return {
    result: (call) => {
      const formats = textsOf(given(call, position));
      return formats ? unionOf(formats.map(formatted)) : stringKeeping(given(call, position), Refinement.nonEmpty);
    },
  };
}

function parsed(call: BuiltinCall): Type | undefined {
  const text = given(call, 0);
  const isValid = !text || textsOf(text)?.every((each) => VALID_DATE.test(each));
  return isValid ? subtract(call.classes, call.declared, FALSE) : undefined;
}

/** Whether the text is surely in a format made of the usual numeric fields and separators. */
function fitsFormat([format = '', text = '']: readonly string[]): boolean {
  if (!/^!?[YmdHis :/.-]+$/.test(format)) return false;
  const pattern = format
    .replace('!', '')
    .replaceAll('.', '\\.')
    .replace(/[mdHis]/g, '\\d\\d')
    .replaceAll('Y', '\\d{4}');
  return new RegExp(`^${pattern}$`).test(text);
}

function parsedByFormat(call: BuiltinCall): Type | undefined {
  const isValid = combinations([textsOf(given(call, 0)), textsOf(given(call, 1))])?.every(fitsFormat);
  return isValid ? subtract(call.classes, call.declared, FALSE) : undefined;
}

export const DATES: BuiltinTable = {
  ...forEach('date gmdate datetimeinterface::format datetime::format datetimeimmutable::format', formatting(0)),
  date_format: formatting(1),
  ...forEach('date_create date_create_immutable', { result: parsed }),
  ...forEach(
    'date_create_from_format date_create_immutable_from_format datetime::createfromformat datetimeimmutable::createfromformat',
    { result: parsedByFormat },
  ),
  strtotime: { result: (call) => parsed(call) ?? lenient(call.declared) },
};
