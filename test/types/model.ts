// Random types, and an independent reading of them as sets of sample values.
import { type Hierarchy, NO_CLASSES } from '../../src/types/hierarchy.ts';
import { subtract } from '../../src/types/narrow.ts';
import * as T from '../../src/types/type.ts';
import { unionOf } from '../../src/types/union.ts';
import { seededRandom } from '../support/random.ts';

export type Value =
  | { is: 'null' }
  | { is: 'bool'; value: boolean }
  | { is: 'int' | 'float'; value: number }
  | { is: 'string'; value: string }
  | { is: 'array'; entries: [T.ArrayKey, Value][] }
  | { is: 'object'; class: string; case?: string };

const ANCESTORS: Record<string, string[]> = {
  Named: [],
  Animal: [],
  Cat: ['Animal', 'Named'],
  Dog: ['Animal'],
  Puppy: ['Dog', 'Animal', 'Named'],
  Stone: [],
  Suit: [],
};
const CASES = ['Hearts', 'Spades', 'Clubs'];
const isA = (name: string, ancestor: string) => name === ancestor || (ANCESTORS[name]?.includes(ancestor) ?? false);

export const classes: Hierarchy = {
  ...NO_CLASSES,
  classFacts: (name) =>
    ANCESTORS[name] && {
      name,
      classKind: name === 'Named' ? 'interface' : name === 'Suit' ? 'enum' : 'class',
      isFinal: name === 'Stone' || name === 'Suit',
      isComplete: true,
      enumCases: name === 'Suit' ? CASES : [],
      variances: [],
      isSubtypeOf: (ancestor) => isA(name, ancestor),
      hasMethod: () => false,
    },
};

const INTS = [-3, -1, 0, 1, 2, 5];
const TEXTS = ['', '0', '1', '1.5', 'a', 'Ab'];
const KEYS: T.ArrayKey[] = [0, 1, 'a', 'b'];

const SCALARS: Value[] = [
  { is: 'null' },
  ...[true, false].map((value): Value => ({ is: 'bool', value })),
  ...INTS.map((value): Value => ({ is: 'int', value })),
  ...[0, 1.5].map((value): Value => ({ is: 'float', value })),
  ...TEXTS.map((value): Value => ({ is: 'string', value })),
];
const ELEMENTS = SCALARS.filter((_, index) => index % 3 === 0);

export const VALUES: Value[] = [
  ...SCALARS,
  ...['Animal', 'Cat', 'Dog', 'Puppy', 'Stone'].map((name): Value => ({ is: 'object', class: name })),
  ...CASES.map((name): Value => ({ is: 'object', class: 'Suit', case: name })),
  { is: 'array', entries: [] },
  ...KEYS.flatMap((key) => ELEMENTS.map((value): Value => ({ is: 'array', entries: [[key, value]] }))),
  ...ELEMENTS.flatMap((first) =>
    ELEMENTS.flatMap((second): Value[] => [
      {
        is: 'array',
        entries: [
          [0, first],
          [1, second],
        ],
      },
      {
        is: 'array',
        entries: [
          ['a', first],
          ['b', second],
        ],
      },
    ]),
  ),
];

export function isTruthy(value: Value): boolean {
  if (value.is === 'array') return value.entries.length > 0;
  return value.is === 'object' || (value.is !== 'null' && Boolean(value.value) && value.value !== '0');
}

const keyValue = (key: T.ArrayKey): Value =>
  typeof key === 'number' ? { is: 'int', value: key } : { is: 'string', value: key };

function hasFields(fields: readonly T.Field[], entries: [T.ArrayKey, Value][]) {
  return fields.every(({ key, type, isOptional }) => {
    const entry = entries.find(([own]) => own === key);
    return entry ? has(type, entry[1]) : isOptional;
  });
}

function hasText(refinements: number, text: string) {
  const tests: [number, boolean][] = [
    [T.Refinement.nonEmpty, text !== ''],
    [T.Refinement.nonFalsy, text !== '' && text !== '0'],
    [T.Refinement.numeric, /^[\d.]+$/.test(text)],
    [T.Refinement.lowercase, text === text.toLowerCase()],
  ];
  return tests.every(([refinement, holds]) => holds || !(refinements & refinement));
}

export function has(type: T.Type, value: Value): boolean {
  switch (type.kind) {
    case 'mixed':
      return !type.without || !has(type.without, value);
    case 'union':
      return type.types.some((atom) => has(atom, value));
    case 'intersection':
      return type.types.every((atom) => has(atom, value));
    case 'null':
      return value.is === 'null';
    case 'bool':
    case 'float':
      return value.is === type.kind && (type.value ?? value.value) === value.value;
    case 'int':
      return value.is === 'int' && type.min <= value.value && value.value <= type.max;
    case 'string':
      return (
        value.is === 'string' && (type.value ?? value.value) === value.value && hasText(type.refinements, value.value)
      );
    case 'shape':
      if (value.is !== 'array') return false;
      return (
        value.entries.every(([key]) => type.fields.some((own) => own.key === key)) &&
        hasFields(type.fields, value.entries)
      );
    case 'array':
      if (value.is !== 'array' || (type.isNonEmpty && value.entries.length === 0)) return false;
      if (type.isList && value.entries.some(([key], index) => key !== index)) return false;
      return (
        value.entries.every(([key, each]) => has(type.key, keyValue(key)) && has(type.value, each)) &&
        hasFields(type.known, value.entries)
      );
    case 'object':
      if (value.is !== 'object' || (type.without && has(type.without, value))) return false;
      if (type.isExact) return type.name === value.class;
      return (type.name === '' || isA(value.class, type.name)) && (type.enumCase ?? value.case) === value.case;
    default:
      return false;
  }
}

export function typeGenerator(seed: number) {
  const { below } = seededRandom(seed);
  const pick = <Item>(items: readonly Item[]) => items[below(items.length)] as Item;
  const chance = (share: number) => below(100) < share * 100;
  const leaves: (() => T.Type)[] = [
    () => pick([T.NULL, T.BOOL, T.TRUE, T.FALSE, T.INT, T.FLOAT, T.STRING, T.OBJECT, T.EMPTY_ARRAY, T.floatLiteral(0)]),
    () => T.intLiteral(pick(INTS)),
    () => T.intRange(pick([-Infinity, -1, 0]), pick([0, 2, Infinity])),
    () => T.stringLiteral(pick(TEXTS)),
    () =>
      T.refinedString(
        pick([T.Refinement.nonEmpty, T.Refinement.nonFalsy, T.Refinement.numeric, T.Refinement.lowercase]),
      ),
    () => T.objectOf(pick(Object.keys(ANCESTORS))),
    () => (chance(0.5) ? T.enumCaseOf('Suit', pick(CASES)) : { ...T.objectOf(pick(['Animal', 'Dog'])), isExact: true }),
  ];
  const containers: (() => T.Type)[] = [
    () => T.arrayOf(pick([T.MIXED, T.INT, T.STRING]), type(false), chance(0.3)),
    () => T.listOf(type(false), chance(0.3)),
    () => T.shapeOf(pick([[0], [0, 1], ['a'], ['a', 'b']]).map((key) => T.field(key, type(false), chance(0.3)))),
  ];
  function type(allowsArrays = true): T.Type {
    const atom = () => pick(allowsArrays && chance(0.4) ? containers : leaves)();
    const members = unionOf(Array.from({ length: pick([1, 1, 2, 3]) }, atom));
    return chance(0.1) ? subtract(classes, T.MIXED, chance(0.5) ? members : T.NEVER) : members;
  }
  return type;
}
