// Functions between a string and an array of its parts.
import { concatenate } from '../../../types/arithmetic.ts';
import { type AnyArray, isNonEmpty, valuesOf } from '../../../types/arrays.ts';
import { toStringType } from '../../../types/casts.ts';
import {
  ARRAY,
  EMPTY_ARRAY,
  EMPTY_STRING,
  FALSE,
  FLOAT,
  field,
  INT,
  intRange,
  listOf,
  NON_EMPTY_STRING,
  NULL,
  Refinement,
  refinedString,
  STRING,
  shapeOf,
  stringLiteral,
  type Type,
  tupleOf,
} from '../../../types/type.ts';
import { lenient, nullable, union, unionOf } from '../../../types/union.ts';
import { stringValueOf } from '../../../types/values.ts';
import { argument, forEach, given, intArgument, rangeArgument } from '../arguments.ts';
import { mapArrays } from '../arrays/operands.ts';
import { variantsOf } from '../arrays/variants.ts';
import type { BuiltinCall, BuiltinTable } from '../call.ts';
import { FILLED, isAscii, sharedRefinements, stringKeeping } from './text.ts';

/** A longer literal split into characters is of no use as a shape. */
const MAX_PIECES = 50;

function joined(separator: Type, array: AnyArray): Type {
  const variants = variantsOf(array);
  if (variants) {
    const glue = (text: Type, next: Type): Type => concatenate(concatenate(text, separator), next);
    const texts = variants.map((fields) => fields.map(({ type }) => toStringType(type)));
    return unionOf(texts.map((parts) => (parts.length === 0 ? EMPTY_STRING : parts.reduce(glue))));
  }
  const ofValues = sharedRefinements(valuesOf(array));
  const ofBoth = ofValues & sharedRefinements(separator) & (Refinement.literal | Refinement.lowercase);
  return refinedString(ofBoth | (isNonEmpty(array) ? ofValues & FILLED : 0));
}

function implode(call: BuiltinCall): Type | undefined {
  const second = given(call, 1);
  if (!second) return mapArrays(given(call, 0), (array) => joined(EMPTY_STRING, array));
  return mapArrays(second, (array) => joined(argument(call, 0), array));
}

function explode(call: BuiltinCall): Type {
  const piece = stringKeeping(given(call, 1), Refinement.lowercase);
  const pieces = listOf(piece, rangeArgument(call, 2, 0).min >= 0);
  const mayFail = call.version < 80000 && !(sharedRefinements(given(call, 0)) & Refinement.nonEmpty);
  return mayFail ? lenient(union(pieces, FALSE)) : pieces;
}

function split(call: BuiltinCall, emptyGivesNothing: boolean): Type {
  const [text, size = 0] = [stringValueOf(argument(call, 0)), intArgument(call, 1, 1)];
  if (text === '') return emptyGivesNothing ? EMPTY_ARRAY : tupleOf([EMPTY_STRING]);
  if (text && isAscii(text) && size > 0 && text.length / size <= MAX_PIECES) {
    const length = Math.ceil(text.length / size);
    return tupleOf(Array.from({ length }, (_, index) => stringLiteral(text.slice(index * size, (index + 1) * size))));
  }
  const isFilled = (sharedRefinements(given(call, 0)) & Refinement.nonEmpty) !== 0;
  const piece = stringKeeping(
    given(call, 0),
    Refinement.lowercase,
    isFilled || emptyGivesNothing ? Refinement.nonEmpty : 0,
  );
  return listOf(piece, isFilled || !emptyGivesNothing);
}

const SCAN_CONVERSION = /%(?:%|(\*|\d+\$)?(\d*)[lLh]?([a-zA-Z]|\[\^?\]?[^\]]*\]))/g;

function scanned(conversion: string, width: string): Type {
  if ('diouxXn'.includes(conversion)) return INT;
  if ('feEg'.includes(conversion)) return FLOAT;
  return conversion === 's' && width !== '' ? NON_EMPTY_STRING : STRING;
}

/** Given variables, it fills them and counts; else it returns the values. */
function scan(call: BuiltinCall): Type {
  if (given(call, 2)) return nullable(INT);
  const format = stringValueOf(argument(call, 1));
  const conversions = [...(format ?? '').matchAll(SCAN_CONVERSION)].filter(
    ([whole, mark]) => whole !== '%%' && mark !== '*',
  );
  if (format === undefined || conversions.some(([, position]) => position)) return nullable(ARRAY);
  return nullable(
    tupleOf(conversions.map(([, , width = '', conversion = '']) => nullable(scanned(conversion, width)))),
  );
}

const PORT = intRange(0, 65535);
/** In the order of the PHP_URL_ constants. */
const URL_PARTS = ['scheme', 'host', 'port', 'user', 'pass', 'path', 'query', 'fragment'];

function parseUrl(call: BuiltinCall): Type | undefined {
  const component = intArgument(call, 1, -1);
  const text = stringKeeping(given(call, 0), Refinement.lowercase);
  const typeOf = (part: string): Type => (part === 'port' ? PORT : text);
  if (component === undefined) return lenient(call.declared);
  const part = URL_PARTS[component];
  if (part) return unionOf([typeOf(part), FALSE, NULL]);
  return union(shapeOf(URL_PARTS.map((name) => field(name, typeOf(name), true))), FALSE);
}

const PATHINFO_ALL = 15;

function pathinfo(call: BuiltinCall): Type {
  const flags = intArgument(call, 1, PATHINFO_ALL);
  const mayBeEmpty = !(sharedRefinements(given(call, 0)) & Refinement.nonEmpty);
  const isOptional = (part: string): boolean => part === 'extension' || (part === 'dirname' && mayBeEmpty);
  const parts = shapeOf(
    ['dirname', 'basename', 'extension', 'filename'].map((part) => field(part, STRING, isOptional(part))),
  );
  return flags === undefined ? lenient(union(parts, STRING)) : flags === PATHINFO_ALL ? parts : STRING;
}

export const SPLITTING: BuiltinTable = {
  ...forEach('implode join', { result: implode }),
  explode: { result: explode },
  str_split: { result: (call) => split(call, call.version >= 80200) },
  mb_str_split: { result: (call) => split(call, true) },
  sscanf: { result: scan },
  fscanf: { result: (call) => union(scan(call), FALSE) },
  parse_url: { result: parseUrl },
  pathinfo: { result: pathinfo },
};
