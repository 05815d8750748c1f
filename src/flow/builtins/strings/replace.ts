// Functions that replace parts of a string, or of each string in an array.
import { type AnyArray, isList, isNonEmpty } from '../../../types/arrays.ts';
import { boundOf } from '../../../types/inspect.ts';
import { ARRAY, field, Refinement, STRING, shapeOf, type Type } from '../../../types/type.ts';
import { lenient, mapAtoms, union } from '../../../types/union.ts';
import { argument, given } from '../arguments.ts';
import { makeArray, makeList, storedKey } from '../arrays/operands.ts';
import type { BuiltinCall, BuiltinTable } from '../call.ts';
import { FILLED, foldLiterals, sharedRefinements, stringKeeping, textsOf } from './text.ts';

const KEPT_BY_REPLACING = FILLED | Refinement.lowercase;

/** The result is of the subject's kind: a string for a string, and an array for an array. */
export function bySubject(subject: Type, ofString: (text: Type) => Type, ofArray: (array: AnyArray) => Type): Type {
  return mapAtoms(boundOf(subject), (atom) => {
    if (atom.kind === 'array' || atom.kind === 'shape') return ofArray(atom);
    return atom.kind === 'mixed' ? lenient(union(ofString(STRING), ofArray(ARRAY))) : ofString(atom);
  });
}

export function withStringValues(array: AnyArray): Type {
  if (array.kind === 'shape') return shapeOf(array.fields.map(({ key, isOptional }) => field(key, STRING, isOptional)));
  return isList(array) ? makeList(STRING, isNonEmpty(array)) : makeArray(storedKey(array), STRING, isNonEmpty(array));
}

/** What both the text and all that may be put into it have. An array of replacements may run short, and give ''. */
export function replaced(text: Type, replacement: Type): Type {
  const isArray = replacement.kind === 'array' || replacement.kind === 'shape';
  return stringKeeping(text, isArray ? 0 : KEPT_BY_REPLACING & sharedRefinements(replacement));
}

function replace(call: BuiltinCall, subject: number, replacement: number): Type {
  return bySubject(argument(call, subject), (text) => replaced(text, argument(call, replacement)), withStringValues);
}

function translate(call: BuiltinCall): Type | undefined {
  const to = given(call, 2);
  const bringsNoZero = textsOf(to)?.every((text) => !text.includes('0'));
  return to && stringKeeping(given(call, 0), bringsNoZero ? FILLED : Refinement.nonEmpty);
}

export const REPLACING: BuiltinTable = {
  str_replace: {
    result: (call) =>
      foldLiterals(call, (search, by = '', text = '') => (search === '' ? text : text.split(search).join(by))) ??
      replace(call, 2, 1),
  },
  str_ireplace: { result: (call) => replace(call, 2, 1) },
  substr_replace: { result: (call) => replace(call, 0, 1) },
  strtr: { result: translate },
};
