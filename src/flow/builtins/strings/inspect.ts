// Functions that measure, search and classify a string, and what their answers prove.

import { toStringType } from '../../../types/casts.ts';
import { boundOf } from '../../../types/inspect.ts';
import { intersect } from '../../../types/narrow.ts';
import { overlaps } from '../../../types/relations.ts';
import { truthOf } from '../../../types/truthiness.ts';
import {
  type Atom,
  EMPTY_STRING,
  FALSE,
  intLiteral,
  intRange,
  NEVER,
  NON_NEGATIVE_INT,
  NUMERIC_STRING,
  POSITIVE_INT,
  Refinement,
  type Type,
} from '../../../types/type.ts';
import { mapAtoms, union } from '../../../types/union.ts';
import { hullOf } from '../../../types/widen.ts';
import { argument, forEach, given } from '../arguments.ts';
import type { ArgumentTypes, Builtin, BuiltinCall, BuiltinTable } from '../call.ts';
import { FILLED, isAscii, refineStrings, sharedRefinements, textsOf } from './text.ts';

function lengthOf(atom: Atom): Type {
  if (atom.kind === 'string' && atom.value !== undefined && isAscii(atom.value)) return intLiteral(atom.value.length);
  return sharedRefinements(atom) & Refinement.nonEmpty ? POSITIVE_INT : NON_NEGATIVE_INT;
}

function length(call: BuiltinCall): Type {
  const lengths = mapAtoms(boundOf(toStringType(argument(call, 0))), lengthOf);
  const { min, max } = hullOf(lengths);
  return lengths.kind === 'union' && lengths.types.length === max - min + 1 ? intRange(min, max) : lengths;
}

function narrowByLength(call: BuiltinCall, result: Type): ArgumentTypes {
  const { min, max } = hullOf(result);
  const narrow = (atom: Atom): Type => {
    if (atom.kind !== 'string') return atom.kind === 'null' && min > 0 ? NEVER : atom;
    if (!overlaps(call.classes, lengthOf(atom), result)) return NEVER;
    if (max === 0) return intersect(call.classes, atom, EMPTY_STRING);
    return refineStrings(call, atom, min > 1 ? FILLED : min > 0 ? Refinement.nonEmpty : 0) ?? atom;
  };
  return { 0: mapAtoms(argument(call, 0), narrow) };
}

/** A haystack that holds its needle is at least as filled. */
function containing(isFound: (call: BuiltinCall, result: Type) => boolean): Builtin {
  return {
    narrows: (call, result) =>
      isFound(call, result)
        ? { 0: refineStrings(call, given(call, 0), sharedRefinements(given(call, 1)) & FILLED) }
        : undefined,
  };
}

/** An integer is taken for a character's code from -128 to 255, and for its digits above that. */
const DIGIT_INTEGERS = union(intRange(48, 57), intRange(256, Infinity));

function narrowByDigits(call: BuiltinCall, result: Type): ArgumentTypes | undefined {
  if (!truthOf(result)) return undefined;
  return { 0: intersect(call.classes, argument(call, 0), union(DIGIT_INTEGERS, NUMERIC_STRING)) };
}

function ord(call: BuiltinCall): Type | undefined {
  const [text, ...others] = textsOf(given(call, 0)) ?? [];
  return text && others.length === 0 && isAscii(text) ? intLiteral(text.charCodeAt(0)) : undefined;
}

export const INSPECTING: BuiltinTable = {
  ...forEach('strlen mb_strlen', { result: length, narrows: narrowByLength }),
  ...forEach(
    'str_contains str_starts_with str_ends_with',
    containing((_call, result) => truthOf(result) === true),
  ),
  ...forEach(
    `strpos stripos strrpos strripos strstr stristr strchr strrchr mb_strpos mb_stripos mb_strrpos mb_strripos
    mb_strstr mb_stristr mb_strrchr mb_strrichr`,
    containing((call, result) => !overlaps(call.classes, result, FALSE)),
  ),
  ctype_digit: { narrows: narrowByDigits },
  ...forEach('ctype_alnum ctype_alpha ctype_lower ctype_upper ctype_space ctype_xdigit ctype_punct', {
    narrows: (call, result) =>
      truthOf(result) ? { 0: refineStrings(call, given(call, 0), Refinement.nonEmpty) } : undefined,
  }),
  ord: { result: ord },
};
