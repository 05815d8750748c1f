// The types that PHPDoc names with a keyword.
import { isArray, keysOf, valuesOf } from '../../types/arrays.ts';
import { toArrayKey } from '../../types/casts.ts';
import { boundOf } from '../../types/inspect.ts';
import { intersect } from '../../types/narrow.ts';
import { enumCasesOf } from '../../types/relations.ts';
import { elementsOf } from '../../types/templates.ts';
import { FALSY, falsyPart, truthyPart } from '../../types/truthiness.ts';
import {
  ARRAY,
  ARRAY_KEY,
  type Atom,
  arrayOf,
  atomsOf,
  BOOL,
  CALLABLE,
  CLASS_STRING,
  classStringOf,
  DECLARED_MIXED,
  DECLARED_NEVER,
  EMPTY_ARRAY,
  FALSE,
  FLOAT,
  INT,
  ITERABLE,
  intLiteral,
  intRange,
  listOf,
  MIXED,
  NON_EMPTY_STRING,
  NON_FALSY_STRING,
  NON_NEGATIVE_INT,
  NULL,
  NUMBER,
  NUMERIC_STRING,
  OBJECT,
  objectOf,
  POSITIVE_INT,
  RESOURCE,
  Refinement,
  refinedString,
  SCALAR,
  STRING,
  TRUE,
  type Type,
  tupleOf,
  VOID,
} from '../../types/type.ts';
import { lenient, mapAtoms, union, unionOf } from '../../types/union.ts';
import { intValueOf } from '../../types/values.ts';
import { hullOf } from '../../types/widen.ts';
import type { Codebase } from './codebase.ts';
import { enumValueOf } from './constants.ts';

const { nonEmpty, literal, lowercase, uppercase, callable } = Refinement;

const SPELLINGS: readonly (readonly [names: string, type: Type])[] = [
  ['int integer literal-int', INT],
  ['positive-int', POSITIVE_INT],
  ['negative-int', intRange(-Infinity, -1)],
  ['non-negative-int', NON_NEGATIVE_INT],
  ['non-positive-int', intRange(-Infinity, 0)],
  ['non-zero-int', union(intRange(-Infinity, -1), POSITIVE_INT)],
  ['float double real', FLOAT],
  ['number', NUMBER],
  ['numeric', union(NUMBER, NUMERIC_STRING)],
  ['bool boolean', BOOL],
  ['true', TRUE],
  ['false', FALSE],
  ['null', NULL],
  ['void', VOID],
  ['never noreturn never-return never-returns no-return', DECLARED_NEVER],
  ['mixed any *', DECLARED_MIXED],
  ['non-empty-mixed', truthyPart(MIXED)],
  ['empty', FALSY],
  ['scalar', SCALAR],
  ['empty-scalar', falsyPart(SCALAR)],
  ['non-empty-scalar', truthyPart(SCALAR)],
  ['array-key', ARRAY_KEY],
  ['string html-escaped-string', STRING],
  ['non-empty-string', NON_EMPTY_STRING],
  ['non-falsy-string truthy-string', NON_FALSY_STRING],
  ['numeric-string', NUMERIC_STRING],
  ['literal-string', refinedString(literal)],
  ['non-empty-literal-string', refinedString(literal | nonEmpty)],
  ['lowercase-string', refinedString(lowercase)],
  ['non-empty-lowercase-string', refinedString(lowercase | nonEmpty)],
  ['uppercase-string', refinedString(uppercase)],
  ['non-empty-uppercase-string', refinedString(uppercase | nonEmpty)],
  ['callable-string', refinedString(callable)],
  ['class-string interface-string trait-string', CLASS_STRING],
  ['enum-string', classStringOf(objectOf('UnitEnum'))],
  ['array associative-array shape tuple', ARRAY],
  ['non-empty-array', arrayOf(MIXED, MIXED, true)],
  ['list', listOf(MIXED)],
  ['non-empty-list', listOf(MIXED, true)],
  ['callable-array', tupleOf([union(CLASS_STRING, OBJECT), NON_FALSY_STRING])],
  ['iterable', ITERABLE],
  ['callable callback pure-callable', CALLABLE],
  ['pure-closure', objectOf('Closure')],
  ['object', OBJECT],
  ['callable-object', { kind: 'intersection', types: [CALLABLE, OBJECT] }],
  ['resource open-resource closed-resource', RESOURCE],
  ['min', { kind: 'int', min: -Infinity, max: -Infinity }],
  ['max', { kind: 'int', min: Infinity, max: Infinity }],
];

const PLAIN = new Map(SPELLINGS.flatMap(([names, type]) => names.split(' ').map((name) => [name, type] as const)));

/** More flags than this make too many combinations to list. */
const MAX_MASK_FLAGS = 6;

export function keywordType(codebase: Codebase, name: string, args: readonly Type[]): Type {
  const [first, second] = args;
  if (!first) return PLAIN.get(name) ?? MIXED;
  switch (name) {
    case 'int':
      return second ? intRange(boundFrom(first, -Infinity), boundFrom(second, Infinity)) : INT;
    case 'array':
    case 'associative-array':
    case 'non-empty-array':
      if ((second ?? first).kind === 'never') return EMPTY_ARRAY;
      return arrayOf(second ? declaredKey(codebase, first) : MIXED, second ?? first, name === 'non-empty-array');
    case 'list':
    case 'non-empty-list':
      return listOf(second ?? first, name === 'non-empty-list');
    case 'iterable':
      return { kind: 'iterable', key: second ? first : MIXED, value: second ?? first };
    case 'class-string':
    case 'interface-string':
    case 'trait-string':
    case 'enum-string':
      return mapAtoms(first, classStringOf);
    case 'key-of':
      return mapAtoms(boundOf(first), (atom) =>
        isArray(atom) ? keysOf(atom) : (elementsOf(codebase, atom)?.[0] ?? ARRAY_KEY),
      );
    case 'value-of':
      return mapAtoms(boundOf(first), (atom) => valueOfAtom(codebase, atom));
    case 'int-mask':
    case 'int-mask-of':
      return maskOf(unionOf(args));
    case 'benevolent':
      return lenient(first);
    case 'future':
    case 'future_queue':
      return objectOf(name, args);
    default:
      return PLAIN.get(name) ?? MIXED;
  }
}

function boundFrom(type: Type, otherwise: number): number {
  return intValueOf(type) ?? otherwise;
}

function declaredKey(codebase: Codebase, type: Type): Type {
  if (type === ARRAY_KEY || type.kind === 'mixed') return MIXED;
  if (type.kind === 'template') return type;
  const key = intersect(codebase, type, union(INT, STRING));
  return key.kind === 'never' ? toArrayKey(type) : key;
}

function valueOfAtom(codebase: Codebase, atom: Atom): Type {
  if (isArray(atom)) return valuesOf(atom);
  if (atom.kind !== 'object') return elementsOf(codebase, atom)?.[1] ?? MIXED;
  const cases = atom.enumCase === undefined ? enumCasesOf(codebase, atom) : [atom];
  if (cases) return unionOf(cases.map((each) => enumValueOf(codebase, each) ?? MIXED));
  return elementsOf(codebase, atom)?.[1] ?? (atom.name === 'BackedEnum' ? union(INT, STRING) : MIXED);
}

function maskOf(flags: Type): Type {
  const values = atomsOf(flags).map(intValueOf);
  if (!values.every((value) => value !== undefined) || hullOf(flags).min < 0) return INT;
  if (values.length > MAX_MASK_FLAGS || hullOf(flags).max >= 2 ** 31) return NON_NEGATIVE_INT;
  let masks = [0];
  for (const value of values) masks = [...masks, ...masks.map((mask) => mask | value)];
  const highest = Math.max(...masks);
  return new Set(masks).size === highest + 1 ? intRange(0, highest) : unionOf(masks.map(intLiteral));
}
