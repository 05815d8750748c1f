import { type Atom, atomsOf, type ObjectType, type Type } from './type.ts';
import { mapAtoms } from './union.ts';

/** With each template at the top replaced by its bound. */
export function boundOf(type: Type): Type {
  const { kind } = type;
  if (kind === 'template') return boundOf(type.bound);
  return kind === 'union' && type.types.some(isTemplate) ? mapAtoms(type, boundOf) : type;
}

function isTemplate(atom: Atom): boolean {
  return atom.kind === 'template';
}

/** The named classes that a value may be an instance of. */
export function objectsOf(type: Type): ObjectType[] {
  return atomsOf(boundOf(type)).flatMap((atom) => {
    if (atom.kind === 'intersection') return atom.types.flatMap(objectsOf);
    return atom.kind === 'object' && atom.name !== '' ? [atom] : [];
  });
}

export function classNamesOf(type: Type): string[] {
  return [...new Set(objectsOf(type).map(({ name }) => name))];
}

export function isObject(atom: Atom): boolean {
  if (atom.kind === 'template') return atomsOf(atom.bound).every(isObject);
  return atom.kind === 'object' || atom.kind === 'objectShape' || atom.kind === 'intersection';
}

export function mayBeNull(type: Type): boolean {
  const { kind } = type;
  if (kind === 'union') return type.types.some(mayBeNull);
  if (kind === 'template') return mayBeNull(type.bound);
  if (kind === 'mixed') return !type.without || !mayBeNull(type.without);
  return kind === 'null';
}
