// Intersection and difference. Where the exact answer has no form, both give a wider one.
import {
  type AnyArray,
  fieldOf,
  hasOffset,
  isArray,
  isList,
  readOffset,
  requireOffset,
  requireSize,
} from './arrays.ts';
import { sameTemplate } from './equal.ts';
import { type Hierarchy, NO_CLASSES } from './hierarchy.ts';
import { MAX_LITERALS } from './limits.ts';
import { intersectObjects } from './object-intersection.ts';
import { contains, enumCasesOf, instanceNamedBy, overlaps, traversableOf } from './relations.ts';
import {
  type ArrayType,
  type Atom,
  arrayOf,
  atomsOf,
  boolLiteral,
  classStringOf,
  EMPTY_ARRAY,
  EMPTY_STRING,
  everyAtom,
  type Field,
  field,
  intRange,
  MIXED,
  type MixedType,
  NEVER,
  NULL,
  Refinement,
  refinedString,
  type ShapeType,
  STRING,
  type StringType,
  shapeOf,
  someAtom,
  stringLiteral,
  type TemplateType,
  type Type,
} from './type.ts';
import { filterAtoms, mapAtoms, union } from './union.ts';
import { keyLiteral, refinementsOf } from './values.ts';

/** Gives `a` itself if `b` takes nothing from it. */
export function intersect(classes: Hierarchy, a: Type, b: Type): Type {
  if (a === b || a.kind === 'never') return a;
  if (b.kind === 'mixed') return b.without ? subtract(classes, a, b.without) : a;
  if (a.kind === 'mixed') return a.without ? subtract(classes, b, a.without) : b;
  if (a.kind === 'union') return mapAtoms(a, (atom) => intersect(classes, atom, b));
  if (a.kind === 'template') return withBound(a, intersect(classes, a.bound, ownBound(a, b)));
  if (b.kind !== 'union') return intersectAtoms(classes, a, b);
  return contains(classes, b, a) ? a : mapAtoms(b, (atom) => intersectAtoms(classes, a, atom));
}

function ownBound(template: TemplateType, other: Type): Type {
  return mapAtoms(other, (atom) => (atom.kind === 'template' && sameTemplate(template, atom) ? atom.bound : atom));
}

function withBound(template: TemplateType, bound: Type): Type {
  if (bound.kind === 'never' || bound.kind === 'null') return bound;
  return bound === template.bound ? template : { ...template, bound };
}

function intersectAtoms(classes: Hierarchy, a: Atom, b: Atom): Type {
  if (b.kind === 'template') return withBound(b, intersect(classes, b.bound, a));
  switch (a.kind) {
    case 'null':
    case 'void':
    case 'resource':
      return a.kind === b.kind ? a : NEVER;
    case 'bool':
    case 'float':
      if (b.kind !== a.kind) return NEVER;
      if (b.value === undefined || a.value === b.value) return a;
      return a.value === undefined ? b : NEVER;
    case 'int':
      if (b.kind !== 'int') return NEVER;
      return b.min <= a.min && a.max <= b.max ? a : intRange(Math.max(a.min, b.min), Math.min(a.max, b.max));
    case 'string':
      if (b.kind === 'callable') return intersectStrings(classes, a, refinedString(Refinement.callable));
      return b.kind === 'string' ? intersectStrings(classes, a, b) : NEVER;
    case 'array':
    case 'shape':
      if (b.kind === 'callable') return overlaps(classes, a, CALLABLE_ARRAY) ? a : NEVER;
      if (b.kind === 'iterable') return intersectArrays(classes, a, arrayOf(b.key, b.value));
      return isArray(b) ? intersectArrays(classes, a, b) : NEVER;
    default:
      if (b.kind === 'string' || isArray(b)) return intersectAtoms(classes, b, a);
      return intersectObjects(classes, a, b);
  }
}

const CALLABLE_ARRAY = shapeOf([field(0, MIXED), field(1, STRING)]);
const NAMING = Refinement.className | Refinement.callable;

function intersectStrings(classes: Hierarchy, a: StringType, b: StringType): Type {
  if (b.value === undefined && b.refinements === 0) return a;
  if (a.value !== undefined) return admitsLiteral(classes, b, a) ? a : NEVER;
  if (b.value !== undefined) return admitsLiteral(classes, a, b) ? b : NEVER;
  const refinements = a.refinements | b.refinements;
  if (refinements & NAMING && refinements & Refinement.numeric) return NEVER;
  const instance = a.instance && b.instance ? intersect(classes, a.instance, b.instance) : (a.instance ?? b.instance);
  if (refinements === a.refinements && instance === a.instance) return a;
  if (!instance) return refinedString(refinements);
  return instance.kind === 'never' ? NEVER : { ...classStringOf(instance), refinements };
}

/** Any text may name a class or function that we have not seen. */
function admitsLiteral(classes: Hierarchy, general: StringType, literal: StringType): boolean {
  if (general.value !== undefined) return general.value === literal.value;
  const hasNoLowercase = !/[a-z]/.test(literal.value ?? '');
  const refinements = refinementsOf(literal) | NAMING | (hasNoLowercase ? Refinement.uppercase : 0);
  if (general.refinements & ~refinements) return false;
  if (general.refinements & NAMING && refinements & Refinement.numeric) return false;
  const named = instanceNamedBy(literal);
  return (
    !general.instance ||
    overlaps(classes, general.instance, named.kind === 'object' ? { ...named, isExact: true } : named)
  );
}

function intersectArrays(classes: Hierarchy, a: AnyArray, b: AnyArray): Type {
  if (contains(classes, b, a)) return a;
  if (a.kind === 'shape') return intersectShape(classes, a, b);
  return b.kind === 'shape' ? intersectShape(classes, b, a) : intersectGeneral(classes, a, b);
}

function intersectShape(classes: Hierarchy, shape: ShapeType, other: AnyArray): Type {
  const others = other.kind === 'shape' ? other.fields : other.known;
  if (others.some(({ key, isOptional }) => !isOptional && !fieldOf(shape.fields, key))) return NEVER;
  const fields: Field[] = [];
  for (const own of shape.fields) {
    const key = keyLiteral(own.key);
    const presence = hasOffset(other, key);
    const isAllowed = presence !== 'no' && (other.kind === 'shape' || overlaps(classes, other.key, key));
    const type = isAllowed ? intersect(classes, own.type, readOffset(other, key)) : NEVER;
    const isOptional = own.isOptional && presence !== 'yes';
    if (type.kind !== 'never') fields.push(field(own.key, type, isOptional));
    else if (!isOptional) return NEVER;
  }
  const result = shapeOf(fields, shape.hasNoGaps || isList(other));
  if (other.kind === 'shape') return result;
  if (other.isList && !isList(result) && fields.every(({ isOptional }) => !isOptional)) return NEVER;
  return other.isNonEmpty ? requireSize(result, 1, Infinity) : result;
}

function intersectGeneral(classes: Hierarchy, a: ArrayType, b: ArrayType): Type {
  const key = intersect(classes, a.key, b.key);
  const value = intersect(classes, a.value, b.value);
  const isNonEmpty = a.isNonEmpty || b.isNonEmpty;
  if (key.kind === 'never' || value.kind === 'never') return isNonEmpty ? NEVER : EMPTY_ARRAY;
  let result: Type = { ...a, key, value, isList: a.isList || b.isList, isNonEmpty };
  for (const own of b.known) {
    if (own.isOptional || !isArray(result)) continue;
    result = requireOffset(classes, result, keyLiteral(own.key), (type) => intersect(classes, type, own.type));
  }
  return result;
}

/** Gives `a` itself if `b` takes nothing from it. */
export function subtract(classes: Hierarchy, a: Type, b: Type): Type {
  if (b.kind === 'never') return a;
  if (b.kind === 'mixed') return b.without ? intersect(classes, a, b.without) : NEVER;
  if (b.kind === 'null' && a.kind !== 'mixed' && a.kind !== 'template') return withoutNull(a);
  return mapAtoms(a, (atom) => subtractFromAtom(classes, atom, b));
}

function subtractFromAtom(classes: Hierarchy, atom: Atom, removed: Type): Type {
  if (atom.kind === 'mixed') return subtractFromMixed(atom, removed);
  if (atom.kind === 'template') return withBound(atom, subtract(classes, atom.bound, ownBound(atom, removed)));
  if (atom.kind === 'string')
    return contains(classes, removed, atom) ? NEVER : subtractFromString(classes, atom, removed);
  if (removed.kind !== 'union') return subtractAtom(classes, atom, removed);
  if (contains(classes, removed, atom)) return NEVER;
  let rest: Type = atom;
  for (const part of removed.types) rest = mapAtoms(rest, (left) => subtractAtom(classes, left, part));
  return rest;
}

export function withoutNull(type: Type): Type {
  if (type.kind === 'mixed' || type.kind === 'template') return subtract(NO_CLASSES, type, NULL);
  if (type.kind !== 'union') return type.kind === 'null' ? NEVER : type;
  return mapAtoms(type, withoutNull);
}

function subtractFromMixed(mixed: MixedType, removed: Type): Type {
  // A union that was widened at its limit would take away more than was asked.
  if (atomsOf(mixed.without ?? NEVER).length + atomsOf(removed).length > MAX_LITERALS) return mixed;
  const without = mixed.without ? atomsOf(removed).reduce(addExcluded, mixed.without) : removed;
  return without === mixed.without ? mixed : { kind: 'mixed', origin: mixed.origin, without };
}

/** A union may be wider than its parts, as of two arrays; what is excluded must not be, so such a part is left out. */
function addExcluded(excluded: Type, added: Atom): Type {
  const both = union(excluded, added);
  if (both === excluded || atomsOf(both).length > atomsOf(excluded).length) return both;
  const isOneOfThem = (atom: Atom): boolean =>
    contains(NO_CLASSES, added, atom) || contains(NO_CLASSES, excluded, atom);
  const isExact = (atom: Atom): boolean => atom.kind === 'int' || atom.kind === 'bool' || isOneOfThem(atom);
  return everyAtom(both, isExact) ? both : excluded;
}

const ZERO_STRING = stringLiteral('0');

function isString({ kind }: Atom): boolean {
  return kind === 'string';
}

function subtractFromString(classes: Hierarchy, string: StringType, removed: Type): Type {
  if (string.value !== undefined || !someAtom(removed, isString)) return string;
  const isRemoved = (type: Type): boolean => contains(classes, removed, type);
  const refine = (added: number): Type => intersect(classes, string, refinedString(added));
  if (isRemoved(refine(Refinement.nonFalsy))) {
    return filterAtoms(intersect(classes, union(EMPTY_STRING, ZERO_STRING), string), (atom) => !isRemoved(atom));
  }
  if (!(string.refinements & Refinement.nonEmpty) && !isRemoved(EMPTY_STRING)) return string;
  return refine(isRemoved(ZERO_STRING) ? Refinement.nonFalsy : Refinement.nonEmpty);
}

function subtractAtom(classes: Hierarchy, a: Atom, b: Atom): Type {
  if (contains(classes, b, a)) return NEVER;
  switch (a.kind) {
    case 'bool':
      return b.kind === 'bool' && a.value === undefined ? boolLiteral(!b.value) : a;
    case 'int':
      if (b.kind !== 'int' || b.max < a.min || b.min > a.max) return a;
      return union(intRange(a.min, b.min - 1), intRange(b.max + 1, a.max));
    case 'array':
    case 'shape':
      if (b === EMPTY_ARRAY) return requireSize(a, 1, Infinity);
      return b.kind === 'array' && contains(classes, b, requireSize(a, 1, Infinity)) ? requireSize(a, 0, 0) : a;
    case 'iterable':
      if (contains(classes, b, arrayOf(a.key, a.value))) return traversableOf(a);
      return contains(classes, b, traversableOf(a)) ? arrayOf(a.key, a.value) : a;
    case 'object': {
      if (b.kind !== 'object' || a.isExact || b.isExact || b.args.length > 0 || b.binding || b.without) return a;
      const cases = b.enumCase === undefined ? undefined : enumCasesOf(classes, a);
      if (cases) return cases.reduce<Type>((rest, own) => (contains(classes, b, own) ? rest : union(rest, own)), NEVER);
      const isPart = a.enumCase === undefined && contains(classes, { ...a, args: [], binding: undefined }, b);
      return isPart ? { ...a, without: union(a.without ?? NEVER, b) } : a;
    }
    default:
      return a;
  }
}
