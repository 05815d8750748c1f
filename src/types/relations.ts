import {
  type AnyArray,
  fieldOf,
  hasOffset,
  isArray,
  isList,
  isNonEmpty,
  keysOf,
  readOffset,
  valuesOf,
} from './arrays.ts';
import { sameTemplate, sameType } from './equal.ts';
import { type Hierarchy, sameName } from './hierarchy.ts';
import { intersect } from './narrow.ts';
import {
  type Atom,
  type CallableSignature,
  enumCaseOf,
  type Field,
  type IterableType,
  MIXED,
  type ObjectType,
  objectOf,
  Refinement,
  type StringType,
  type Trinary,
  type Type,
} from './type.ts';
import { unionOf } from './union.ts';
import { isScalarLiteral, keyLiteral, literalsOf, refinementsOf } from './values.ts';

/** Yes if each value of `sub` is one of `sup`, no if none is. */
export function isSubtype(classes: Hierarchy, sub: Type, sup: Type): Trinary {
  if (contains(classes, sup, sub)) return 'yes';
  return overlaps(classes, sub, sup) ? 'maybe' : 'no';
}

export function overlaps(classes: Hierarchy, a: Type, b: Type): boolean {
  return intersect(classes, a, b).kind !== 'never';
}

/** Each value of `sub` is surely one of `sup`. */
export function contains(classes: Hierarchy, sup: Type, sub: Type): boolean {
  if (sup === sub) return true;
  const { kind: supKind } = sup;
  const { kind: subKind } = sub;
  if (subKind === 'never') return true;
  if (supKind === 'mixed') return !sup.without || !overlaps(classes, sub, sup.without);
  // Loops, since a function with callbacks allocates on every call, and this is the most called of the algebra.
  if (subKind === 'union') {
    for (const atom of sub.types) if (!contains(classes, sup, atom)) return false;
    return true;
  }
  if (supKind === 'union') {
    for (const atom of sup.types) if (contains(classes, atom, sub)) return true;
    return containsInParts(classes, sup, sub);
  }
  if (supKind === 'intersection') {
    for (const atom of sup.types) if (!contains(classes, atom, sub)) return false;
    return true;
  }
  if (subKind === 'template') {
    return contains(classes, supKind === 'template' && sameTemplate(sup, sub) ? sup.bound : sup, sub.bound);
  }
  if (subKind !== 'intersection') return containsAtom(classes, sup, sub);
  for (const atom of sub.types) if (contains(classes, sup, atom)) return true;
  return false;
}

/** An atom that no one member of a union holds may still be covered by several. */
function containsInParts(classes: Hierarchy, sup: Type, sub: Atom): boolean {
  if (sub.kind === 'template') return contains(classes, sup, sub.bound);
  if (isScalarLiteral(sub) || sub.kind === 'string' || isArray(sub)) return false;
  if (sub.kind === 'iterable') {
    const array = { ...sub, kind: 'array', isList: false, isNonEmpty: false, known: [] } as const;
    return contains(classes, sup, array) && contains(classes, sup, traversableOf(sub));
  }
  const parts = sub.kind === 'object' ? enumCasesOf(classes, sub) : literalsOf(sub);
  return parts !== undefined && parts.length > 1 && parts.every((part) => contains(classes, sup, part));
}

export function enumCasesOf(classes: Hierarchy, type: ObjectType): Atom[] | undefined {
  const facts = type.enumCase === undefined && type.name !== '' ? classes.classFacts(type.name) : undefined;
  return facts?.classKind === 'enum' ? facts.enumCases.map((name) => enumCaseOf(facts.name, name)) : undefined;
}

export function traversableOf({ key, value }: IterableType): ObjectType {
  return objectOf('Traversable', key === MIXED && value === MIXED ? [] : [key, value]);
}

function containsAtom(classes: Hierarchy, sup: Atom, sub: Atom): boolean {
  switch (sup.kind) {
    case 'bool':
    case 'float':
      return sub.kind === sup.kind && (sup.value === undefined || sup.value === sub.value);
    case 'int':
      return sub.kind === 'int' && sup.min <= sub.min && sub.max <= sup.max;
    case 'string':
      return sub.kind === 'string' && containsString(classes, sup, sub);
    case 'array':
    case 'shape':
      return isArray(sub) && containsArray(classes, sup, sub);
    case 'iterable':
      if (sub.kind === 'object') return containsObject(classes, traversableOf(sup), sub);
      if (isArray(sub))
        return containsKeys(classes, sup.key, sub) && containsLoosely(classes, sup.value, valuesOf(sub));
      return sub.kind === 'iterable' && contains(classes, sup.key, sub.key) && contains(classes, sup.value, sub.value);
    case 'callable':
      return containsCallable(classes, sup.signature, sub);
    case 'object':
      if (sub.kind === 'object') return containsObject(classes, sup, sub);
      return sup.name === '' && !sup.without && sub.kind === 'objectShape';
    case 'objectShape':
      return sub.kind === 'objectShape' && containsFields(classes, sup.fields, sub.fields);
    case 'hasMember':
      if (sub.kind !== 'object') return sameType(sup, sub);
      return sup.member === 'method' && classes.classFacts(sub.name)?.hasMethod(sup.name) === true;
    default:
      return sup.kind === sub.kind && sameType(sup, sub);
  }
}

function containsString(classes: Hierarchy, sup: StringType, sub: StringType): boolean {
  if (sup.value !== undefined) return sup.value === sub.value;
  if (sup.refinements === 0) return true;
  let refinements = refinementsOf(sub);
  if (sub.value !== undefined) {
    if (!/[a-z]/.test(sub.value)) refinements |= Refinement.uppercase;
    if (sup.refinements & Refinement.className && classes.classFacts(sub.value)) refinements |= Refinement.className;
    if (sup.refinements & Refinement.callable && classes.signatureOfCallable(sub)) refinements |= Refinement.callable;
  }
  if (sup.refinements & ~refinements) return false;
  return !sup.instance || contains(classes, sup.instance, instanceNamedBy(sub));
}

/** An object of the class that a string names. */
export function instanceNamedBy(type: StringType): Type {
  return type.instance ?? objectOf(type.value?.replace(/^\\/, '') ?? '');
}

function containsLoosely(classes: Hierarchy, sup: Type, sub: Type): boolean {
  return sup === MIXED || contains(classes, sup, sub);
}

function containsKeys(classes: Hierarchy, keys: Type, array: AnyArray): boolean {
  return keys.kind === 'mixed' || contains(classes, keys, keysOf(array));
}

function containsFields(classes: Hierarchy, sup: readonly Field[], sub: readonly Field[]): boolean {
  return sup.every((own, index) => {
    const other = fieldOf(sub, own.key, index);
    if (!other) return own.isOptional;
    return (own.isOptional || !other.isOptional) && contains(classes, own.type, other.type);
  });
}

function containsArray(classes: Hierarchy, sup: AnyArray, sub: AnyArray): boolean {
  if (sup.kind === 'shape') {
    if (sup.hasNoGaps && !isList(sub)) return false;
    if (sub.kind !== 'shape' || !sub.fields.every(({ key }, index) => fieldOf(sup.fields, key, index))) return false;
    return containsFields(classes, sup.fields, sub.fields);
  }
  if ((sup.isList && !isList(sub)) || (sup.isNonEmpty && !isNonEmpty(sub))) return false;
  if (!sup.isList && !containsKeys(classes, sup.key, sub)) return false;
  const values = sub.kind === 'shape' ? sub.fields.map(({ type }) => type) : [sub.value];
  if (!values.every((value) => contains(classes, sup.value, value))) return false;
  return sup.known.every(({ key, type, isOptional }) => {
    const literal = keyLiteral(key);
    return (isOptional || hasOffset(sub, literal) === 'yes') && contains(classes, type, readOffset(sub, literal));
  });
}

export function isSubclass(classes: Hierarchy, name: string, ancestor: string): boolean {
  if (ancestor === '' || sameName(name, ancestor)) return true;
  return name !== '' && classes.classFacts(name)?.isSubtypeOf(ancestor) === true;
}

function containsObject(classes: Hierarchy, sup: ObjectType, sub: ObjectType): boolean {
  if (!isSubclass(classes, sub.name, sup.name)) return false;
  if (sup.enumCase !== undefined) return sup.enumCase === sub.enumCase;
  if (sup.isExact && !(sub.isExact && sameName(sup.name, sub.name))) return false;
  if (sup.binding && sub.binding !== 'this' && sub.binding !== sup.binding) {
    if (sup.binding === 'this' || !classes.classFacts(sub.name)?.isFinal) return false;
  }
  if (sup.without && overlaps(classes, sub, sup.without)) return false;
  if (sup.signature) return containsCallable(classes, sup.signature, sub);
  if (sup.args.length === 0) return true;
  const args = classes.argumentsFor(sub, sup.name) ?? [];
  const variances = classes.classFacts(sup.name)?.variances;
  return sup.args.every((own, index) => {
    const other = args[index] ?? MIXED;
    const variance = variances?.[index] ?? 'invariant';
    if (own.kind === 'mixed' || other.kind === 'never') return true;
    if (variance !== 'contravariant' && !contains(classes, own, other)) return false;
    return variance === 'covariant' || contains(classes, other, own);
  });
}

function containsCallable(classes: Hierarchy, sup: CallableSignature | undefined, sub: Atom): boolean {
  const isSurelyCallable =
    sub.kind === 'callable' ||
    (sub.kind === 'object' && sameName(sub.name, 'Closure')) ||
    (sub.kind === 'string' && (sub.refinements & Refinement.callable) !== 0);
  if (isSurelyCallable && !sup) return true;
  const own = sub.kind === 'callable' || sub.kind === 'object' ? sub.signature : undefined;
  const signature = own ?? classes.signatureOfCallable(sub);
  if (!signature || !sup) return signature !== undefined;
  if (sup.returns.kind !== 'void' && !contains(classes, sup.returns, signature.returns)) return false;
  return signature.params.every((param, index) => {
    const passed = param.isVariadic ? sup.params.slice(index) : sup.params.slice(index, index + 1);
    if (passed.length === 0) return param.isOptional;
    return contains(classes, param.type, unionOf(passed.map(({ type }) => type)));
  });
}
