// Literal types as the values that they stand for, and PHP's rules for those values.
import { MAX_LITERALS } from './limits.ts';
import {
  type ArrayKey,
  type Atom,
  atomsOf,
  intLiteral,
  Refinement,
  type StringType,
  stringLiteral,
  type Type,
} from './type.ts';

const NUMERIC = /^[ \t\n\r\v\f]*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?[ \t\n\r\v\f]*$/;
const DECIMAL_INT = /^(?:0|-?[1-9]\d{0,14})$/;

/** PHP_INT_MAX, as near as a double gets. */
export const LARGEST_INT = 2 ** 63;

export function isNumericText(text: string): boolean {
  return NUMERIC.test(text);
}

/** PHP turns a string that is a decimal integer into one. */
export function normaliseKey(text: string): ArrayKey {
  return text.charCodeAt(0) <= 57 && DECIMAL_INT.test(text) ? Number(text) : text;
}

export function keyLiteral(key: ArrayKey): Atom {
  return typeof key === 'number' ? intLiteral(key) : stringLiteral(key);
}

export function intValueOf(type: Type): number | undefined {
  return type.kind === 'int' && type.min === type.max ? type.min : undefined;
}

export function numberValueOf(type: Type): number | undefined {
  return type.kind === 'float' ? type.value : intValueOf(type);
}

export function stringValueOf(type: Type): string | undefined {
  return type.kind === 'string' ? type.value : undefined;
}

/** The key that a literal int or string is. */
export function keyValueOf(type: Type): ArrayKey | undefined {
  if (type.kind !== 'string') return intValueOf(type);
  return type.value === undefined ? undefined : normaliseKey(type.value);
}

/** The values of a type made of string literals only. */
export function stringValuesOf(type: Type): string[] | undefined {
  const values = atomsOf(type).map(stringValueOf);
  return values.length > 0 && values.every((value) => value !== undefined) ? values : undefined;
}

/** A literal scalar or null. */
export function isScalarLiteral(type: Type): boolean {
  switch (type.kind) {
    case 'null':
      return true;
    case 'bool':
    case 'float':
    case 'string':
      return type.value !== undefined;
    case 'int':
      return type.min === type.max;
    default:
      return false;
  }
}

/** The type has exactly one value. */
export function isSingleValue(type: Type): boolean {
  if (type.kind === 'object') return type.enumCase !== undefined;
  if (type.kind === 'shape') return type.fields.every((field) => !field.isOptional && isSingleValue(field.type));
  return isScalarLiteral(type);
}

/** Each value of a type that has a few scalar ones, with `bool` and short ranges spelt out. */
export function literalsOf(type: Type): readonly Atom[] | undefined {
  const literals: Atom[] = [];
  for (const atom of atomsOf(type)) {
    if (isScalarLiteral(atom)) literals.push(atom);
    else if (atom.kind === 'bool') literals.push({ kind: 'bool', value: true }, { kind: 'bool', value: false });
    else if (atom.kind === 'int' && atom.max - atom.min < MAX_LITERALS) {
      for (let step = 0; step <= atom.max - atom.min; step++) literals.push(intLiteral(atom.min + step));
    } else return undefined;
  }
  return literals.length > 0 ? literals : undefined;
}

export function refinementsOf(type: StringType): number {
  const { value } = type;
  if (value === undefined) return type.refinements;
  let refinements = type.refinements | Refinement.literal;
  if (value !== '') refinements |= value === '0' ? Refinement.nonEmpty : Refinement.nonEmpty | Refinement.nonFalsy;
  if (isNumericText(value)) refinements |= Refinement.numeric;
  if (!/[A-Z]/.test(value)) refinements |= Refinement.lowercase;
  else if (!/[a-z]/.test(value)) refinements |= Refinement.uppercase;
  return refinements;
}

export function formatInt(value: number): string {
  if (value >= LARGEST_INT) return '9223372036854775807';
  return Number.isSafeInteger(value) ? String(value) : BigInt(value).toString();
}

/** As PHP converts a float to a string. */
export function formatFloat(value: number): string {
  if (!Number.isFinite(value)) return value > 0 ? 'INF' : '-INF';
  const size = Math.abs(value);
  if (size === 0 || (size < 1e15 && size >= 1e-4)) return String(value);
  const [digits = '', exponent] = value.toExponential().split('e');
  return `${digits.includes('.') ? digits : `${digits}.0`}E${exponent}`;
}
