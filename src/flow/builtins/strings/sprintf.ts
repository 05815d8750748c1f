// The string that a printf format makes of its arguments.
import { concatenate } from '../../../types/arithmetic.ts';
import { toInt, toStringType } from '../../../types/casts.ts';
import { boundOf } from '../../../types/inspect.ts';
import {
  type Atom,
  EMPTY_STRING,
  MIXED,
  Refinement,
  refinedString,
  STRING,
  stringLiteral,
  type Type,
} from '../../../types/type.ts';
import { mapAtoms, unionOf } from '../../../types/union.ts';
import { intValueOf, stringValueOf } from '../../../types/values.ts';
import { argumentsFrom, given } from '../arguments.ts';
import type { BuiltinCall, BuiltinTable } from '../call.ts';
import { isAscii, literalsFrom, sharedRefinements, stringKeeping, textsOf } from './text.ts';

const { lowercase, nonEmpty, numeric } = Refinement;
const PIECE = /[^%]+|%(?:%|(?:(\d+)\$)?((?:[-+ 0]|'.)*)(\d*)(?:\.(\d*))?l?([bcdeEfFgGhHosuxX]))/gsy;
const RADIXES: Readonly<Record<string, number>> = { b: 2, d: 10, o: 8, u: 10, x: 16, X: 16 };
/** Wider padding is not spelt out. */
const MAX_WIDTH = 200;

interface Conversion {
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  readonly letter: string;
}

function exactText({ letter, precision, flags }: Conversion, value: Atom): string | undefined {
  if (letter === 's') {
    const text = stringValueOf(toStringType(value));
    return precision === undefined || isAscii(text ?? '') ? text?.slice(0, precision) : undefined;
  }
  const [radix, int] = [RADIXES[letter], intValueOf(toInt(value))];
  if (!radix || int === undefined || !Number.isSafeInteger(int) || (int < 0 && letter !== 'd')) return undefined;
  const sign = letter === 'd' && int >= 0 && flags.includes('+') ? '+' : '';
  return sign + (letter === 'X' ? int.toString(radix).toUpperCase() : int.toString(radix));
}

function padded({ flags, width }: Conversion, text: string | undefined): string | undefined {
  if (text === undefined || width <= text.length) return text;
  // Zeros go between a number's sign and its digits, and flags after a quote are no flags: such cases are left open.
  if (!isAscii(text) || width > MAX_WIDTH || !/^(?:-|0|'.)?$/.test(flags) || /^[-+]/.test(text)) return undefined;
  return flags === '-' ? text.padEnd(width) : text.padStart(width, flags.at(-1));
}

function generalText({ letter, flags, width, precision }: Conversion, value: Type): Type {
  const wide = width > 0 ? nonEmpty : 0;
  if (letter === 's') {
    if (width === 0 && precision === undefined) return toStringType(value);
    return stringKeeping(value, flags.includes("'") ? 0 : lowercase, wide);
  }
  if (letter === 'c' || flags.includes("'")) return refinedString(nonEmpty);
  const isNumeric = 'bdeEfFgGhHou'.includes(letter) && !(width > 0 && flags.includes('-'));
  return refinedString(nonEmpty | (isNumeric ? numeric : 0) | ('bdoux'.includes(letter) ? lowercase : 0));
}

function converted(conversion: Conversion, value: Type): Type {
  const literals = mapAtoms(
    boundOf(value),
    (atom) => literalsFrom([padded(conversion, exactText(conversion, atom))]) ?? MIXED,
  );
  return literals.kind === 'mixed' ? generalText(conversion, value) : literals;
}

function formatted(format: string, valueAt: (index: number) => Type): Type {
  let result: Type = EMPTY_STRING;
  let [read, next] = [0, 0];
  for (const [piece, position, flags = '', width, precision, letter] of format.matchAll(PIECE)) {
    read += piece.length;
    if (letter === undefined) {
      result = concatenate(result, stringLiteral(piece === '%%' ? '%' : piece));
    } else {
      const conversion = {
        flags,
        letter,
        width: Number(width),
        precision: precision === undefined ? undefined : Number(precision),
      };
      result = concatenate(result, converted(conversion, valueAt(position ? Number(position) - 1 : next++)));
    }
  }
  return read === format.length ? result : STRING;
}

/** `values` is undefined when it is not known how many there are. */
function sprintf(format: Type | undefined, values: readonly Type[] | undefined): Type {
  const formats = textsOf(format);
  if (formats) return unionOf(formats.map((each) => formatted(each, (index) => values?.[index] ?? MIXED)));
  if (!values?.length) return STRING;
  return stringKeeping(
    format,
    values.reduce((shared, value) => shared & sharedRefinements(value), nonEmpty | lowercase),
  );
}

function vsprintf(call: BuiltinCall): Type {
  const array = given(call, 1);
  const isExact = array?.kind === 'shape' && array.fields.every(({ isOptional }) => !isOptional);
  return sprintf(given(call, 0), isExact ? array.fields.map(({ type }) => type) : undefined);
}

export const FORMATTING: BuiltinTable = {
  sprintf: { result: (call) => sprintf(given(call, 0), call.rest ? undefined : argumentsFrom(call, 1)) },
  vsprintf: { result: vsprintf },
};
