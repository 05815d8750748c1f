// The results of PHP's arithmetic, bitwise and string operators.
import { type AnyArray, fieldOf, generalArray, isArray } from './arrays.ts';
import { toInt, toNumber, toStringType } from './casts.ts';
import { boundOf, isObject } from './inspect.ts';
import { MAX_COMBINATIONS, MAX_LITERAL_LENGTH } from './limits.ts';
import {
  ARRAY,
  type Atom,
  atomsOf,
  EMPTY_ARRAY,
  ERROR,
  everyAtom,
  FLOAT,
  field,
  floatLiteral,
  INT,
  type IntType,
  intLiteral,
  intRange,
  LENIENT_NUMBER,
  MIXED,
  NEVER,
  NONE,
  Refinement,
  refinedString,
  STRING,
  shapeOf,
  someAtom,
  stringLiteral,
  type Type,
} from './type.ts';
import { lenient, mapAtoms, union, unionOf } from './union.ts';
import { intValueOf, isScalarLiteral, LARGEST_INT, numberValueOf, refinementsOf, stringValuesOf } from './values.ts';
import { generalise, hullOf } from './widen.ts';

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '**';
export type IntegerOperator = '%' | '&' | '|' | '^' | '<<' | '>>';

function pairwise(left: Type, right: Type, combine: (a: Atom, b: Atom) => Type): Type {
  if (left.kind !== 'union' && right.kind !== 'union') return combine(left, right);
  const isMany = atomsOf(left).length * atomsOf(right).length > MAX_COMBINATIONS;
  const [lefts, rights] = isMany ? [generalise(left), generalise(right)] : [left, right];
  return unionOf(atomsOf(lefts).flatMap((a) => atomsOf(rights).map((b) => combine(a, b))));
}

export function arithmetic(operator: ArithmeticOperator, leftType: Type, rightType: Type): Type {
  const left = boundOf(leftType);
  const right = boundOf(rightType);
  if (left.kind === 'never' || right.kind === 'never') return NEVER;
  if (someAtom(left, isObject) || someAtom(right, isObject)) return overloaded(left, right);
  if (operator === '+') {
    if (everyAtom(left, isArray) || everyAtom(right, isArray)) return pairwise(left, right, addArrays);
    const mayBeArray = (atom: Atom): boolean => atom.kind === 'mixed' || isArray(atom);
    if (someAtom(left, mayBeArray) && someAtom(right, mayBeArray)) return lenient(union(ARRAY, LENIENT_NUMBER));
  }
  const a = toNumber(left);
  const b = toNumber(right);
  if (a.kind === 'mixed' || b.kind === 'mixed') return ERROR;
  const result = pairwise(a, b, (x, y) => combineNumbers(operator, x, y));
  const isLenient = (type: Type): boolean => type.kind === 'union' && type.isLenient;
  return isLenient(a) || isLenient(b) ? lenient(result) : result;
}

/** Only extensions overload operators, and only these two do so with a result of their own class. */
function overloaded(left: Type, right: Type): Type {
  const number = [left, right].find(
    (type) => type.kind === 'object' && (type.name === 'GMP' || type.name === 'BcMath\\Number'),
  );
  return number ? generalise(number) : MIXED;
}

function addArrays(a: Atom, b: Atom): Type {
  if (a.kind === 'mixed' || b.kind === 'mixed') return ARRAY;
  return isArray(a) && isArray(b) ? arrayPlus(a, b) : NEVER;
}

/** The `+` of arrays, in which the left one's keys win. */
function arrayPlus(a: AnyArray, b: AnyArray): Type {
  if (a === EMPTY_ARRAY) return b;
  if (b === EMPTY_ARRAY) return a;
  if (a.kind === 'shape' && b.kind === 'shape') {
    const kept = a.fields.map((own) => {
      const other = own.isOptional ? fieldOf(b.fields, own.key) : undefined;
      return other ? field(own.key, union(own.type, other.type), other.isOptional) : own;
    });
    return shapeOf([...kept, ...b.fields.filter(({ key }) => !fieldOf(a.fields, key))]);
  }
  const x = generalArray(a);
  const y = generalArray(b);
  const key = union(x.key, y.key);
  const value = union(x.value, y.value);
  return {
    kind: 'array',
    key,
    value,
    isList: x.isList && y.isList,
    isNonEmpty: x.isNonEmpty || y.isNonEmpty,
    known: NONE,
  };
}

const CALCULATE: Record<ArithmeticOperator, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => (a === 0 || b === 0 ? 0 : a * b),
  '/': (a, b) => a / b,
  '**': (a, b) => a ** b,
};

function combineNumbers(operator: ArithmeticOperator, a: Atom, b: Atom): Type {
  const x = numberValueOf(a);
  const y = numberValueOf(b);
  if (operator === '/' && y === 0) return NEVER;
  const areInts = a.kind === 'int' && b.kind === 'int';
  if (x !== undefined && y !== undefined) {
    const value = CALCULATE[operator](x, y);
    if (!areInts || !Number.isInteger(value) || (operator === '**' && y < 0)) return floatLiteral(value);
    if (Number.isSafeInteger(value)) return intLiteral(value + 0);
    return Math.abs(value) > LARGEST_INT ? floatLiteral(value) : LENIENT_NUMBER;
  }
  if (operator === '**' && y === 0) return areInts ? intLiteral(1) : floatLiteral(1);
  if (operator === '*' && (x === 0 || y === 0)) return areInts ? intLiteral(0) : floatLiteral(0);
  return areInts ? combineRanges(operator, a, b) : FLOAT;
}

/** Bounds that a double cannot hold exactly become open. */
function safeRange(min: number, max: number): Type {
  return intRange(Number.isSafeInteger(min) ? min + 0 : -Infinity, Number.isSafeInteger(max) ? max + 0 : Infinity);
}

function combineRanges(operator: ArithmeticOperator, a: IntType, b: IntType): Type {
  if (operator === '+') return safeRange(a.min + b.min, a.max + b.max);
  if (operator === '-') return safeRange(a.min - b.max, a.max - b.min);
  if ((operator === '**' || operator === '/') && intValueOf(b) === 1) return a;
  const corners = [a.min, a.max].flatMap((x) => [b.min, b.max].map((y) => CALCULATE[operator](x, y)));
  const min = Math.min(...corners);
  const max = Math.max(...corners);
  if (operator === '*') return safeRange(min, max);
  if (operator === '**')
    return a.min >= 0 && b.min >= 0 && Number.isSafeInteger(max) ? safeRange(min, max) : LENIENT_NUMBER;
  if (a === INT || (b.min < 0 && b.max > 0)) return LENIENT_NUMBER;
  if (b.min === b.max) return lenient(union(FLOAT, safeRange(Math.ceil(min), Math.floor(max))));
  return a.min >= 0 && b.min >= 0 ? lenient(union(FLOAT, intRange(Math.min(a.min, 1), a.max))) : LENIENT_NUMBER;
}

export function negate(type: Type): Type {
  return arithmetic('*', type, intLiteral(-1));
}

const BITWISE: Record<IntegerOperator, (a: bigint, b: bigint) => bigint> = {
  '%': (a, b) => a % b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
};

export function integerOperation(operator: IntegerOperator, left: Type, right: Type): Type {
  if (left.kind === 'never' || right.kind === 'never') return NEVER;
  if (someAtom(left, isObject) || someAtom(right, isObject)) return overloaded(left, right);
  if (operator === '&' || operator === '|' || operator === '^') {
    const isText = ({ kind }: Atom): boolean => kind === 'string';
    const mayBeText = (atom: Atom): boolean => isText(atom) || atom.kind === 'mixed';
    const [a, b] = [boundOf(left), boundOf(right)];
    // Two strings are combined byte by byte.
    if (everyAtom(a, isText) && everyAtom(b, isText)) return STRING;
    if (someAtom(a, mayBeText) && someAtom(b, mayBeText)) return lenient(union(INT, STRING));
  }
  if (toNumber(left) === ERROR || toNumber(right) === ERROR) return ERROR;
  const a = toInt(left);
  const b = toInt(right);
  if (everyAtom(a, isScalarLiteral) && everyAtom(b, isScalarLiteral)) {
    return pairwise(a, b, (x, y) => combineIntegers(operator, hullOf(x), hullOf(y)));
  }
  return combineIntegers(operator, hullOf(a), hullOf(b));
}

function combineIntegers(operator: IntegerOperator, a: IntType, b: IntType): Type {
  if (operator === '%' && intValueOf(b) === 0) return ERROR;
  const isShift = operator === '<<' || operator === '>>';
  if (a.min === a.max && b.min === b.max && Number.isSafeInteger(a.min) && !(isShift && (b.min < 0 || b.min > 63))) {
    const value = Number(BigInt.asIntN(64, BITWISE[operator](BigInt(a.min), BigInt(b.min))));
    return Number.isSafeInteger(value) ? intLiteral(value) : INT;
  }
  if (operator === '%') {
    const largest = Math.max(Math.abs(b.min), Math.abs(b.max)) - 1;
    return safeRange(a.min >= 0 ? 0 : -largest, a.max <= 0 ? 0 : Math.min(largest, a.max));
  }
  if (operator !== '&' || (a.min < 0 && b.min < 0)) return INT;
  return safeRange(0, Math.min(a.min >= 0 ? a.max : Infinity, b.min >= 0 ? b.max : Infinity));
}

export function bitwiseNot(type: Type): Type {
  return mapAtoms(boundOf(type), (atom) => {
    if (atom.kind === 'string') return refinedString(refinementsOf(atom) & Refinement.nonEmpty);
    if (atom.kind === 'int') return safeRange(-atom.max - 1, -atom.min - 1);
    return atom.kind === 'float' ? INT : MIXED;
  });
}

function commonRefinements(type: Type): number {
  if (type.kind === 'string') return refinementsOf(type);
  return type.kind === 'union' ? type.types.reduce((common, atom) => common & commonRefinements(atom), 255) : 0;
}

export function concatenate(leftType: Type, rightType: Type): Type {
  const left = boundOf(toStringType(leftType));
  const right = boundOf(toStringType(rightType));
  if (left.kind === 'never' || right.kind === 'never') return NEVER;
  if (left.kind === 'string' && left.value === '') return right;
  if (right.kind === 'string' && right.value === '') return left;
  const literals = everyAtom(left, isScalarLiteral) && everyAtom(right, isScalarLiteral) && joinLiterals(left, right);
  if (literals) return literals;
  const a = commonRefinements(left);
  const b = commonRefinements(right);
  let refinements =
    (a & b & (Refinement.literal | Refinement.lowercase)) | ((a | b) & (Refinement.nonEmpty | Refinement.nonFalsy));
  if (a & b & Refinement.nonEmpty) refinements |= Refinement.nonFalsy;
  if (
    everyAtom(leftType, (atom) => atom.kind === 'int' || isDigits(atom)) &&
    a & Refinement.nonEmpty &&
    everyAtom(rightType, isDigits)
  )
    refinements |= Refinement.numeric;
  return refinedString(refinements);
}

function joinLiterals(left: Type, right: Type): Type | undefined {
  const heads = stringValuesOf(left) ?? NONE;
  const tails = stringValuesOf(right) ?? NONE;
  const texts = heads.length * tails.length <= MAX_COMBINATIONS ? heads.flatMap((a) => tails.map((b) => a + b)) : NONE;
  const isShort = texts.length > 0 && texts.every(({ length }) => length <= MAX_LITERAL_LENGTH);
  return isShort ? unionOf(texts.map(stringLiteral)) : undefined;
}

function isDigits(atom: Atom): boolean {
  if (atom.kind === 'bool' || atom.kind === 'null') return true;
  return atom.kind === 'int' ? atom.min >= 0 : atom.kind === 'string' && /^\d*$/.test(atom.value ?? '-');
}

export function step(type: Type, operator: '++' | '--'): Type {
  const amount = intLiteral(operator === '++' ? 1 : -1);
  return mapAtoms(boundOf(type), (atom) => {
    if (atom.kind === 'bool' || (atom.kind === 'null' && operator === '--')) return atom;
    if (atom.kind !== 'string' || refinementsOf(atom) & Refinement.numeric)
      return lenient(arithmetic('+', atom, amount));
    return atom.value === undefined
      ? lenient(union(STRING, LENIENT_NUMBER))
      : union(STRING, atom.value === '' ? INT : NEVER);
  });
}
