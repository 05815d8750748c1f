// Functions that convert a value or name its type.
import { toArray, toBool, toFloat, toInt, toObject, toStringType } from '../../types/casts.ts';
import { boundOf } from '../../types/inspect.ts';
import { intersect, subtract } from '../../types/narrow.ts';
import { overlaps } from '../../types/relations.ts';
import { signatureOf } from '../../types/templates.ts';
import { falsyPart, truthOf, truthyPart } from '../../types/truthiness.ts';
import {
  ARRAY,
  type Atom,
  BOOL,
  CLASS_STRING,
  classStringOf,
  closureOf,
  FLOAT,
  INT,
  MIXED,
  NON_FALSY_STRING,
  NULL,
  OBJECT,
  objectOf,
  RESOURCE,
  STRING,
  stringLiteral,
  type Type,
} from '../../types/type.ts';
import { mapAtoms, unionOf } from '../../types/union.ts';
import { stringValuesOf } from '../../types/values.ts';
import { argument, forEach, given, intArgument } from './arguments.ts';
import type { Builtin, BuiltinCall, BuiltinTable } from './call.ts';

const CASTS: ReadonlyMap<string, (type: Type) => Type> = new Map([
  ['int', toInt],
  ['integer', toInt],
  ['float', toFloat],
  ['double', toFloat],
  ['string', toStringType],
  ['bool', toBool],
  ['boolean', toBool],
  ['array', toArray],
  ['object', toObject],
  ['null', () => NULL],
]);

type TypeNames = readonly (readonly [name: string, type: Type])[];

const GETTYPE_NAMES: TypeNames = [
  ['array', ARRAY],
  ['boolean', BOOL],
  ['double', FLOAT],
  ['integer', INT],
  ['NULL', NULL],
  ['object', OBJECT],
  ['resource', RESOURCE],
  ['resource (closed)', RESOURCE],
  ['string', STRING],
  ['unknown type', MIXED],
];

const DEBUG_TYPE_NAMES: TypeNames = [
  ['array', ARRAY],
  ['bool', BOOL],
  ['float', FLOAT],
  ['int', INT],
  ['null', NULL],
  ['string', STRING],
];

function gettype(call: BuiltinCall): Type {
  const value = boundOf(argument(call, 0));
  const fits = (type: Type): boolean => (type === MIXED ? value.kind === 'mixed' : overlaps(call.classes, value, type));
  return unionOf(GETTYPE_NAMES.flatMap(([name, type]) => (fits(type) ? [stringLiteral(name)] : [])));
}

/** The value is of a type that the result may still name. */
function narrowByTypeName(call: BuiltinCall, result: Type): Type | undefined {
  const names = stringValuesOf(result);
  if (!names) return undefined;
  const value = argument(call, 0);
  const named = GETTYPE_NAMES.filter(([name]) => names.includes(name)).map(([, type]) => type);
  if (!named.includes(MIXED)) return intersect(call.classes, value, unionOf(named));
  const unnamed = GETTYPE_NAMES.map(([, type]) => type).filter((type) => !named.includes(type));
  return subtract(call.classes, value, unionOf(unnamed));
}

function debugType(call: BuiltinCall, atom: Atom): Type {
  const isPlain = atom.kind !== 'mixed' && atom.kind !== 'iterable' && atom.kind !== 'callable';
  const name = isPlain && DEBUG_TYPE_NAMES.find(([, type]) => overlaps(call.classes, atom, type))?.[0];
  return name ? stringLiteral(name) : NON_FALSY_STRING;
}

function className(atom: Atom): Type {
  if (atom.kind === 'mixed') return CLASS_STRING;
  if (atom.kind === 'object') return classStringOf({ ...atom, enumCase: undefined, isExact: false });
  return atom.kind === 'template' || atom.kind === 'intersection' ? classStringOf(atom) : CLASS_STRING;
}

const GET_CLASS: Builtin = {
  result: (call) => {
    const object = given(call, 0);
    return object && mapAtoms(object, className);
  },
  narrows: (call, result) => {
    const names = stringValuesOf(result);
    const object = given(call, 0);
    return names && object && { 0: intersect(call.classes, object, unionOf(names.map((name) => objectOf(name)))) };
  },
};

function closureFrom(call: BuiltinCall, callable: Atom): Type {
  const signature = signatureOf(call.classes, callable);
  return signature ? closureOf(signature) : call.declared;
}

function settype(call: BuiltinCall): Type {
  const names = stringValuesOf(argument(call, 1));
  return names ? unionOf(names.map((name) => CASTS.get(name.toLowerCase())?.(argument(call, 0)) ?? MIXED)) : MIXED;
}

export const CONVERSIONS: BuiltinTable = {
  intval: { result: (call) => (intArgument(call, 1, 10) === 10 ? toInt(argument(call, 0)) : undefined) },
  ...forEach('floatval doubleval', { result: (call) => toFloat(argument(call, 0)) }),
  strval: { result: (call) => toStringType(argument(call, 0)) },
  boolval: {
    result: (call) => toBool(argument(call, 0)),
    narrows: (call, result) => {
      const truth = truthOf(result);
      return truth === undefined ? undefined : { 0: (truth ? truthyPart : falsyPart)(argument(call, 0)) };
    },
  },
  settype: { writes: (call) => ({ 0: settype(call) }) },
  gettype: { result: gettype, narrows: (call, result) => ({ 0: narrowByTypeName(call, result) }) },
  get_debug_type: { result: (call) => mapAtoms(boundOf(argument(call, 0)), (atom) => debugType(call, atom)) },
  get_class: GET_CLASS,
  'closure::fromcallable': { result: (call) => mapAtoms(argument(call, 0), (atom) => closureFrom(call, atom)) },
};
