import { isArray, isNonEmpty, requireSize } from './arrays.ts';
import { NO_CLASSES, sameName } from './hierarchy.ts';
import { intersect, subtract } from './narrow.ts';
import { contains } from './relations.ts';
import {
  type Atom,
  EMPTY_ARRAY,
  EMPTY_STRING,
  FALSE,
  floatLiteral,
  INT,
  intLiteral,
  intRange,
  MIXED,
  NEVER,
  NULL,
  POSITIVE_INT,
  Refinement,
  refinedString,
  STRING,
  stringLiteral,
  TRUE,
  type Type,
  type UnionType,
} from './type.ts';
import { mapAtoms, union } from './union.ts';

export const FALSY: UnionType = {
  kind: 'union',
  types: [intLiteral(0), floatLiteral(0), EMPTY_STRING, stringLiteral('0'), EMPTY_ARRAY, FALSE, NULL],
  isLenient: false,
};
const TRUTHY: Type = { kind: 'mixed', origin: 'unknown', without: FALSY };

const FALSY_STRING: UnionType = { kind: 'union', types: [EMPTY_STRING, stringLiteral('0')], isLenient: false };
const NON_ZERO_INT: UnionType = { kind: 'union', types: [intRange(-Infinity, -1), POSITIVE_INT], isLenient: false };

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
      if (type.without?.kind !== 'union') return undefined;
      return type.without === FALSY || contains(NO_CLASSES, type.without, FALSY) || undefined;
    case 'iterable':
    case 'never':
      return undefined;
    case 'union':
      return commonTruth(type.types);
  }
}

function commonTruth(types: readonly Atom[]): boolean | undefined {
  const first = truthOf(types[0] as Atom);
  for (let index = 1; first !== undefined && index < types.length; index++) {
    if (truthOf(types[index] as Atom) !== first) return undefined;
  }
  return first;
}

export function truthyPart(type: Type): Type {
  return mapAtoms(type, truthyAtom);
}

export function falsyPart(type: Type): Type {
  return mapAtoms(type, falsyAtom);
}

// Most conditions come here, so the usual types are spelt out ahead of the general algebra.

function truthyAtom(atom: Atom): Type {
  const truth = truthOf(atom);
  if (truth !== undefined) return truth ? atom : NEVER;
  if (atom.kind === 'mixed' && !atom.without) return atom === MIXED ? TRUTHY : { ...atom, without: FALSY };
  if (atom.kind === 'bool') return TRUE;
  if (atom.kind === 'int') return atom === INT ? NON_ZERO_INT : union(intRange(atom.min, -1), intRange(1, atom.max));
  if (atom.kind === 'string') return refinedString(atom.refinements | Refinement.nonFalsy);
  return isArray(atom) ? requireSize(atom, 1, Infinity) : subtract(NO_CLASSES, atom, FALSY);
}

function falsyAtom(atom: Atom): Type {
  const truth = truthOf(atom);
  if (truth !== undefined) return truth ? NEVER : atom;
  if (atom.kind === 'bool') return FALSE;
  if (atom.kind === 'int') return intLiteral(0);
  if (atom === STRING) return FALSY_STRING;
  if (isArray(atom)) return EMPTY_ARRAY;
  return atom.kind === 'object' ? atom : intersect(NO_CLASSES, atom, FALSY);
}
