import { mergeArrays, mergeShapesByKey } from './array-union.ts';
import { sameObject, sameTemplate, sameType } from './equal.ts';
import { type Hierarchy, NO_CLASSES, sameName } from './hierarchy.ts';
import { MAX_LITERALS, MAX_SHAPES, MAX_UNION_MEMBERS } from './limits.ts';
import { intersect, subtract } from './narrow.ts';
import { contains } from './relations.ts';
import {
  type Atom,
  atomsOf,
  BOOL,
  FLOAT,
  type IntType,
  intRange,
  MIXED,
  type MixedType,
  NEVER,
  NULL,
  OBJECT,
  type ObjectType,
  Refinement,
  refinedString,
  type StringType,
  type Type,
  type UnionType,
} from './type.ts';
import { refinementsOf } from './values.ts';

/** Gives `a` itself if `b` adds nothing. It knows no classes, so `Parent|Child` stays: `join` folds that too. */
export function union(a: Type, b: Type): Type {
  if (a === b) return a;
  const { kind: first } = a;
  if (first === 'never') return b;
  const { kind: second } = b;
  if (second === 'never') return a;
  if (first === 'mixed') return widenMixed(a, b);
  if (second === 'mixed') return widenMixed(b, a);
  const atoms = first === 'union' ? a.types.slice() : [a];
  let hasGrown = false;
  if (second !== 'union') hasGrown = addAtom(atoms, b);
  else for (const atom of b.types) hasGrown = addAtom(atoms, atom) || hasGrown;
  if (!hasGrown) return a;
  if (second === 'union' && hasOnly(b, atoms)) return b;
  return fromAtoms(atoms.length > MAX_SHAPES ? capped(atoms) : atoms);
}

function hasOnly({ types }: UnionType, atoms: readonly Atom[]): boolean {
  return atoms.length === types.length && atoms.every((atom) => types.includes(atom));
}

export function unionOf(types: Iterable<Type>): Type {
  let result: Type = NEVER;
  for (const type of types) result = union(result, type);
  return result;
}

export function nullable(type: Type): Type {
  return union(type, NULL);
}

export function lenient(type: Type): Type {
  return type.kind === 'union' && !type.isLenient ? { kind: 'union', types: type.types, isLenient: true } : type;
}

/** The union of what each member becomes. */
export function mapAtoms(type: Type, change: (atom: Atom) => Type): Type {
  const { kind } = type;
  if (kind !== 'union') return kind === 'never' ? type : change(type);
  const { types } = type;
  const changed: Type[] = [];
  let isSame = true;
  let isFiltered = true;
  for (let index = 0; index < types.length; index++) {
    const atom = types[index] as Atom;
    const result = change(atom);
    if (result.kind !== 'never') changed.push(result);
    if (result === atom) continue;
    isSame = false;
    isFiltered &&= result.kind === 'never';
  }
  if (isSame) return type;
  const result = isFiltered ? fromAtoms(changed as Atom[]) : unionOf(changed);
  return type.isLenient ? lenient(result) : result;
}

export function filterAtoms(type: Type, keep: (atom: Atom) => boolean): Type {
  return mapAtoms(type, (atom) => (keep(atom) ? atom : NEVER));
}

/** A union without the classes that another member covers. */
export function join(classes: Hierarchy, a: Type, b: Type): Type {
  const result = union(a, b);
  return result === a || result === b ? result : foldSubclasses(classes, result);
}

export function foldSubclasses(classes: Hierarchy, type: Type): Type {
  if (type.kind !== 'union') return type;
  let count = 0;
  for (const atom of type.types) if (isObjectLike(atom)) count++;
  return count < 2 || count > MAX_LITERALS ? type : foldObjects(classes, type);
}

function foldObjects(classes: Hierarchy, type: UnionType): Type {
  let objects = type.types.filter(isObjectLike);
  const others = type.types.filter((atom) => !isObjectLike(atom));
  const count = objects.length;
  objects = objects.map((atom) => restoreSubtracted(classes, atom, type));
  for (const atom of objects) {
    const isCovered = objects.some((other) => other !== atom && contains(classes, other, atom));
    if (isCovered) objects = objects.filter((other) => other !== atom);
  }
  return objects.length === count ? type : fromAtoms([...objects, ...others]);
}

function restoreSubtracted(classes: Hierarchy, atom: Atom, whole: Type): Atom {
  if (atom.kind !== 'object' || !atom.without) return atom;
  const isPresent = (part: Atom): boolean =>
    contains(classes, whole, intersect(classes, part, { ...atom, without: undefined }));
  return withoutPart(
    atom,
    filterAtoms(atom.without, (part) => !isPresent(part)),
  );
}

function isObjectLike({ kind }: Atom): boolean {
  return (
    kind === 'object' || kind === 'intersection' || kind === 'template' || kind === 'iterable' || kind === 'callable'
  );
}

function fromAtoms(atoms: readonly Atom[]): Type {
  return atoms.length > 1 ? { kind: 'union', types: atoms, isLenient: false } : (atoms[0] ?? NEVER);
}

function withoutPart<T extends MixedType | ObjectType>(type: T, part: Type): T {
  if (part === type.without) return type;
  return { ...type, without: part.kind === 'never' ? undefined : part };
}

function widenMixed(mixed: MixedType, other: Type): Type {
  if (!mixed.without) return mixed.origin === 'error' && other.kind === 'mixed' && !other.without ? other : mixed;
  if (other.kind === 'mixed') {
    return other.without ? withoutPart(mixed, intersect(NO_CLASSES, mixed.without, other.without)) : other;
  }
  // What is left out must be surely absent, so a part that the other type may touch goes whole.
  const left = subtract(NO_CLASSES, mixed.without, other);
  const kept = filterAtoms(left, (atom) => intersect(NO_CLASSES, atom, other).kind === 'never');
  return kept.kind === 'never' && mixed.origin === 'unknown' ? MIXED : withoutPart(mixed, kept);
}

/** Says whether the list changed. */
function addAtom(atoms: Atom[], added: Atom): boolean {
  let atom = added;
  for (let index = 0; index < atoms.length; index++) {
    const present = atoms[index] as Atom;
    const merged = present === atom ? present : mergeAtoms(present, atom);
    if (!merged) continue;
    if (merged === present) return atom !== added;
    // The wider atom may now merge with one that was passed.
    atoms.splice(index, 1);
    if (merged !== atom) index = 0;
    index--;
    atom = merged;
  }
  atoms.push(atom);
  return true;
}

/** One atom for both, `a` itself if it covers `b`, or undefined if they stay apart. */
function mergeAtoms(a: Atom, b: Atom): Atom | undefined {
  const { kind } = a;
  if (kind === 'template' || b.kind === 'template') return mergeTemplates(a, b);
  switch (kind) {
    case 'bool':
      if (b.kind !== 'bool') return undefined;
      return a.value === b.value || a.value === undefined ? a : BOOL;
    case 'int':
      return b.kind === 'int' ? mergeInts(a, b) : undefined;
    case 'float':
      if (b.kind !== 'float') return undefined;
      if (a.value === undefined || a.value === b.value) return a;
      return b.value === undefined ? b : undefined;
    case 'string':
      return b.kind === 'string' ? mergeStrings(a, b) : undefined;
    case 'array':
    case 'shape':
      if (b.kind === 'array' || b.kind === 'shape') return mergeArrays(a, b);
      return b.kind === 'iterable' ? wider(a, b) : undefined;
    case 'iterable':
      if (b.kind !== 'iterable') return wider(a, b);
      return wider(a, b) ?? { kind: 'iterable', key: union(a.key, b.key), value: union(a.value, b.value) };
    case 'object':
      if (b.kind === 'object') return mergeObjects(a, b);
      return b.kind === 'intersection' || b.kind === 'objectShape' ? wider(a, b) : undefined;
    case 'callable':
    case 'intersection':
    case 'objectShape':
      return b.kind === kind || b.kind === 'object' ? wider(a, b) : undefined;
    default:
      return b.kind === kind && sameType(a, b) ? a : undefined;
  }
}

function wider(a: Atom, b: Atom): Atom | undefined {
  if (contains(NO_CLASSES, a, b)) return a;
  return contains(NO_CLASSES, b, a) ? b : undefined;
}

function mergeTemplates(a: Atom, b: Atom): Atom | undefined {
  if (a.kind !== 'template' || b.kind !== 'template' || !sameTemplate(a, b)) return wider(a, b);
  const bound = union(a.bound, b.bound);
  return bound === a.bound ? a : { ...a, bound };
}

/** Literals stay apart, so that `1|2|3` reads as written. */
function mergeInts(a: IntType, b: IntType): Atom | undefined {
  if (a.min <= b.min && a.max >= b.max) return a;
  if (b.min <= a.min && b.max >= a.max) return b;
  if ((a.min === a.max && b.min === b.max) || a.max + 1 < b.min || b.max + 1 < a.min) return undefined;
  return intRange(Math.min(a.min, b.min), Math.max(a.max, b.max));
}

function mergeStrings(a: StringType, b: StringType): Atom | undefined {
  if (a.value !== undefined && b.value !== undefined) return a.value === b.value ? a : undefined;
  // `string|class-string<T>` is written so that a call can find `T`.
  if ((a.instance?.kind === 'template' || b.instance?.kind === 'template') && !sameType(a.instance, b.instance))
    return undefined;
  const covering = wider(a, b);
  if (covering) return covering;
  const [general, other] = a.value === undefined ? [a, b] : [b, a];
  const { refinements } = general;
  if (refinements & (Refinement.className | Refinement.callable)) return undefined;
  if (other.value === '' && !(refinements & Refinement.numeric))
    return refinedString(refinements & ~(Refinement.nonEmpty | Refinement.nonFalsy));
  return other.value === '0' ? refinedString(refinements & ~Refinement.nonFalsy) : undefined;
}

function mergeObjects(a: ObjectType, b: ObjectType): Atom | undefined {
  if (a.without && sameType(a.without, b)) return withoutPart(a, NEVER);
  if (b.without && sameType(b.without, a)) return withoutPart(b, NEVER);
  if (!sameName(a.name, b.name)) return a.name === '' || b.name === '' ? wider(a, b) : undefined;
  if (!sameObject(a, b)) return a.enumCase !== undefined && b.enumCase !== undefined ? undefined : wider(a, b);
  if (a.isExact !== b.isExact) return a.isExact ? withoutPart(b, b.without ?? NEVER) : a;
  if (!a.without || !b.without) return a.without ? b : a;
  return withoutPart(
    a,
    filterAtoms(a.without, (part) => contains(NO_CLASSES, b.without as Type, part)),
  );
}

function capped(atoms: readonly Atom[]): readonly Atom[] {
  let result = collapse(atoms, 'shape', MAX_SHAPES, (shapes) => shapes.reduce<Atom>(mergeShapesByKey, NEVER));
  if (result.length <= MAX_LITERALS) return result;
  result = collapse(result, 'string', MAX_LITERALS, (strings) =>
    refinedString(strings.reduce((common, string) => common & refinementsOf(string), ~Refinement.uppercase & 255)),
  );
  result = collapse(result, 'int', MAX_LITERALS, (ints) =>
    intRange(Math.min(...ints.map(({ min }) => min)), Math.max(...ints.map(({ max }) => max))),
  );
  result = collapse(result, 'float', MAX_LITERALS, () => FLOAT);
  result = collapse(result, 'object', MAX_UNION_MEMBERS, ([first, ...rest]) =>
    first?.enumCase && rest.every(({ name }) => name === first.name) ? { ...first, enumCase: undefined } : OBJECT,
  );
  return result.length > 2 * MAX_UNION_MEMBERS ? [MIXED] : result;
}

function collapse<Kind extends Atom['kind']>(
  atoms: readonly Atom[],
  kind: Kind,
  limit: number,
  merge: (group: (Atom & { kind: Kind })[]) => Type,
): readonly Atom[] {
  let count = 0;
  for (const atom of atoms) if (atom.kind === kind) count++;
  if (count <= limit) return atoms;
  const group = atoms.filter((atom): atom is Atom & { kind: Kind } => atom.kind === kind);
  return [...atoms.filter((atom) => atom.kind !== kind), ...atomsOf(merge(group))];
}
