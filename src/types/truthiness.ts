import { isNonEmpty, requireSize } from './arrays.ts';
import { NO_CLASSES, sameName } from './hierarchy.ts';
import { intersect, subtract } from './narrow.ts';
import { contains } from './relations.ts';
import {
  EMPTY_ARRAY,
  EMPTY_STRING,
  FALSE,
  floatLiteral,
  intLiteral,
  MIXED,
  NEVER,
  NULL,
  Refinement,
  stringLiteral,
  TRUE,
  type Type,
  type UnionType,
} from './type.ts';
import { mapAtoms } from './union.ts';

export const FALSY: UnionType = {
  kind: 'union',
  types: [intLiteral(0), floatLiteral(0), EMPTY_STRING, stringLiteral('0'), EMPTY_ARRAY, FALSE, NULL],
  isLenient: false,
};
const TRUTHY: Type = { kind: 'mixed', origin: 'unknown', without: FALSY };

/** The only objects that can be false in a condition. */
function mayBeFalsyObject(name: string): boolean {
  return sameName(name, 'SimpleXMLElement') || sameName(name, 'SimpleXMLIterator');
}

/** What a condition makes of all the values of a type; undefined if they differ. */
export function truthOf(type: Type): boolean | undefined {
  switch (type.kind) {
    case 'null':
    case 'void':
      return false;
    case 'bool':
      return type.value;
    case 'int':
      if (type.min > 0 || type.max < 0) return true;
      return type.min === type.max ? false : undefined;
    case 'float':
      return type.value === undefined ? undefined : type.value !== 0;
    case 'string':
      if (type.value !== undefined) return type.value !== '' && type.value !== '0';
      return type.refinements & Refinement.nonFalsy ? true : undefined;
    case 'array':
    case 'shape':
      return type === EMPTY_ARRAY ? false : isNonEmpty(type) || undefined;
    case 'object':
      return mayBeFalsyObject(type.name) ? undefined : true;
    case 'resource':
    case 'callable':
    case 'objectShape':
    case 'hasMember':
    case 'intersection':
      return true;
    case 'template':
      return truthOf(type.bound);
    case 'mixed':
      return (type.without?.kind === 'union' && contains(NO_CLASSES, type.without, FALSY)) || undefined;
    case 'iterable':
    case 'never':
      return undefined;
    case 'union': {
      const first = truthOf(type.types[0] as Type);
      return first !== undefined && type.types.every((atom) => truthOf(atom) === first) ? first : undefined;
    }
  }
}

export function truthyPart(type: Type): Type {
  if (type === MIXED) return TRUTHY;
  return mapAtoms(type, (atom) => {
    const truth = truthOf(atom);
    if (truth !== undefined) return truth ? atom : NEVER;
    if (atom.kind === 'bool') return TRUE;
    if (atom.kind === 'array' || atom.kind === 'shape') return requireSize(atom, 1, Infinity);
    return subtract(NO_CLASSES, atom, FALSY);
  });
}

export function falsyPart(type: Type): Type {
  return mapAtoms(type, (atom) => {
    const truth = truthOf(atom);
    if (truth !== undefined) return truth ? NEVER : atom;
    if (atom.kind === 'bool') return FALSE;
    if (atom.kind === 'array' || atom.kind === 'shape') return EMPTY_ARRAY;
    return atom.kind === 'object' ? atom : intersect(NO_CLASSES, atom, FALSY);
  });
}
