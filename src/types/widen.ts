import { mergeShapesByKey } from './array-union.ts';
import { type AnyArray, fieldOf, generalArray, isArray } from './arrays.ts';
import { sameType } from './equal.ts';
import { MAX_TYPE_SIZE } from './limits.ts';
import { childrenOf, mapChildren } from './transform.ts';
import {
  ARRAY,
  type Atom,
  atomsOf,
  BOOL,
  CLASS_STRING,
  EMPTY_ARRAY,
  FLOAT,
  INT,
  type IntType,
  intRange,
  MIXED,
  NEVER,
  NON_NEGATIVE_INT,
  NONE,
  Refinement,
  refinedString,
  STRING,
  shapeOf,
  type Type,
} from './type.ts';
import { filterAtoms, mapAtoms, union, unionOf } from './union.ts';
import { refinementsOf } from './values.ts';

/** The type as a declaration would give it: `1` becomes `int`, and `array{'a'}` becomes `array{string}`. */
export function generalise(type: Type): Type {
  switch (type.kind) {
    case 'bool':
      return BOOL;
    case 'int':
      return INT;
    case 'float':
      return FLOAT;
    case 'string':
      if (type.value === undefined) return type.refinements & Refinement.className ? type : STRING;
      return type.refinements & Refinement.className ? CLASS_STRING : STRING;
    case 'object':
      if (!type.isExact && !type.without && type.enumCase === undefined) return type;
      return { ...type, isExact: false, without: undefined, enumCase: undefined };
    case 'mixed':
      return type.without ? { ...type, without: undefined } : type;
    case 'array':
      return {
        ...type,
        key: type.isList ? type.key : generalise(type.key),
        value: generalise(type.value),
        known: NONE,
      };
    case 'shape':
    case 'union':
      return mapChildren(type, generalise);
    default:
      return type;
  }
}

/** Nesting that `widen` follows; an array that wraps itself on each turn of a loop is cut here. */
const MAX_WIDENING_DEPTH = 4;

/** For a variable that a loop took from `before` to `after`, a type that further turns are unlikely to outgrow. */
export function widen(before: Type, after: Type, depth = 0): Type {
  if (sameType(before, after)) return before;
  if (depth > MAX_WIDENING_DEPTH) return MIXED;
  const all = union(before, after);
  if (all.kind === 'mixed') return generalise(all);
  let result = filterAtoms(all, (atom) => !groupOf(atom));
  for (const group of ['int', 'float', 'string', 'array'] as const) {
    const old = filterAtoms(before, (atom) => groupOf(atom) === group);
    const grown = filterAtoms(all, (atom) => groupOf(atom) === group);
    const isSettled = old.kind === 'never' || sameType(old, grown);
    result = union(result, isSettled ? grown : widenGroup(group, old, grown, depth));
  }
  return result;
}

type Group = 'int' | 'float' | 'string' | 'array';

function groupOf({ kind }: Atom): Group | undefined {
  if (kind === 'shape') return 'array';
  return kind === 'int' || kind === 'float' || kind === 'string' || kind === 'array' ? kind : undefined;
}

function widenGroup(group: Group, before: Type, after: Type, depth: number): Type {
  switch (group) {
    case 'int': {
      const old = hullOf(before);
      const grown = hullOf(after);
      return intRange(grown.min < old.min ? -Infinity : old.min, grown.max > old.max ? Infinity : old.max);
    }
    case 'float':
      return FLOAT;
    case 'string': {
      const each = atomsOf(after).map((atom) => (atom.kind === 'string' ? refinementsOf(atom) : 0));
      return refinedString(each.reduce((common, own) => common & own) & ~Refinement.uppercase);
    }
    case 'array':
      return widenArrays(before, after, depth);
  }
}

/** The least range that holds all the integers of a type. */
export function hullOf(type: Type): IntType {
  let min = Infinity;
  let max = -Infinity;
  for (const atom of atomsOf(type)) {
    if (atom.kind !== 'int') continue;
    min = Math.min(min, atom.min);
    max = Math.max(max, atom.max);
  }
  return min > max ? INT : { kind: 'int', min, max };
}

/** One array that covers all those in a union. */
export function asOneArray(type: Type): AnyArray {
  const merged = atomsOf(type).reduce(
    (all, atom) => (atom.kind === 'shape' ? mergeShapesByKey(all, atom) : atom),
    NEVER,
  );
  return isArray(merged) ? merged : ARRAY;
}

function widenArrays(before: Type, after: Type, depth: number): Type {
  const old = asOneArray(before);
  const grown = asOneArray(after);
  // New integer keys come from appending, which has no end; the string keys that a loop sets are few.
  if (old.kind === 'shape' && grown.kind === 'shape') {
    if (grown.fields.every(({ key }) => typeof key === 'string' || fieldOf(old.fields, key))) {
      const fields = grown.fields.map((own) => {
        const earlier = fieldOf(old.fields, own.key);
        return earlier ? { ...own, type: widen(earlier.type, own.type, depth + 1) } : own;
      });
      return shapeOf(fields);
    }
  }
  const a = generalArray(old);
  const b = generalArray(grown);
  const key = b.isList ? NON_NEGATIVE_INT : widen(a.key, b.key, depth + 1);
  const known = b.known.filter((own) => sameType(own.type, fieldOf(a.known, own.key)?.type));
  return { ...b, key, value: widen(a.value, b.value, depth + 1), known };
}

/** The type itself, or a much simpler one if it has grown past the limit. */
export function limitSize(type: Type): Type {
  return remainingAfter(type, MAX_TYPE_SIZE) > 0 ? type : truncate(type, 2);
}

function remainingAfter(type: Type, budget: number): number {
  let left = budget - 1;
  if (type.kind === 'shape') {
    for (const own of type.fields) if (left > 0) left = remainingAfter(own.type, left);
    return left;
  }
  for (const child of childrenOf(type)) {
    if (left <= 0) break;
    left = remainingAfter(child, left);
  }
  return left;
}

function truncate(type: Type, depth: number): Type {
  return mapAtoms(type, (atom) => {
    if (atom === EMPTY_ARRAY) return atom;
    if (atom.kind === 'object') return { ...atom, args: NONE, signature: undefined };
    if (!isArray(atom)) return childrenOf(atom).length > 0 ? MIXED : generalise(atom);
    if (depth === 0) return ARRAY;
    const values = atom.kind === 'array' ? [atom.value] : atom.fields.map((own) => own.type);
    const keys = generalArray(
      atom.kind === 'array' ? atom : shapeOf(atom.fields.map((own) => ({ ...own, type: MIXED }))),
    );
    const key = keys.isList ? NON_NEGATIVE_INT : generalise(keys.key);
    return { ...keys, key, value: unionOf(values.map((value) => truncate(value, depth - 1))), known: NONE };
  });
}
