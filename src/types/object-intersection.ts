import { fieldOf } from './arrays.ts';
import { type Hierarchy, sameName } from './hierarchy.ts';
import { intersect } from './narrow.ts';
import { contains, isSubclass, traversableOf } from './relations.ts';
import { type Atom, field, NEVER, type ObjectShapeType, type ObjectType, type Type } from './type.ts';
import { union } from './union.ts';

/** For the atoms that an object can be. Those that neither cover nor exclude each other stand side by side. */
export function intersectObjects(classes: Hierarchy, a: Atom, b: Atom): Type {
  if (!canBeObject(b)) return NEVER;
  const parts = a.kind === 'intersection' ? [...a.types] : [a];
  let hasChanged = false;
  for (const added of b.kind === 'intersection' ? b.types : [b]) {
    let isMerged = false;
    for (const [index, part] of parts.entries()) {
      const merged = mergeParts(classes, part, added);
      if (!merged) continue;
      if (merged.kind === 'never') return NEVER;
      hasChanged ||= merged !== part;
      parts[index] = merged;
      isMerged = true;
    }
    if (!isMerged) parts.push(added);
    hasChanged ||= !isMerged;
  }
  if (!hasChanged) return a;
  const types = parts.filter((part, index) => !parts.slice(0, index).some((other) => contains(classes, part, other)));
  if (types.length === 1) return types[0] as Atom;
  // What was subtracted is of little use beside a second class, and would keep unions of these from folding.
  return {
    kind: 'intersection',
    types: types.map((part) => (part.kind === 'object' && part.without ? { ...part, without: undefined } : part)),
  };
}

function canBeObject({ kind }: Atom): boolean {
  return (
    kind === 'object' ||
    kind === 'intersection' ||
    kind === 'objectShape' ||
    kind === 'callable' ||
    kind === 'iterable' ||
    kind === 'hasMember'
  );
}

function mergeParts(classes: Hierarchy, a: Atom, b: Atom): Atom | undefined {
  if (a.kind === 'object' && b.kind === 'object') return mergeClasses(classes, a, b);
  if (contains(classes, b, a)) return a;
  if (contains(classes, a, b)) return b;
  if (a.kind === 'object') return mergeWithClass(classes, a, b);
  if (b.kind === 'object') return mergeWithClass(classes, b, a);
  if (a.kind === 'objectShape' && b.kind === 'objectShape') return mergeShapes(classes, a, b);
  if (a.kind === 'iterable' && b.kind === 'iterable') {
    return { kind: 'iterable', key: intersect(classes, a.key, b.key), value: intersect(classes, a.value, b.value) };
  }
  if (a.kind === 'objectShape' && b.kind === 'hasMember' && b.member === 'property') {
    const own = fieldOf(a.fields, b.name);
    if (own) return { ...a, fields: a.fields.map((each) => (each === own ? field(own.key, own.type) : each)) };
  }
  return a.kind === 'callable' && b.kind === 'callable' ? a : undefined;
}

function isClosed(classes: Hierarchy, type: ObjectType): boolean {
  const facts = type.name === '' ? undefined : classes.classFacts(type.name);
  return facts?.isComplete === true && (type.isExact || facts.isFinal);
}

function mergeWithClass(classes: Hierarchy, object: ObjectType, other: Atom): Atom | undefined {
  if (other.kind === 'iterable') {
    const merged = mergeClasses(classes, object, traversableOf(other));
    const addsElements = merged === object && object.args.length === 0 && other.value.kind !== 'mixed';
    return addsElements ? undefined : merged;
  }
  if (other.kind === 'callable') {
    if (sameName(object.name, 'Closure')) return { ...object, signature: object.signature ?? other.signature };
    if (classes.classFacts(object.name)?.hasMethod('__invoke')) return object;
    return isClosed(classes, object) ? NEVER : undefined;
  }
  return other.kind === 'hasMember' && other.member === 'method' && isClosed(classes, object) ? NEVER : undefined;
}

function mergeClasses(classes: Hierarchy, a: ObjectType, b: ObjectType): Atom | undefined {
  if (a.without && contains(classes, a.without, b)) return NEVER;
  if (b.without && contains(classes, b.without, a)) return NEVER;
  if (isSubclass(classes, a.name, b.name)) return specialise(classes, a, b);
  if (isSubclass(classes, b.name, a.name)) {
    if (a.isExact) return NEVER;
    // `$this instanceof Child` is still `$this`, with all that it may see.
    return a.binding ? undefined : specialise(classes, { ...b, args: inheritedArguments(classes, b, a) }, a);
  }
  // `$this` in a trait may be of any class.
  if ([a, b].some(({ name }) => classes.classFacts(name)?.classKind === 'trait')) return undefined;
  if (isClosed(classes, a) || isClosed(classes, b)) return NEVER;
  const areClasses = [a, b].every(({ name }) => {
    const facts = classes.classFacts(name);
    return facts?.isComplete && facts.classKind === 'class';
  });
  return areClasses ? NEVER : undefined;
}

/** `Collection<int>` that proves to be an `ArrayCollection` is an `ArrayCollection<int>`. */
function inheritedArguments(classes: Hierarchy, child: ObjectType, parent: ObjectType): readonly Type[] {
  if (child.args.length > 0 || parent.args.length === 0) return child.args;
  if (classes.classFacts(child.name)?.variances.length !== parent.args.length) return child.args;
  const passed = classes.argumentsFor({ ...child, args: parent.args }, parent.name);
  return passed?.every((type, index) => type === parent.args[index]) ? parent.args : child.args;
}

/** `narrow` is of the same class as `wide`, or of a subclass. */
function specialise(classes: Hierarchy, narrow: ObjectType, wide: ObjectType): Atom {
  let result = narrow;
  if (sameName(narrow.name, wide.name)) {
    if (wide.enumCase !== undefined) return (narrow.enumCase ?? wide.enumCase) === wide.enumCase ? wide : NEVER;
    if (narrow.args.length === 0 && wide.args.length > 0) result = { ...result, args: wide.args };
    if (!narrow.signature && wide.signature) result = { ...result, signature: wide.signature };
    if (!narrow.binding && wide.binding) result = { ...result, binding: wide.binding };
  } else if (wide.isExact) return NEVER;
  if (!wide.without || result.isExact) return result;
  const inside = intersect(classes, wide.without, { ...narrow, without: undefined });
  return inside.kind === 'object' ? { ...result, without: union(narrow.without ?? NEVER, inside) } : result;
}

function mergeShapes(classes: Hierarchy, a: ObjectShapeType, b: ObjectShapeType): Atom {
  const fields = a.fields.map((own) => {
    const other = fieldOf(b.fields, own.key);
    return other ? field(own.key, intersect(classes, own.type, other.type), own.isOptional && other.isOptional) : own;
  });
  if (fields.some(({ type, isOptional }) => type.kind === 'never' && !isOptional)) return NEVER;
  return { kind: 'objectShape', fields: [...fields, ...b.fields.filter(({ key }) => !fieldOf(a.fields, key))] };
}
