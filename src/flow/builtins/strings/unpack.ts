// The array that unpack makes by a literal format.
import { FALSE, type Field, FLOAT, field, INT, intRange, STRING, shapeOf, type Type } from '../../../types/type.ts';
import { lenient, union } from '../../../types/union.ts';
import { normaliseKey, stringValueOf } from '../../../types/values.ts';
import { argument } from '../arguments.ts';
import { withoutRepeats } from '../arrays/variants.ts';
import type { BuiltinCall, BuiltinTable } from '../call.ts';

/** Longer runs of numbers are read in loops, not key by key. */
const MAX_REPEATS = 16;
const ELEMENT = /^([a-zA-Z@])(\d+|\*)?(.*)$/s;
const TEXT_CODES = 'aAZhH';
const MOVING_CODES = 'xX@';

function numberType(code: string): Type {
  if (code === 'C') return intRange(0, 0xff);
  if ('Snv'.includes(code)) return intRange(0, 0xffff);
  return 'fgGdeE'.includes(code) ? FLOAT : INT;
}

/** Repeated numbers, and nameless ones, get a count from 1 after their name. Undefined if the keys are not known. */
function fieldsOf(element: string): Field[] | undefined {
  const [, code, repeats = '1', name = ''] = ELEMENT.exec(element) ?? [];
  if (code === undefined) return undefined;
  if (MOVING_CODES.includes(code)) return [];
  const isText = TEXT_CODES.includes(code);
  const length = isText ? 1 : Number(repeats);
  if (!(length <= MAX_REPEATS)) return undefined;
  return Array.from({ length }, (_, index) =>
    field(normaliseKey(length === 1 && name !== '' ? name : `${name}${index + 1}`), isText ? STRING : numberType(code)),
  );
}

function unpack(call: BuiltinCall): Type | undefined {
  const elements = stringValueOf(argument(call, 0))?.split('/').map(fieldsOf);
  if (!elements?.every((fields) => fields !== undefined)) return undefined;
  return lenient(union(shapeOf(withoutRepeats(elements.flat())), FALSE));
}

export const UNPACKING: BuiltinTable = { unpack: { result: unpack } };
