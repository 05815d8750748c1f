// What a part of a pattern may match.
import { EMPTY_STRING, Refinement, refinedString, stringLiteral, type Type } from '../../../types/type.ts';
import { union, unionOf } from '../../../types/union.ts';

/** More alternatives than this are described, not listed. */
const MAX_TEXTS = 32;

export interface Matched {
  /** All of them, if they are few. */
  readonly texts: readonly string[] | undefined;
  readonly minLength: number;
  readonly isDigits: boolean;
  /** It holds a character other than `0`. */
  readonly isTruthy: boolean;
}

export const NOTHING: Matched = { texts: [''], minLength: 0, isDigits: true, isTruthy: false };
export const ANY_TEXT: Matched = { texts: undefined, minLength: 0, isDigits: false, isTruthy: false };
export const ANY_CHARACTER: Matched = { ...ANY_TEXT, minLength: 1 };
export const DIGIT: Matched = { ...ANY_CHARACTER, isDigits: true };

export function literal(character: string): Matched {
  return { texts: [character], minLength: 1, isDigits: /\d/.test(character), isTruthy: character !== '0' };
}

function few(texts: readonly string[] | undefined): readonly string[] | undefined {
  return texts && texts.length <= MAX_TEXTS ? texts : undefined;
}

export function sequence(first: Matched, second: Matched): Matched {
  const tails = second.texts;
  return {
    texts: few(tails && first.texts?.flatMap((head) => tails.map((tail) => head + tail))),
    minLength: first.minLength + second.minLength,
    isDigits: first.isDigits && second.isDigits,
    isTruthy: first.isTruthy || second.isTruthy,
  };
}

export function alternatives(first: Matched, second: Matched): Matched {
  return {
    texts: few(first.texts && second.texts && [...first.texts, ...second.texts]),
    minLength: Math.min(first.minLength, second.minLength),
    isDigits: first.isDigits && second.isDigits,
    isTruthy: first.isTruthy && second.isTruthy,
  };
}

export function repeated(item: Matched, min: number, isAtMostOnce: boolean): Matched {
  // Without the `u` modifier a quantifier takes only the last byte of a character that has several.
  const isAscii = item.texts?.every((text) => !/[\x80-\uffff]/.test(text));
  if (isAtMostOnce && isAscii) return alternatives(item, NOTHING);
  return {
    texts: undefined,
    minLength: item.minLength * min,
    isDigits: item.isDigits,
    isTruthy: item.isTruthy && min > 0,
  };
}

export function typeOfMatched({ texts, minLength, isDigits, isTruthy }: Matched): Type {
  if (texts) return unionOf(texts.map(stringLiteral));
  const filled = minLength > 1 || isTruthy ? Refinement.nonFalsy : minLength > 0 ? Refinement.nonEmpty : 0;
  if (!isDigits) return refinedString(filled);
  const digits = refinedString(filled | Refinement.numeric);
  return minLength > 0 ? digits : union(digits, EMPTY_STRING);
}
