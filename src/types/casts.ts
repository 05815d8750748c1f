// What PHP's conversions make of a type.

import { NO_CLASSES } from './hierarchy.ts';
import { boundOf } from './inspect.ts';
import { contains } from './relations.ts';
import { truthOf } from './truthiness.ts';
import {
  ARRAY,
  ARRAY_KEY,
  type Atom,
  arrayOf,
  BOOL,
  boolLiteral,
  EMPTY_ARRAY,
  EMPTY_STRING,
  ERROR,
  FLOAT,
  field,
  floatLiteral,
  INT,
  intLiteral,
  LENIENT_NUMBER,
  MIXED,
  NUMBER,
  NUMERIC_STRING,
  objectOf,
  Refinement,
  refinedString,
  STRING,
  stringLiteral,
  type Type,
  tupleOf,
} from './type.ts';
import { mapAtoms, union } from './union.ts';
import { formatFloat, formatInt, isNumericText, LARGEST_INT, normaliseKey } from './values.ts';

const ZERO = intLiteral(0);
const ONE = intLiteral(1);
const LEADING_NUMBER = /^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/;

export function boolOf(truth: boolean | undefined): Type {
  return truth === undefined ? BOOL : boolLiteral(truth);
}

export function toBool(type: Type): Type {
  return boolOf(truthOf(type));
}

function byTruth(atom: Atom, whenFalse: Type, whenTrue: Type): Type {
  const truth = truthOf(atom);
  if (truth === undefined) return union(whenFalse, whenTrue);
  return truth ? whenTrue : whenFalse;
}

function leadingNumber(text: string): number {
  return Number(LEADING_NUMBER.exec(text)?.[0] ?? 0);
}

function truncated(value: number | undefined): Type {
  return value !== undefined && Math.abs(value) < LARGEST_INT ? intLiteral(Math.trunc(value) + 0) : INT;
}

export function toInt(type: Type): Type {
  return mapAtoms(boundOf(type), (atom) => {
    switch (atom.kind) {
      case 'int':
        return atom;
      case 'float':
        return truncated(atom.value);
      case 'string':
        return atom.value === undefined ? INT : truncated(leadingNumber(atom.value));
      case 'null':
      case 'bool':
      case 'array':
      case 'shape':
        return byTruth(atom, ZERO, ONE);
      default:
        return INT;
    }
  });
}

export function toFloat(type: Type): Type {
  return mapAtoms(boundOf(type), (atom) => {
    if (atom.kind === 'float') return atom;
    if (atom.kind === 'string') return atom.value === undefined ? FLOAT : floatLiteral(leadingNumber(atom.value));
    return mapAtoms(toInt(atom), (int) => (int.kind === 'int' && int.min === int.max ? floatLiteral(int.min) : FLOAT));
  });
}

/** As an operand of arithmetic; `*ERROR*` for what cannot be one. */
export function toNumber(type: Type): Type {
  return mapAtoms(boundOf(type), (atom) => {
    switch (atom.kind) {
      case 'int':
      case 'float':
        return atom;
      case 'null':
      case 'bool':
        return toInt(atom);
      case 'string':
        if (atom.value === undefined) return NUMBER;
        if (!isNumericText(atom.value)) return LEADING_NUMBER.test(atom.value) ? NUMBER : ERROR;
        return /[.eE]/.test(atom.value) || atom.value.length > 18 ? toFloat(atom) : toInt(atom);
      case 'mixed':
        return LENIENT_NUMBER;
      default:
        return ERROR;
    }
  });
}

export function toStringType(type: Type): Type {
  return mapAtoms(type, atomToString);
}

function atomToString(atom: Atom): Type {
  switch (atom.kind) {
    case 'string':
      return atom;
    case 'null':
    case 'bool':
      return byTruth(atom, EMPTY_STRING, stringLiteral('1'));
    case 'int':
      if (atom.min === atom.max) return stringLiteral(formatInt(atom.min));
      return refinedString(Refinement.numeric | Refinement.lowercase | (truthOf(atom) ? Refinement.nonFalsy : 0));
    case 'float':
      return atom.value === undefined ? NUMERIC_STRING : stringLiteral(formatFloat(atom.value));
    case 'template':
      return contains(NO_CLASSES, STRING, atom) ? atom : toStringType(atom.bound);
    default:
      return STRING;
  }
}

export function toArray(type: Type): Type {
  return mapAtoms(type, (atom) => {
    switch (atom.kind) {
      case 'array':
      case 'shape':
        return atom;
      case 'null':
        return EMPTY_ARRAY;
      case 'template':
        return contains(NO_CLASSES, ARRAY, atom) ? atom : toArray(atom.bound);
      case 'bool':
      case 'int':
      case 'float':
      case 'string':
      case 'resource':
        return tupleOf([atom]);
      case 'mixed':
        return atom.origin === 'declared' ? arrayOf(MIXED, { ...atom, without: undefined }) : ARRAY;
      default:
        return ARRAY;
    }
  });
}

export function toObject(type: Type): Type {
  const plain = objectOf('stdClass');
  return mapAtoms(boundOf(type), (atom) => {
    if (atom.kind === 'object' || atom.kind === 'objectShape' || atom.kind === 'intersection') return atom;
    if (atom.kind !== 'shape') return atom.kind === 'mixed' ? objectOf('') : plain;
    const fields = atom.fields.map(({ key, type: value, isOptional }) => field(String(key), value, isOptional));
    return { kind: 'intersection', types: [{ kind: 'objectShape', fields }, plain] };
  });
}

/** A string of unknown value stays one, though PHP would turn `'1'` into 1. */
export function toArrayKey(type: Type): Type {
  return mapAtoms(type, atomToKey);
}

function atomToKey(atom: Atom): Type {
  switch (atom.kind) {
    case 'int':
      return atom;
    case 'string': {
      if (atom.value === undefined) return atom.refinements & Refinement.numeric ? union(INT, atom) : atom;
      const key = normaliseKey(atom.value);
      return typeof key === 'number' ? intLiteral(key) : atom;
    }
    case 'null':
      return EMPTY_STRING;
    case 'bool':
    case 'float':
    case 'resource':
      return toInt(atom);
    case 'template':
      return atom;
    default:
      return ARRAY_KEY;
  }
}
