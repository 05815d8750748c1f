// What PHP's comparisons give for two types, and what they prove of one. Undefined means that it depends on the values.
import { fieldOf, isArray } from './arrays.ts';
import { toNumber, toStringType } from './casts.ts';
import { sameType } from './equal.ts';
import { type Hierarchy, NO_CLASSES } from './hierarchy.ts';
import { boundOf, isObject } from './inspect.ts';
import { MAX_COMBINATIONS } from './limits.ts';
import { intersect, subtract } from './narrow.ts';
import { overlaps } from './relations.ts';
import { FALSY, falsyPart, truthOf, truthyPart } from './truthiness.ts';
import {
  type Atom,
  atomsOf,
  EMPTY_ARRAY,
  EMPTY_STRING,
  everyAtom,
  FALSE,
  floatLiteral,
  intLiteral,
  intRange,
  NEVER,
  NULL,
  Refinement,
  type ShapeType,
  TRUE,
  type Type,
} from './type.ts';
import { filterAtoms, mapAtoms, unionOf } from './union.ts';
import { isNumericText, isScalarLiteral, isSingleValue, stringValueOf } from './values.ts';

export type Ordering = '<' | '<=' | '>' | '>=';

export function areIdentical(classes: Hierarchy, a: Type, b: Type): boolean | undefined {
  if (isSingleValue(a) && sameType(a, b)) return true;
  return overlaps(classes, a, b) ? undefined : false;
}

function forAllPairs(a: Type, b: Type, test: (a: Atom, b: Atom) => boolean | undefined): boolean | undefined {
  const lefts = atomsOf(boundOf(a));
  const rights = atomsOf(boundOf(b));
  if (lefts.length * rights.length > MAX_COMBINATIONS) return undefined;
  let common: boolean | undefined;
  for (const left of lefts) {
    for (const right of rights) {
      const result = test(left, right);
      if (result === undefined || (common !== undefined && result !== common)) return undefined;
      common = result;
    }
  }
  return common;
}

interface Interval {
  readonly min: number;
  readonly max: number;
}

/** For a number or a numeric literal string. */
function intervalOf(atom: Atom): Interval | undefined {
  if (atom.kind === 'int') return atom;
  if (atom.kind === 'float') return { min: atom.value ?? -Infinity, max: atom.value ?? Infinity };
  const isNumber = atom.kind === 'string' && atom.value !== undefined && isNumericText(atom.value);
  return isNumber ? intervalOf(toNumber(atom) as Atom) : undefined;
}

/** By the rules of PHP 8. */
export function areEqual(a: Type, b: Type): boolean | undefined {
  return forAllPairs(a, b, areAtomsEqual);
}

function comparesAsBool({ kind }: Atom): boolean {
  return kind === 'bool' || kind === 'null';
}

function areAtomsEqual(a: Atom, b: Atom): boolean | undefined {
  if (a.kind === 'null' && b.kind === 'string') return areIdentical(NO_CLASSES, b, EMPTY_STRING);
  if (a.kind === 'string' && b.kind === 'null') return areAtomsEqual(b, a);
  if (comparesAsBool(a) || comparesAsBool(b)) {
    const x = truthOf(a);
    const y = truthOf(b);
    const isHiddenZero = (a.kind === 'null' && b.kind === 'mixed') || (a.kind === 'mixed' && b.kind === 'null');
    return x === undefined || y === undefined || (isHiddenZero && x === y) ? undefined : x === y;
  }
  if (a.kind === 'mixed' || b.kind === 'mixed' || a.kind === 'iterable' || b.kind === 'iterable') return undefined;
  if (a.kind === 'callable' || b.kind === 'callable') return undefined;
  if (isArray(a) !== isArray(b)) return false;
  if (isArray(a) && (a === EMPTY_ARRAY || b === EMPTY_ARRAY)) return areIdentical(NO_CLASSES, a, b);
  if (isSingleValue(a) && sameType(a, b)) return true;
  if (a.kind === 'shape' && b.kind === 'shape') return areShapesEqual(a, b);
  if (isObject(a) || isObject(b)) return isSingleValue(a) && isSingleValue(b) ? false : undefined;
  const x = intervalOf(a);
  const y = intervalOf(b);
  if (x && y) return x.max < y.min || y.max < x.min ? false : (x.min === x.max && y.min === y.max) || undefined;
  const text = [a, b].find((atom) => stringValueOf(atom) !== undefined && !intervalOf(atom));
  if (!text) return undefined;
  const other = text === a ? b : a;
  return other.kind === 'float' && other.value === undefined
    ? undefined
    : areIdentical(NO_CLASSES, text, toStringType(other));
}

function areShapesEqual(a: ShapeType, b: ShapeType): boolean | undefined {
  if ([...a.fields, ...b.fields].some(({ isOptional }) => isOptional)) return undefined;
  const each = a.fields.map(({ key, type }) => {
    const other = fieldOf(b.fields, key);
    return other ? areEqual(type, other.type) : false;
  });
  return a.fields.length !== b.fields.length || each.includes(false) ? false : each.every(Boolean) || undefined;
}

export function isOrdered(operator: Ordering, a: Type, b: Type): boolean | undefined {
  if (operator === '>' || operator === '>=') return isOrdered(operator === '>' ? '<' : '<=', b, a);
  return forAllPairs(a, b, (left, right) => {
    const asBools = comparesAsBool(left) || comparesAsBool(right);
    const isNullAndText = asBools && [left, right].every(({ kind }) => kind === 'null' || kind === 'string');
    const measure = asBools ? (atom: Atom): Interval => truthInterval(atom, isNullAndText) : intervalOf;
    const x = measure(left);
    const y = measure(right);
    if (!x || !y) {
      const p = stringValueOf(left);
      const q = stringValueOf(right);
      if (p === undefined || q === undefined) return undefined;
      return operator === '<' ? p < q : p <= q;
    }
    if (operator === '<' ? x.max < y.min : x.max <= y.min) return true;
    return (operator === '<' ? x.min >= y.max : x.min > y.max) ? false : undefined;
  });
}

/** Against null, a string is compared with the empty one, so that `'0'` is the greater. */
function truthInterval(atom: Atom, isAgainstNull: boolean): Interval {
  const truth = isAgainstNull && stringValueOf(atom) === '0' ? true : truthOf(atom);
  return { min: truth === true ? 1 : 0, max: truth === false ? 0 : 1 };
}

/** The part of `type` for which `type == other` can have this outcome. */
export function narrowByEquality(classes: Hierarchy, type: Type, other: Type, outcome: boolean): Type {
  if (other.kind === 'bool' && other.value !== undefined)
    return other.value === outcome ? truthyPart(type) : falsyPart(type);
  if (other.kind === 'null' || other === EMPTY_ARRAY) {
    const equals = filterAtoms(FALSY, (atom) => areAtomsEqual(atom, other) === true);
    return outcome ? intersect(classes, type, equals) : subtract(classes, type, equals);
  }
  const possible = filterAtoms(type, (atom) => areEqual(atom, other) !== !outcome);
  if (!outcome) {
    if (!isSingleValue(other)) return possible;
    const equals =
      truthOf(other) === false ? filterAtoms(FALSY, (atom) => areAtomsEqual(atom, other as Atom) === true) : other;
    return subtract(classes, possible, equals);
  }
  const isPlainText = (atom: Atom): boolean =>
    atom.kind === 'string' &&
    (atom.value === undefined ? (atom.refinements & Refinement.className) !== 0 : !isNumericText(atom.value));
  return mapAtoms(possible, (atom) => {
    const isExact =
      ((atom.kind === 'int' || atom.kind === 'float') && everyAtom(other, ({ kind }) => kind === atom.kind)) ||
      (atom.kind === 'string' && everyAtom(other, isPlainText)) ||
      (atom.kind === 'object' && everyAtom(other, (each) => each.kind === 'object' && isSingleValue(each)));
    if (isExact) return intersect(classes, atom, other);
    return atom.kind === 'bool' ? filterAtoms(unionOfBools(other), (each) => overlaps(classes, each, atom)) : atom;
  });
}

function unionOfBools(type: Type): Type {
  return unionOf(atomsOf(type).flatMap((atom) => [TRUE, FALSE].filter(({ value }) => truthOf(atom) !== !value)));
}

/** The part of `type` for which `type OPERATOR other` can hold. */
export function narrowByOrder(classes: Hierarchy, type: Type, operator: Ordering, other: Type): Type {
  if (other.kind === 'null' || (other.kind === 'bool' && other.value !== undefined))
    return narrowByTruthOrder(classes, type, operator, other);
  const limits = atomsOf(boundOf(other)).map((atom) => (atom.kind === 'string' ? undefined : intervalOf(atom)));
  const keepPossible = (rest: Type): Type => filterAtoms(rest, (atom) => isOrdered(operator, atom, other) !== false);
  if (limits.length === 0 || !limits.every((limit) => limit !== undefined)) return keepPossible(type);
  const lowest = Math.min(...limits.map(({ min }) => min));
  const highest = Math.max(...limits.map(({ max }) => max));
  const excluded = intsFailing(operator, lowest, highest);
  if (type.kind === 'int') return subtract(classes, type, excluded);
  const samples = [NULL, FALSE, TRUE, ...(lowest === highest && lowest === 0 ? [floatLiteral(0)] : [])];
  const impossible = samples.filter(
    (sample) => isScalarLiteral(sample) && isOrdered(operator, sample, other) === false,
  );
  return keepPossible(subtract(classes, type, unionOf([excluded, ...impossible])));
}

/** The integers for which the comparison is false with every number in the range. */
function intsFailing(operator: Ordering, lowest: number, highest: number): Type {
  if (operator === '<') return intRange(Math.ceil(highest), Infinity);
  if (operator === '<=') return intRange(Math.floor(highest) + 1, Infinity);
  return intRange(-Infinity, operator === '>' ? Math.floor(lowest) : Math.ceil(lowest) - 1);
}

/** Against null or a boolean, both sides count as booleans; but against null only the empty string is not greater. */
function narrowByTruthOrder(classes: Hierarchy, type: Type, operator: Ordering, other: Atom): Type {
  const [low, high] = [FALSE, TRUE].map((sample) => isOrdered(operator, sample, other));
  if (low === high) return low ? type : NEVER;
  return narrowByEquality(classes, type, other.kind === 'null' ? NULL : FALSE, low === true);
}

export function compareThreeWay(a: Type, b: Type): Type {
  const less = isOrdered('<', a, b);
  const greater = isOrdered('>', a, b);
  if (less || greater) return intLiteral(less ? -1 : 1);
  return a.kind === 'never' ? NEVER : intRange(less === false ? 0 : -1, greater === false ? 0 : 1);
}
