// Strings as arguments and results.
import { toStringType } from '../../../types/casts.ts';
import { boundOf } from '../../../types/inspect.ts';
import { MAX_LITERAL_LENGTH } from '../../../types/limits.ts';
import { intersect } from '../../../types/narrow.ts';
import { atomsOf, Refinement, refinedString, stringLiteral, type Type } from '../../../types/type.ts';
import { mapAtoms, unionOf } from '../../../types/union.ts';
import { refinementsOf, stringValuesOf } from '../../../types/values.ts';
import { combinations } from '../arguments.ts';
import type { BuiltinCall } from '../call.ts';

/** Not empty, and not `'0'` either. */
export const FILLED = Refinement.nonEmpty | Refinement.nonFalsy;
export const LETTER_CASE = Refinement.lowercase | Refinement.uppercase;

/** The refinements that all values of a type have once they are made strings. */
export function sharedRefinements(type: Type | undefined): number {
  if (!type || type.kind === 'never') return 0;
  return atomsOf(boundOf(toStringType(type))).reduce(
    (shared, atom) => shared & (atom.kind === 'string' ? refinementsOf(atom) : 0),
    ~0,
  );
}

export function stringKeeping(type: Type | undefined, kept: number, added = 0): Type {
  return refinedString((sharedRefinements(type) & kept) | added);
}

/** Each value of a type made of a few scalar literals, as a string. */
export function textsOf(type: Type | undefined): string[] | undefined {
  return type && stringValuesOf(boundOf(toStringType(type)));
}

/** Past ASCII, a literal's characters do not tell its bytes: that depends on the file's encoding. */
export function isAscii(text: string): boolean {
  return !/[\x80-\uffff]/.test(text);
}

export type Fold = (...args: string[]) => string | undefined;

/** Runs a function on each combination of its literal ASCII arguments. Undefined if any of that fails. */
export function foldLiterals(call: BuiltinCall, fold: Fold): Type | undefined {
  if (call.rest || call.args.length === 0) return undefined;
  const results = combinations(call.args.map(textsOf))?.map((args) =>
    args.every(isAscii) ? fold(...args) : undefined,
  );
  return literalsFrom(results);
}

export function literalsFrom(texts: readonly (string | undefined)[] | undefined): Type | undefined {
  const isUsable = (text: string | undefined): text is string =>
    text !== undefined && text.length <= MAX_LITERAL_LENGTH;
  return texts?.every(isUsable) ? unionOf(texts.map(stringLiteral)) : undefined;
}

/** The type with its strings given these refinements, and its other members as they are. */
export function refineStrings(call: BuiltinCall, type: Type | undefined, refinements: number): Type | undefined {
  if (!type || refinements === 0) return undefined;
  return mapAtoms(type, (atom) =>
    atom.kind === 'string' ? intersect(call.classes, atom, refinedString(refinements)) : atom,
  );
}
